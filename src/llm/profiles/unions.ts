// Joins fitted schemas into the shortest union that a profile supports.
import {
  isArray,
  isObject,
  getMember,
  createObject,
  getStringMember,
  type Json,
  type JsonObject,
} from '../../document/value.js';
import type { Profile } from './table.js';

export const SCALAR_TYPES = ['string', 'number', 'boolean'];

export function acceptsNull(schema: Json): boolean {
  const anyOf = getMember(schema, 'anyOf');
  return (
    getMember(schema, 'nullable') === true ||
    [getMember(schema, 'type')].flat().includes('null') ||
    (isArray(anyOf) && anyOf.some(acceptsNull))
  );
}

/** Flattens nested `anyOf`s, and writes `null` as the profile wants: `type: [string, 'null']` or `nullable: true`. */
export function buildUnion(alternatives: readonly JsonObject[], profile: Profile): JsonObject {
  const flat = alternatives.flatMap((schema) =>
    schema.size === 1 && schema.has('anyOf') ? [schema.get('anyOf') ?? []].flat().filter(isObject) : [schema],
  );
  const isNull = (schema: JsonObject): boolean => schema.get('type') === 'null';
  const nonNull = flat.filter((schema) => !isNull(schema));
  const [only] = nonNull.length === 1 ? nonNull : [];
  if (nonNull.length === 0) return new Map(flat[0]);
  const needsNull = nonNull.length < flat.length && !nonNull.some(acceptsNull);
  if (needsNull && profile.usesNullable) {
    const nullable = nonNull.map((schema, index) => (index === 0 ? new Map(schema).set('nullable', true) : schema));
    return nullable.length === 1 && nullable[0] ? nullable[0] : createObject(['anyOf', nullable]);
  }
  if (only && !needsNull && !only.has('$ref')) return only;
  if (
    only &&
    needsNull &&
    profile.allowsTypeArrays &&
    SCALAR_TYPES.concat('integer').includes(getStringMember(only, 'type') ?? '') &&
    !only.has('enum')
  )
    return new Map(only).set('type', [only.get('type') ?? null, 'null']);
  return createObject(['anyOf', needsNull ? [...nonNull, createObject(['type', 'null'])] : nonNull]);
}

export function makeNullable(schema: JsonObject, profile: Profile): JsonObject {
  const annotations = [...schema].filter(([key]) => key === 'description' || key === 'title');
  const unannotated = new Map([...schema].filter(([key]) => key !== 'description' && key !== 'title'));
  return new Map([...buildUnion([unannotated, createObject(['type', 'null'])], profile), ...annotations]);
}
