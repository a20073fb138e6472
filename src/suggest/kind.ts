// Tells a target of the right kind from a file of data that merely has the right name.
import { looksLikeSchema } from '../dialects/builder.js';
import { hasAnyKey, isObject } from '../document/value.js';
import type { WrittenReference } from '../resolve/reference.js';
import { getExpectedType } from '../resolve/resolver.js';
import { isDefinitionMap, type TypedNode } from '../resolve/typed-node.js';

/** Keys that annotate a schema. Files of data have them too. */
const ANNOTATION = /^(?:\$|x-|(?:id|title|description|default|examples?|deprecated|readOnly|writeOnly|nullable)$)/;

/** Stricter than `isPlausibleTarget`, for which one key such as `type` in a package.json is enough. */
export function showsExpectedKind(reference: WrittenReference, { value, parent, resource }: TypedNode): boolean {
  if (!isObject(value) || value.size === 0 || value.has('$ref') || (parent && isDefinitionMap(parent))) return true;
  const { kind, fields, typicalKeys, dialect } = getExpectedType(reference);
  if (kind === 'object' && !parent && typicalKeys.length > 0)
    return hasAnyKey(value, typicalKeys) || [...value.keys()].every((key) => ANNOTATION.test(key) || fields.has(key));
  if (kind !== 'schema' || looksLikeSchema(value) || resource.index.declaresDialect) return true;
  const isKeyword = (key: string): boolean => ANNOTATION.test(key) || dialect.constraints.has(key) || fields.has(key);
  // `format` is as common in data as the annotations are.
  const isTelling = (key: string): boolean => key.startsWith('$') || (key !== 'format' && !ANNOTATION.test(key));
  const keys = [...value.keys()];
  return value.has('$id') || (typeof value.get('type') !== 'string' && keys.every(isKeyword) && keys.some(isTelling));
}
