// Writes the final pointers into the templates, inlines their targets, and adds the definitions to the root.
import { getOrInsert } from '../../base/collections.js';
import type { Finding } from '../../check/finding.js';
import type { Dialect } from '../../dialects/types.js';
import { toPointerFragment } from '../../uri/json-pointer.js';
import type { Json, JsonObject } from '../../document/value.js';
import {
  mapMembersIfChanged,
  CopyOnWrite,
  isArray,
  isContainer,
  isObject,
  createObject,
  getStringMember,
  type MutableObject,
} from '../../document/value.js';
import { SECURITY_SECTIONS } from '../../resolve/named-uses.js';
import { getReferenceText } from '../../resolve/reference.js';
import { Resolver } from '../../resolve/resolver.js';
import { findStronglyConnectedComponents } from '../../resolve/strongly-connected.js';
import { getObjectOrEmpty, type TypedNode } from '../../resolve/typed-node.js';
import { combineObjects, combineSchemas, tryMergeSchemas } from './merge-siblings.js';
import { addExplicitMappings } from '../openapi/discriminators.js';
import type { Copy, Link, Plan, PlanOptions } from '../plan/types.js';
import type { Layout } from './layout.js';
import { createEmitError } from '../source-reader.js';
import { isIdentityKeyword } from '../plan/template-writer.js';
import { replaceMember } from '../plan/translate-dialect.js';
import { preserveAnnotations } from '../openapi/ref-siblings.js';
import { preserveXmlNames } from '../openapi/xml-names.js';

export const API_CONTENT_KEYS = ['paths', 'webhooks', 'channels', 'methods', 'workflows'];

function isInlined({ inline }: Link): boolean {
  return inline;
}

/**
 * Orders the copies so that each comes after those that it inlines. Also returns the inlined links that form cycles.
 */
export function computeInliningOrder({ copies }: Plan): { order: Copy[]; cyclic: Link[] } {
  const listInlinedLinks = ({ links }: Copy): Link[] => links.filter(isInlined);
  const isLeaf = ({ links }: Copy): boolean => !links.some(isInlined);
  const groups = findStronglyConnectedComponents(
    copies.filter((copy) => !isLeaf(copy)),
    (copy) =>
      listInlinedLinks(copy)
        .map(({ to }) => to)
        .filter((to) => !isLeaf(to)),
  );
  const cyclic = groups.flatMap((group) => {
    const members = new Set(group);
    return group.flatMap(listInlinedLinks).filter(({ to }) => members.has(to));
  });
  return { order: [...copies.filter(isLeaf), ...groups.flat()], cyclic };
}

/**
 * Rewrites the key by which a security requirement names its scheme: to the name of a component, or else to a pointer.
 */
function renameSecurityScheme({ owner, key }: Link, outputPath: readonly string[], pointer: string): void {
  const isComponent = SECURITY_SECTIONS.some((section) => section.join('/') === outputPath.slice(0, -1).join('/'));
  if (key !== pointer)
    replaceMember(owner, key, [isComponent ? (outputPath.at(-1) ?? '') : pointer, owner.get(key) ?? null]);
}

/**
 * Points each link that is not inlined at its target's place, and keeps discriminator values, XML names and annotations
 * working. Returns warnings.
 */
export function writePointers(plan: Plan, layout: Layout, { inlining }: PlanOptions, resolver: Resolver): Finding[] {
  addExplicitMappings(plan, layout, inlining);
  const pointers = new Map<Copy, string>();
  const getPointerTo = (to: Copy): string =>
    getOrInsert(pointers, to, () => toPointerFragment(layout.getOutputPath(to)));
  plan.links.forEach((link) => {
    const { inline, owner, key, reference, to, position } = link;
    if (inline) return;
    const pointer = position ? toPointerFragment(position) : getPointerTo(to);
    const isOwnName = reference.kind === 'mapping' && pointer === `#/components/schemas/${getReferenceText(reference)}`;
    if (reference.kind === 'security') renameSecurityScheme(link, layout.getOutputPath(to), pointer);
    else owner.set(key, isOwnName ? reference.text : pointer);
  });
  preserveXmlNames(plan, layout, resolver);
  return preserveAnnotations(plan);
}

/** Returns the copy's template with each inlined link replaced by its target's output, which is shared, not cloned. */
export function fillTemplate(copy: Copy, getTargetOutput: (link: Link) => Json, options: PlanOptions): Json {
  if (!copy.links.some(isInlined)) return copy.template;
  const inlinedByOwner = new Map<Json, Link>();
  for (const link of copy.links) if (link.inline) inlinedByOwner.set(link.owner, link);
  const { dialect } = options;

  /**
   * Merges `allOf: [{ $ref }]` into its schema if it can. Such an `allOf` only exists to allow keys beside the `$ref`.
   */
  const collapseAllOf = (template: JsonObject, filled: JsonObject): Json | undefined => {
    const [before, after] = [template.get('allOf'), filled.get('allOf')];
    if (!isArray(before) || !isArray(after) || before.length !== 1) return undefined;
    const [subschema = null] = after;
    if (inlinedByOwner.get(before[0] ?? null)?.reference.owner.type.kind !== 'schema') return undefined;
    const stillRefers = isObject(subschema) && subschema.has('$ref');
    if (stillRefers && (dialect.rules.siblings === 'ignore' || filled.has('$ref'))) return undefined;
    return tryMergeSchemas(filled, 'allOf', subschema, dialect);
  };

  const visit = (template: Json): Json => {
    if (!isContainer(template)) return template;
    const members = mapMembersIfChanged(template, visit);
    if (!isObject(template) || !isObject(members)) return members;
    const link = inlinedByOwner.get(template);
    if (!link && members === template) return template;
    const filled = (options.inlining ? collapseAllOf(template, members) : undefined) ?? members;
    if (!link || !isObject(filled)) return filled;
    const { type } = link.reference.owner;
    return type.kind === 'schema'
      ? combineSchemas(filled, getTargetOutput(link), dialect)
      : combineObjects(filled, getTargetOutput(link), type, options.mergeSiblings);
  };
  return visit(copy.template);
}

/**
 * Moves a root `$ref` into `allOf` in dialects before 2019-09, which would ignore the definitions and the id beside it.
 * The constraints beside it were ignored too and would now apply, so they are deleted.
 */
export function wrapRootReference(root: MutableObject, dialect: Dialect): void {
  const reference = root.get('$ref');
  if (dialect.rules.siblings !== 'ignore' || reference === undefined) return;
  for (const key of dialect.constraints) root.delete(key);
  replaceMember(root, '$ref', [dialect.rules.conjunction, [createObject(['$ref', reference])]]);
}

/** Returns the `$schema` and id members for a root whose dialect the user chose. */
function buildDeclaration({ parent, value, type }: TypedNode, { uri, rules, family }: Dialect): [string, Json][] {
  const id = parent || family !== 'schema' ? undefined : getStringMember(value, type.dialect.rules.idKeyword ?? '');
  const members = { $schema: uri, [rules.idKeyword ?? '']: id };
  return Object.entries(members).filter((entry): entry is [string, string] => entry[1] !== undefined);
}

/** Puts the root's `$schema`, id and exposed dynamic anchors back at their original positions. Templates omit them. */
function restoreIdentityKeywords(
  body: MutableObject,
  { root: { node }, exposedAnchors, dialect }: Plan,
  { drop, declaresDialect }: PlanOptions,
): MutableObject {
  if (node.type.kind !== 'schema') return body;
  if (declaresDialect) return new Map([...buildDeclaration(node, dialect).filter(([key]) => !drop.has(key)), ...body]);
  const entries = [...body];
  const source = [...getObjectOrEmpty(node)];
  const { metaSchema } = node.resource;
  if (node.parent && metaSchema !== undefined && !getObjectOrEmpty(node).has('$schema'))
    source.unshift(['$schema', metaSchema]);
  source.forEach(([key, value], index) => {
    if (!isIdentityKeyword(key, value, node.type.dialect) || drop.has(key) || key === '$anchor') return;
    if (key === '$dynamicAnchor' && !(typeof value === 'string' && exposedAnchors.has(value))) return;
    if (key === '$recursiveAnchor' && !exposedAnchors.has('')) return;
    if (node.parent && (key === '$id' || key === 'id')) return;
    entries.splice(index, 0, [
      key,
      key === '$schema' && dialect.rules !== node.type.dialect.rules ? (dialect.uri ?? value) : value,
    ]);
  });
  return new Map(entries);
}

/** Returns the finished artifact: the root's output, with its identity keywords and the added definitions. */
export function assemble(
  plan: Plan,
  layout: Layout,
  getOutput: (copy: Copy) => Json,
  options: PlanOptions,
  wrapsRootReference: boolean,
): Json {
  const body = getOutput(plan.root);
  if (!isObject(body)) {
    if (layout.definitions.length === 0) return body;
    const message = 'The entry is not an object, so it cannot hold the definitions that its recursive references need.';
    throw createEmitError('cannot-preserve', plan.root.node, message, {
      text: 'Use inline with --recursion cut.',
      libraryText: "Use inline with recursion: 'cut'.",
    });
  }
  const root = restoreIdentityKeywords(new Map(body), plan, options);
  if (wrapsRootReference) wrapRootReference(root, plan.dialect);
  // Sections are copied before they are added to, since filled values share their parts.
  const copyOnWrite = new CopyOnWrite();
  for (const { copy, section, name } of layout.definitions) {
    let container = root;
    for (const key of section) {
      const next = copyOnWrite.toMutableObject(container.get(key));
      container.set(key, next);
      container = next;
    }
    container.set(name, getOutput(copy));
  }
  const components = root.get('components');
  // A document with nothing else needs even an empty `components` to be valid.
  const hasContent = API_CONTENT_KEYS.some((key) => root.has(key));
  if (options.inlining && hasContent && isObject(components) && components.size === 0) root.delete('components');
  return root;
}
