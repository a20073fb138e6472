// The bundle whose references are all `#/...`: for OpenAPI and AsyncAPI, and for JSON Schema without ids.
import type { Dialect } from '../dialects/types.js';
import { isObject, type Json } from '../document/value.js';
import { documentOf, isApiRoot, type Place } from '../resolve/typed-node.js';
import { applies } from '../resolve/reference.js';
import { assemble, fill, inliningOrder, writeAddresses } from './assemble.js';
import { isDisplaced, isPositional, Layout, linkPath, sectionOf } from './layout.js';
import type { EmitContext } from './reader.js';
import { Scale } from './size.js';
import type { Link, Plan, PlanOptions, Unit } from './fragments.js';

/** The sections of an AsyncAPI 3 document into which its operations must point. */
const ASYNCAPI_ROOT_SECTIONS = ['channels', 'servers', 'operations'];

/** How deep a named entry lies at most: `components/schemas/Name`. */
const SLOT_DEPTH = 3;

/** The dialect in which the schemas of this entry's artifact are written. */
export function artifactDialect(entry: Place, { resolver }: EmitContext): Dialect {
  const { dialect } = entry.type;
  const declared = isApiRoot(entry) && isObject(entry.value) ? entry.value.get('jsonSchemaDialect') : undefined;
  const named = typeof declared === 'string' ? resolver.registry.dialectOfMetaSchema(declared, '') : undefined;
  return named && named.rules !== dialect.rules ? named : dialect;
}

function isForeign({ to }: Link, { root }: Plan): boolean {
  return documentOf(to.place) !== documentOf(root.place);
}

function mustInline(link: Link, plan: Plan): boolean {
  if (!applies(link.site) || isPositional(link)) return false;
  const { type } = link.site.holder;
  const { value } = link.to.place;
  if (type.kind === 'unknown' || type.kind === 'plain')
    return isForeign(link, plan) || (type.kind === 'unknown' && !isObject(value));
  if (!type.referable || !(isObject(value) || typeof value === 'boolean')) return true;
  return isForeign(link, plan) && !sectionOf(link.to, plan);
}

function isNearRoot(place: Place, root: Place, steps: number): boolean {
  return (
    steps >= 0 &&
    (place.value === root.value || (place.parent !== undefined && isNearRoot(place.parent, root, steps - 1)))
  );
}

/** An entry such as `components/schemas/Tax: { $ref: tax.yaml }` is the author's name for its target, and its home. */
function claimNamedSlots(plan: Plan): Set<Link> {
  const named = new Set<Link>();
  const paths = new Map<Unit, string[]>([[plan.root, []]]);
  const isAsyncApi3 = plan.root.place.type.dialect.name === 'asyncapi-3';
  const passesThrough = plan.units.some(({ links }) =>
    links.some((link) => isPositional(link) && link.site.outcome.passed),
  );
  const copied = new Set(isApiRoot(plan.root.place) ? [] : plan.units.map(({ place }) => place.value));
  // JSON Schema files keep their definitions, so a target may already come along with the file around it.
  const comesAlong = ({ parent }: Place): boolean =>
    parent !== undefined && (copied.has(parent.value) || comesAlong(parent));
  for (const [unit, prefix] of paths) {
    for (const link of unit.links) {
      if (!applies(link.site) || paths.has(link.to) || isDisplaced(link.site.holder, unit)) continue;
      if (!isNearRoot(link.site.holder, unit.place, SLOT_DEPTH - prefix.length)) continue;
      const path = [...prefix, ...linkPath(link)];
      const parent = path.slice(0, -1).join('/');
      const inSection =
        link.holder.size === 1 && parent === sectionOf(link.to, plan)?.join('/') && isForeign(link, plan);
      const atRoot =
        isAsyncApi3 &&
        ASYNCAPI_ROOT_SECTIONS.includes(parent) &&
        (isForeign(link, plan) || (passesThrough && parent === 'channels'));
      if ((inSection && !comesAlong(link.to.place)) || atRoot) {
        link.inline = true;
        named.add(link);
      }
      if (link.inline) paths.set(link.to, path);
    }
  }
  return named;
}

export function layOutBundle(plan: Plan, options: PlanOptions, { resolver, limits }: EmitContext): Json {
  const links = plan.units.flatMap((unit) => unit.links);
  for (const link of links) link.inline = mustInline(link, plan);
  const named = claimNamedSlots(plan);
  const { order, cyclic } = inliningOrder(plan);
  for (const link of cyclic) link.inline = named.has(link);

  const wrap = plan.root.place.type.kind === 'schema' && links.some((link) => isForeign(link, plan));
  const hides =
    wrap && plan.dialect.rules.siblings === 'ignore' && isObject(plan.root.template) && plan.root.template.has('$ref');
  const layout = new Layout(plan, resolver, {
    pointInside: true,
    named,
    hiddenRootKeys: hides ? plan.dialect.constraints : new Set(),
  });
  writeAddresses(plan, layout, options);

  const outputs = new Map<Unit, Json>();
  const scale = new Scale();
  for (const unit of cyclic.length > 0 ? inliningOrder(plan).order : order) {
    const output = fill(unit, ({ to }) => outputs.get(to) ?? null, options);
    outputs.set(unit, output);
    if (output !== unit.template) scale.measure(output);
  }
  const value = assemble(plan, layout, (unit) => outputs.get(unit) ?? null, options, wrap);
  scale.enforce(value, plan.root.place, limits);
  return value;
}
