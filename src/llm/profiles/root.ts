// Every provider wants an object at the root, and most want it without a union.
import { getDialect } from '../../dialects/index.js';
import {
  isJsonEqual,
  listKeys,
  createObject,
  getStringMember,
  type Json,
  type MutableObject,
} from '../../document/value.js';
import { addToDescription, KeywordWriter } from './keywords.js';
import { FitFailure, type FitWarning } from './warnings.js';
import type { LocatedValue } from './conjuncts.js';
import {
  findAllowedTypes,
  findFirstUnion,
  findConjunctChild,
  collectPropertySchemas,
  listEntries,
  collectRequiredNames,
  flattenAllOfAndRefs,
} from './conjuncts.js';

/** The ways through a schema's unions that an object can take. */
function listObjectBranches(root: Json, parts: readonly LocatedValue[], depth = 0): (readonly LocatedValue[])[] {
  const union = depth < MAX_NESTED_UNIONS ? findFirstUnion(parts) : undefined;
  if (!(findAllowedTypes(parts)?.includes('object') ?? true)) return [];
  return union
    ? union.branches.flatMap((each) =>
        listObjectBranches(root, [...flattenAllOfAndRefs(root, [each]), ...union.rest], depth + 1),
      )
    : [parts];
}

const MAX_NESTED_UNIONS = 4;

function combineSchemas(key: string, schemas: readonly Json[]): Json {
  const distinct = schemas.filter((each, at) => schemas.findIndex((other) => isJsonEqual(each, other)) === at);
  return distinct.length === 1 ? (distinct[0] ?? true) : createObject([key, distinct]);
}

/** One object with the properties of all branches. It requires what all of them require. */
function mergeBranches(branches: readonly (readonly LocatedValue[])[]): MutableObject {
  const namesIn = (parts: readonly LocatedValue[]): string[] =>
    parts.flatMap((part) => listEntries(part, 'properties').map(([name]) => name));
  const names = branches.map((parts) => new Set(namesIn(parts)));
  const properties = Array.from(new Set(branches.flatMap(namesIn)), (name): [string, Json] => {
    const asked = branches
      .filter((_, at) => names[at]?.has(name))
      .map((parts) =>
        combineSchemas(
          'allOf',
          collectPropertySchemas(parts, name).map(({ value }) => value),
        ),
      );
    return [name, combineSchemas('anyOf', asked)];
  });
  const [first = [], ...others] = branches.map(collectRequiredNames);
  return createObject(
    ['type', 'object'],
    ['properties', new Map(properties)],
    ['required', [...first].filter((name) => others.every((names) => names.has(name)))],
  );
}

/** The root as parts that hold no union, and of which the first says that it is an object. */
export function toObjectRoot(root: Json, notes: FitWarning[]): LocatedValue[] {
  const parts = flattenAllOfAndRefs(root, [{ value: root, pointer: '' }]);
  const branches = listObjectBranches(root, parts);
  if (branches.length === 0 || root === false) throw new FitFailure('', 'the root must be an object');
  const union = findFirstUnion(parts);
  if (!union) return [{ value: createObject(['type', 'object']), pointer: '' }, ...parts];
  notes.push({
    code: 'loosened',
    pointer: union.pointer,
    message: 'takes no union at the root, so its alternatives are merged into one object',
  });
  const merged = mergeBranches(branches);
  const own = getStringMember(root, 'description');
  if (own) merged.set('description', own);
  addToDescription(
    merged,
    'alternatives, by the properties that each requires',
    branches.map((each) => [...collectRequiredNames(each)]),
  );
  return [{ value: merged, pointer: '' }];
}

/** For a profile that takes every keyword: the parts as one schema. */
export function mergeRootConjuncts(parts: readonly LocatedValue[], keywords: KeywordWriter): MutableObject {
  const merged = mergeBranches([parts]);
  if (listKeys(merged.get('required') ?? null).length === 0) merged.delete('required');
  for (const part of parts) {
    for (const key of listKeys(part.value).filter(
      (each) => !['type', 'properties', 'required', '$defs'].includes(each),
    )) {
      const found = findConjunctChild(part, key);
      const isConstraint = getDialect('2020-12').constraints.has(key);
      // These read their neighbours, of which there are now more.
      const isTied = parts.length > 2 && /^(?:if|then|else|patternProperties|unevaluatedProperties)$/.test(key);
      if (!found || isJsonEqual(merged.get(key), found.value)) continue;
      if (!merged.has(key) && !isTied) merged.set(key, found.value);
      else if (isConstraint) keywords.moveToDescription(merged, key, found);
    }
  }
  return merged;
}
