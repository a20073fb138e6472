// Checks that the schema of an XML body gives its elements the same names in the artifact.
import { getOrInsert } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import { getMember, getStringMember, type Json } from '../../document/value.js';
import type { Resolver } from '../../resolve/resolver.js';
import { findChild, listChildren, type TypedNode } from '../../resolve/typed-node.js';
import { findRefTarget, findSchemaName, followToEnd, getNamedSchemas } from './names.js';
import { Mismatch, type Pair, type Verifier } from './verifier.js';

type FindName = (schema: TypedNode) => string | undefined;

function getXmlField({ value }: TypedNode, key: string): Json | undefined {
  return getMember(getMember(value, 'xml'), key);
}

/** Before OpenAPI 3.2: a schema's `xml.name`, or else that of the component that it refers to. */
function findElementName(node: TypedNode, resolver: Resolver, findComponentName: FindName): Json | undefined {
  const target = findRefTarget(node, resolver);
  return (
    getXmlField(node, 'name') ??
    getXmlField(followToEnd(node, resolver), 'name') ??
    (target && findComponentName(target))
  );
}

function createNameMismatch(pair: Pair, name: Json): Mismatch {
  return new Mismatch(pair, 'xml-name', `no longer names the XML element ${quote(String(name))}`);
}

function compareBodyAndItems(pair: Pair, verifier: Verifier): void {
  const { resolver, output } = verifier.context;
  const items = [findChild(pair.source, 'items'), findChild(pair.copy, 'items')];
  for (const [source, copy] of [[pair.source, pair.copy], items]) {
    if (!source || !copy || getMember(source.value, 'xml') !== undefined) continue;
    const name = findElementName(source, resolver, (target) => findSchemaName(target, verifier));
    if (name !== undefined && name !== findElementName(copy, output.resolver, ({ key }) => key))
      throw createNameMismatch(pair, name);
  }
}

/** From OpenAPI 3.2: whether the schema stands for an element or an attribute, which have names. */
function isNamedNode(schema: TypedNode): boolean {
  const nodeType = getXmlField(schema, 'nodeType');
  if (nodeType !== undefined) return nodeType === 'element' || nodeType === 'attribute';
  if (getXmlField(schema, 'attribute') === true || getXmlField(schema, 'wrapped') === true) return true;
  return getMember(schema.value, '$ref') === undefined && getMember(schema.value, 'type') !== 'array';
}

function findPropertyName({ parent, key }: TypedNode): string | undefined {
  if (parent?.key === 'properties' && parent.type.kind === 'collection') return key;
  return parent && key === 'items' ? findPropertyName(parent) : undefined;
}

/** From OpenAPI 3.2: the names of the nested nodes that a schema and its chain of `$ref`s stand for. */
function listNodeNames(start: TypedNode, resolver: Resolver, findComponentName: FindName): (Json | undefined)[] {
  const chain = new Map<Json, TypedNode>();
  for (let node: TypedNode | undefined = start; node && !chain.has(node.value); node = findRefTarget(node, resolver))
    chain.set(node.value, node);
  return [...chain.values()]
    .filter(isNamedNode)
    .map((node) => getXmlField(node, 'name') ?? (node === start ? findPropertyName(node) : findComponentName(node)));
}

function compareNodeNames(pair: Pair, verifier: Verifier): void {
  const { resolver, output } = verifier.context;
  const { source, copy } = pair;
  const findSourceName: FindName = (node) => findSchemaName(node, verifier);
  const findCopyName: FindName = ({ key, value }) =>
    getNamedSchemas(output.root, output.resolver).get(key)?.value === value ? key : undefined;
  const actual = listNodeNames(copy, output.resolver, findCopyName);
  const { family, hasXmlNodeTypes } = source.type.dialect;
  const expected =
    family === 'openapi' && !hasXmlNodeTypes
      ? actual
          .slice(0, 1)
          .map(() => findElementName(source, resolver, (node) => findPropertyName(source) ?? findSourceName(node)))
      : listNodeNames(source, resolver, findSourceName);
  if (expected.length > 1 && actual.length < expected.length)
    throw new Mismatch(pair, 'xml-nesting', 'merges this schema with the target of its reference');
  const lost = expected.find((name, index) => name !== undefined && name !== actual[index]);
  if (lost !== undefined) throw createNameMismatch(pair, lost);
}

/** Pairs the properties and items of two schemas. */
function listChildPairs(pair: Pair, source: TypedNode, copy: TypedNode): Pair[] {
  const members = ['properties', 'prefixItems'].flatMap((keyword) => {
    const copied = findChild(copy, keyword);
    return listChildren(findChild(source, keyword)).map((member) => [member, copied && findChild(copied, member.key)]);
  });
  return [...members, [findChild(source, 'items'), findChild(copy, 'items')]].flatMap(([member, copied]) =>
    member && copied ? [{ source: member, copy: copied, anchors: pair.anchors }] : [],
  );
}

/** From OpenAPI 3.2, a component names its element at any depth, so the whole body is compared. */
function compareAllNodes(body: Pair, verifier: Verifier): void {
  const { resolver, output, allowed } = verifier.context;
  const visited = new Map<Json, Set<Json>>();
  const queue = [body];
  for (const pair of queue) {
    const [source, copy] = [followToEnd(pair.source, resolver), followToEnd(pair.copy, output.resolver)];
    if (allowed.cuts.has(pair.source.value) || getStringMember(source.value, '$ref') !== undefined) continue;
    if (source.value !== pair.source.value) compareNodeNames(pair, verifier);
    const copies = getOrInsert(visited, source.value, () => new Set());
    if (!copies.has(copy.value)) queue.push(...listChildPairs(pair, source, copy));
    copies.add(copy.value);
  }
}

export function compareXmlNames(pair: Pair, verifier: Verifier): void {
  const { entry, allowed } = verifier.context;
  if (allowed.drop.has('xml')) return;
  if (entry.type.dialect.hasXmlNodeTypes) compareAllNodes(pair, verifier);
  else compareBodyAndItems(pair, verifier);
}
