// Decides where in the artifact each target of a remaining reference stands.
import { append, compareText, groupBy, remember } from '../base/collections.js';
import { isObject, keysOf, member, valueAt, type Json } from '../document/value.js';
import {
  documentOf,
  identityOf,
  isApiRoot,
  isStore,
  standsInData,
  tokensOf,
  type Place,
} from '../resolve/typed-node.js';
import { sectionEntries } from '../resolve/reachable.js';
import type { Resolver } from '../resolve/resolver.js';
import { foundTarget } from '../resolve/reference.js';
import { assignNames } from './naming.js';
import { refusal } from './reader.js';
import type { Link, Plan, Unit } from './fragments.js';

/** A unit that gets an entry of its own among the artifact's definitions. */
export interface Stored {
  unit: Unit;
  section: readonly string[];
  name: string;
}

interface Home {
  /** What the path starts from: a stored unit, or else the root. */
  within: Stored | undefined;
  path: string[];
  /** Whether any reference may point here. A copy under `paths` serves only links that must point at the very spot. */
  isPublic: boolean;
}

export function linkPath({ site, from }: Link): string[] {
  return tokensOf(site.holder, from.place);
}

/** Whether translation has moved a keyword on the way from the unit's root to this place. */
export function isDisplaced({ parent }: Place, unit: Unit): boolean {
  return (
    unit.reshaped !== undefined &&
    parent !== undefined &&
    (unit.reshaped.has(parent.value) || isDisplaced(parent, unit))
  );
}

/** A link that names a spot in the document, such as an operation, rather than reusing a definition. */
export function isPositional({ site }: Link): boolean {
  return site.kind === 'operation' || site.holder.type.pinned !== undefined;
}

export function sectionOf({ place: { type } }: Unit, { root, dialect }: Plan): readonly string[] | undefined {
  if (!isApiRoot(root.place)) return [dialect.rules.definitions];
  if (type.kind === 'schema') return root.place.type.dialect.schema.section;
  // A target from a document of a later version may have a section that the entry's version lacks.
  const sections = root.place.type.fields.get('components')?.type ?? root.place.type;
  return sections.fields.has(type.section?.at(-1) ?? '') ? type.section : undefined;
}

export class Layout {
  readonly stored: Stored[] = [];
  private readonly homes = new Map<Unit, Home>();
  private readonly housed = new Map<object | string, Unit[]>();
  private readonly inlinedHolders = new Set<Json>();

  constructor(
    private readonly plan: Plan,
    private readonly resolver: Resolver,
    /** `pointInside`: whether a reference may point into the middle of another unit, whose shape inlining changes. */
    private readonly options: { pointInside: boolean; named: ReadonlySet<Link>; hiddenRootKeys: ReadonlySet<string> },
  ) {
    const links = plan.units.flatMap((unit) => unit.links);
    for (const { inline, holder } of links) if (inline) this.inlinedHolders.add(holder);
    this.house(plan.root, { within: undefined, path: [], isPublic: true });
    const kept = links.filter(({ inline }) => !inline);
    const shallowFirst = (units: Unit[]): Unit[] =>
      [...groupBy(new Set(units), ({ place }) => tokensOf(place).length)]
        .sort(([a], [b]) => a - b)
        .flatMap(([, group]) => group);
    const reused = [...plan.named, ...kept.filter((link) => !isPositional(link)).map(({ to }) => to)];
    for (const unit of shallowFirst(reused)) this.place(unit, false);
    for (const unit of shallowFirst(kept.filter(isPositional).map(({ to }) => to))) this.place(unit, true);
    this.nameStored();
  }

  private nameStored(): void {
    for (const group of groupBy(this.stored, ({ section }) => section.join('/')).values()) {
      const section = group[0]?.section ?? [];
      const given = this.authorsNames(section);
      const items = group.map((stored) => ({ stored, place: stored.unit.place, given: given(stored.unit.place) }));
      // A definition's own key outranks the name of an alias that points at it.
      items.sort((a, b) => Number(b.given === b.place.key) - Number(a.given === a.place.key));
      for (const [{ stored }, name] of assignNames(items, this.keysAt(section))) stored.name = name;
    }
    this.stored.sort((a, b) => compareText(a.section.join('/'), b.section.join('/')) || compareText(a.name, b.name));
  }

  addressOf(unit: Unit): string[] {
    const { within, path = [] } = this.homes.get(unit) ?? {};
    return within ? [...within.section, within.name, ...path] : path;
  }

  /** The keys that the section will have before anything is stored in it. */
  private keysAt(section: readonly string[]): string[] {
    const keys = keysOf(valueAt(this.plan.root.template, section) ?? null);
    for (const [unit, { within, path }] of this.homes) {
      if (within || path.length === 0 || !path.every((token, at) => token === section[at])) continue;
      keys.push(...keysOf(valueAt(unit.template, section.slice(path.length)) ?? null));
    }
    return keys;
  }

  private authorsNames(section: readonly string[]): (place: Place) => string | undefined {
    const root = this.plan.root.place.resource.view.root;
    const names = new Map<object | string, string>();
    const entries = sectionEntries(root, section, this.resolver);
    for (const entry of entries) {
      const [site] = isObject(entry.value) && entry.value.size === 1 ? this.resolver.sitesAt(entry) : [];
      const target = site && foundTarget(site);
      if (target && documentOf(target) !== documentOf(root)) remember(names, identityOf(target), () => entry.key);
    }
    for (const entry of entries) names.set(identityOf(entry), entry.key);
    return (place) => names.get(identityOf(place));
  }

  /** Gives a unit its home, and one to everything that is inlined into it. */
  private house(first: Unit, home: Home): void {
    const queue: [Unit, Home][] = [[first, home]];
    for (const [unit, { within, path, isPublic }] of queue) {
      const known = this.homes.get(unit);
      if (known && (known.isPublic || !isPublic)) continue;
      this.homes.set(unit, { within, path, isPublic });
      if (!known) append(this.housed, identityOf(unit.place), unit);
      for (const link of unit.links) {
        const isNamed = this.options.named.has(link);
        // Inlined schemas are merged with their neighbours, and only a named one is sure to stay itself.
        if (!link.inline || isDisplaced(link.site.holder, unit) || (link.to.place.type.kind === 'schema' && !isNamed))
          continue;
        const holder = link.site.holder;
        const holdsDefinitions = isStore(holder) || holder.type.name === 'Components';
        queue.push([
          link.to,
          { within, path: [...path, ...linkPath(link)], isPublic: isNamed || (isPublic && holdsDefinitions) },
        ]);
      }
    }
  }

  private place(unit: Unit, positional: boolean): void {
    const serves = (home: Home | undefined): home is Home => home !== undefined && (positional || home.isPublic);
    if (serves(this.homes.get(unit))) return;
    for (let at = unit.place.parent; at && (positional || this.options.pointInside); at = at.parent) {
      for (const outer of this.housed.get(identityOf(at)) ?? []) {
        const home = this.homes.get(outer);
        const path = tokensOf(unit.place, outer.place);
        if (!serves(home) || !this.contains(outer, unit, path)) continue;
        this.homes.set(unit, { ...home, path: [...home.path, ...path] });
        return;
      }
    }
    if (unit.place.type.name === 'Operation' && positional) {
      const message = "A link names this operation, which is under none of the entry's paths and would lose its own.";
      throw refusal(
        'cannot-preserve',
        unit.place,
        message,
        'Name its file with --external, which leaves the link as it is.',
      );
    }
    const stored: Stored = { unit, section: sectionOf(unit, this.plan) ?? ['x-bundled'], name: '' };
    this.stored.push(stored);
    this.house(unit, { within: stored, path: [], isPublic: true });
  }

  /** Whether the copy of `outer` holds, at `path`, the very thing that `inner` stands for. */
  private contains(outer: Unit, inner: Unit, path: readonly string[]): boolean {
    const isRoot = outer === this.plan.root;
    if (
      isDisplaced(inner.place, outer) ||
      standsInData(inner.place) ||
      (isRoot && this.options.hiddenRootKeys.has(path[0] ?? ''))
    )
      return false;
    const steps: Place[] = [];
    for (let at: Place | undefined = inner.place; at && at.value !== outer.place.value; at = at.parent)
      steps.unshift(at);
    let { scope } = outer;
    let copy: Json | undefined = outer.template;
    for (const step of steps) {
      const behindReference =
        !isRoot && this.plan.dialect.rules.siblings === 'ignore' && isObject(copy) && copy.has('$ref');
      if (copy === undefined || behindReference || this.inlinedHolders.has(copy)) return false;
      copy = member(copy, step.key);
      scope = scope.enter(step.resource);
    }
    return copy !== undefined && scope === inner.scope;
  }
}
