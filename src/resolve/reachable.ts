import { append } from '../base/collections.js';
import { isObject, keysOf, member, type Json } from '../document/value.js';
import {
  childrenOf,
  forEachContainer,
  identityOf,
  isApiRoot,
  isData,
  isStore,
  memberOf,
  objectAt,
} from './typed-node.js';
import type { Place, Resource } from './typed-node.js';
import type { Resolver } from './resolver.js';
import { foundTarget } from './reference.js';

type Identity = object | string;

/** What `place` stands for, when it is only a reference. */
function dereferenced(place: Place, resolver: Resolver): Place {
  const seen = new Set<Json>();
  let at = place;
  while (!seen.has(at.value)) {
    seen.add(at.value);
    const site = objectAt(at).has('$ref') ? resolver.sitesAt(at)[0] : undefined;
    at = (site && foundTarget(site)) ?? at;
  }
  return at;
}

/** The entries of one of an API document's sections, such as `components/schemas`. */
export function sectionEntries(root: Place, section: readonly string[], resolver: Resolver): Place[] {
  const step = (place: Place | undefined, key: string): Place | undefined => {
    const next = place && memberOf(place, key);
    return next && dereferenced(next, resolver);
  };
  return childrenOf(section.reduce(step, root));
}

/** The named schemas that extend a schema with a discriminator, which selects them by name; by that schema. */
export function heirsByParent(root: Place, resolver: Resolver): Map<Json, Place[]> {
  const heirs = new Map<Json, Place[]>();
  for (const entry of sectionEntries(root, root.type.dialect.schema.section ?? [], resolver)) {
    const ancestors = new Map([[entry.value, dereferenced(entry, resolver)]]);
    for (const ancestor of ancestors.values()) {
      for (const part of childrenOf(memberOf(ancestor, 'allOf'))) {
        const parent = dereferenced(part, resolver);
        if (ancestors.has(parent.value)) continue;
        ancestors.set(parent.value, parent);
        if (objectAt(parent).has('discriminator')) append(heirs, parent.value, entry);
      }
    }
  }
  return heirs;
}

export const SECURITY_SECTIONS = [['components', 'securitySchemes'], ['securityDefinitions']];

class Reach {
  readonly used = new Set<Identity>();
  private readonly walked = new Set<Identity>();
  private readonly entered = new Set<Resource>();
  private readonly queue: Place[] = [];
  private readonly heirs: Map<Json, Place[]>[] = [];
  /** The definitions that API documents use by name, without a reference. */
  private readonly security = new Map<string, Place[]>();

  constructor(
    private readonly resolver: Resolver,
    private readonly wholeDocuments: boolean,
  ) {}

  run(roots: readonly Place[]): Set<Identity> {
    for (const root of roots.filter(isApiRoot)) {
      this.heirs.push(heirsByParent(root, this.resolver));
      for (const scheme of SECURITY_SECTIONS.flatMap((section) => sectionEntries(root, section, this.resolver))) {
        append(this.security, scheme.key, scheme);
      }
    }
    for (const root of roots) this.use(root);
    for (const place of this.queue) this.walk(place);
    return this.used;
  }

  /** A definition of which any part is used is kept whole, so all that it refers to is used as well. */
  private use(place: Place): void {
    this.queue.push(place);
    for (let at: Place | undefined = place; at && !this.used.has(identityOf(at)); at = at.parent) {
      this.used.add(identityOf(at));
      if (at.parent && isStore(at.parent)) this.queue.push(at);
    }
  }

  private walk(place: Place): void {
    const { value, type, resource } = place;
    if (type.kind === 'data' || this.walked.has(identityOf(place))) return;
    this.walked.add(identityOf(place));
    if (!this.entered.has(resource)) {
      this.entered.add(resource);
      if (this.wholeDocuments) this.use(resource.view.root);
      for (const anchor of resource.dynamicAnchors.values()) this.use(anchor);
    }
    for (const site of this.resolver.sitesAt(place)) {
      const target = site.kind === 'example' ? undefined : foundTarget(site);
      // A store that is one reference to a file of definitions does not use them all.
      if (target && !isStore(place)) this.use(target);
    }
    if (isObject(value) && !isData(type)) this.useByName(place);
    if (!isStore(place)) forEachContainer(place, (child) => this.walk(child));
  }

  private useByName({ value, type }: Place): void {
    for (const heirs of this.heirs) for (const heir of heirs.get(value) ?? []) this.use(heir);
    const requirements = type.kind === 'object' ? member(value, 'security') : undefined;
    for (const name of Array.isArray(requirements) ? requirements.flatMap(keysOf) : []) {
      for (const scheme of this.security.get(name) ?? []) this.use(scheme);
    }
  }
}

/**
 * The identities of all that `roots` use, by reference or by name, and of the containers around it. With
 * `wholeDocuments`, using any part of a document also uses its root.
 */
export function reachable(roots: readonly Place[], resolver: Resolver, wholeDocuments = false): Set<Identity> {
  return new Reach(resolver, wholeDocuments).run(roots);
}
