// Looks through the unions of an inlined schema, to tell what kinds of value it allows.
import type { Json } from '../../document/value.js';
import { findAllowedTypes, flattenAllOfAndRefs, listEntries, type LocatedValue } from './conjuncts.js';
import { inferTypes } from './keywords.js';

/**
 * Lists the innermost alternatives of a schema, each as its conjuncts and those of the unions around it. Unions that
 * apply side by side are listed one after the other, not multiplied out.
 */
export function listBranches(root: Json, schema: LocatedValue): LocatedValue[][] {
  const branches: LocatedValue[][] = [];
  const pending = new Map<Json, LocatedValue[]>([[schema.value, []]]);
  // The loop also visits the alternatives that it adds, each of them once.
  for (const [value, outer] of pending) {
    const own = flattenAllOfAndRefs(root, [{ ...schema, value }]);
    const alternatives = own.flatMap((conjunct) => [
      ...listEntries(conjunct, 'anyOf'),
      ...listEntries(conjunct, 'oneOf'),
    ]);
    if (alternatives.length === 0) branches.push([...outer, ...own]);
    for (const [, alternative] of alternatives) pending.set(alternative.value, [...outer, ...own]);
  }
  return branches;
}

export function mayHaveType(conjuncts: readonly LocatedValue[], type: string): boolean {
  return findAllowedTypes(conjuncts)?.includes(type) ?? true;
}

/** True if every alternative is an object, by its `type` or else by keywords such as `properties`. */
export function describesOnlyObjects(root: Json): boolean {
  const branches = listBranches(root, { value: root, pointer: '' });
  const isObjectBranch = (branch: LocatedValue[]): boolean =>
    (findAllowedTypes(branch) ?? inferTypes(branch)).join() === 'object';
  return branches.length > 0 && branches.every(isObjectBranch);
}
