// Joins fitted schemas into the shortest union that a profile takes.
import { isArray, isObject, member, objectOf, stringMember, type Json, type JsonObject } from '../../document/value.js';
import type { Profile } from './table.js';

export const SCALARS = ['string', 'number', 'boolean'];

export function acceptsNull(schema: Json): boolean {
  const anyOf = member(schema, 'anyOf');
  return (
    member(schema, 'nullable') === true ||
    [member(schema, 'type')].flat().includes('null') ||
    (isArray(anyOf) && anyOf.some(acceptsNull))
  );
}

export function unionOf(alternatives: readonly JsonObject[], profile: Profile): JsonObject {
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
    return nullable.length === 1 && nullable[0] ? nullable[0] : objectOf(['anyOf', nullable]);
  }
  if (only && !hasNull && !only.has('$ref')) return only;
  if (only && hasNull && SCALARS.concat('integer').includes(stringMember(only, 'type') ?? '') && !only.has('enum'))
    return new Map(only).set('type', [only.get('type') ?? null, 'null']);
  return objectOf(['anyOf', hasNull ? [...others, objectOf(['type', 'null'])] : others]);
}

export function orNull(schema: JsonObject, profile: Profile): JsonObject {
  const texts = [...schema].filter(([key]) => key === 'description' || key === 'title');
  const bare = new Map([...schema].filter(([key]) => key !== 'description' && key !== 'title'));
  return new Map([...unionOf([bare, objectOf(['type', 'null'])], profile), ...texts]);
}
