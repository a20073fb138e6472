// Answers what the dialect tables say about an object that is copied into a document of another version.
import { getMember, type Json } from '../document/value.js';
import type { AddedField, Dialect, NodeType } from './types.js';

/** Finds a field of `object` that the version `older` of the same format does not have yet. */
export function findAddedField(type: NodeType, object: Json, older: Dialect): AddedField | undefined {
  if (type.dialect.compatibilityGroup !== older.compatibilityGroup) return undefined;
  return type.addedFields.find(({ key, value, since }) => {
    const actual = getMember(object, key);
    return since > older.minor && actual !== undefined && (value === undefined || value === actual);
  });
}

/** Whether `key`, beside the `$ref` of a Reference Object, replaces that field of the target in the version `reader`. */
export function describesTarget(type: NodeType, key: string, reader: Dialect): boolean {
  if (type.siblings !== 'describe' || type.kind === 'collection') return false;
  if (key !== 'summary') return key === 'description';
  const isTooNew = type.addedFields.some((field) => field.key === key && field.since > reader.minor);
  return !isTooNew && (type.captionKeys?.includes(key) ?? false);
}
