// Every provider wants an object at the root, and most want it without a union.
import { dialect } from '../../dialects/index.js';
import { equal, keysOf, objectOf, stringMember, type Json, type MutableObject } from '../../document/value.js';
import { addToDescription, KeywordWriter } from './keywords.js';
import { Unfit, type Note } from './notes.js';
import type { Part } from './parts.js';
import { allowedTypes, firstUnion, partAt, partsOfProperty, partsUnder, requiredNames, withTargets } from './parts.js';

/** The ways through a schema's unions that an object can take. */
function objectBranches(root: Json, parts: readonly Part[], depth = 0): (readonly Part[])[] {
  const union = depth < MOST_NESTED_UNIONS ? firstUnion(parts) : undefined;
  if (!(allowedTypes(parts)?.includes('object') ?? true)) return [];
  return union
    ? union.branches.flatMap((each) => objectBranches(root, [...withTargets(root, [each]), ...union.rest], depth + 1))
    : [parts];
}

const MOST_NESTED_UNIONS = 4;

function joined(key: string, schemas: readonly Json[]): Json {
  const distinct = schemas.filter((each, at) => schemas.findIndex((other) => equal(each, other)) === at);
  return distinct.length === 1 ? (distinct[0] ?? true) : objectOf([key, distinct]);
}

/** One object with the properties of all branches. It requires what all of them require. */
function mergedObject(branches: readonly (readonly Part[])[]): MutableObject {
  const namesIn = (parts: readonly Part[]): string[] =>
    parts.flatMap((part) => partsUnder(part, 'properties').map(([name]) => name));
  const names = branches.map((parts) => new Set(namesIn(parts)));
  const properties = Array.from(new Set(branches.flatMap(namesIn)), (name): [string, Json] => {
    const asked = branches
      .filter((_, at) => names[at]?.has(name))
      .map((parts) =>
        joined(
          'allOf',
          partsOfProperty(parts, name).map(({ value }) => value),
        ),
      );
    return [name, joined('anyOf', asked)];
  });
  const [first = [], ...others] = branches.map(requiredNames);
  return objectOf(
    ['type', 'object'],
    ['properties', new Map(properties)],
    ['required', [...first].filter((name) => others.every((names) => names.has(name)))],
  );
}

/** The root as parts that hold no union, and of which the first says that it is an object. */
export function objectRoot(root: Json, notes: Note[]): Part[] {
  const parts = withTargets(root, [{ value: root, pointer: '' }]);
  const branches = objectBranches(root, parts);
  if (branches.length === 0 || root === false) throw new Unfit('', 'the root must be an object');
  const union = firstUnion(parts);
  if (!union) return [{ value: objectOf(['type', 'object']), pointer: '' }, ...parts];
  notes.push({
    code: 'loosened',
    pointer: union.pointer,
    message: 'takes no union at the root, so its alternatives are merged into one object',
  });
  const merged = mergedObject(branches);
  const own = stringMember(root, 'description');
  if (own) merged.set('description', own);
  addToDescription(
    merged,
    'alternatives, by the properties that each requires',
    branches.map((each) => [...requiredNames(each)]),
  );
  return [{ value: merged, pointer: '' }];
}

/** For a profile that takes every keyword: the parts as one schema. */
export function mergedRoot(parts: readonly Part[], keywords: KeywordWriter): MutableObject {
  const merged = mergedObject([parts]);
  if (keysOf(merged.get('required') ?? null).length === 0) merged.delete('required');
  for (const part of parts) {
    for (const key of keysOf(part.value).filter(
      (each) => !['type', 'properties', 'required', '$defs'].includes(each),
    )) {
      const found = partAt(part, key);
      const isConstraint = dialect('2020-12').constraints.has(key);
      // These read their neighbours, of which there are now more.
      const isTied = parts.length > 2 && /^(?:if|then|else|patternProperties|unevaluatedProperties)$/.test(key);
      if (!found || equal(merged.get(key), found.value)) continue;
      if (!merged.has(key) && !isTied) merged.set(key, found.value);
      else if (isConstraint) keywords.loosen(merged, key, found);
    }
  }
  return merged;
}
