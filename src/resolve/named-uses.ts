// Finds what API documents use by name instead of by reference: security schemes, the schemas that a discriminator
// selects, and the operations, tags and servers that the dialects' `nameFields` name.
import { append, groupBy, getOrInsert, once } from '../base/collections.js';
import type { NameKind } from '../dialects/types.js';
import { listKeys, getMember, type Json } from '../document/value.js';
import { ApiObjects, listWrittenNames } from './api-objects.js';
import { followRef } from './follow.js';
import type { Reference } from './reference.js';
import type { Resolver } from './resolver.js';
import { listChildren, findChild, getObjectOrEmpty, type TypedNode } from './typed-node.js';

function findRef(owner: TypedNode, resolver: Resolver): Reference | undefined {
  return getObjectOrEmpty(owner).has('$ref') ? resolver.resolveReferencesAt(owner)[0] : undefined;
}

/** Follows `$ref`s from `node` and returns the last target, ignoring siblings. Returns `node` if it has no `$ref`. */
export function dereferenceNode(node: TypedNode, resolver: Resolver): TypedNode {
  return followRef(node, {
    findReference: (owner) => findRef(owner, resolver),
    finish: (end) => end,
    applySiblings: (_, target) => target,
  });
}

/** Returns the members of a map, with those that it includes through `$ref`. Its own members win. */
function collectMembers(node: TypedNode | undefined, resolver: Resolver): ReadonlyMap<string, TypedNode> {
  const mapByKey = (owner: TypedNode): Map<string, TypedNode> =>
    new Map(listChildren(owner).map((child) => [child.key, child]));
  if (!node) return new Map();
  return followRef(node, {
    findReference: (owner) => findRef(owner, resolver),
    finish: mapByKey,
    applySiblings: ({ owner }, target) =>
      new Map([...target, ...[...mapByKey(owner)].filter(([key]) => key !== '$ref')]),
  });
}

/** The entries of one of an API document's sections, such as `components/schemas`. */
export function listSectionEntries(root: TypedNode, section: readonly string[], resolver: Resolver): TypedNode[] {
  const step = (node: TypedNode | undefined, key: string): TypedNode | undefined =>
    node &&
    (findChild(node, key) ?? (node.type.kind === 'schema' ? undefined : collectMembers(node, resolver).get(key)));
  return [...collectMembers(section.reduce(step, root), resolver).values()];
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

/** A name that a node uses, and what it selects. */
export interface NamedUse {
  kind: NameKind;
  name: string;
  target: TypedNode;
}

/**
 * Returns a function that lists what a node uses by name in `apiRoots`. A name that several of them define is listed
 * once for each, in their order, and one that none defines is left out.
 */
export function createNamedUseLister(
  apiRoots: readonly TypedNode[],
  resolver: Resolver,
): (node: TypedNode) => NamedUse[] {
  const subtypes = apiRoots.map((root) => collectApiSubtypes(root, resolver));
  const schemes = groupBy(
    apiRoots.flatMap((root) => SECURITY_SECTIONS.flatMap((section) => listSectionEntries(root, section, resolver))),
    ({ key }) => key,
  );
  const getApis = once(() => apiRoots.map((root) => new ApiObjects(root, resolver)));
  const toUses = (kind: NameKind, targets: readonly TypedNode[]): NamedUse[] =>
    targets.map((target) => ({ kind, name: target.key, target }));
  return (node) => [
    ...subtypes.flatMap((byParent) => toUses('schema', byParent.get(node.value) ?? [])),
    ...(node.type.schemeKeys ? listKeys(node.value) : []).flatMap((name) =>
      toUses('security scheme', schemes.get(name) ?? []),
    ),
    ...listWrittenNames(node).flatMap(({ kind, name }) =>
      getApis()
        .flatMap((api) => api.find(kind, name) ?? [])
        .map((target) => ({ kind, name, target })),
    ),
  ];
}

/** Like `createNamedUseLister`, but lists only the targets. */
export function createNamedUseFinder(
  apiRoots: readonly TypedNode[],
  resolver: Resolver,
): (node: TypedNode) => TypedNode[] {
  const listUses = createNamedUseLister(apiRoots, resolver);
  return (node) => listUses(node).map(({ target }) => target);
}
