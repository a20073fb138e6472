// A JSON Patch (RFC 6902) can be a partial file: the references in its values mean the document that it patches.
import { getStringMember, isArray, isObject, type Json } from '../document/value.js';
import { parsePointer } from '../uri/json-pointer.js';
import type { Registry } from './registry.js';
import { findChild, findNodeAt, listChildren, type TypedNode } from './typed-node.js';

export function isJsonPatch(root: Json | undefined): boolean {
  const isOperation = (item: Json): boolean => isObject(item) && item.has('op') && item.has('path');
  return isArray(root) && root.length > 0 && root.every(isOperation);
}

/** If the patch itself adds what `tokens` point at, returns the added value and the tokens left to follow in it. */
export function findAddedValue(
  registry: Registry,
  patch: TypedNode,
  tokens: readonly string[],
): { node: TypedNode; tokens: string[] } | undefined {
  if (!isJsonPatch(patch.value)) return undefined;
  for (const operation of listChildren(patch).reverse()) {
    const exact = registry.readExactValue(operation);
    const path = parsePointer(getStringMember(exact, 'path') ?? '');
    const node = /^(?:add|replace)$/.test(getStringMember(exact, 'op') ?? '')
      ? findChild(operation, 'value')
      : undefined;
    const rest = tokens.slice(path.length);
    if (node && path.every((token, index) => tokens[index] === token) && findNodeAt(node, rest))
      return { node, tokens: rest };
  }
  return undefined;
}
