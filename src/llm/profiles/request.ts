// Narrows the schema of an operation's input to what a client can send.
import { ExactNumber, isArray, isObject, type Json } from '../../document/value.js';
import { toNumber, listEntries, collectKeyword, flattenAllOfAndRefs, type LocatedValue } from './conjuncts.js';
import { getBoundDirection } from './keywords.js';
import { mapSubschemas } from './walk.js';

/** Removes `readOnly` properties from `properties` and `required`, even if another `allOf` member requires them. */
export function removeReadOnlyProperties(root: Json): Json {
  const listConjuncts = (value: Json): LocatedValue[] => flattenAllOfAndRefs(root, [{ value, pointer: '' }]);
  const isReadOnly = ([, { value }]: [string, LocatedValue]): boolean =>
    collectKeyword(listConjuncts(value), 'readOnly').some((flag) => flag.value === true);
  const strip = (schema: Json, inheritedNames: readonly string[]): Json => {
    if (!isObject(schema)) return schema;
    const ownNames = listConjuncts(schema).flatMap((conjunct) =>
      listEntries(conjunct, 'properties')
        .filter(isReadOnly)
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
