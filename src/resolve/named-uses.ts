// What API documents use by name, without a reference: security schemes, and the heirs of a discriminator.
import { append, groupBy, getOrInsert } from '../base/collections.js';
import { listKeys, getMember, type Json } from '../document/value.js';
import { followRef } from './follow.js';
import type { Resolver } from './resolver.js';
import { listChildren, findChild, getObjectOrEmpty, type TypedNode } from './typed-node.js';

/** What `node` stands for, when it is only a reference. */
export function dereferenceNode(node: TypedNode, resolver: Resolver): TypedNode {
  return followRef(node, {
    findReference: (each) => (getObjectOrEmpty(each).has('$ref') ? resolver.resolveReferencesAt(each)[0] : undefined),
    finish: (end) => end,
    applySiblings: (_, target) => target,
  });
}

/** The entries of one of an API document's sections, such as `components/schemas`. */
export function listSectionEntries(root: TypedNode, section: readonly string[], resolver: Resolver): TypedNode[] {
  const step = (node: TypedNode | undefined, key: string): TypedNode | undefined => {
    const next = node && findChild(node, key);
    return next && dereferenceNode(next, resolver);
  };
  return listChildren(section.reduce(step, root));
}

/** The named schemas that extend a schema with a discriminator, which selects them by name; by that schema. */
export function collectApiSubtypes(root: TypedNode, resolver: Resolver): Map<Json, TypedNode[]> {
  return collectSubtypes(listSectionEntries(root, root.type.dialect.schema.section ?? [], resolver), resolver);
}

export function collectSubtypes(entries: readonly TypedNode[], resolver: Resolver): Map<Json, TypedNode[]> {
  const named = entries.map((entry, rank) => ({ entry, rank, schema: dereferenceNode(entry, resolver) }));
  const schemas = new Map(named.map(({ schema }) => [schema.value, schema]));
  const extenders = new Map<Json, Json[]>();
  for (const schema of schemas.values()) {
    for (const part of listChildren(findChild(schema, 'allOf'))) {
      const parent = dereferenceNode(part, resolver);
      append(extenders, parent.value, schema.value);
      getOrInsert(schemas, parent.value, () => parent);
    }
  }
  const bySchema = groupBy(named, ({ schema }) => schema.value);
  const heirs = new Map<Json, TypedNode[]>();
  for (const [parent, direct] of extenders) {
    if (getMember(parent, 'discriminator') === undefined) continue;
    const below = new Set(direct);
    for (const each of below) for (const further of extenders.get(each) ?? []) below.add(further);
    const found = [...below].flatMap((each) => bySchema.get(each) ?? []).filter(({ entry }) => entry.value !== parent);
    heirs.set(
      parent,
      found.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry),
    );
  }
  return heirs;
}

export const SECURITY_SECTIONS = [['components', 'securitySchemes'], ['securityDefinitions']];

/** A function from a node to the definitions of `apiRoots` that it uses by name. */
export function createNamedUseFinder(
  apiRoots: readonly TypedNode[],
  resolver: Resolver,
): (node: TypedNode) => TypedNode[] {
  const heirs = apiRoots.map((root) => collectApiSubtypes(root, resolver));
  const schemes = groupBy(
    apiRoots.flatMap((root) => SECURITY_SECTIONS.flatMap((section) => listSectionEntries(root, section, resolver))),
    ({ key }) => key,
  );
  return (node) => [
    ...heirs.flatMap((each) => each.get(node.value) ?? []),
    ...(node.type.schemeKeys ? listKeys(node.value) : []).flatMap((name) => schemes.get(name) ?? []),
  ];
}
