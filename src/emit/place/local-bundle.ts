// The bundle whose references are all `#/...`: for OpenAPI and AsyncAPI, and for JSON Schema without ids.
//
// Each link is either inlined or kept. Take this entry:
//
//   paths: { /a: { get: { $ref: get.yaml } } }          inlined: OpenAPI allows no reference for an operation
//   components: { schemas: { Tax: { $ref: tax.yaml } } }   inlined and named: tax.yaml now lives here
//
// If get.yaml refers to the schemas tax.yaml and fee.yaml, both links are kept. The layout sends the first to
// `#/components/schemas/Tax`, and adds the component `fee` for the second.
import { positionalType } from '../../check/kinds.js';
import type { Dialect } from '../../dialects/types.js';
import { isObject, valueAt, type Json } from '../../document/value.js';
import { applies } from '../../resolve/reference.js';
import { documentOf, isApiRoot, isData, tokensOf, type TypedNode } from '../../resolve/typed-node.js';
import { isStandIn } from '../../resolve/wholes.js';
import { assemble, fill, inliningOrder, writeAddresses } from './assemble.js';
import type { Fragment, Link, Plan, PlanOptions } from '../plan/types.js';
import { isDisplaced, isPositional, Layout, linkPath, sectionOf } from './layout.js';
import { fixSharedPositions } from '../openapi/operation-refs.js';
import type { EmitContext } from '../source-reader.js';
import { Scale } from '../size-limit.js';

/** How deep a named entry lies at most: `components/schemas/Name`. */
const SLOT_DEPTH = 3;

/** The dialect in which the schemas of this entry's artifact are written. */
export function artifactDialect(entry: TypedNode, { resolver }: EmitContext): Dialect {
  const { dialect } = entry.type;
  const declared = isApiRoot(entry) && isObject(entry.value) ? entry.value.get('jsonSchemaDialect') : undefined;
  const named = typeof declared === 'string' ? resolver.registry.dialectOfMetaSchema(declared, '') : undefined;
  return named && named.rules !== dialect.rules ? named : dialect;
}

function isForeign({ to }: Link, { root }: Plan): boolean {
  return documentOf(to.node) !== documentOf(root.node);
}

function mustInline(link: Link, plan: Plan): boolean {
  if (!applies(link.reference) || isPositional(link)) return false;
  const { type } = link.reference.holder;
  const { value } = link.to.node;
  if (type.kind === 'unknown' || type.kind === 'plain')
    return isForeign(link, plan) || (type.kind === 'unknown' && !isObject(value));
  if (link.to.node.type.isForeignFormat) return isForeign(link, plan);
  if (!type.referable || !(isObject(value) || typeof value === 'boolean')) return true;
  return isForeign(link, plan) && !sectionOf(link.to, plan);
}

export function needsOnlyRoot(plan: Plan): boolean {
  return isSelfContained(plan) && !plan.links.some((link) => mustInline(link, plan));
}

function isNearRoot(node: TypedNode, root: TypedNode, steps: number): boolean {
  return (
    steps >= 0 && (node.value === root.value || (node.parent !== undefined && isNearRoot(node.parent, root, steps - 1)))
  );
}

/** An entry such as `components/schemas/Tax: { $ref: tax.yaml }` is the author's name for its target, and its address. */
function claimNamedSlots(plan: Plan): Set<Link> {
  const named = new Set<Link>();
  const paths = new Map<Fragment, string[]>([[plan.root, []]]);
  const { wiredSections } = plan.root.node.type.dialect;
  const passesThrough = plan.links.some((link) => link.reference.outcome.passed && isPositional(link));
  const copied = new Set(isApiRoot(plan.root.node) ? [] : plan.fragments.map(({ node }) => node.value));
  // JSON Schema files keep their definitions, so a target may already come along with the file around it.
  const comesAlong = ({ parent }: TypedNode): boolean =>
    parent !== undefined && (copied.has(parent.value) || comesAlong(parent));
  for (const [fragment, prefix] of paths) {
    const mayBeSlot = ({ reference: { holder } }: Link): boolean =>
      isStandIn(holder.value) || isNearRoot(holder, fragment.node, SLOT_DEPTH - prefix.length);
    for (const link of fragment.links.filter(mayBeSlot)) {
      if (!applies(link.reference) || paths.has(link.to) || isDisplaced(link.reference.holder, fragment)) continue;
      const isMerged = isStandIn(link.reference.holder.value);
      const path = [...prefix, ...linkPath(link)];
      const parent = path.slice(0, -1).join('/');
      const inSection =
        link.holder.size === 1 && parent === sectionOf(link.to, plan)?.join('/') && isForeign(link, plan);
      const atRoot =
        wiredSections.includes(parent) && (isForeign(link, plan) || (passesThrough && parent === 'channels'));
      if (isMerged || (inSection && !comesAlong(link.to.node)) || atRoot) {
        link.inline = true;
        named.add(link);
      }
      if (link.inline) paths.set(link.to, path);
    }
  }
  return named;
}

export function layOutBundle(plan: Plan, options: PlanOptions, context: EmitContext): Json {
  const { resolver } = context;
  const { links } = plan;
  links.forEach((link) => (link.inline = mustInline(link, plan)));
  const named = claimNamedSlots(plan);
  fixSharedPositions(plan);
  const { order, cyclic } = inliningOrder(plan);
  for (const link of cyclic) link.inline = named.has(link);

  const wrap = plan.root.node.type.kind === 'schema' && links.some((link) => isForeign(link, plan));
  const hides =
    wrap && plan.dialect.rules.siblings === 'ignore' && isObject(plan.root.template) && plan.root.template.has('$ref');
  const layout = Layout.of(plan, resolver, {
    pointInside: true,
    namesByTitle: options.namesByTitle,
    named,
    hiddenRootKeys: hides ? plan.dialect.constraints : new Set(),
  });
  writeAddresses(plan, layout, options, resolver);

  const outputs = new Map<Fragment, Json>();
  const scale = new Scale();
  const merged = new Set(links.filter(({ inline, holder }) => inline && holder.size > 1).map(({ to }) => to));
  const outputOf = (fragment: Fragment): Json => outputs.get(fragment) ?? null;
  for (const fragment of cyclic.length > 0 ? inliningOrder(plan).order : order) {
    const output = fill(fragment, ({ to }) => outputOf(to), options);
    outputs.set(fragment, output);
    if (output !== fragment.template) scale.measure(output, merged.has(fragment));
  }
  const value = assemble(plan, layout, outputOf, options, wrap);
  scale.enforce(value, plan.root.node, context);
  return value;
}

function isTypedByPosition({ type, parent }: TypedNode): boolean {
  return type.kind !== 'unknown' && !isData(type) && (!parent || isTypedByPosition(parent));
}

/** Whether the root's template holds the very copy that this fragment would get. */
function standsInRoot({ node, scope }: Fragment, root: Fragment): boolean {
  return (
    node.resource === root.node.resource &&
    scope === root.scope &&
    isTypedByPosition(node) &&
    positionalType(node) === node.type &&
    valueAt(root.template, tokensOf(node)) !== undefined
  );
}

/**
 * Whether every link can point into the copy of the root. Most large APIs are one file that refers to its own
 * components, and then no target needs a second copy.
 */
function isSelfContained({ root, fragments, links, adapted }: Plan): boolean {
  const { parent, resource, type } = root.node;
  if (adapted || parent || resource.index.shifts.size > 0 || type !== resource.index.root.type) return false;
  return (
    fragments.every((each) => standsInRoot(each, root)) && !links.some(({ reference }) => reference.outcome.passed)
  );
}
