// Adapts an operation's schemas to their direction: to what a client can send, or to what it may receive.
import { ExactNumber, isArray, isObject, type Json } from '../../document/value.js';
import { replaceMember } from '../../emit/plan/translate-dialect.js';
import { toNumber, listEntries, collectKeyword, flattenAllOfAndRefs, type LocatedValue } from './conjuncts.js';
import { getBoundDirection } from './keywords.js';
import { mapSubschemas } from './walk.js';

/** Removes the properties with this flag from `properties` and `required`, even if another `allOf` member requires them. */
export function removeFlaggedProperties(root: Json, flag: 'readOnly' | 'writeOnly'): Json {
  const listConjuncts = (value: Json): LocatedValue[] => flattenAllOfAndRefs(root, [{ value, pointer: '' }]);
  const isFlagged = ([, { value }]: [string, LocatedValue]): boolean =>
    collectKeyword(listConjuncts(value), flag).some((found) => found.value === true);
  const strip = (schema: Json, inheritedNames: readonly string[]): Json => {
    if (!isObject(schema)) return schema;
    const ownNames = listConjuncts(schema).flatMap((conjunct) =>
      listEntries(conjunct, 'properties')
        .filter(isFlagged)
        .map(([name]) => name),
    );
    const names = [...inheritedNames, ...ownNames];
    const copy = mapSubschemas(schema, (subschema, key) => {
      if (key === 'not' || key === 'if') return subschema;
      const appliesToSameValue = /^(?:allOf|anyOf|oneOf|then|else)$/.test(key);
      return strip(subschema, appliesToSameValue ? names : []);
    });
    const [properties, required] = [copy.get('properties'), copy.get('required')];
    if (isObject(properties))
      copy.set('properties', new Map([...properties].filter(([name]) => !names.includes(name))));
    if (isArray(required) && names.length > 0)
      copy.set(
        'required',
        required.filter((name) => !names.includes(String(name))),
      );
    return copy;
  };
  return strip(root, []);
}

/** Turns a `oneOf` beside a discriminator into `anyOf`. A validator that ignores it may find that several match. */
export function relaxDiscriminatedUnions(schema: Json): Json {
  if (!isObject(schema)) return schema;
  const copy = mapSubschemas(schema, relaxDiscriminatedUnions);
  const alternatives = copy.get('oneOf');
  if (alternatives !== undefined && copy.has('discriminator') && !copy.has('anyOf'))
    replaceMember(copy, 'oneOf', ['anyOf', alternatives]);
  return copy;
}

/** Narrows an integer bound that a double cannot hold: a `maximum` of 2^63 - 1 becomes 2^53 - 1. */
export function clampIntegerBounds(schema: Json): Json {
  if (!isObject(schema)) return schema;
  const copy = mapSubschemas(schema, clampIntegerBounds);
  for (const [key, value] of copy) {
    const limit = getBoundDirection(key) * Number.MIN_SAFE_INTEGER;
    if (limit === 0) continue;
    const isInexact =
      value instanceof ExactNumber && /^-?\d+$/.test(value.text) && String(toNumber(value)) !== value.text;
    if (isInexact && toNumber(value) / limit > 1) copy.set(key, limit);
  }
  return copy;
}
