import {
  isContainer,
  isObject,
  mapMembers,
  type Json,
  type JsonObject,
  type MutableObject,
} from '../../document/value.js';

const SINGLE_SCHEMA_KEYWORDS = [
  'items',
  'additionalProperties',
  'not',
  'if',
  'then',
  'else',
  'contains',
  'propertyNames',
  'unevaluatedItems',
  'unevaluatedProperties',
];
const MULTI_SCHEMA_KEYWORDS = [
  'properties',
  'patternProperties',
  'dependentSchemas',
  '$defs',
  'allOf',
  'anyOf',
  'oneOf',
  'prefixItems',
];

/** A copy of a 2020-12 schema, with `change` applied to each schema directly in it. `key` is the keyword above that. */
export function mapSubschemas(schema: JsonObject, change: (inner: Json, key: string) => Json): MutableObject {
  return new Map(
    Array.from(schema, ([key, value]): [string, Json] => {
      if (MULTI_SCHEMA_KEYWORDS.includes(key) && isContainer(value))
        return [key, mapMembers(value, (inner) => change(inner, key))];
      return [key, SINGLE_SCHEMA_KEYWORDS.includes(key) ? change(value, key) : value];
    }),
  );
}

export function forEachSchema(schema: Json, visit: (schema: JsonObject) => void): void {
  if (!isObject(schema)) return;
  visit(schema);
  mapSubschemas(schema, (inner) => (forEachSchema(inner, visit), inner));
}
