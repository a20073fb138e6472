// An inlined 2020-12 schema, seen as the list of schemas that all apply to one value.
import { append, remember } from '../../base/collections.js';
import { escapeToken, parsePointer, percentDecode } from '../../uri/json-pointer.js';
import type { Json } from '../../document/value.js';
import { equal, ExactNumber, isArray, isObject, keysOf, member, stringMember, valueAt } from '../../document/value.js';

export interface Part {
  value: Json;
  /** Where it stands in the inlined schema. */
  pointer: string;
}

export function partAt({ value, pointer }: Part, key: string): Part | undefined {
  const inner = member(value, key);
  return inner === undefined ? undefined : { value: inner, pointer: `${pointer}/${escapeToken(key)}` };
}

export function partsUnder(part: Part, key: string): [name: string, part: Part][] {
  const holder = partAt(part, key);
  return keysOf(holder?.value ?? null).flatMap((name) => {
    const inner = holder && partAt(holder, name);
    return inner ? [[name, inner] as [string, Part]] : [];
  });
}

export function valuesOf(parts: readonly Part[], key: string): Part[] {
  return parts.flatMap((part) => partAt(part, key) ?? []);
}

export function without(part: Part, keys: readonly string[]): Part {
  return isObject(part.value)
    ? { ...part, value: new Map([...part.value].filter(([key]) => !keys.includes(key))) }
    : part;
}

/** `undefined` for a reference that leaves the schema. */
export function localTarget(root: Json, reference: string): Part | undefined {
  const pointer = reference.startsWith('#') ? percentDecode(reference.slice(1)) : undefined;
  const value = pointer === undefined ? undefined : valueAt(root, parsePointer(pointer));
  return pointer === undefined || value === undefined ? undefined : { value, pointer };
}

export function numberIn(value: Json): number {
  return value instanceof ExactNumber ? Number(value.text) : Number(value);
}

export const ALL_TYPES = ['string', 'number', 'boolean', 'object', 'array', 'null'];

export function typeOfValue(value: Json): string {
  if (value instanceof ExactNumber || typeof value === 'number')
    return Number.isInteger(numberIn(value)) ? 'integer' : 'number';
  return value === null ? 'null' : isArray(value) ? 'array' : typeof value;
}

export function coversType(types: readonly string[], type: string): boolean {
  return types.includes(type) || (type === 'integer' && types.includes('number'));
}

/** The values that every `enum` and `const` allows, if there is one. */
export function allowedValues(parts: readonly Part[]): Json[] | undefined {
  const [first, ...others] = [
    ...valuesOf(parts, 'enum').flatMap(({ value }) => (isArray(value) ? [value] : [])),
    ...valuesOf(parts, 'const').map(({ value }) => [value]),
  ];
  return first?.filter((value) => others.every((list) => list.some((other) => equal(value, other))));
}

/** The types that all parts allow, if any of them says. */
export function allowedTypes(parts: readonly Part[]): string[] | undefined {
  const values = allowedValues(parts);
  const lists = valuesOf(parts, 'type').map(({ value }) => [value].flat().map(String));
  if (lists.length === 0 && !values) return undefined;
  const types = [...new Set([...lists.flat(), ...(values ?? []).map(typeOfValue)])].filter(
    (type) =>
      lists.every((list) => coversType(list, type)) &&
      (values?.some((value) => coversType([type], typeOfValue(value))) ?? true),
  );
  return types.filter((type) => type !== 'integer' || !types.includes('number'));
}

export function requiredNames(parts: readonly Part[]): Set<string> {
  return new Set(valuesOf(parts, 'required').flatMap(({ value }) => (isArray(value) ? value.map(String) : [])));
}

function matches(pattern: string, name: string): boolean {
  try {
    return new RegExp(pattern, 'u').test(name);
  } catch {
    // Applying a schema too many only narrows.
    return true;
  }
}

const askers = new WeakMap<readonly Part[], Map<string | undefined, number[]>>();

/** The parts that name the property, and those that may speak of any. */
function partsAbout(parts: readonly Part[], name: string): Part[] {
  const byName = remember(askers, parts, () => {
    const positions = new Map<string | undefined, number[]>();
    parts.forEach(({ value }, at) => {
      const isGeneral = ['patternProperties', 'additionalProperties'].some((key) => member(value, key) !== undefined);
      for (const key of isGeneral ? [undefined] : keysOf(member(value, 'properties') ?? null))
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
export function partsOfProperty(parts: readonly Part[], name: string): Part[] {
  return partsAbout(parts, name).flatMap((part) => {
    const properties = partAt(part, 'properties');
    const own = [
      ...((properties && [partAt(properties, name) ?? []].flat()) ?? []),
      ...partsUnder(part, 'patternProperties').flatMap(([pattern, each]) => (matches(pattern, name) ? [each] : [])),
    ];
    return own.length > 0 ? own : (partAt(part, 'additionalProperties') ?? []);
  });
}

/** With the members of every `allOf`. References are left as they are. */
export function withConjuncts(parts: readonly Part[]): Part[] {
  return parts.flatMap((part) => [
    without(part, ['allOf']),
    ...withConjuncts(partsUnder(part, 'allOf').map(([, each]) => each)),
  ]);
}

/** With the members of every `allOf`, and in place of each reference what `open` makes of its target. */
export function withTargets(
  root: Json,
  given: readonly Part[],
  open: (target: Part, holder: Part) => Part[] = (target) => withConjuncts([target]),
): Part[] {
  const parts = withConjuncts(given);
  const followed = new Set<string>();
  for (const [at, part] of parts.entries()) {
    const target = localTarget(root, stringMember(part.value, '$ref') ?? '');
    if (!target) continue;
    parts[at] = without(part, ['$ref']);
    if (!followed.has(target.pointer)) parts.push(...open(target, part));
    followed.add(target.pointer);
  }
  return parts;
}

/** Whether no value can satisfy both, going by their types or by a property that tells them apart. */
export function areDisjoint(left: readonly Part[], right: readonly Part[]): boolean {
  const both = withConjuncts([...left, ...right]);
  const types = allowedTypes(both);
  if (types?.length === 0) return true;
  const isImpossible = (name: string): boolean => {
    const asked = withConjuncts(partsOfProperty(both, name));
    return allowedTypes(asked)?.length === 0 || asked.some(({ value }) => value === false);
  };
  return types?.join() === 'object' && [...requiredNames(both)].some(isImpossible);
}

/** One of the unions among the parts, and all else that they say. */
export function firstUnion(
  parts: readonly Part[],
): { key: string; pointer: string; branches: Part[]; rest: Part[] } | undefined {
  for (const key of ['anyOf', 'oneOf']) {
    const holder = parts.find(({ value }) => isArray(member(value, key)));
    if (!holder) continue;
    const rest = parts.map((part) => (part === holder ? without(part, [key]) : part));
    return {
      key,
      pointer: `${holder.pointer}/${key}`,
      branches: partsUnder(holder, key).map(([, each]) => each),
      rest,
    };
  }
  return undefined;
}
