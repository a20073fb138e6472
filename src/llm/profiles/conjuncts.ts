// An inlined 2020-12 schema, seen as the list of schemas that all apply to one value.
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
  /** Where it stands in the inlined schema. */
  pointer: string;
}

export function findConjunctChild({ value, pointer }: LocatedValue, key: string): LocatedValue | undefined {
  const inner = getMember(value, key);
  return inner === undefined ? undefined : { value: inner, pointer: `${pointer}/${escapeToken(key)}` };
}

export function listEntries(part: LocatedValue, key: string): [name: string, part: LocatedValue][] {
  const holder = findConjunctChild(part, key);
  return listKeys(holder?.value ?? null).flatMap((name) => {
    const inner = holder && findConjunctChild(holder, name);
    return inner ? [[name, inner] as [string, LocatedValue]] : [];
  });
}

export function collectKeyword(parts: readonly LocatedValue[], key: string): LocatedValue[] {
  return parts.flatMap((part) => findConjunctChild(part, key) ?? []);
}

export function omitKeys(part: LocatedValue, keys: readonly string[]): LocatedValue {
  return isObject(part.value)
    ? { ...part, value: new Map([...part.value].filter(([key]) => !keys.includes(key))) }
    : part;
}

/** `undefined` for a reference that leaves the schema. */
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
  return value === null ? 'null' : isArray(value) ? 'array' : typeof value;
}

export function coversType(types: readonly string[], type: string): boolean {
  return types.includes(type) || (type === 'integer' && types.includes('number'));
}

/** The values that every `enum` and `const` allows, if there is one. */
export function findAllowedValues(parts: readonly LocatedValue[]): Json[] | undefined {
  const [first, ...others] = [
    ...collectKeyword(parts, 'enum').flatMap(({ value }) => (isArray(value) ? [value] : [])),
    ...collectKeyword(parts, 'const').map(({ value }) => [value]),
  ];
  return first?.filter((value) => others.every((list) => list.some((other) => isJsonEqual(value, other))));
}

/** The types that all parts allow, if any of them says. */
export function findAllowedTypes(parts: readonly LocatedValue[]): string[] | undefined {
  const values = findAllowedValues(parts);
  const lists = collectKeyword(parts, 'type').map(({ value }) => [value].flat().map(String));
  if (lists.length === 0 && !values) return undefined;
  const types = [...new Set([...lists.flat(), ...(values ?? []).map(getJsonType)])].filter(
    (type) =>
      lists.every((list) => coversType(list, type)) &&
      (values?.some((value) => coversType([type], getJsonType(value))) ?? true),
  );
  return types.filter((type) => type !== 'integer' || !types.includes('number'));
}

export function collectRequiredNames(parts: readonly LocatedValue[]): Set<string> {
  return new Set(collectKeyword(parts, 'required').flatMap(({ value }) => (isArray(value) ? value.map(String) : [])));
}

function matchesPattern(pattern: string, name: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(name);
  } catch {
    // Applying a schema too many only narrows.
    return true;
  }
}

const propertyIndexCache = new WeakMap<readonly LocatedValue[], Map<string | undefined, number[]>>();

/** The parts that name the property, and those that may speak of any. */
function listConjunctsForProperty(parts: readonly LocatedValue[], name: string): LocatedValue[] {
  const byName = getOrInsert(propertyIndexCache, parts, () => {
    const positions = new Map<string | undefined, number[]>();
    parts.forEach(({ value }, at) => {
      const isGeneral = ['patternProperties', 'additionalProperties'].some(
        (key) => getMember(value, key) !== undefined,
      );
      for (const key of isGeneral ? [undefined] : listKeys(getMember(value, 'properties') ?? null))
        append(positions, key, at);
    });
    return positions;
  });
  return [name, undefined]
    .flatMap((key) => byName.get(key) ?? [])
    .sort((a, b) => a - b)
    .flatMap((at) => parts[at] ?? []);
}

/** All that the parts ask of the property `name`. */
export function collectPropertySchemas(parts: readonly LocatedValue[], name: string): LocatedValue[] {
  return listConjunctsForProperty(parts, name).flatMap((part) => {
    const properties = findConjunctChild(part, 'properties');
    const own = [
      ...((properties && [findConjunctChild(properties, name) ?? []].flat()) ?? []),
      ...listEntries(part, 'patternProperties').flatMap(([pattern, each]) =>
        matchesPattern(pattern, name) ? [each] : [],
      ),
    ];
    return own.length > 0 ? own : (findConjunctChild(part, 'additionalProperties') ?? []);
  });
}

/** With the members of every `allOf`. References are left as they are. */
export function flattenAllOf(parts: readonly LocatedValue[]): LocatedValue[] {
  return parts.flatMap((part) => [
    omitKeys(part, ['allOf']),
    ...flattenAllOf(listEntries(part, 'allOf').map(([, each]) => each)),
  ]);
}

/** With the members of every `allOf`, and in place of each reference what `open` makes of its target. */
export function flattenAllOfAndRefs(
  root: Json,
  given: readonly LocatedValue[],
  open: (target: LocatedValue, holder: LocatedValue) => LocatedValue[] = (target) => flattenAllOf([target]),
): LocatedValue[] {
  const parts = flattenAllOf(given);
  const followed = new Set<string>();
  for (const [at, part] of parts.entries()) {
    const target = findLocalTarget(root, getStringMember(part.value, '$ref') ?? '');
    if (!target) continue;
    parts[at] = omitKeys(part, ['$ref']);
    if (!followed.has(target.pointer)) parts.push(...open(target, part));
    followed.add(target.pointer);
  }
  return parts;
}

/** Whether no value can satisfy both, going by their types or by a property that tells them apart. */
export function areDisjoint(left: readonly LocatedValue[], right: readonly LocatedValue[]): boolean {
  const both = flattenAllOf([...left, ...right]);
  const types = findAllowedTypes(both);
  if (types?.length === 0) return true;
  const isImpossible = (name: string): boolean => {
    const asked = flattenAllOf(collectPropertySchemas(both, name));
    return findAllowedTypes(asked)?.length === 0 || asked.some(({ value }) => value === false);
  };
  return types?.join() === 'object' && [...collectRequiredNames(both)].some(isImpossible);
}

/** One of the unions among the parts, and all else that they say. */
export function findFirstUnion(
  parts: readonly LocatedValue[],
): { key: string; pointer: string; branches: LocatedValue[]; rest: LocatedValue[] } | undefined {
  for (const key of ['anyOf', 'oneOf']) {
    const holder = parts.find(({ value }) => isArray(getMember(value, key)));
    if (!holder) continue;
    const rest = parts.map((part) => (part === holder ? omitKeys(part, [key]) : part));
    return {
      key,
      pointer: `${holder.pointer}/${key}`,
      branches: listEntries(holder, key).map(([, each]) => each),
      rest,
    };
  }
  return undefined;
}
