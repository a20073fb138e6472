// Finds what API documents use by name instead of by reference: security schemes and a discriminator's subtypes.
import { append, groupBy, getOrInsert } from '../base/collections.js';
import { listKeys, getMember, type Json } from '../document/value.js';
import { followRef } from './follow.js';
import type { Resolver } from './resolver.js';
import { listChildren, findChild, getObjectOrEmpty, type TypedNode } from './typed-node.js';

/** Follows `$ref`s from `node` and returns the last target, ignoring siblings. Returns `node` if it has no `$ref`. */
export function dereferenceNode(node: TypedNode, resolver: Resolver): TypedNode {
  return followRef(node, {
    findReference: (owner) =>
      getObjectOrEmpty(owner).has('$ref') ? resolver.resolveReferencesAt(owner)[0] : undefined,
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

/** Runs `collectSubtypes` on the named schemas of an API document. */
export function collectApiSubtypes(root: TypedNode, resolver: Resolver): Map<Json, TypedNode[]> {
  return collectSubtypes(listSectionEntries(root, root.type.dialect.schema.section ?? [], resolver), resolver);
}

/** Maps each schema with a discriminator to the `entries` that extend it through `allOf`, directly or indirectly. */
export function collectSubtypes(entries: readonly TypedNode[], resolver: Resolver): Map<Json, TypedNode[]> {
  const named = entries.map((entry, order) => ({ entry, rank: order, schema: dereferenceNode(entry, resolver) }));
  const schemas = new Map(named.map(({ schema }) => [schema.value, schema]));
  const directSubtypes = new Map<Json, Json[]>();
  for (const schema of schemas.values()) {
    for (const item of listChildren(findChild(schema, 'allOf'))) {
      const parent = dereferenceNode(item, resolver);
      append(directSubtypes, parent.value, schema.value);
      getOrInsert(schemas, parent.value, () => parent);
    }
  }
  const bySchema = groupBy(named, ({ schema }) => schema.value);
  const subtypes = new Map<Json, TypedNode[]>();
  for (const [parent, direct] of directSubtypes) {
    if (getMember(parent, 'discriminator') === undefined) continue;
    const descendants = new Set(direct);
    for (const subtype of descendants) for (const child of directSubtypes.get(subtype) ?? []) descendants.add(child);
    const found = [...descendants]
      .flatMap((subtype) => bySchema.get(subtype) ?? [])
      .filter(({ entry }) => entry.value !== parent);
    subtypes.set(
      parent,
      found.sort((a, b) => a.rank - b.rank).map(({ entry }) => entry),
    );
  }
  return subtypes;
}

export const SECURITY_SECTIONS = [['components', 'securitySchemes'], ['securityDefinitions']];

/** Returns a function that lists the definitions in `apiRoots` that a node uses by name. */
export function createNamedUseFinder(
  apiRoots: readonly TypedNode[],
  resolver: Resolver,
): (node: TypedNode) => TypedNode[] {
  const subtypes = apiRoots.map((root) => collectApiSubtypes(root, resolver));
  const schemes = groupBy(
    apiRoots.flatMap((root) => SECURITY_SECTIONS.flatMap((section) => listSectionEntries(root, section, resolver))),
    ({ key }) => key,
  );
  return (node) => [
    ...subtypes.flatMap((byParent) => byParent.get(node.value) ?? []),
    ...(node.type.schemeKeys ? listKeys(node.value) : []).flatMap((name) => schemes.get(name) ?? []),
  ];
}
