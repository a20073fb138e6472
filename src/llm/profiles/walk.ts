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

/** Copies a 2020-12 schema, applying `transform` to each direct subschema. `key` is its keyword, such as `allOf`. */
export function mapSubschemas(schema: JsonObject, transform: (subschema: Json, key: string) => Json): MutableObject {
  return new Map(
    Array.from(schema, ([key, value]): [string, Json] => {
      if (MULTI_SCHEMA_KEYWORDS.includes(key) && isContainer(value))
        return [key, mapMembers(value, (subschema) => transform(subschema, key))];
      return [key, SINGLE_SCHEMA_KEYWORDS.includes(key) ? transform(value, key) : value];
    }),
  );
}

export function forEachSchema(schema: Json, visit: (schema: JsonObject) => void): void {
  if (!isObject(schema)) return;
  visit(schema);
  mapSubschemas(schema, (subschema) => {
    forEachSchema(subschema, visit);
    return subschema;
  });
}
