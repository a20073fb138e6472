// What the nodes of one API use by name. The same file can be part of several APIs, in which its names differ in meaning.
import { getOrInsert } from '../../base/collections.js';
import { getMember, type Json } from '../../document/value.js';
import { createNamedUseLister, dereferenceNode, type NamedUse } from '../../resolve/named-uses.js';
import { getTarget } from '../../resolve/reference.js';
import type { Resolver } from '../../resolve/resolver.js';
import { findChild, isApiRoot, isDefinitionMap, listChildren, type TypedNode } from '../../resolve/typed-node.js';

export class NameScope {
  private readonly listers = new Map<Json, (node: TypedNode) => NamedUse[]>();

  constructor(
    private readonly api: TypedNode,
    private readonly resolver: Resolver,
  ) {}

  /**
   * Maps each name that `node` uses to its use. `site` is where `node` is written or referred to. A name is looked up
   * in the API first, and then in the node's own document.
   */
  listUses(node: TypedNode, site: TypedNode): Map<string, NamedUse> {
    const { schemeKeys, nameFields, kind } = node.type;
    const discriminates = kind === 'schema' && getMember(node.value, 'discriminator') !== undefined;
    if (!schemeKeys && nameFields.length === 0 && !discriminates) return new Map();
    const uses = this.getLister(node.resource.index.root)(node);
    const selected = discriminates ? this.listSelectedSchemas(node, site, uses) : uses;
    return new Map(selected.reverse().map((use) => [`${use.kind} ${use.name}`, use]));
  }

  /**
   * Returns the function that lists the names used in the document at `ownRoot`. Creating one reads the whole API, so
   * all documents that are not APIs themselves share one.
   */
  private getLister(ownRoot: TypedNode): (node: TypedNode) => NamedUse[] {
    const root = isApiRoot(ownRoot) ? ownRoot : this.api;
    const roots = root.value === this.api.value ? [this.api] : [this.api, root];
    return getOrInsert(this.listers, root.value, () => createNamedUseLister(roots, this.resolver));
  }

  /** Lists the subtypes and alternatives that a discriminator selects by their names, and not through its mapping. */
  private listSelectedSchemas(schema: TypedNode, site: TypedNode, subtypes: readonly NamedUse[]): NamedUse[] {
    const follow = (node: TypedNode): TypedNode => dereferenceNode(node, this.resolver);
    const listTargets = (owner: TypedNode): TypedNode[] =>
      this.resolver.resolveReferencesAt(owner).flatMap((reference) => getTarget(reference) ?? []);
    // A subtype extends its parent, and does not depend on the parent's other subtypes.
    const extender = site.parent?.key === 'allOf' ? site.parent.parent : undefined;
    if (extender && subtypes.some(({ target }) => follow(target).value === extender.value)) return [];

    const alternatives = ['oneOf', 'anyOf']
      .flatMap((keyword) => listChildren(findChild(schema, keyword)))
      .flatMap(listTargets)
      .filter(({ parent }) => parent !== undefined && isDefinitionMap(parent))
      .map((target): NamedUse => ({ kind: 'schema', name: target.key, target }));
    const discriminator = findChild(schema, 'discriminator');
    const mapping = discriminator && findChild(follow(discriminator), 'mapping');
    const mapped = new Set((mapping ? listTargets(follow(mapping)) : []).map((target) => follow(target).value));
    return [...subtypes, ...alternatives].filter(({ target }) => !mapped.has(follow(target).value));
  }
}
