// Merges an inlined target with the siblings of the reference: the keys beside `$ref` in its owner.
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

/** Groups of keywords that affect each other, and so may change meaning when two schemas are merged into one object. */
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

/** Replaces `key` in `owner` with the members of `target`. The owner's own members win. */
function spreadTarget(owner: JsonObject, key: string, target: JsonObject): JsonObject {
  const joined: MutableObject = new Map();
  for (const [name, value] of owner) {
    if (name !== key) joined.set(name, value);
    else
      for (const [targetKey, item] of target) {
        const isOverridden = targetKey !== key && owner.has(targetKey);
        joined.set(targetKey, isOverridden ? (owner.get(targetKey) ?? null) : item);
      }
  }
  return joined;
}

/**
 * Merges the keywords that both schemas have: `required: [a]` and `required: [b]` give `required: [a, b]`. Returns
 * `undefined` unless a single object provably means the same as the two.
 */
function mergeOverlappingMembers(
  siblings: JsonObject,
  target: JsonObject,
  { rules, constraints }: Dialect,
): JsonObject | undefined {
  const siblingConstraints = [...siblings.keys()].filter(
    (key) => constraints.has(key) || SCHEMA_REFERENCE_KEYWORDS.includes(key),
  );
  const merged: MutableObject = new Map();
  if (siblingConstraints.length === 0) return merged;
  if (rules.siblings === 'ignore' && target.has('$ref')) return undefined;
  if (UNEVALUATED.some((key) => target.has(key)) && siblingConstraints.some((key) => !rules.assertions.includes(key)))
    return undefined;

  const groups = (rules.hasBooleanSchemas ? INTERACTING_KEYWORDS : INTERACTING_KEYWORDS_BEFORE_DRAFT_06).map((group) =>
    group.filter((key) => constraints.has(key)),
  );
  for (const group of groups) {
    const [inSiblings, inTarget] = [group.filter((key) => siblings.has(key)), group.filter((key) => target.has(key))];
    const sameSingleKeyword = inSiblings.length === 1 && inTarget.length === 1 && inSiblings[0] === inTarget[0];
    if (inSiblings.length > 0 && inTarget.length > 0 && !sameSingleKeyword) return undefined;
  }
  for (const key of siblingConstraints.filter((keyword) => target.has(keyword))) {
    const [siblingValue, targetValue] = [siblings.get(key), target.get(key)];
    if (key === 'required' && isArray(siblingValue) && isArray(targetValue))
      merged.set(key, [...new Set([...targetValue, ...siblingValue])]);
    else if (
      key === 'properties' &&
      isObject(siblingValue) &&
      isObject(targetValue) &&
      ![...siblingValue.keys()].some((name) => targetValue.has(name))
    ) {
      merged.set(key, new Map([...targetValue, ...siblingValue]));
    } else if (!rules.assertions.includes(key) || !isJsonEqual(siblingValue, targetValue)) return undefined;
  }
  return merged;
}

/**
 * Merges `target` into `owner`, which applies it through `key`. Returns `undefined` if they must stay apart, in
 * `allOf`.
 */
export function tryMergeSchemas(owner: JsonObject, key: string, target: Json, dialect: Dialect): Json | undefined {
  if (owner.size === 1) return target;
  const siblings = new Map(owner);
  siblings.delete(key);
  if (target === true) return siblings;
  if (target === false) return undefined;
  if (!isObject(target)) return target;
  const merged = mergeOverlappingMembers(siblings, target, dialect);
  return merged && new Map([...spreadTarget(owner, key, target), ...merged]);
}

/** Replaces the `$ref` of `owner` with `target`: merged if that is safe, and otherwise added to `allOf`. */
export function combineSchemas(owner: JsonObject, target: Json, dialect: Dialect): Json {
  const merged = tryMergeSchemas(owner, '$ref', target, dialect);
  if (merged !== undefined) return merged;
  const { conjunction } = dialect.rules;
  const isOverridden = (key: string): boolean =>
    owner.has(key) && !dialect.constraints.has(key) && !SCHEMA_REFERENCE_KEYWORDS.includes(key);
  const subschema = isObject(target) ? new Map([...target].filter(([key]) => !isOverridden(key))) : target;
  const combined = new Map(owner);
  replaceMember(combined, '$ref', ...(combined.has(conjunction) ? [] : [[conjunction, []] as [string, Json]]));
  addToAllOf(combined, subschema, dialect);
  return combined;
}

/**
 * Replaces the `$ref` of an object that is not a schema. Its descriptive siblings and `x-` keys override the target's.
 * Other siblings do so only with `mergeAll`, or where the format merges them.
 */
export function combineObjects(owner: JsonObject, target: Json, type: NodeType, mergeAll: boolean): Json {
  if (owner.size === 1 || !isObject(target)) return target;
  const isDescriptive = (key: string): boolean => {
    if (key === '$ref' || key.startsWith('x-')) return true;
    if (type.kind === 'collection') return false;
    if (key !== 'summary' && key !== 'title') return key === 'description';
    return type.captionKeys?.includes(key) ?? target.has(key);
  };
  const kept =
    mergeAll || type.siblings === 'merge' ? owner : new Map([...owner].filter(([key]) => isDescriptive(key)));
  return spreadTarget(kept, '$ref', target);
}
