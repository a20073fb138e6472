import { append } from '../base/collections.js';
import { isObject, keysOf, member, type Json } from '../document/value.js';
import { foundTarget } from './reference.js';
import type { Resolver } from './resolver.js';
import {
  childrenOf,
  forEachContainer,
  identityOf,
  isApiRoot,
  isData,
  isDefinitionMap,
  memberOf,
  objectAt,
} from './typed-node.js';
import type { Resource, TypedNode } from './typed-node.js';

type Identity = object | string;

/** What `place` stands for, when it is only a reference. */
function dereferenced(node: TypedNode, resolver: Resolver): TypedNode {
  const seen = new Set<Json>();
  let at = node;
  while (!seen.has(at.value)) {
    seen.add(at.value);
    const reference = objectAt(at).has('$ref') ? resolver.referencesAt(at)[0] : undefined;
    at = (reference && foundTarget(reference)) ?? at;
  }
  return at;
}

/** The entries of one of an API document's sections, such as `components/schemas`. */
export function sectionEntries(root: TypedNode, section: readonly string[], resolver: Resolver): TypedNode[] {
  const step = (node: TypedNode | undefined, key: string): TypedNode | undefined => {
    const next = node && memberOf(node, key);
    return next && dereferenced(next, resolver);
  };
  return childrenOf(section.reduce(step, root));
}

/** The named schemas that extend a schema with a discriminator, which selects them by name; by that schema. */
export function heirsByParent(root: TypedNode, resolver: Resolver): Map<Json, TypedNode[]> {
  const heirs = new Map<Json, TypedNode[]>();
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
  private readonly queue: TypedNode[] = [];
  private readonly heirs: Map<Json, TypedNode[]>[] = [];
  /** The definitions that API documents use by name, without a reference. */
  private readonly security = new Map<string, TypedNode[]>();

  constructor(
    private readonly resolver: Resolver,
    private readonly wholeDocuments: boolean,
  ) {}

  run(roots: readonly TypedNode[]): Set<Identity> {
    for (const root of roots.filter(isApiRoot)) {
      this.heirs.push(heirsByParent(root, this.resolver));
      for (const scheme of SECURITY_SECTIONS.flatMap((section) => sectionEntries(root, section, this.resolver))) {
        append(this.security, scheme.key, scheme);
      }
    }
    for (const root of roots) this.use(root);
    for (const node of this.queue) this.walk(node);
    return this.used;
  }

  /** A definition of which any part is used is kept whole, so all that it refers to is used as well. */
  private use(node: TypedNode): void {
    this.queue.push(node);
    for (let at: TypedNode | undefined = node; at && !this.used.has(identityOf(at)); at = at.parent) {
      this.used.add(identityOf(at));
      if (at.parent && isDefinitionMap(at.parent)) this.queue.push(at);
    }
  }

  private walk(node: TypedNode): void {
    const { value, type, resource } = node;
    if (type.kind === 'data' || this.walked.has(identityOf(node))) return;
    this.walked.add(identityOf(node));
    if (!this.entered.has(resource)) {
      this.entered.add(resource);
      if (this.wholeDocuments) this.use(resource.index.root);
      for (const anchor of resource.dynamicAnchors.values()) this.use(anchor);
    }
    for (const reference of this.resolver.referencesAt(node)) {
      const target = reference.kind === 'example' ? undefined : foundTarget(reference);
      // A store that is one reference to a file of definitions does not use them all.
      if (target && !isDefinitionMap(node)) this.use(target);
    }
    if (isObject(value) && !isData(type)) this.useByName(node);
    if (!isDefinitionMap(node)) forEachContainer(node, (child) => this.walk(child));
  }

  private useByName({ value, type }: TypedNode): void {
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
export function reachable(roots: readonly TypedNode[], resolver: Resolver, wholeDocuments = false): Set<Identity> {
  return new Reach(resolver, wholeDocuments).run(roots);
}
