// The keywords of each version of JSON Schema, written as the difference from an earlier version.
import type { Role, SchemaRules } from './types.js';

const VALUE_ASSERTIONS = ['type', 'enum', 'format', 'pattern', 'minLength', 'maxLength', 'required'];
const NUMBER_ASSERTIONS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'];
const ARRAY_ASSERTIONS = ['minItems', 'maxItems', 'uniqueItems'];
const COMMON_ASSERTIONS = [...VALUE_ASSERTIONS, ...NUMBER_ASSERTIONS, ...ARRAY_ASSERTIONS];
const COMMON_SUBSCHEMAS = { items: 'into', additionalItems: 'into', additionalProperties: 'into' } as const;

function omit(roles: Readonly<Record<string, Role>>, ...keywords: string[]): Record<string, Role> {
  return Object.fromEntries(Object.entries(roles).filter(([keyword]) => !keywords.includes(keyword)));
}

export const DRAFT_03: SchemaRules = {
  idKeyword: 'id',
  hasAnchorKeyword: false,
  dynamicRef: undefined,
  siblings: 'ignore',
  definitions: 'definitions',
  conjunction: 'extends',
  hasBooleanSchemas: false,
  subschemas: { ...COMMON_SUBSCHEMAS, extends: 'same', type: 'same', disallow: 'same' },
  namedSubschemas: { properties: 'into', patternProperties: 'into', dependencies: 'same', definitions: 'store' },
  assertions: [...COMMON_ASSERTIONS, 'divisibleBy'],
  crossFileKeywords: [],
};

export const DRAFT_04: SchemaRules = {
  ...DRAFT_03,
  conjunction: 'allOf',
  subschemas: { ...COMMON_SUBSCHEMAS, allOf: 'same', anyOf: 'same', oneOf: 'same', not: 'same' },
  assertions: [...COMMON_ASSERTIONS, 'multipleOf', 'minProperties', 'maxProperties'],
};

export const DRAFT_06: SchemaRules = {
  ...DRAFT_04,
  idKeyword: '$id',
  hasBooleanSchemas: true,
  subschemas: { ...DRAFT_04.subschemas, contains: 'into', propertyNames: 'into' },
  assertions: [...DRAFT_04.assertions, 'const'],
};

export const DRAFT_07: SchemaRules = {
  ...DRAFT_06,
  subschemas: { ...DRAFT_06.subschemas, if: 'same', then: 'same', else: 'same' },
};

export const DRAFT_2019: SchemaRules = {
  ...DRAFT_07,
  hasAnchorKeyword: true,
  dynamicRef: '$recursiveRef',
  siblings: 'apply',
  definitions: '$defs',
  subschemas: {
    ...DRAFT_07.subschemas,
    unevaluatedItems: 'into',
    unevaluatedProperties: 'into',
    contentSchema: 'into',
  },
  namedSubschemas: { ...omit(DRAFT_07.namedSubschemas, 'dependencies'), dependentSchemas: 'same', $defs: 'store' },
  assertions: [...DRAFT_07.assertions, 'dependentRequired', 'minContains', 'maxContains'],
  crossFileKeywords: ['unevaluatedItems'],
};

export const DRAFT_2020: SchemaRules = {
  ...DRAFT_2019,
  dynamicRef: '$dynamicRef',
  subschemas: { ...omit(DRAFT_2019.subschemas, 'additionalItems'), prefixItems: 'into' },
};

export const OPENAPI_30_SCHEMA: SchemaRules = {
  ...DRAFT_04,
  idKeyword: undefined,
  subschemas: omit(DRAFT_04.subschemas, 'additionalItems'),
  namedSubschemas: { properties: 'into' },
  assertions: [...DRAFT_04.assertions, 'nullable'],
};

export const OPENAPI_20_SCHEMA: SchemaRules = {
  ...OPENAPI_30_SCHEMA,
  subschemas: omit(OPENAPI_30_SCHEMA.subschemas, 'anyOf', 'oneOf', 'not'),
  assertions: DRAFT_04.assertions,
};

/**
 * The subschema keywords of the drafts combined. Files mix drafts, as with `$defs` in draft-07, and a reference under
 * such a keyword still has a schema as its target.
 */
export const ANY_SUBSCHEMAS = { ...DRAFT_2019.subschemas, ...DRAFT_2020.subschemas };
export const ANY_NAMED_SUBSCHEMAS = { ...DRAFT_07.namedSubschemas, ...DRAFT_2020.namedSubschemas };

/** The keywords by which a schema refers to another, in any draft. */
export const SCHEMA_REFERENCE_KEYWORDS = ['$ref', '$dynamicRef', '$recursiveRef'];
