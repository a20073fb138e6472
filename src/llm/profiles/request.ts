// What a request may hold, which is less than what its schema describes.
import { ExactNumber, isArray, isObject, type Json } from '../../document/value.js';
import { toNumber, listEntries, collectKeyword, flattenAllOfAndRefs, type LocatedValue } from './conjuncts.js';
import { mapSubschemas } from './walk.js';

/** Leaves out `readOnly` properties, and stops requiring them, also where another member of an `allOf` does. */
export function removeReadOnlyProperties(root: Json): Json {
  const conjuncts = (value: Json): LocatedValue[] => flattenAllOfAndRefs(root, [{ value, pointer: '' }]);
  const isReadOnly = ([, { value }]: [string, LocatedValue]): boolean =>
    collectKeyword(conjuncts(value), 'readOnly').some((flag) => flag.value === true);
  const strip = (schema: Json, around: readonly string[]): Json => {
    if (!isObject(schema)) return schema;
    const own = conjuncts(schema).flatMap((part) =>
      listEntries(part, 'properties')
        .filter(isReadOnly)
        .map(([name]) => name),
    );
    const names = [...around, ...own];
    const copy = mapSubschemas(schema, (inner, key) =>
      key === 'not' || key === 'if' ? inner : strip(inner, /^(?:allOf|anyOf|oneOf|then|else)$/.test(key) ? names : []),
    );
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

/** A bound beyond 2^53 becomes the largest that a double holds exactly, where that only narrows. */
export function clampIntegerBounds(schema: Json): Json {
  if (!isObject(schema)) return schema;
  const copy = mapSubschemas(schema, clampIntegerBounds);
  for (const [key, value] of copy) {
    const limit = /^(?:max|exclusiveMax)/.test(key)
      ? Number.MAX_SAFE_INTEGER
      : /^(?:min|exclusiveMin)/.test(key)
        ? Number.MIN_SAFE_INTEGER
        : NaN;
    const isInexact =
      value instanceof ExactNumber && /^-?\d+$/.test(value.text) && String(toNumber(value)) !== value.text;
    if (isInexact && toNumber(value) / limit > 1) copy.set(key, limit);
  }
  return copy;
}
