// Turns the root schema into an object schema. Every provider requires that, and most forbid a union at the root.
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

const MAX_NESTED_UNIONS = 4;

/** Expands a schema's unions into the branches that allow an object. Each branch is an array of conjuncts. */
function listObjectBranches(root: Json, conjuncts: readonly LocatedValue[], depth = 0): (readonly LocatedValue[])[] {
  const union = depth < MAX_NESTED_UNIONS ? findFirstUnion(conjuncts) : undefined;
  if (!(findAllowedTypes(conjuncts)?.includes('object') ?? true)) return [];
  return union
    ? union.branches.flatMap((branch) =>
        listObjectBranches(root, [...flattenAllOfAndRefs(root, [branch]), ...union.rest], depth + 1),
      )
    : [conjuncts];
}

function combineSchemas(key: string, schemas: readonly Json[]): Json {
  const distinct = schemas.filter(
    (schema, index) => schemas.findIndex((other) => isJsonEqual(schema, other)) === index,
  );
  return distinct.length === 1 ? (distinct[0] ?? true) : createObject([key, distinct]);
}

/** Builds one object schema with the properties of all branches. A property is required if every branch requires it. */
function mergeBranches(branches: readonly (readonly LocatedValue[])[]): MutableObject {
  const listPropertyNames = (conjuncts: readonly LocatedValue[]): string[] =>
    conjuncts.flatMap((conjunct) => listEntries(conjunct, 'properties').map(([name]) => name));
  const names = branches.map((conjuncts) => new Set(listPropertyNames(conjuncts)));
  const properties = Array.from(new Set(branches.flatMap(listPropertyNames)), (name): [string, Json] => {
    const alternatives = branches
      .filter((_, index) => names[index]?.has(name))
      .map((conjuncts) =>
        combineSchemas(
          'allOf',
          collectPropertySchemas(conjuncts, name).map(({ value }) => value),
        ),
      );
    return [name, combineSchemas('anyOf', alternatives)];
  });
  const [first = [], ...others] = branches.map(collectRequiredNames);
  return createObject(
    ['type', 'object'],
    ['properties', new Map(properties)],
    ['required', [...first].filter((name) => others.every((names) => names.has(name)))],
  );
}

/** Returns the root as conjuncts, the first with `type: object`. A union is merged into one object, with a warning. */
export function toObjectRoot(root: Json, warnings: FitWarning[]): LocatedValue[] {
  const conjuncts = flattenAllOfAndRefs(root, [{ value: root, pointer: '' }]);
  const branches = listObjectBranches(root, conjuncts);
  if (branches.length === 0 || root === false) throw new FitFailure('', 'the root must be an object');
  const union = findFirstUnion(conjuncts);
  if (!union) return [{ value: createObject(['type', 'object']), pointer: '' }, ...conjuncts];
  warnings.push({
    code: 'loosened',
    pointer: union.pointer,
    message: 'does not support a union at the root, so its alternatives are merged into one object',
  });
  const merged = mergeBranches(branches);
  const description = getStringMember(root, 'description');
  if (description) merged.set('description', description);
  addToDescription(
    merged,
    'alternatives, by the properties that each requires',
    branches.map((branch) => [...collectRequiredNames(branch)]),
  );
  return [{ value: merged, pointer: '' }];
}

/** Merges the root's conjuncts into one schema, for a profile that supports every keyword. */
export function mergeRootConjuncts(conjuncts: readonly LocatedValue[], keywords: KeywordWriter): MutableObject {
  const merged = mergeBranches([conjuncts]);
  if (listKeys(merged.get('required') ?? null).length === 0) merged.delete('required');
  for (const conjunct of conjuncts) {
    for (const key of listKeys(conjunct.value).filter(
      (name) => !['type', 'properties', 'required', '$defs'].includes(name),
    )) {
      const found = findConjunctChild(conjunct, key);
      const isConstraint = getDialect('2020-12').constraints.has(key);
      // These keywords depend on their sibling keywords, so merging other conjuncts in would change their meaning.
      const dependsOnSiblings =
        conjuncts.length > 2 && /^(?:if|then|else|patternProperties|unevaluatedProperties)$/.test(key);
      if (!found || isJsonEqual(merged.get(key), found.value)) continue;
      if (!merged.has(key) && !dependsOnSiblings) merged.set(key, found.value);
      else if (isConstraint) keywords.moveToDescription(merged, key, found);
    }
  }
  return merged;
}
