// Joins fitted schemas into the shortest union that a profile takes.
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

export function buildUnion(alternatives: readonly JsonObject[], profile: Profile): JsonObject {
  const flat = alternatives.flatMap((each) =>
    each.size === 1 && each.has('anyOf') ? [each.get('anyOf') ?? []].flat().filter(isObject) : [each],
  );
  const isNull = (schema: JsonObject): boolean => schema.get('type') === 'null';
  const others = flat.filter((each) => !isNull(each));
  const [only] = others.length === 1 ? others : [];
  if (others.length === 0) return new Map(flat[0]);
  const hasNull = others.length < flat.length && !others.some(acceptsNull);
  if (hasNull && profile.usesNullable) {
    const nullable = others.map((each, at) => (at === 0 ? new Map(each).set('nullable', true) : each));
    return nullable.length === 1 && nullable[0] ? nullable[0] : createObject(['anyOf', nullable]);
  }
  if (only && !hasNull && !only.has('$ref')) return only;
  if (
    only &&
    hasNull &&
    SCALAR_TYPES.concat('integer').includes(getStringMember(only, 'type') ?? '') &&
    !only.has('enum')
  )
    return new Map(only).set('type', [only.get('type') ?? null, 'null']);
  return createObject(['anyOf', hasNull ? [...others, createObject(['type', 'null'])] : others]);
}

export function makeNullable(schema: JsonObject, profile: Profile): JsonObject {
  const texts = [...schema].filter(([key]) => key === 'description' || key === 'title');
  const bare = new Map([...schema].filter(([key]) => key !== 'description' && key !== 'title'));
  return new Map([...buildUnion([bare, createObject(['type', 'null'])], profile), ...texts]);
}
