// Fills the templates in and puts the artifact together.
import type { Dialect } from '../dialects/types.js';
import { remember } from '../base/collections.js';
import { pointerFragment } from '../document/pointer.js';
import { isContainer, isObject, changeMembers, objectOf, type Json, type JsonObject } from '../document/value.js';
import { objectAt } from '../resolve/typed-node.js';
import { textOf } from '../resolve/reference.js';
import { strongGroups } from '../resolve/strong-groups.js';
import { combineObjects, combineSchemas, mergeSchemas } from './combine.js';
import { spellOutMappings } from './discriminators.js';
import type { Layout } from './layout.js';
import { refusal } from './reader.js';
import { isIdentity } from './template.js';
import { replaceMember } from './translate.js';
import type { Link, Plan, PlanOptions, Unit } from './fragments.js';

export const API_CONTENT_KEYS = ['paths', 'webhooks', 'channels'];

/** The units, each after all that it inlines, and the inlined links that go round in a cycle. */
export function inliningOrder({ units }: Plan): { order: Unit[]; cyclic: Link[] } {
  const inlined = ({ links }: Unit): Link[] => links.filter(({ inline }) => inline);
  const isLeaf = ({ links }: Unit): boolean => !links.some(({ inline }) => inline);
  const groups = strongGroups(
    units.filter((unit) => !isLeaf(unit)),
    (unit) =>
      inlined(unit)
        .map(({ to }) => to)
        .filter((to) => !isLeaf(to)),
  );
  const cyclic = groups.flatMap((group) => {
    const members = new Set(group);
    return group.flatMap(inlined).filter(({ to }) => members.has(to));
  });
  return { order: [...units.filter(isLeaf), ...groups.flat()], cyclic };
}

export function writeAddresses(plan: Plan, layout: Layout, { inlining }: PlanOptions): void {
  spellOutMappings(plan, layout, inlining);
  const fragments = new Map<Unit, string>();
  for (const { links } of plan.units) {
    for (const { inline, holder, key, site, to } of links) {
      if (inline) continue;
      const fragment = remember(fragments, to, () => pointerFragment(layout.addressOf(to)));
      const isOwnName = site.kind === 'mapping' && fragment === `#/components/schemas/${textOf(site)}`;
      holder.set(key, isOwnName ? site.text : fragment);
    }
  }
}

/** The unit's template with each inlined link replaced by `targetOf` it. Targets are shared, not copied. */
export function fill(unit: Unit, targetOf: (link: Link) => Json, options: PlanOptions): Json {
  if (!unit.links.some(({ inline }) => inline)) return unit.template;
  const holes = new Map<Json, Link>(unit.links.filter(({ inline }) => inline).map((link) => [link.holder, link]));
  const { dialect } = options;

  /** `allOf: [{ $ref }]` only ever served to put something beside the reference. */
  const collapse = (template: JsonObject, filled: JsonObject): Json | undefined => {
    const [before, after] = [template.get('allOf'), filled.get('allOf')];
    if (!Array.isArray(before) || !Array.isArray(after) || before.length !== 1) return undefined;
    const [part = null] = after;
    if (holes.get(before[0] ?? null)?.site.holder.type.kind !== 'schema') return undefined;
    const stillRefers = isObject(part) && part.has('$ref');
    if (stillRefers && (dialect.rules.siblings === 'ignore' || filled.has('$ref'))) return undefined;
    return mergeSchemas(filled, 'allOf', part, dialect);
  };

  const visit = (template: Json): Json => {
    if (!isContainer(template)) return template;
    const members = changeMembers(template, visit);
    if (!isObject(template) || !isObject(members)) return members;
    const link = holes.get(template);
    if (!link && members === template) return template;
    const filled = (options.inlining ? collapse(template, members) : undefined) ?? members;
    if (!link || !isObject(filled)) return filled;
    const { type } = link.site.holder;
    return type.kind === 'schema'
      ? combineSchemas(filled, targetOf(link), dialect)
      : combineObjects(filled, targetOf(link), type, options.mergeSiblings);
  };
  return visit(unit.template);
}

/** Before 2019-09 a root `$ref` would hide the definitions and the id beside it. What it hid before must stay idle. */
export function wrapRootReference(root: JsonObject, dialect: Dialect): void {
  const reference = root.get('$ref');
  if (dialect.rules.siblings !== 'ignore' || reference === undefined) return;
  for (const key of dialect.constraints) root.delete(key);
  replaceMember(root, '$ref', [dialect.rules.conjunction, [objectOf(['$ref', reference])]]);
}

/** Gives the root back its `$schema` and id, where they stood. */
function withHeader(
  body: JsonObject,
  { root: { place }, exposedAnchors, dialect }: Plan,
  { drop }: PlanOptions,
): JsonObject {
  if (place.type.kind !== 'schema') return body;
  const entries = [...body];
  const source = [...objectAt(place)];
  const { metaSchema } = place.resource;
  if (place.parent && metaSchema !== undefined && !objectAt(place).has('$schema'))
    source.unshift(['$schema', metaSchema]);
  source.forEach(([key, value], at) => {
    if (!isIdentity(key, value, place.type.dialect) || drop.has(key) || key === '$anchor') return;
    if (key === '$dynamicAnchor' && !(typeof value === 'string' && exposedAnchors.has(value))) return;
    if (key === '$recursiveAnchor' && !exposedAnchors.has('')) return;
    if (place.parent && (key === '$id' || key === 'id')) return;
    entries.splice(at, 0, [
      key,
      key === '$schema' && dialect.rules !== place.type.dialect.rules ? (dialect.uri ?? value) : value,
    ]);
  });
  return new Map(entries);
}

export function assemble(
  plan: Plan,
  layout: Layout,
  outputOf: (unit: Unit) => Json,
  options: PlanOptions,
  wrap: boolean,
): Json {
  const body = outputOf(plan.root);
  if (!isObject(body)) {
    if (layout.stored.length === 0) return body;
    const message = 'The entry is not an object, so it has no room for the definitions that its recursion needs.';
    throw refusal('cannot-preserve', plan.root.place, message, 'Use inline with --recursion cut.');
  }
  const root = withHeader(new Map(body), plan, options);
  if (wrap) wrapRootReference(root, plan.dialect);
  // Sections are copied before they are added to, since filled values share their parts.
  const own = new Set<Json>();
  for (const { unit, section, name } of layout.stored) {
    let container = root;
    for (const key of section) {
      const present = container.get(key);
      const next = isObject(present) ? (own.has(present) ? present : new Map(present)) : objectOf();
      own.add(next);
      container.set(key, next);
      container = next;
    }
    container.set(name, outputOf(unit));
  }
  const components = root.get('components');
  // A document with nothing else needs even an empty `components` to be valid.
  const hasContent = API_CONTENT_KEYS.some((key) => root.has(key));
  if (options.inlining && hasContent && isObject(components) && components.size === 0) root.delete('components');
  return root;
}
