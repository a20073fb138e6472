// Reads what MCP wants to know about the effect and the result of a call.
import { createObject, type JsonObject } from '../../document/value.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import { createReferenceTo, type ApiReader, type Members } from './api-reader.js';
import type { ToolAnnotations } from './types.js';

const SAFE_METHODS = ['get', 'head', 'options', 'trace', 'query'];
const IDEMPOTENT_METHODS = [...SAFE_METHODS, 'put', 'delete'];
/** Matches `application/json` and `application/hal+json`, but no sequence such as `application/jsonl`. */
const JSON_MEDIA_TYPE = /[/+]json\s*(?:;|$)/i;

/** Returns what HTTP guarantees about a method. It does not say that even a POST only adds, so any write may destroy. */
export function describeMethod(method: string): ToolAnnotations {
  const isSafe = SAFE_METHODS.includes(method.toLowerCase());
  return {
    readOnlyHint: isSafe,
    destructiveHint: !isSafe,
    idempotentHint: IDEMPOTENT_METHODS.includes(method.toLowerCase()),
  };
}

/** Returns a schema for the body of any successful response, or `undefined` if one of them has no JSON schema. */
export function readResponseSchema(api: ApiReader, root: TypedNode, operation: Members): JsonObject | undefined {
  const produced = api.readMediaTypes(root, operation, 'produces');
  const mayProduceJson = produced.length === 0 || produced.some((type) => JSON_MEDIA_TYPE.test(type));
  const schemas = new Map<unknown, JsonObject>();
  for (const [status, node] of api.readMembers(operation.get('responses'))) {
    if (!/^2(?:\d\d|XX)$/i.test(status)) continue;
    const response = api.readMembers(node);
    const [, media] = [...api.readMembers(response.get('content'))].find(([type]) => JSON_MEDIA_TYPE.test(type)) ?? [];
    // In OpenAPI 2.0, a response has its schema directly.
    const schema = api.readMembers(media).get('schema') ?? (mayProduceJson ? response.get('schema') : undefined);
    if (!schema) return undefined;
    schemas.set(schema.value, createReferenceTo(schema));
  }
  const alternatives = [...schemas.values()];
  return alternatives.length > 1 ? createObject(['anyOf', alternatives]) : alternatives[0];
}
