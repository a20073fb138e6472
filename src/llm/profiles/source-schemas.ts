// Answers questions about schemas in their source files, where references are not inlined yet.
import { getOrInsert } from '../../base/collections.js';
import { listKeys, type Json } from '../../document/value.js';
import { getTarget } from '../../resolve/reference.js';
import type { Resolver } from '../../resolve/resolver.js';
import { findChild, findNodeAt, ignoresSiblings, listChildren, type TypedNode } from '../../resolve/typed-node.js';
import { collectRequiredNames, type LocatedValue } from './conjuncts.js';

export function toLocatedValues(nodes: readonly TypedNode[]): LocatedValue[] {
  return nodes.map(({ value }) => ({ value, pointer: '' }));
}

function listConstraintKeys({ value, type }: TypedNode): string[] {
  return listKeys(value).filter((key) => type.dialect.constraints.has(key));
}

export class SourceSchemas {
  private readonly conjuncts = new Map<Json, TypedNode[]>();

  constructor(private readonly resolver: Resolver) {}

  /** Lists the schema and all that it applies to the same value through `$ref` and `allOf`, nearest first. */
  listConjuncts(schema: TypedNode): TypedNode[] {
    return getOrInsert(this.conjuncts, schema.value, () => {
      const found = new Map([[schema.value, schema]]);
      // The loop also visits the schemas that it adds.
      for (const node of found.values()) {
        const members = ignoresSiblings(node) ? [] : listChildren(findChild(node, 'allOf'));
        for (const next of [this.findTarget(node), ...members]) if (next) getOrInsert(found, next.value, () => next);
      }
      return [...found.values()].filter((node) => !ignoresSiblings(node));
    });
  }

  includes(schema: TypedNode, part: TypedNode): boolean {
    return this.listConjuncts(schema).some(({ value }) => value === part.value);
  }

  requires(schema: TypedNode, name: string): boolean {
    return collectRequiredNames(toLocatedValues(this.listConjuncts(schema))).has(name);
  }

  /** Lists the conjuncts of every declaration of a property. */
  listPropertySchemas(schema: TypedNode, name: string): TypedNode[] {
    return this.listConjuncts(schema)
      .flatMap((conjunct) => findNodeAt(conjunct, ['properties', name]) ?? [])
      .flatMap((property) => this.listConjuncts(property));
  }

  followAliases(schema: TypedNode): TypedNode {
    return this.listAliasChain(schema).at(-1) ?? schema;
  }

  /** True if the two are one schema, or one is an alias of the other. Two aliases of a third schema differ. */
  isSame(left: TypedNode, right: TypedNode): boolean {
    const leadsTo = (from: TypedNode, to: TypedNode): boolean =>
      this.listAliasChain(from).some(({ value }) => value === to.value);
    return leadsTo(left, right) || leadsTo(right, left);
  }

  /** Returns A if the schema is `allOf: [A]`, and constrains nothing else but the type. */
  findWrapped(schema: TypedNode): TypedNode | undefined {
    const members = listChildren(findChild(schema, 'allOf'));
    const addsNothing = listConstraintKeys(schema).every((key) => ['allOf', 'type', 'nullable'].includes(key));
    return addsNothing && members.length === 1 ? members[0] : undefined;
  }

  /** Lists the schema, and then its target for as long as it is an alias: a `$ref` with no constraint beside it. */
  private listAliasChain(schema: TypedNode): TypedNode[] {
    const chain = new Map([[schema.value, schema]]);
    for (const node of chain.values()) {
      const target = this.findTarget(node);
      if (target && (ignoresSiblings(node) || listConstraintKeys(node).length === 0)) chain.set(target.value, target);
    }
    return [...chain.values()];
  }

  private findTarget(schema: TypedNode): TypedNode | undefined {
    const reference = this.resolver.resolveReferencesAt(schema).find(({ kind }) => kind === 'ref');
    return reference && getTarget(reference);
  }
}
