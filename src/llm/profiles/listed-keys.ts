// Recognizes a map whose keys are all listed under `propertyNames`, as Pydantic writes `dict[Colour, int]`.
import { getDialect } from '../../dialects/index.js';
import { listKeys } from '../../document/value.js';
import { findAllowedValues, findFirstUnion, flattenAllOf, type LocatedValue } from './conjuncts.js';

/** Returns the strings that the schemas allow, or `undefined` unless `enum` and `const` alone decide that. */
export function listAllowedKeys(schemas: readonly LocatedValue[]): string[] | undefined {
  const conjuncts = flattenAllOf(schemas);
  const union = findFirstUnion(conjuncts);
  if (union?.key === 'anyOf') {
    const lists = union.branches.map((branch) => listAllowedKeys([branch, ...union.rest]));
    return lists.every((keys) => keys !== undefined) ? [...new Set(lists.flat())] : undefined;
  }
  const isOtherConstraint = (key: string): boolean =>
    key === '$ref' || (getDialect('2020-12').constraints.has(key) && !['type', 'enum', 'const'].includes(key));
  if (conjuncts.some(({ value }) => value === false || listKeys(value).some(isOtherConstraint))) return undefined;
  return findAllowedValues(conjuncts)?.filter((value) => typeof value === 'string');
}
