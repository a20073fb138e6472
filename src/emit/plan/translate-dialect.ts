// Rewrites one schema object from one dialect into another, where the two provably say the same.
import { DRAFT_03, DRAFT_2020, OPENAPI_20_SCHEMA } from '../../dialects/schema-rules.js';
import type { Dialect } from '../../dialects/types.js';
import {
  isArray,
  isObject,
  createObject,
  type Json,
  type JsonObject,
  type MutableObject,
} from '../../document/value.js';

/** Translates some keywords of `schema` in place. Returns the keyword that `to` cannot express, if there is one. */
type Step = (schema: MutableObject, from: Dialect, to: Dialect) => string | undefined;

const BOUNDS = [
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
] as const;

/** Replaces one member by others, at the same place in the order of keys. */
export function replaceMember(object: MutableObject, key: string, ...replacements: [string, Json][]): void {
  const entries = [...object].flatMap((entry) => (entry[0] === key ? replacements : [entry]));
  object.clear();
  for (const [name, value] of entries) object.set(name, value);
}

export function addToAllOf(schema: MutableObject, subschema: Json, { rules }: Dialect): void {
  const existing = schema.get(rules.conjunction) ?? [];
  schema.set(rules.conjunction, [...(isArray(existing) ? existing : [existing]), subschema]);
}

/** `{ items: [A], additionalItems: B }` <-> `{ prefixItems: [A], items: B }` */
const translateTuples: Step = (schema, from, to) => {
  const [hasPrefixItems, needsPrefixItems] = [from.constraints.has('prefixItems'), to.constraints.has('prefixItems')];
  const [tupleKey, restKey] = hasPrefixItems ? ['prefixItems', 'items'] : ['items', 'additionalItems'];
  const [tuple, rest] = [schema.get(tupleKey), schema.get(restKey)];
  if (!isArray(tuple)) {
    if (!to.constraints.has('additionalItems')) schema.delete('additionalItems');
    return undefined;
  }
  if (!needsPrefixItems && !to.constraints.has('additionalItems')) return tupleKey;
  if (hasPrefixItems === needsPrefixItems) return undefined;
  schema.delete(restKey);
  const remainder: [string, Json][] =
    rest === undefined ? [] : [[needsPrefixItems ? 'items' : 'additionalItems', rest]];
  replaceMember(schema, tupleKey, [needsPrefixItems ? 'prefixItems' : 'items', tuple], ...remainder);
  return undefined;
};

/** `dependencies` <-> `dependentRequired` and `dependentSchemas` */
const translateDependencies: Step = (schema, from, to) => {
  const dependencies = schema.get('dependencies');
  if (from.constraints.has('dependencies') && to.constraints.has('dependentSchemas') && isObject(dependencies)) {
    const parts: [string, JsonObject][] = [
      ['dependentRequired', new Map([...dependencies].filter(([, value]) => isArray(value)))],
      ['dependentSchemas', new Map([...dependencies].filter(([, value]) => !isArray(value)))],
    ];
    replaceMember(schema, 'dependencies', ...parts.filter(([, part]) => part.size > 0));
  } else if (from.constraints.has('dependentSchemas') && to.constraints.has('dependencies')) {
    for (const keyword of ['dependentRequired', 'dependentSchemas']) {
      const part = schema.get(keyword);
      if (part === undefined) continue;
      if (schema.has('dependencies')) addToAllOf(schema, createObject(['dependencies', part]), to);
      replaceMember(schema, keyword, ...(schema.has('dependencies') ? [] : [['dependencies', part] as [string, Json]]));
    }
  }
  return undefined;
};

/**
 * `{ minimum: 1, exclusiveMinimum: true }` <-> `{ exclusiveMinimum: 1 }`. The numeric form came with draft-06, as
 * boolean schemas did, so `hasBooleanSchemas` tells which form a dialect uses.
 */
const translateBounds: Step = (schema, from, to) => {
  if (from.rules.hasBooleanSchemas === to.rules.hasBooleanSchemas) return undefined;
  for (const [inclusive, exclusive] of BOUNDS) {
    const [inclusiveValue, exclusiveValue] = [schema.get(inclusive), schema.get(exclusive)];
    // A bound that is already in the output's form is invalid in its own draft, and can only have the output's meaning.
    if (exclusiveValue === undefined || (typeof exclusiveValue === 'boolean') !== to.rules.hasBooleanSchemas) continue;
    if (to.rules.hasBooleanSchemas) {
      schema.delete(exclusive);
      if (exclusiveValue === true && inclusiveValue !== undefined)
        replaceMember(schema, inclusive, [exclusive, inclusiveValue]);
    } else {
      if (inclusiveValue !== undefined) addToAllOf(schema, createObject([inclusive, inclusiveValue]), to);
      schema.delete(inclusive);
      replaceMember(schema, exclusive, [inclusive, exclusiveValue], [exclusive, true]);
    }
  }
  return undefined;
};

/** `{ const: 1 }` -> `{ enum: [1] }` */
const translateConst: Step = (schema, from, to) => {
  const value = schema.get('const');
  if (value === undefined || !from.constraints.has('const') || to.constraints.has('const')) return undefined;
  if (!schema.has('enum')) replaceMember(schema, 'const', ['enum', [value]]);
  else {
    schema.delete('const');
    addToAllOf(schema, createObject(['enum', [value]]), to);
  }
  return undefined;
};

/**
 * `{ type: string, nullable: true }` <-> `{ type: [string, 'null'] }`. For OpenAPI 3.0, several types become `anyOf`.
 */
const translateNullable: Step = (schema, from, to) => {
  const type = schema.get('type');
  if (from.constraints.has('nullable') && to.rules !== OPENAPI_20_SCHEMA) {
    if (schema.get('nullable') === true && typeof type === 'string') schema.set('type', [type, 'null']);
    schema.delete('nullable');
  }
  if (!to.constraints.has('nullable') || type === undefined) return undefined;
  const types = isArray(type) ? type : [type];
  const alternatives = types.filter((name) => name !== 'null');
  const nullable: [string, Json][] = types.includes('null') ? [['nullable', true]] : [];
  // OpenAPI 3.0 demands `items` beside `type: array`.
  const createItemsMember = (name: Json): [string, Json][] => (name === 'array' ? [['items', new Map()]] : []);
  const [firstType] = alternatives;
  if (firstType === undefined) {
    replaceMember(schema, 'type', ...nullable);
    if (schema.has('enum')) addToAllOf(schema, createObject(['enum', [null]]), to);
    else schema.set('enum', [null]);
  } else if (alternatives.length === 1) {
    replaceMember(
      schema,
      'type',
      ['type', firstType],
      ...nullable,
      ...(schema.has('items') ? [] : createItemsMember(firstType)),
    );
  } else {
    schema.delete('type');
    addToAllOf(
      schema,
      createObject([
        'anyOf',
        alternatives.map((name) => createObject(['type', name], ...nullable, ...createItemsMember(name))),
      ]),
      to,
    );
  }
  return undefined;
};

/** Rejects the uses of `type`, `required` and `dependencies` that may mean something else in draft-03. */
const checkDraft03Keywords: Step = (schema, from, to) => {
  if (from.rules !== DRAFT_03 && to.rules !== DRAFT_03) return undefined;
  const type = schema.get('type');
  if (type === 'any' || isArray(type)) return 'type';
  return ['required', 'dependencies'].find((keyword) => schema.has(keyword));
};

/** Before 3.1, an OpenAPI schema allows no other keyword unless it starts with `x-`. */
const OPENAPI_ANNOTATIONS =
  /^(?:x-|(?:\$ref|\$dynamicRef|\$recursiveRef|title|description|default|readOnly|writeOnly|deprecated|example|externalDocs|xml|discriminator)$)/;

const prefixUnknownKeywords: Step = (schema, from, to) => {
  if (to.family !== 'openapi' || to.rules.idKeyword) return undefined;
  for (const [key, value] of [...schema]) {
    const isKnown =
      OPENAPI_ANNOTATIONS.test(key) ||
      to.constraints.has(key) ||
      (from.constraints.has(key) && key !== 'contentSchema');
    if (!isKnown && !schema.has(`x-${key}`)) replaceMember(schema, key, [`x-${key}`, value]);
  }
  return undefined;
};

const STEPS = [
  checkDraft03Keywords,
  translateTuples,
  translateDependencies,
  translateBounds,
  translateConst,
  translateNullable,
  prefixUnknownKeywords,
];

/** Whether a keyword has no effect in `from` but would have one in `to`, such as `const` from draft-04 to draft-07. */
export function gainsMeaning(keyword: string, from: Dialect, to: Dialect): boolean {
  const isReference = keyword === to.rules.dynamicRef && keyword !== from.rules.dynamicRef;
  return isReference || (to.constraints.has(keyword) && !from.constraints.has(keyword));
}

/**
 * Translates `schema` in place; its subschemas are already done. Returns a keyword that `to` cannot express, if any.
 */
export function translateSchema(schema: MutableObject, from: Dialect, to: Dialect): string | undefined {
  for (const step of STEPS) {
    const untranslatable = step(schema, from, to);
    if (untranslatable !== undefined) return untranslatable;
  }
  const isLost = (keyword: string): boolean => from.constraints.has(keyword) && !to.constraints.has(keyword);
  return [...schema.keys()].find((keyword) => keyword !== 'contentSchema' && isLost(keyword));
}

export function translateBoolean(allows: boolean): MutableObject {
  return allows ? createObject() : createObject(['not', createObject()]);
}

/** Only in 2020-12 does `contains` mark items as evaluated. */
export function doesContainsDiffer(from: Dialect, to: Dialect): boolean {
  return (from.rules === DRAFT_2020) !== (to.rules === DRAFT_2020);
}
