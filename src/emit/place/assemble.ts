// Fills the templates in and puts the artifact together.
import { getOrInsert } from '../../base/collections.js';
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
import { preserveXmlNames } from '../openapi/xml-names.js';

export const API_CONTENT_KEYS = ['paths', 'webhooks', 'channels', 'methods', 'workflows'];

function isInlined({ inline }: Link): boolean {
  return inline;
}

/** The fragments, each after all that it inlines, and the inlined links that go round in a cycle. */
export function computeInliningOrder({ copies }: Plan): { order: Copy[]; cyclic: Link[] } {
  const inlined = ({ links }: Copy): Link[] => links.filter(isInlined);
  const isLeaf = ({ links }: Copy): boolean => !links.some(isInlined);
  const groups = findStronglyConnectedComponents(
    copies.filter((fragment) => !isLeaf(fragment)),
    (fragment) =>
      inlined(fragment)
        .map(({ to }) => to)
        .filter((to) => !isLeaf(to)),
  );
  const cyclic = groups.flatMap((group) => {
    const members = new Set(group);
    return group.flatMap(inlined).filter(({ to }) => members.has(to));
  });
  return { order: [...copies.filter(isLeaf), ...groups.flat()], cyclic };
}

/** A security requirement has its reference in a key: the scheme's name if it is a component, and else a pointer. */
function renameSecurityScheme({ owner, key }: Link, address: readonly string[], pointer: string): void {
  const isComponent = SECURITY_SECTIONS.some((section) => section.join('/') === address.slice(0, -1).join('/'));
  if (key !== pointer)
    replaceMember(owner, key, [isComponent ? (address.at(-1) ?? '') : pointer, owner.get(key) ?? null]);
}

export function writePointers(plan: Plan, layout: Layout, { inlining }: PlanOptions, resolver: Resolver): void {
  addExplicitMappings(plan, layout, inlining);
  const pointers = new Map<Copy, string>();
  const pointerTo = (to: Copy): string => getOrInsert(pointers, to, () => toPointerFragment(layout.getOutputPath(to)));
  plan.links.forEach((link) => {
    const { inline, owner, key, reference, to, position } = link;
    if (inline) return;
    const pointer = position ? toPointerFragment(position) : pointerTo(to);
    const isOwnName = reference.kind === 'mapping' && pointer === `#/components/schemas/${getReferenceText(reference)}`;
    if (reference.kind === 'security') renameSecurityScheme(link, layout.getOutputPath(to), pointer);
    else owner.set(key, isOwnName ? reference.text : pointer);
  });
  preserveXmlNames(plan, layout, resolver);
}

/** The fragment's template with each inlined link replaced by `targetOf` it. Targets are shared, not copied. */
export function fillTemplate(fragment: Copy, targetOf: (link: Link) => Json, options: PlanOptions): Json {
  if (!fragment.links.some(isInlined)) return fragment.template;
  const holes = new Map<Json, Link>();
  for (const link of fragment.links) if (link.inline) holes.set(link.owner, link);
  const { dialect } = options;

  /** `allOf: [{ $ref }]` only ever served to put something beside the reference. */
  const collapse = (template: JsonObject, filled: JsonObject): Json | undefined => {
    const [before, after] = [template.get('allOf'), filled.get('allOf')];
    if (!isArray(before) || !isArray(after) || before.length !== 1) return undefined;
    const [part = null] = after;
    if (holes.get(before[0] ?? null)?.reference.owner.type.kind !== 'schema') return undefined;
    const stillRefers = isObject(part) && part.has('$ref');
    if (stillRefers && (dialect.rules.siblings === 'ignore' || filled.has('$ref'))) return undefined;
    return tryMergeSchemas(filled, 'allOf', part, dialect);
  };

  const visit = (template: Json): Json => {
    if (!isContainer(template)) return template;
    const members = mapMembersIfChanged(template, visit);
    if (!isObject(template) || !isObject(members)) return members;
    const link = holes.get(template);
    if (!link && members === template) return template;
    const filled = (options.inlining ? collapse(template, members) : undefined) ?? members;
    if (!link || !isObject(filled)) return filled;
    const { type } = link.reference.owner;
    return type.kind === 'schema'
      ? combineSchemas(filled, targetOf(link), dialect)
      : combineObjects(filled, targetOf(link), type, options.mergeSiblings);
  };
  return visit(fragment.template);
}

/** Before 2019-09 a root `$ref` would hide the definitions and the id beside it. What it hid before must stay idle. */
export function wrapRootReference(root: MutableObject, dialect: Dialect): void {
  const reference = root.get('$ref');
  if (dialect.rules.siblings !== 'ignore' || reference === undefined) return;
  for (const key of dialect.constraints) root.delete(key);
  replaceMember(root, '$ref', [dialect.rules.conjunction, [createObject(['$ref', reference])]]);
}

/** The `$schema` and the id of a root in another dialect than its source's. */
function buildDeclaration({ parent, value, type }: TypedNode, { uri, rules, family }: Dialect): [string, Json][] {
  const id = parent || family !== 'schema' ? undefined : getStringMember(value, type.dialect.rules.idKeyword ?? '');
  const members = { $schema: uri, [rules.idKeyword ?? '']: id };
  return Object.entries(members).filter((entry): entry is [string, string] => entry[1] !== undefined);
}

/** Gives the root back its `$schema` and id, where they stood. */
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
  source.forEach(([key, value], at) => {
    if (!isIdentityKeyword(key, value, node.type.dialect) || drop.has(key) || key === '$anchor') return;
    if (key === '$dynamicAnchor' && !(typeof value === 'string' && exposedAnchors.has(value))) return;
    if (key === '$recursiveAnchor' && !exposedAnchors.has('')) return;
    if (node.parent && (key === '$id' || key === 'id')) return;
    entries.splice(at, 0, [
      key,
      key === '$schema' && dialect.rules !== node.type.dialect.rules ? (dialect.uri ?? value) : value,
    ]);
  });
  return new Map(entries);
}

export function assemble(
  plan: Plan,
  layout: Layout,
  outputOf: (fragment: Copy) => Json,
  options: PlanOptions,
  wrap: boolean,
): Json {
  const body = outputOf(plan.root);
  if (!isObject(body)) {
    if (layout.definitions.length === 0) return body;
    const message = 'The entry is not an object, so it has no room for the definitions that its recursion needs.';
    throw createEmitError('cannot-preserve', plan.root.node, message, {
      text: 'Use inline with --recursion cut.',
      libraryText: "Use inline with recursion: 'cut'.",
    });
  }
  const root = restoreIdentityKeywords(new Map(body), plan, options);
  if (wrap) wrapRootReference(root, plan.dialect);
  // Sections are copied before they are added to, since filled values share their parts.
  const copies = new CopyOnWrite();
  for (const { copy, section, name } of layout.definitions) {
    let container = root;
    for (const key of section) {
      const next = copies.toMutableObject(container.get(key));
      container.set(key, next);
      container = next;
    }
    container.set(name, outputOf(copy));
  }
  const components = root.get('components');
  // A document with nothing else needs even an empty `components` to be valid.
  const hasContent = API_CONTENT_KEYS.some((key) => root.has(key));
  if (options.inlining && hasContent && isObject(components) && components.size === 0) root.delete('components');
  return root;
}
