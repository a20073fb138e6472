// What a schema says, in one form for all dialects and however it is spread over `$ref` and `allOf`.
import { getOrInsert } from '../../base/collections.js';
import type { Dialect } from '../../dialects/types.js';
import {
  isArray,
  isObject,
  listKeys,
  getMember,
  createObject,
  getStringMember,
  type Json,
} from '../../document/value.js';
import { Resolver } from '../../resolve/resolver.js';
import { listChildren, getObjectOrEmpty, type TypedNode } from '../../resolve/typed-node.js';
import type { Anchors } from './verifier.js';
import { collectMembers } from './names.js';

export interface Constraint {
  /** Two claims can only be the same if their subjects are. It holds all that the meaning depends on, but `node`. */
  subject: string;
  node?: TypedNode;
  anchors: Anchors;
  isAnnotation?: boolean;
  /** It stands in the schema itself, not in one that this applies. */
  isOwn: boolean;
  /** For a reference that is left as it is. */
  external?: { holder: TypedNode; key: string };
}

/** How to read one side of the comparison. */
export interface Side {
  resolver: Resolver;
  getDialect(node: TypedNode): Dialect;
  findMember(node: TypedNode, key: string): TypedNode | undefined;
  /** `undefined` for a reference that is left as it is. */
  findTarget(holder: TypedNode, key: string, anchors: Anchors): TypedNode | undefined;
  enterResource(anchors: Anchors, node: TypedNode): Anchors;
  isDropped(key: string): boolean;
  appliesSiblings: boolean;
  /** The objects whose references are cut at some depth. */
  cuts: ReadonlySet<Json>;
  /** Whether a list of types must be told as alternatives, as OpenAPI 3.0 has to. */
  splitsTypes: boolean;
}

const EXCLUSIVE_BOUNDS: Readonly<Record<string, string>> = { minimum: 'exclusiveMinimum', maximum: 'exclusiveMaximum' };
const SUBJECT_PREFIXES: Readonly<Record<string, string>> = {
  properties: 'property',
  patternProperties: 'pattern',
  dependencies: 'dependent',
  dependentSchemas: 'dependent',
  dependentRequired: 'dependent',
};

const IDENTITY_KEYWORDS = new Set(['$id', '$schema', '$anchor', '$dynamicAnchor', '$recursiveAnchor', '$vocabulary']);

/** What names a schema or stores others, and says nothing about data. */
export function isIdentityOrDefinitionsKey({ type, value }: TypedNode, key: string): boolean {
  if (key === 'id') return typeof getMember(value, key) === 'string';
  return IDENTITY_KEYWORDS.has(key) || type.dialect.schema.fields.get(key)?.role === 'store';
}

function createSyntheticNode(like: TypedNode, value: Json, type = like.type.dialect.data): TypedNode {
  return { ...like, value, type };
}

type KeywordConstraint = [subject: string, node?: TypedNode];

function normalizeType(
  node: TypedNode,
  isNullable: boolean,
  { splitsTypes }: Side,
  dialect: Dialect,
): KeywordConstraint[] {
  const names = [node.value].flat();
  if (!names.every((name) => typeof name === 'string')) return [['type', node]];
  const all = new Set([...names, ...(isNullable && typeof node.value === 'string' ? ['null'] : [])]);
  const others = [...all].filter((name) => name !== 'null');
  if (others.length === 0) return [['enum', createSyntheticNode(node, [null])]];
  if (others.length === 1 || !splitsTypes || dialect.constraints.has('nullable'))
    return [[`type ${[...all].sort().join()}`]];
  const alternatives = others.map((name) => createObject(['type', [name, ...(all.has('null') ? ['null'] : [])]]));
  return [['anyOf', createSyntheticNode(node, alternatives, dialect.schema)]];
}

/** What one keyword claims. `members` are those of its schema that count. */
function normalizeKeyword(
  node: TypedNode,
  members: ReadonlyMap<string, TypedNode>,
  side: Side,
  dialect: Dialect,
): KeywordConstraint[] {
  const { key, value } = node;
  const namesIn = (keyword: string): string =>
    JSON.stringify([...collectMembers(members.get(keyword), side.resolver).keys()].sort());
  const tuple = [members.get('prefixItems'), members.get('items')].find((each) => isArray(each?.value));
  if (Object.hasOwn(SUBJECT_PREFIXES, key) && isObject(value))
    return Array.from(collectMembers(node, side.resolver), ([name, each]) => [
      `${SUBJECT_PREFIXES[key]} ${name}`,
      each,
    ]);
  if (Object.hasOwn(EXCLUSIVE_BOUNDS, key))
    return [[members.get(EXCLUSIVE_BOUNDS[key] ?? '')?.value === true ? (EXCLUSIVE_BOUNDS[key] ?? '') : key, node]];
  if (node === tuple) return listChildren(node).map((each) => [`item ${each.key}`, each]);
  switch (key) {
    case 'exclusiveMinimum':
    case 'exclusiveMaximum':
      return typeof value === 'boolean' ? [] : [[key, node]];
    case 'type':
      return normalizeType(node, members.get('nullable')?.value === true, side, dialect);
    case 'const':
      return [['enum', createSyntheticNode(node, [value])]];
    case 'required':
      return isArray(value) ? value.map((name) => [`required ${String(name)}`]) : [[key, node]];
    case 'additionalProperties':
      return [[`properties beyond ${namesIn('properties')} ${namesIn('patternProperties')}`, node]];
    case 'additionalItems':
    case 'items':
      return key === 'items' || tuple ? [[`items from ${listKeys(tuple?.value ?? null).length}`, node]] : [];
    case 'then':
    case 'else':
      return members.has('if') ? [[key, node]] : [];
    case 'contains':
      return [
        [`contains ${String(members.get('minContains')?.value)} to ${String(members.get('maxContains')?.value)}`, node],
      ];
    case 'nullable':
    case 'minContains':
    case 'maxContains':
      return [];
    default:
      return [[key, node]];
  }
}

interface AppliedSchema {
  node: TypedNode;
  anchors: Anchors;
  cutsLeft: number;
}

/** The claims of `schema` and of all that applies with it. `mostCuts` is how many cut references to pass. */
export function collectConstraints(
  schema: TypedNode,
  outer: Anchors,
  side: Side,
  mostCuts: number,
  seesUnevaluated = true,
): Constraint[] {
  const claims: Constraint[] = [];
  const parts: AppliedSchema[] = [{ node: schema, anchors: outer, cutsLeft: mostCuts }];
  const visited = new Map<Json, AppliedSchema[]>();
  for (const part of parts) {
    const { node, cutsLeft } = part;
    const anchors = side.enterResource(part.anchors, node);
    const earlier = getOrInsert(visited, node.value, () => []);
    if (earlier.some((each) => each.anchors === anchors && each.node.type === node.type && each.cutsLeft >= cutsLeft))
      continue;
    earlier.push({ ...part, anchors });
    const add = (claim: Pick<Constraint, 'subject'> & Partial<Constraint>): unknown =>
      claims.push({ anchors, isOwn: node === schema, ...claim });
    if (node.value === false) add({ subject: 'not', node: createSyntheticNode(node, true, node.type.dialect.schema) });
    else if (node.value !== true && !isObject(node.value))
      add({ subject: 'value', node: createSyntheticNode(node, node.value) });

    const dialect = side.getDialect(node);
    const { conjunction, siblings, dynamicRef } = dialect.rules;
    const hidesConstraints =
      siblings === 'ignore' && !side.appliesSiblings && getStringMember(node.value, '$ref') !== undefined;
    const constraints = new Map<string, TypedNode>();
    for (const key of getObjectOrEmpty(node).keys()) {
      const child =
        isIdentityOrDefinitionsKey(node, key) || side.isDropped(key) ? undefined : side.findMember(node, key);
      if (!child) continue;
      if (key === '$ref' || key === dynamicRef) {
        const target = side.findTarget(node, key, anchors);
        const left = cutsLeft - Number(side.cuts.has(node.value));
        if (!target) add({ subject: 'outside', external: { holder: node, key } });
        else if (left >= 0) parts.push({ node: target, anchors, cutsLeft: left });
      } else if (!dialect.constraints.has(key) || key === 'contentSchema')
        add({ subject: key, node: child, isAnnotation: true });
      else if (!hidesConstraints) constraints.set(key, child);
    }
    for (const [key, child] of constraints) {
      if (key === conjunction) {
        const list =
          key === 'extends' && isObject(child.value) ? [child] : collectMembers(child, side.resolver).values();
        for (const each of list) parts.push({ node: each, anchors, cutsLeft });
      } else if (key.startsWith('unevaluated')) {
        // It sees what its own schema applies, and nothing of what stands around that.
        const seen = seesUnevaluated
          ? collectConstraints(node, anchors, side, cutsLeft, false).map(({ subject }) => subject)
          : [];
        const evaluated = seen.filter((subject) => /^(?:property|pattern|item|items|properties) /.test(subject));
        add({ subject: `${key} after ${[...new Set(evaluated)].sort().join()}`, node: child });
      } else
        for (const [subject, each] of normalizeKeyword(child, constraints, side, dialect))
          add({ subject, ...(each && { node: each }) });
    }
  }
  return claims;
}
