// An XML element is named after the component that describes it. If that component is inlined or renamed, the schema
// gets an `xml.name`, so that the element keeps its name.
import { getOrInsert, once } from '../../base/collections.js';
import { isArray, isObject, getMember, createObject, type Json, type MutableObject } from '../../document/value.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { dereferenceNode } from '../../resolve/named-uses.js';
import { Resolver } from '../../resolve/resolver.js';
import { isApiRoot, type TypedNode } from '../../resolve/typed-node.js';
import type { Copy, Link, Plan } from '../plan/types.js';
import { Layout } from '../place/layout.js';
import { createNameLookup, findComponentName } from '../place/naming.js';
import { replaceMember } from '../plan/translate-dialect.js';

/** Whether this schema is the body of an XML message. */
function isXmlBody({ key, parent }: TypedNode, entry: TypedNode): boolean {
  if (key !== 'schema' || !parent) return false;
  if (parent.parent?.key === 'content') return /xml/i.test(parent.key);
  // OpenAPI 2.0 lists the media types at the operation, or at the root.
  const mediaTypesKey = getMember(parent.value, 'in') === undefined ? 'produces' : 'consumes';
  const mediaTypes = getMember(parent.parent?.parent?.value, mediaTypesKey) ?? getMember(entry.value, mediaTypesKey);
  return isArray(mediaTypes) && mediaTypes.some((type) => /xml/i.test(String(type)));
}

function isXmlElement(node: TypedNode, entry: TypedNode): boolean {
  return isXmlBody(node, entry) || (node.key === 'items' && node.parent !== undefined && isXmlBody(node.parent, entry));
}

/** Whether the schema describes a child node of the schema around it: it is a property or an item. */
function isChildNode({ key, parent }: TypedNode): boolean {
  if (parent?.type.kind === 'schema') return key === 'items';
  return parent?.key === 'properties' || parent?.key === 'prefixItems';
}

function isInXmlBody(node: TypedNode | undefined, entry: TypedNode): boolean {
  return node !== undefined && (isXmlBody(node, entry) || isInXmlBody(node.parent, entry));
}

const nodeLinksByPlan = new WeakMap<Plan, Set<Link>>();

/** Returns the references that stand for an XML node, at any depth of an XML body. */
function getXmlNodeLinks(plan: Plan): Set<Link> {
  return getOrInsert(nodeLinksByPlan, plan, () => {
    const entry = plan.root.node;
    const reached = new Set(plan.links.filter(({ reference }) => isInXmlBody(reference.owner, entry)));
    for (const { to } of reached) for (const link of to.links) reached.add(link);
    const isNode = ({ reference: { kind, owner } }: Link): boolean =>
      kind === 'ref' && owner.type.kind === 'schema' && (isXmlBody(owner, entry) || isChildNode(owner));
    return new Set([...reached].filter(isNode));
  });
}

function predatesNodeTypes({ type: { dialect } }: TypedNode): boolean {
  return dialect.family === 'openapi' && !dialect.hasXmlNodeTypes;
}

/**
 * Whether a reference from an older version names its XML node, by its `xml` or as a property, where the entry's
 * version would take the name from the target instead. Inlining the target keeps the name.
 */
export function wouldRenameXmlNode(link: Link, plan: Plan): boolean {
  const { owner } = link.reference;
  if (!isApiRoot(plan.root.node) || !plan.root.node.type.dialect.hasXmlNodeTypes || !predatesNodeTypes(owner))
    return false;
  return getXmlNodeLinks(plan).has(link) && (link.owner.has('xml') || !isXmlElement(owner, plan.root.node));
}

function addName(name: string, xml: Json | undefined): Json {
  return new Map([['name', name], ...(isObject(xml) ? xml : [])]);
}

/** Follows the links of copies that are only aliases, and returns the last copy. */
function findFinalCopy(start: Copy): Copy {
  const chain = new Set([start]);
  for (const { links, template } of chain)
    for (const { owner, key, to } of links) if (owner === template && key === '$ref') chain.add(to);
  return [...chain].at(-1) ?? start;
}

class XmlNamer {
  private readonly section: readonly string[];
  private readonly getNameLookup = once(() => createNameLookup(this.plan.root.node, this.section, this.resolver));

  constructor(
    private readonly plan: Plan,
    private readonly layout: Layout,
    private readonly resolver: Resolver,
  ) {
    this.section = plan.root.node.type.dialect.schema.section ?? [];
  }

  /** Before OpenAPI 3.2, the name goes beside the reference. */
  nameBesideReference({ owner, to, inline }: Link): void {
    const name = this.findName(to);
    const xml = getMember(dereferenceNode(to.node, this.resolver).value, 'xml');
    if (owner.has('xml') || name === undefined || getMember(xml, 'name') !== undefined) return;
    if (!inline && this.layout.getOutputPath(to).at(-1) === name) return;
    owner.set('xml', addName(name, xml));
    if (inline || this.plan.dialect.rules.siblings === 'apply') return;
    replaceMember(owner, '$ref', ['allOf', [createObject(['$ref', owner.get('$ref') ?? null])]]);
  }

  /** From OpenAPI 3.2, a name beside a `$ref` has no effect, so it goes into the target. */
  nameTarget({ to }: Link): void {
    const target = findFinalCopy(to);
    const { template, node } = target;
    const name = this.findName(target);
    const xml = getMember(template, 'xml');
    if (name === undefined || !isObject(template) || getMember(xml, 'name') !== undefined) return;
    if (formatPointer(this.layout.getOutputPath(target)) === formatPointer([...this.section, name])) return;
    // A template that needed no change is still the source's own value.
    const mutable = template === node.value ? new Map(template) : (template as MutableObject);
    target.template = mutable.set('xml', addName(name, xml));
  }

  /** From OpenAPI 3.2, an inlined target keeps its own `xml`, unless the `xml` beside the reference has a node type. */
  nameInlinedTarget({ owner, to }: Link): void {
    if ((getMember(owner.get('xml'), 'nodeType') ?? 'none') !== 'none') return;
    const target = findFinalCopy(to);
    const xml = getMember(target.template, 'xml');
    const name = this.findName(target) ?? this.findName(to);
    if (name !== undefined && getMember(xml, 'name') === undefined) owner.set('xml', addName(name, xml));
    else if (xml !== undefined) owner.delete('xml');
  }

  private findName({ node }: Copy): string | undefined {
    return findComponentName(node) ?? this.getNameLookup()(node);
  }
}

export function preserveXmlNames(plan: Plan, layout: Layout, resolver: Resolver): void {
  const entry = plan.root.node;
  const { family, hasXmlNodeTypes } = entry.type.dialect;
  if (!isApiRoot(entry) || family !== 'openapi') return;
  const namer = new XmlNamer(plan, layout, resolver);
  const isElement = ({ reference }: Link): boolean => reference.kind === 'ref' && isXmlElement(reference.owner, entry);
  if (!hasXmlNodeTypes) {
    for (const link of plan.links.filter(isElement)) namer.nameBesideReference(link);
    return;
  }
  for (const link of getXmlNodeLinks(plan)) {
    if (!link.inline) namer.nameTarget(link);
    else if (!predatesNodeTypes(link.reference.owner)) namer.nameInlinedTarget(link);
    else if (isElement(link)) namer.nameBesideReference(link);
  }
}
