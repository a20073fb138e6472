// Reads an inlined 2020-12 schema as conjuncts: schemas that all apply to the same value. For example, `{ type: object,
// allOf: [A, B] }` has the conjuncts `{ type: object }`, A and B.
import { append, getOrInsert } from '../../base/collections.js';
import { escapeToken, parsePointer, percentDecode } from '../../uri/json-pointer.js';
import type { Json } from '../../document/value.js';
import {
  isJsonEqual,
  ExactNumber,
  isArray,
  isObject,
  listKeys,
  getMember,
  getStringMember,
  getValueAt,
} from '../../document/value.js';

export interface LocatedValue {
  value: Json;
  /** The JSON Pointer to the value in the inlined schema. */
  pointer: string;
}

export function findConjunctChild({ value, pointer }: LocatedValue, key: string): LocatedValue | undefined {
  const child = getMember(value, key);
  return child === undefined ? undefined : { value: child, pointer: `${pointer}/${escapeToken(key)}` };
}

/** Lists the members of the object or array under `key`, such as the schemas in `properties` or in `anyOf`. */
export function listEntries(conjunct: LocatedValue, key: string): [name: string, conjunct: LocatedValue][] {
  const container = findConjunctChild(conjunct, key);
  return listKeys(container?.value ?? null).flatMap((name) => {
    const child = container && findConjunctChild(container, name);
    return child ? [[name, child] as [string, LocatedValue]] : [];
  });
}

export function collectKeyword(conjuncts: readonly LocatedValue[], key: string): LocatedValue[] {
  return conjuncts.flatMap((conjunct) => findConjunctChild(conjunct, key) ?? []);
}

export function omitKeys(conjunct: LocatedValue, keys: readonly string[]): LocatedValue {
  return isObject(conjunct.value)
    ? { ...conjunct, value: new Map([...conjunct.value].filter(([key]) => !keys.includes(key))) }
    : conjunct;
}

/** Resolves a `#/...` reference against `root`. Returns `undefined` for any other reference, or a missing target. */
export function findLocalTarget(root: Json, reference: string): LocatedValue | undefined {
  const pointer = reference.startsWith('#') ? percentDecode(reference.slice(1)) : undefined;
  const value = pointer === undefined ? undefined : getValueAt(root, parsePointer(pointer));
  return pointer === undefined || value === undefined ? undefined : { value, pointer };
}

export function toNumber(value: Json): number {
  return value instanceof ExactNumber ? Number(value.text) : Number(value);
}

export const ALL_TYPES = ['string', 'number', 'boolean', 'object', 'array', 'null'];

export function getJsonType(value: Json): string {
  if (value instanceof ExactNumber || typeof value === 'number')
    return Number.isInteger(toNumber(value)) ? 'integer' : 'number';
  if (value === null) return 'null';
  return isArray(value) ? 'array' : typeof value;
}

export function coversType(types: readonly string[], type: string): boolean {
  return types.includes(type) || (type === 'integer' && types.includes('number'));
}

/** Returns the values that every `enum` and `const` allows, or `undefined` if no conjunct has either keyword. */
export function findAllowedValues(conjuncts: readonly LocatedValue[]): Json[] | undefined {
  const [first, ...others] = [
    ...collectKeyword(conjuncts, 'enum').flatMap(({ value }) => (isArray(value) ? [value] : [])),
    ...collectKeyword(conjuncts, 'const').map(({ value }) => [value]),
  ];
  return first?.filter((value) => others.every((allowed) => allowed.some((other) => isJsonEqual(value, other))));
}

/** Returns the types that every `type`, `enum` and `const` allows, or `undefined` if no conjunct has one of them. */
export function findAllowedTypes(conjuncts: readonly LocatedValue[]): string[] | undefined {
  const values = findAllowedValues(conjuncts);
  const typeArrays = collectKeyword(conjuncts, 'type').map(({ value }) => [value].flat().map(String));
  if (typeArrays.length === 0 && !values) return undefined;
  const types = [...new Set([...typeArrays.flat(), ...(values ?? []).map(getJsonType)])].filter(
    (type) =>
      typeArrays.every((allowed) => coversType(allowed, type)) &&
      (values?.some((value) => coversType([type], getJsonType(value))) ?? true),
  );
  return types.filter((type) => type !== 'integer' || !types.includes('number'));
}

export function collectRequiredNames(conjuncts: readonly LocatedValue[]): Set<string> {
  return new Set(
    collectKeyword(conjuncts, 'required').flatMap(({ value }) => (isArray(value) ? value.map(String) : [])),
  );
}

function matchesPattern(pattern: string, name: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(name);
  } catch {
    // Count an invalid pattern as a match: applying one schema too many can only narrow the result.
    return true;
  }
}

/** For an array of conjuncts: property name -> indexes of those that declare it. `undefined` stands for any name. */
const propertyIndexCache = new WeakMap<readonly LocatedValue[], Map<string | undefined, number[]>>();

/** Lists the conjuncts that declare the property, or that have `patternProperties` or `additionalProperties`. */
function listConjunctsForProperty(conjuncts: readonly LocatedValue[], name: string): LocatedValue[] {
  const byName = getOrInsert(propertyIndexCache, conjuncts, () => {
    const indexes = new Map<string | undefined, number[]>();
    conjuncts.forEach(({ value }, index) => {
      const appliesToAnyName = ['patternProperties', 'additionalProperties'].some(
        (key) => getMember(value, key) !== undefined,
      );
      for (const key of appliesToAnyName ? [undefined] : listKeys(getMember(value, 'properties') ?? null))
        append(indexes, key, index);
    });
    return indexes;
  });
  return [name, undefined]
    .flatMap((key) => byName.get(key) ?? [])
    .sort((a, b) => a - b)
    .flatMap((index) => conjuncts[index] ?? []);
}

/** Collects every schema that applies to the property `name`. */
export function collectPropertySchemas(conjuncts: readonly LocatedValue[], name: string): LocatedValue[] {
  return listConjunctsForProperty(conjuncts, name).flatMap((conjunct) => {
    const properties = findConjunctChild(conjunct, 'properties');
    const declared = properties && findConjunctChild(properties, name);
    const matched = listEntries(conjunct, 'patternProperties').flatMap(([pattern, schema]) =>
      matchesPattern(pattern, name) ? [schema] : [],
    );
    const own = declared ? [declared, ...matched] : matched;
    return own.length > 0 ? own : (findConjunctChild(conjunct, 'additionalProperties') ?? []);
  });
}

/** Replaces each `allOf` with its members, at any depth. References are not followed. */
export function flattenAllOf(conjuncts: readonly LocatedValue[]): LocatedValue[] {
  return conjuncts.flatMap((conjunct) => [
    omitKeys(conjunct, ['allOf']),
    ...flattenAllOf(listEntries(conjunct, 'allOf').map(([, member]) => member)),
  ]);
}

/** Like `flattenAllOf`, but also replaces each local `$ref` with what `expand` returns for its target. */
export function flattenAllOfAndRefs(
  root: Json,
  schemas: readonly LocatedValue[],
  expand: (target: LocatedValue, owner: LocatedValue) => LocatedValue[] = (target) => flattenAllOf([target]),
): LocatedValue[] {
  const conjuncts = flattenAllOf(schemas);
  const followed = new Set<string>();
  // The loop also visits the conjuncts that it appends. Each target is expanded once, so recursion ends.
  for (const [index, conjunct] of conjuncts.entries()) {
    const target = findLocalTarget(root, getStringMember(conjunct.value, '$ref') ?? '');
    if (!target) continue;
    conjuncts[index] = omitKeys(conjunct, ['$ref']);
    if (!followed.has(target.pointer)) conjuncts.push(...expand(target, conjunct));
    followed.add(target.pointer);
  }
  return conjuncts;
}

/** True if no value can match both sides, judging by their types or by a required property that tells them apart. */
export function areDisjoint(left: readonly LocatedValue[], right: readonly LocatedValue[]): boolean {
  const both = flattenAllOf([...left, ...right]);
  const types = findAllowedTypes(both);
  if (types?.length === 0) return true;
  const isImpossible = (name: string): boolean => {
    const schemas = flattenAllOf(collectPropertySchemas(both, name));
    return findAllowedTypes(schemas)?.length === 0 || schemas.some(({ value }) => value === false);
  };
  return types?.join() === 'object' && [...collectRequiredNames(both)].some(isImpossible);
}

/** Finds an `anyOf`, or else a `oneOf`, among the conjuncts. `rest` is the conjuncts without that keyword. */
export function findFirstUnion(
  conjuncts: readonly LocatedValue[],
): { key: string; pointer: string; branches: LocatedValue[]; rest: LocatedValue[] } | undefined {
  for (const key of ['anyOf', 'oneOf']) {
    const owner = conjuncts.find(({ value }) => isArray(getMember(value, key)));
    if (!owner) continue;
    const rest = conjuncts.map((conjunct) => (conjunct === owner ? omitKeys(conjunct, [key]) : conjunct));
    return {
      key,
      pointer: `${owner.pointer}/${key}`,
      branches: listEntries(owner, key).map(([, branch]) => branch),
      rest,
    };
  }
  return undefined;
}
