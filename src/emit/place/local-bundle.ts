// The bundle whose references are all `#/...`: for OpenAPI and AsyncAPI, and for JSON Schema without ids.
//
// Each link is either inlined or kept. Take this entry:
//
//   paths: { /a: { get: { $ref: get.yaml } } }          inlined: OpenAPI allows no reference for an operation
//   components: { schemas: { Tax: { $ref: tax.yaml } } }   inlined and named: tax.yaml now lives here
//
// If get.yaml refers to the schemas tax.yaml and fee.yaml, both links are kept. The layout sends the first to
// `#/components/schemas/Tax`, and adds the component `fee` for the second.
import { once } from '../../base/collections.js';
import { getPositionalType } from '../../check/kinds.js';
import type { Dialect } from '../../dialects/types.js';
import { isObject, getValueAt, type Json } from '../../document/value.js';
import { appliesTarget } from '../../resolve/reference.js';
import { getDocument, isApiRoot, isData, getTokens, type TypedNode } from '../../resolve/typed-node.js';
import { isMergePlaceholder } from '../../resolve/merged-document.js';
import { assemble, fillTemplate, computeInliningOrder, writePointers } from './assemble.js';
import type { Copy, Link, Plan, PlanOptions } from '../plan/types.js';
import { isDisplaced, isPositional, Layout, getLinkPath, findSection } from './layout.js';
import { findChosenName, isComponentPath, requireChosenName, type PlacementOptions } from './placement-options.js';
import { preserveSharedPositions } from '../openapi/operation-refs.js';
import { wouldLoseDescription } from '../openapi/ref-siblings.js';
import { wouldRenameXmlNode } from '../openapi/xml-names.js';
import type { EmitContext, EmitResult } from '../source-reader.js';
import { SizeEstimator } from '../size-limit.js';

/** The greatest depth of a named component: `components/schemas/Name`. */
const MAX_COMPONENT_DEPTH = 3;

/** The dialect in which the schemas of this entry's artifact are written. */
export function getOutputDialect(entry: TypedNode, { resolver }: EmitContext): Dialect {
  const { dialect } = entry.type;
  const declared = isApiRoot(entry) && isObject(entry.value) ? entry.value.get('jsonSchemaDialect') : undefined;
  const named = typeof declared === 'string' ? resolver.registry.findMetaSchemaDialect(declared, '') : undefined;
  return named && named.rules !== dialect.rules ? named : dialect;
}

function leavesEntryDocument({ to }: Link, { root }: Plan): boolean {
  return getDocument(to.node) !== getDocument(root.node);
}

/** Whether a link cannot stay a reference, as when the format allows none there or has no section for the target. */
function mustInline(link: Link, plan: Plan, { inlinesPathItems }: PlacementOptions): boolean {
  if (!appliesTarget(link.reference) || isPositional(link)) return false;
  const { type } = link.reference.owner;
  const { value } = link.to.node;
  if (type.kind === 'unknown' || type.kind === 'plain')
    return leavesEntryDocument(link, plan) || (type.kind === 'unknown' && !isObject(value));
  if (inlinesPathItems && type.holdsOperations) return true;
  if (link.to.node.type.isForeignFormat) return leavesEntryDocument(link, plan);
  if (!type.isReferable || !(isObject(value) || typeof value === 'boolean')) return true;
  if (wouldLoseDescription(link, plan) || wouldRenameXmlNode(link, plan)) return true;
  return leavesEntryDocument(link, plan) && !findSection(link.to, plan);
}

/** Whether the root's template is already the whole bundle, so that the targets need no templates of their own. */
export function needsOnlyRoot(plan: Plan, placement: PlacementOptions): boolean {
  const needsOwnComponent = (link: Link): boolean => {
    if (!placement.pointsAtWholeComponents || isPositional(link) || link.to === plan.root) return false;
    return !isComponentPath(getTokens(link.to.node), plan.root.node);
  };
  return (
    isSelfContained(plan) && !plan.links.some((link) => mustInline(link, plan, placement) || needsOwnComponent(link))
  );
}

/** Whether `node` is at most `steps` levels below `root`. */
function isNearRoot(node: TypedNode, root: TypedNode, steps: number): boolean {
  return (
    steps >= 0 && (node.value === root.value || (node.parent !== undefined && isNearRoot(node.parent, root, steps - 1)))
  );
}

/**
 * Inlines the links by which the author names a target, and returns them. With `components/schemas/Tax: { $ref:
 * tax.yaml }`, the content of tax.yaml is stored as `Tax`.
 */
function inlineNamedComponents(plan: Plan, placement: PlacementOptions): Set<Link> {
  const named = new Set<Link>();
  const paths = new Map<Copy, string[]>([[plan.root, []]]);
  const { rootTargetSections } = plan.root.node.type.dialect;
  const hasIndirectPositionalLink = plan.links.some((link) => link.reference.outcome.viaFiles && isPositional(link));
  const copiedValues = new Set(isApiRoot(plan.root.node) ? [] : plan.copies.map(({ node }) => node.value));
  // JSON Schema files keep their definitions, so a target may already be inside the copy of its file.
  const isInsideCopy = ({ parent }: TypedNode): boolean =>
    parent !== undefined && (copiedValues.has(parent.value) || isInsideCopy(parent));
  for (const [copy, prefix] of paths) {
    const mayNameTarget = ({ reference: { owner } }: Link): boolean =>
      isMergePlaceholder(owner.value) || isNearRoot(owner, copy.node, MAX_COMPONENT_DEPTH - prefix.length);
    for (const link of copy.links.filter(mayNameTarget)) {
      if (!appliesTarget(link.reference) || paths.has(link.to) || isDisplaced(link.reference.owner, copy)) continue;
      const isMerged = isMergePlaceholder(link.reference.owner.value);
      const path = [...prefix, ...getLinkPath(link)];
      const parent = path.slice(0, -1).join('/');
      const isInSection =
        link.owner.size === 1 && parent === findSection(link.to, plan)?.join('/') && leavesEntryDocument(link, plan);
      const isInRootSection =
        rootTargetSections.includes(parent) &&
        (leavesEntryDocument(link, plan) || (hasIndirectPositionalLink && parent === 'channels'));
      // If the user has chosen another name, the entry's name stays as an alias.
      const isRenamed = (findChosenName(placement, link.to.node) ?? path.at(-1)) !== path.at(-1);
      if (isMerged || (isInSection && !isRenamed && !isInsideCopy(link.to.node)) || isInRootSection) {
        link.inline = true;
        named.add(link);
      }
      if (link.inline) paths.set(link.to, path);
    }
  }
  return named;
}

/** Decides which links to inline, places the other targets, and returns the bundle with its warnings. */
export function layOutBundle(
  plan: Plan,
  options: PlanOptions,
  placement: PlacementOptions,
  context: EmitContext,
): Pick<EmitResult, 'value' | 'findings' | 'listComponents'> {
  const { resolver } = context;
  const { links } = plan;
  links.forEach((link) => (link.inline = mustInline(link, plan, placement)));
  const named = inlineNamedComponents(plan, placement);
  preserveSharedPositions(plan);
  const { order, cyclic } = computeInliningOrder(plan);
  for (const link of cyclic) link.inline = named.has(link);

  const wrapsRootReference =
    plan.root.node.type.kind === 'schema' && links.some((link) => leavesEntryDocument(link, plan));
  const dropsRootConstraints =
    wrapsRootReference &&
    plan.dialect.rules.siblings === 'ignore' &&
    isObject(plan.root.template) &&
    plan.root.template.has('$ref');
  const layout = Layout.compute(plan, resolver, {
    ...placement,
    pointInside: true,
    namedLinks: named,
    hiddenRootKeys: dropsRootConstraints ? plan.dialect.constraints : new Set(),
  });
  const listComponents = once(() => layout.listComponents());
  for (const chosen of placement.chosenNames?.values() ?? []) requireChosenName(chosen, listComponents());
  const findings = writePointers(plan, layout, options, resolver);

  const outputs = new Map<Copy, Json>();
  const sizes = new SizeEstimator();
  const mergedTargets = new Set(links.filter(({ inline, owner }) => inline && owner.size > 1).map(({ to }) => to));
  const getOutput = (copy: Copy): Json => outputs.get(copy) ?? null;
  for (const copy of cyclic.length > 0 ? computeInliningOrder(plan).order : order) {
    const output = fillTemplate(copy, ({ to }) => getOutput(to), options);
    outputs.set(copy, output);
    if (output !== copy.template) sizes.measure(output, mergedTargets.has(copy));
  }
  const value = assemble(plan, layout, getOutput, options, wrapsRootReference);
  sizes.assertWithinLimits(value, plan.root.node, context);
  return { value, findings, listComponents };
}

function isTypedByPosition({ type, parent }: TypedNode): boolean {
  return type.kind !== 'unknown' && !isData(type) && (!parent || isTypedByPosition(parent));
}

/** Whether the root's template already contains exactly what this copy's template would be. */
function isContainedInRoot({ node, scope }: Copy, root: Copy): boolean {
  return (
    node.resource === root.node.resource &&
    scope === root.scope &&
    isTypedByPosition(node) &&
    getPositionalType(node) === node.type &&
    getValueAt(root.template, getTokens(node)) !== undefined
  );
}

/**
 * Whether every link can point into the copy of the root. Most large APIs are one file that refers to its own
 * components, and then no target needs a second copy.
 */
function isSelfContained({ root, copies, links, isAdapted }: Plan): boolean {
  const { parent, resource, type } = root.node;
  if (isAdapted || parent || resource.index.scopeChanges.size > 0 || type !== resource.index.root.type) return false;
  return (
    copies.every((copy) => isContainedInRoot(copy, root)) && !links.some(({ reference }) => reference.outcome.viaFiles)
  );
}
