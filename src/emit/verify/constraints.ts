// Flattens a schema into a list of constraints that is the same in every dialect, and however the schema is spread over
// `$ref` and `allOf`. For example, `const: 1` and `allOf: [{ enum: [1] }]` give the same constraint.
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
  /**
   * What is constrained, such as `property name` or `type null,string`. Two constraints are the same if their subjects
   * are equal and their nodes match.
   */
  subject: string;
  /** The keyword as it is written, for messages. Unset for a schema that is not an object. */
  keyword?: string;
  /** The value or subschema to compare, unless the subject says everything. */
  node?: TypedNode;
  anchors: Anchors;
  isAnnotation?: boolean;
  /** True for an annotation that has no effect where it is, and that the artifact may therefore replace. */
  isIdle?: boolean;
  /** True if the keyword is in the schema itself, not in one that it applies through `$ref` or `allOf`. */
  isOwn: boolean;
  /** Set for a reference that has no target on its side, such as an external one. */
  external?: { owner: TypedNode; key: string };
}

/** How to read one side of the comparison. */
export interface Side {
  resolver: Resolver;
  getDialect(node: TypedNode): Dialect;
  findMember(node: TypedNode, key: string): TypedNode | undefined;
  /** Returns `undefined` for an external or broken reference. */
  findTarget(owner: TypedNode, key: string, anchors: Anchors): TypedNode | undefined;
  enterResource(anchors: Anchors, node: TypedNode): Anchors;
  isDropped(key: string): boolean;
  appliesSiblings: boolean;
  /** The objects whose references are cut at some depth. */
  cuts: ReadonlySet<Json>;
  /** Whether an array of types is read as `anyOf`, which is how OpenAPI 3.0 has to write it. */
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

/** Whether a key only identifies a schema or holds definitions, such as `$id` or `$defs`, and so constrains nothing. */
export function isIdentityOrDefinitionsKey({ type, value }: TypedNode, key: string): boolean {
  if (key === 'id') return typeof getMember(value, key) === 'string';
  return IDENTITY_KEYWORDS.has(key) || type.dialect.schema.fields.get(key)?.role === 'store';
}

function createSyntheticNode(original: TypedNode, value: Json, type = original.type.dialect.data): TypedNode {
  return { ...original, value, type };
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
  const types = new Set([...names, ...(isNullable && typeof node.value === 'string' ? ['null'] : [])]);
  const nonNullTypes = [...types].filter((name) => name !== 'null');
  if (nonNullTypes.length === 0) return [['enum', createSyntheticNode(node, [null])]];
  if (nonNullTypes.length === 1 || !splitsTypes || dialect.constraints.has('nullable'))
    return [[`type ${[...types].sort().join()}`]];
  const alternatives = nonNullTypes.map((name) =>
    createObject(['type', [name, ...(types.has('null') ? ['null'] : [])]]),
  );
  return [['anyOf', createSyntheticNode(node, alternatives, dialect.schema)]];
}

/** Returns the constraints of one keyword. `members` are the keywords of its schema that take effect. */
function normalizeKeyword(
  node: TypedNode,
  members: ReadonlyMap<string, TypedNode>,
  side: Side,
  dialect: Dialect,
): KeywordConstraint[] {
  const { key, value } = node;
  const formatNames = (keyword: string): string =>
    JSON.stringify([...collectMembers(members.get(keyword), side.resolver).keys()].sort());
  const tuple = [members.get('prefixItems'), members.get('items')].find((member) => isArray(member?.value));
  if (Object.hasOwn(SUBJECT_PREFIXES, key) && isObject(value))
    return Array.from(collectMembers(node, side.resolver), ([name, member]) => [
      `${SUBJECT_PREFIXES[key]} ${name}`,
      member,
    ]);
  if (Object.hasOwn(EXCLUSIVE_BOUNDS, key)) {
    const exclusiveKey = EXCLUSIVE_BOUNDS[key] ?? '';
    return [[members.get(exclusiveKey)?.value === true ? exclusiveKey : key, node]];
  }
  if (node === tuple) return listChildren(node).map((item) => [`item ${item.key}`, item]);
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
      return [[`properties beyond ${formatNames('properties')} ${formatNames('patternProperties')}`, node]];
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

/** Whether the schema's `xml` has no effect, because the schema has a `$ref` and stands for no XML node itself. */
function hasIdleXml({ value, type }: TypedNode): boolean {
  const nodeType = getMember(getMember(value, 'xml'), 'nodeType') ?? 'none';
  return type.dialect.hasXmlNodeTypes && getMember(value, '$ref') !== undefined && nodeType === 'none';
}

interface AppliedSchema {
  node: TypedNode;
  anchors: Anchors;
  cutsLeft: number;
}

/**
 * Returns the constraints of `schema` and of the schemas that it applies through references and `allOf`. `maxCuts` is
 * how many cut references to follow along one path.
 */
export function collectConstraints(
  schema: TypedNode,
  outerAnchors: Anchors,
  side: Side,
  maxCuts: number,
  resolvesUnevaluated = true,
): Constraint[] {
  const collected: Constraint[] = [];
  const queue: AppliedSchema[] = [{ node: schema, anchors: outerAnchors, cutsLeft: maxCuts }];
  const visited = new Map<Json, AppliedSchema[]>();
  for (const applied of queue) {
    const { node, cutsLeft } = applied;
    const anchors = side.enterResource(applied.anchors, node);
    const earlier = getOrInsert(visited, node.value, () => []);
    if (
      earlier.some((visit) => visit.anchors === anchors && visit.node.type === node.type && visit.cutsLeft >= cutsLeft)
    )
      continue;
    earlier.push({ ...applied, anchors });
    const add = (constraint: Pick<Constraint, 'subject'> & Partial<Constraint>): unknown =>
      collected.push({ anchors, isOwn: node === schema, ...constraint });
    if (node.value === false) add({ subject: 'not', node: createSyntheticNode(node, true, node.type.dialect.schema) });
    else if (node.value !== true && !isObject(node.value))
      add({ subject: 'value', node: createSyntheticNode(node, node.value) });

    const dialect = side.getDialect(node);
    const { conjunction, siblings, dynamicRef } = dialect.rules;
    const hidesConstraints =
      siblings === 'ignore' && !side.appliesSiblings && getStringMember(node.value, '$ref') !== undefined;
    const keywords = new Map<string, TypedNode>();
    for (const key of getObjectOrEmpty(node).keys()) {
      const child =
        isIdentityOrDefinitionsKey(node, key) || side.isDropped(key) ? undefined : side.findMember(node, key);
      if (!child) continue;
      if (key === '$ref' || key === dynamicRef) {
        const target = side.findTarget(node, key, anchors);
        const cutsAfter = cutsLeft - Number(side.cuts.has(node.value));
        if (!target) add({ subject: 'outside', keyword: key, external: { owner: node, key } });
        else if (cutsAfter >= 0) queue.push({ node: target, anchors, cutsLeft: cutsAfter });
      } else if (key === 'xml' && hasIdleXml(node))
        add({ subject: key, keyword: key, node: child, isAnnotation: true, isOwn: false, isIdle: true });
      else if (!dialect.constraints.has(key) || key === 'contentSchema')
        add({ subject: key, keyword: key, node: child, isAnnotation: true });
      else if (!hidesConstraints) keywords.set(key, child);
    }
    for (const [key, child] of keywords) {
      if (key === conjunction) {
        const subschemas =
          key === 'extends' && isObject(child.value) ? [child] : collectMembers(child, side.resolver).values();
        for (const subschema of subschemas) queue.push({ node: subschema, anchors, cutsLeft });
      } else if (key.startsWith('unevaluated')) {
        // An `unevaluated*` keyword depends on what its own schema evaluates, and not on the schemas around that one.
        const subjects = resolvesUnevaluated
          ? collectConstraints(node, anchors, side, cutsLeft, false).map(({ subject }) => subject)
          : [];
        const evaluated = subjects.filter((subject) => /^(?:property|pattern|item|items|properties) /.test(subject));
        add({ subject: `${key} after ${[...new Set(evaluated)].sort().join()}`, keyword: key, node: child });
      } else
        for (const [subject, valueNode] of normalizeKeyword(child, keywords, side, dialect))
          add({ subject, keyword: key, ...(valueNode && { node: valueNode }) });
    }
  }
  return collected;
}
