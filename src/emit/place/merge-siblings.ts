// Joins a target with the keys that stood beside the reference to it.
import { SCHEMA_REFERENCE_KEYWORDS } from '../../dialects/schema-rules.js';
import type { Dialect, NodeType } from '../../dialects/types.js';
import {
  isJsonEqual,
  isArray,
  isObject,
  type Json,
  type JsonObject,
  type MutableObject,
} from '../../document/value.js';
import { addToAllOf, replaceMember } from '../plan/translate-dialect.js';

/** Keywords that read each other, and so change meaning when they meet in one object. */
const INTERACTING_KEYWORDS = [
  ['properties', 'patternProperties', 'additionalProperties'],
  ['items', 'prefixItems', 'additionalItems'],
  ['contains', 'minContains', 'maxContains'],
  ['if', 'then', 'else'],
  ['type', 'nullable'],
];
const INTERACTING_KEYWORDS_BEFORE_DRAFT_06 = [
  ...INTERACTING_KEYWORDS,
  ['minimum', 'exclusiveMinimum'],
  ['maximum', 'exclusiveMaximum'],
];
const UNEVALUATED = ['unevaluatedProperties', 'unevaluatedItems'];

/** Puts the members of `target` where `key` stood in `holder`. The holder's own members win. */
function spreadTarget(holder: JsonObject, key: string, target: JsonObject): JsonObject {
  const joined: MutableObject = new Map();
  for (const [name, value] of holder) {
    if (name !== key) joined.set(name, value);
    else
      for (const [inner, item] of target)
        joined.set(inner, inner === key || !holder.has(inner) ? item : (holder.get(inner) ?? null));
  }
  return joined;
}

/** The members that replace overlapping ones, if one object can provably say what the two say. */
function mergeOverlappingMembers(
  beside: JsonObject,
  target: JsonObject,
  { rules, constraints }: Dialect,
): JsonObject | undefined {
  const own = [...beside.keys()].filter((key) => constraints.has(key) || SCHEMA_REFERENCE_KEYWORDS.includes(key));
  const merged: MutableObject = new Map();
  if (own.length === 0) return merged;
  if (rules.siblings === 'ignore' && target.has('$ref')) return undefined;
  if (UNEVALUATED.some((key) => target.has(key)) && own.some((key) => !rules.assertions.includes(key)))
    return undefined;

  const groups = (rules.hasBooleanSchemas ? INTERACTING_KEYWORDS : INTERACTING_KEYWORDS_BEFORE_DRAFT_06).map((group) =>
    group.filter((key) => constraints.has(key)),
  );
  for (const group of groups) {
    const [here, there] = [group.filter((key) => beside.has(key)), group.filter((key) => target.has(key))];
    const sameSingleKeyword = here.length === 1 && there.length === 1 && here[0] === there[0];
    if (here.length > 0 && there.length > 0 && !sameSingleKeyword) return undefined;
  }
  for (const key of own.filter((each) => target.has(each))) {
    const [mine, theirs] = [beside.get(key), target.get(key)];
    if (key === 'required' && isArray(mine) && isArray(theirs)) merged.set(key, [...new Set([...theirs, ...mine])]);
    else if (
      key === 'properties' &&
      isObject(mine) &&
      isObject(theirs) &&
      ![...mine.keys()].some((name) => theirs.has(name))
    ) {
      merged.set(key, new Map([...theirs, ...mine]));
    } else if (!rules.assertions.includes(key) || !isJsonEqual(mine, theirs)) return undefined;
  }
  return merged;
}

/** `holder` applies `target` through `key`. Returns one schema that says the same, or nothing if that takes an `allOf`. */
export function tryMergeSchemas(holder: JsonObject, key: string, target: Json, dialect: Dialect): Json | undefined {
  if (holder.size === 1) return target;
  const beside = new Map(holder);
  beside.delete(key);
  if (target === true) return beside;
  if (target === false) return undefined;
  if (!isObject(target)) return target;
  const merged = mergeOverlappingMembers(beside, target, dialect);
  return merged && new Map([...spreadTarget(holder, key, target), ...merged]);
}

export function combineSchemas(holder: JsonObject, target: Json, dialect: Dialect): Json {
  const merged = tryMergeSchemas(holder, '$ref', target, dialect);
  if (merged !== undefined) return merged;
  const { conjunction } = dialect.rules;
  const isOverridden = (key: string): boolean =>
    holder.has(key) && !dialect.constraints.has(key) && !SCHEMA_REFERENCE_KEYWORDS.includes(key);
  const part = isObject(target) ? new Map([...target].filter(([key]) => !isOverridden(key))) : target;
  const both = new Map(holder);
  replaceMember(both, '$ref', ...(both.has(conjunction) ? [] : [[conjunction, []] as [string, Json]]));
  addToAllOf(both, part, dialect);
  return both;
}

/** For everything but schemas. */
export function combineObjects(holder: JsonObject, target: Json, type: NodeType, mergeAll: boolean): Json {
  if (holder.size === 1 || !isObject(target)) return target;
  const describes = (key: string): boolean => {
    if (key === '$ref' || key.startsWith('x-')) return true;
    if (type.kind === 'collection') return false;
    if (key !== 'summary' && key !== 'title') return key === 'description';
    return type.captionKeys?.includes(key) ?? target.has(key);
  };
  const counted =
    mergeAll || type.siblings === 'merge' ? holder : new Map([...holder].filter(([key]) => describes(key)));
  return spreadTarget(counted, '$ref', target);
}
