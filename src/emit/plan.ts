import { remember } from '../base/collections.js';
import { isObject, type Json, type JsonObject } from '../document/value.js';
import { identityOf, isApiRoot, type Place, type View } from '../resolve/typed-node.js';
import { heirsByParent } from '../resolve/reachable.js';
import type { Site } from '../resolve/reference.js';
import { impliedMappings } from './discriminators.js';
import { externalText } from './links.js';
import { refusal, type Reader, type Refusal } from './reader.js';
import { dynamicName, Scope } from './dynamic-scope.js';
import { TemplateWriter, type TemplateHost } from './template.js';
import type { Plan, PlanOptions, Unit } from './fragments.js';

/** Dynamic scopes can multiply a target without end; no real schema needs this many copies of one. */
const MOST_SPECIALISATIONS = 1000;

class Planner implements TemplateHost {
  readonly plan: Plan;
  readonly isApiDocument: boolean;
  /** Why the plan would not mean what its sources mean. Dangling references are reported first. */
  objection: Refusal | undefined;
  private readonly units: Unit[] = [];
  private readonly unitsByPlace = new Map<object | string, Unit[]>();
  private readonly heirs = new Map<View, Map<Json, Place[]>>();

  constructor(
    entry: Place,
    readonly reader: Reader,
    readonly options: PlanOptions,
  ) {
    this.isApiDocument = isApiRoot(entry);
    const root = this.unitFor(entry, new Scope());
    this.plan = {
      root,
      units: this.units,
      dialect: options.dialect,
      named: new Set(),
      implied: [],
      adapted: false,
      exposedAnchors: new Set(),
    };
    const writer = new TemplateWriter(this);
    for (const unit of this.units) {
      reader.take(unit.place);
      writer.write(unit);
    }
    writer.finish();
  }

  object(place: Place, message: string, hint: string): void {
    this.objection ??= refusal('cannot-preserve', place, message, hint);
  }

  link(from: Unit, site: Site, scope: Scope, holder: JsonObject, key: string): void {
    const { outcome } = site;
    if (outcome.status === 'external') {
      holder.set(key, externalText(site, outcome.uri, this.reader.context));
      this.exposeScope(site, scope, outcome.target !== undefined);
    }
    if (outcome.status !== 'found') return;
    const name = dynamicName(site);
    if (name !== undefined) {
      this.plan.adapted = true;
      // The site now records where this scope sends it, which is what the search for loops must see.
      outcome.target = scope.bindings.get(name) ?? outcome.target;
    }
    from.links.push({ site, from, to: this.unitFor(outcome.target, scope), holder, key, inline: false });
  }

  /** Keeps what the schema's discriminator selects by name: its heirs, and its alternatives. */
  keepSelectable(schema: Place, copy: JsonObject, unit: Unit, scope: Scope): void {
    const { inlining } = this.options;
    const { named, implied, root } = this.plan;
    const views = new Set([root.place.resource.view, schema.resource.view]);
    // A bundle keeps the entry's own definitions in any case.
    if (!inlining) views.delete(root.place.resource.view);
    for (const view of views) {
      const heirs = remember(this.heirs, view, () => heirsByParent(view.root, this.reader.context.resolver));
      for (const heir of heirs.get(schema.value) ?? []) named.add(this.unitFor(heir, scope));
    }
    const discriminator = copy.get('discriminator');
    for (const each of isObject(discriminator) ? impliedMappings(schema, discriminator, unit.links) : []) {
      implied.push(each);
      if (inlining) named.add(each.to);
    }
  }

  private unitFor(place: Place, outer: Scope): Unit {
    const scope = outer.enter(place.resource);
    const variants = remember(this.unitsByPlace, identityOf(place), () => []);
    const known = variants.find((unit) => unit.scope === scope && unit.place.type === place.type);
    if (known) return known;
    if (variants.length >= MOST_SPECIALISATIONS) {
      const message = `More than ${MOST_SPECIALISATIONS} dynamic scopes reach this schema, and each needs a copy.`;
      throw refusal('limit-exceeded', place, message, 'Bundle with ids, which needs no copies.');
    }
    const unit: Unit = { place, scope, template: null, links: [], reshaped: undefined };
    variants.push(unit);
    this.units.push(unit);
    return unit;
  }

  /** A target that stays outside may hold dynamic references to anchors in here, as the meta-schemas do. */
  private exposeScope(site: Site, scope: Scope, isMetaSchema: boolean): void {
    for (const [name, anchor] of scope.bindings) {
      if (isMetaSchema && name !== 'meta' && name !== '') continue;
      this.plan.adapted = true;
      if (anchor.value === this.plan.root.place.value) this.plan.exposedAnchors.add(name);
      else {
        const message =
          'This reference leaves the artifact, and its target may look back at a dynamic anchor inside it.';
        this.object(site.holder, message, 'Bundle with ids, or embed the target.');
      }
    }
  }
}

export function makePlan(
  entry: Place,
  reader: Reader,
  options: PlanOptions,
): { plan: Plan; objection: Refusal | undefined } {
  return reader.settle(() => new Planner(entry, reader, options));
}
