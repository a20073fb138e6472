// Checks that each use by name selects the same thing in the artifact: security schemes and discriminator values.
import { append, groupBy, getOrInsert } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import { getBaseName, stripExtension } from '../../uri/paths.js';
import { isJsonEqual, isObject, getStringMember, type Json } from '../../document/value.js';
import { formatNode } from '../../resolve/describe.js';
import { getTarget, type Reference } from '../../resolve/reference.js';
import { Resolver } from '../../resolve/resolver.js';
import {
  listChildren,
  getDocument,
  isApiRoot,
  isDefinitionMap,
  findChild,
  getObjectOrEmpty,
  toExactType,
} from '../../resolve/typed-node.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import { Verifier, Mismatch, type Pair } from './verifier.js';
import {
  compareReference,
  resolveInOutput,
  findOutputTarget,
  isSameExternalReference,
  findSourceReference,
} from './references.js';

export function findRefTarget(owner: TypedNode, resolver: Resolver): TypedNode | undefined {
  const text = getStringMember(owner.value, '$ref');
  const outcome = text === undefined ? undefined : resolver.resolve({ owner, key: '$ref', kind: 'ref', text });
  return outcome?.status === 'found' ? outcome.target : undefined;
}

/** Follows a chain of `$ref`s to its last node. Stops at a cycle or at a reference that does not resolve. */
export function followToEnd(node: TypedNode, resolver: Resolver): TypedNode {
  const visited = new Set<Json>();
  let current = node;
  while (!visited.has(current.value)) {
    visited.add(current.value);
    current = findRefTarget(current, resolver) ?? current;
  }
  return current;
}

/** Returns the members of a map, plus those of any map that it includes with `$ref`. Its own members win. */
export function collectMembers(node: TypedNode | undefined, resolver: Resolver): Map<string, TypedNode> {
  const layers = new Map<Json, TypedNode>();
  for (let layer = node; layer && !layers.has(layer.value); layer = findRefTarget(layer, resolver))
    layers.set(layer.value, layer);
  const members = [...layers.values()].reverse().flatMap(listChildren);
  return new Map(
    members
      .filter(({ key, value }) => key !== '$ref' || typeof value !== 'string')
      .map((member) => [member.key, member]),
  );
}

const sectionCache = new WeakMap<TypedNode, Map<string, Map<string, TypedNode>>>();

function getSection(root: TypedNode, path: readonly string[], resolver: Resolver): Map<string, TypedNode> {
  const read = (): Map<string, TypedNode> =>
    path.reduce((members, key) => collectMembers(members.get(key), resolver), collectMembers(root, resolver));
  return getOrInsert(
    getOrInsert(sectionCache, root, () => new Map()),
    path.join('/'),
    read,
  );
}

function getSecuritySchemes(root: TypedNode, resolver: Resolver): Map<string, TypedNode> {
  return getSection(
    root,
    root.type.fields.has('securityDefinitions') ? ['securityDefinitions'] : ['components', 'securitySchemes'],
    resolver,
  );
}

export function getNamedSchemas(root: TypedNode, resolver: Resolver): Map<string, TypedNode> {
  const { section } = root.resource.index.dialect.schema;
  return section ? getSection(root, section, resolver) : new Map<string, TypedNode>();
}

/** Checks that each key of a security requirement names the same scheme as before, with the same scopes. */
export function compareSecurityRequirement(pair: Pair, verifier: Verifier): void {
  const { entry, resolver, output } = verifier.context;
  const [required, copied] = [listChildren(pair.source), listChildren(pair.copy)];
  if (required.length !== copied.length)
    throw new Mismatch(pair, 'security', 'requires another number of security schemes');
  required.forEach((scopes, index) => {
    const copy = copied[index] ?? pair.copy;
    verifier.enqueue({ source: scopes, copy, anchors: pair.anchors });
    const reference = findSourceReference(pair.source, verifier, scopes.key);
    const named = isApiRoot(entry)
      ? (getSecuritySchemes(entry, resolver).get(scopes.key) ??
        getSecuritySchemes(pair.source.resource.index.root, resolver).get(scopes.key))
      : undefined;
    const scheme = (reference && getTarget(reference)) ?? named;
    if (!scheme) {
      if (reference ? isSameExternalReference(reference, pair.copy, copy.key, verifier) : copy.key === scopes.key)
        return;
      throw new Mismatch(pair, 'security', `requires ${quote(copy.key)} in place of ${quote(scopes.key)}`);
    }
    const selected =
      getSecuritySchemes(output.root, output.resolver).get(copy.key) ??
      (copy.key.startsWith('#/') ? findOutputTarget(pair.copy, copy.key, verifier, 'security') : undefined);
    if (!selected)
      throw new Mismatch(pair, 'missing-security-scheme', `lacks the security scheme ${quote(scopes.key)}`);
    verifier.enqueue(
      { source: scheme, copy: selected, anchors: pair.anchors, followed: 'both' },
      { kind: 'security', name: scopes.key },
    );
  });
}

const schemaNameCache = new WeakMap<TypedNode, Map<Json, string>>();

/** Returns the component name of a schema in its own document, or else the name that the entry gives it. */
export function findSchemaName(node: TypedNode, { context: { entry, resolver } }: Verifier): string | undefined {
  if (getNamedSchemas(node.resource.index.root, resolver).get(node.key)?.value === node.value) return node.key;
  const byTarget = getOrInsert(schemaNameCache, entry, () => {
    const targets = [...getNamedSchemas(entry, resolver)].reverse().flatMap(([name, component]) => {
      const [reference] = getObjectOrEmpty(component).size === 1 ? resolver.resolveReferencesAt(component) : [];
      const target = reference && getTarget(reference);
      return [component, ...(target && getDocument(target) !== getDocument(entry) ? [target] : [])].map(
        ({ value }): [Json, string] => [value, name],
      );
    });
    return new Map(targets);
  });
  return isObject(node.value) ? byTarget.get(node.value) : undefined;
}

type SubtypeLookup = (schema: Json) => [name: string, TypedNode][];

const subtypeCache = new WeakMap<Verifier, Map<Json, SubtypeLookup>>();

/** Returns a lookup from a schema to those of `named` that extend it through `allOf`, directly or indirectly. */
function createSubtypeLookup(named: Map<string, TypedNode>, resolver: Resolver): SubtypeLookup {
  const byValue = groupBy(named, ([, node]) => followToEnd(node, resolver).value);
  const directSubtypes = new Map<Json, Json[]>();
  const schemas = new Map(
    Array.from(named.values(), (node) => followToEnd(node, resolver)).map((schema) => [schema.value, schema]),
  );
  for (const schema of schemas.values()) {
    for (const parent of listChildren(findChild(schema, 'allOf')).map((part) => followToEnd(part, resolver))) {
      append(directSubtypes, parent.value, schema.value);
      if (!schemas.has(parent.value)) schemas.set(parent.value, parent);
    }
  }
  return (schema) => {
    const family = new Set([schema]);
    for (const ancestor of family) for (const child of directSubtypes.get(ancestor) ?? []) family.add(child);
    return [...family].slice(1).flatMap((subtype) => byValue.get(subtype) ?? []);
  };
}

/**
 * Collects the discriminator values that select a schema without a mapping: the names of its subtypes and alternatives.
 * An alternative that has no component name, only a file name, goes into `unnamed`.
 */
function collectImplicitValues(
  schema: TypedNode,
  verifier: Verifier,
): { named: Map<string, TypedNode>; unnamed: TypedNode[] } {
  const { entry, resolver } = verifier.context;
  const { root } = schema.resource.index;
  const findSubtypesIn = (
    container: TypedNode,
    listSchemas: () => Map<string, TypedNode>,
  ): Iterable<[string, TypedNode]> =>
    getOrInsert(
      getOrInsert(subtypeCache, verifier, () => new Map()),
      container.value,
      () => createSubtypeLookup(listSchemas(), resolver),
    )(schema.value);
  const { parent } = schema;
  const toSchemaMap = (container: TypedNode): Map<string, TypedNode> =>
    new Map(
      listChildren(container).map((child) => [
        child.key,
        child.type.kind === 'schema' ? child : toExactType(child, schema.type),
      ]),
    );
  const isInSchemaMap = parent && !isApiRoot(root) && (parent.type.kind === 'unknown' || isDefinitionMap(parent));
  const named = new Map([
    ...(isInSchemaMap
      ? findSubtypesIn(parent, () => toSchemaMap(parent))
      : findSubtypesIn(root, () => getNamedSchemas(root, resolver))),
    ...findSubtypesIn(entry, () => getNamedSchemas(entry, resolver)),
  ]);
  const unnamed: TypedNode[] = [];
  for (const alternative of ['anyOf', 'oneOf'].flatMap((key) => listChildren(findChild(schema, key))).reverse()) {
    const reference = findSourceReference(alternative, verifier);
    const target = reference && getTarget(reference);
    const name = target && findSchemaName(target, verifier);
    if (target && name !== undefined) named.set(name, target);
    else if (target) unnamed.push(target);
  }
  return { named, unnamed };
}

/** Checks that two discriminators, each a string or an object, use the same property and select the same schemas. */
export function compareDiscriminator(pair: Pair, verifier: Verifier): void {
  const { entry, resolver, output, allowed } = verifier.context;
  const { anchors } = pair;
  const [source, copy] = [followToEnd(pair.source, resolver), followToEnd(pair.copy, output.resolver)];
  const getPropertyName = ({ value }: TypedNode): Json | undefined =>
    isObject(value) ? value.get('propertyName') : value;
  if (!isJsonEqual(getPropertyName(source), getPropertyName(copy)))
    throw new Mismatch(pair, 'discriminator', 'discriminates by another property');
  const [sourceForm, outputForm] = [
    source.resource.index.dialect.discriminatorForm,
    entry.type.dialect.discriminatorForm,
  ];
  if (
    isApiRoot(entry) &&
    sourceForm &&
    outputForm &&
    sourceForm !== outputForm &&
    isObject(copy.value) !== (outputForm === 'object')
  )
    throw new Mismatch(pair, 'discriminator', 'writes this discriminator in the form of another format');
  // An inlined schema has nothing for a mapping to point at.
  if (allowed.form === 'inlined' && !isApiRoot(entry)) return;

  const mapping = collectMembers(findChild(source, 'mapping'), resolver);
  const copiedMapping = collectMembers(findChild(copy, 'mapping'), output.resolver);
  const mappingNode = findChild(copy, 'mapping');
  if (mappingNode && resolveInOutput(mappingNode, '$ref', verifier) && mapping.size > 0)
    throw new Mismatch(pair, 'discriminator', 'has a reference in place of this mapping');
  const findSelected = (value: string): TypedNode | undefined => {
    const owner = copiedMapping.get(value)?.parent;
    return owner
      ? findOutputTarget(toExactType(owner, entry.type.dialect.schema), value, verifier, 'mapping')
      : getNamedSchemas(output.root, output.resolver).get(value);
  };
  const requireSelected = (value: string, target: TypedNode): void => {
    const selected = findSelected(value);
    if (!selected) throw new Mismatch(pair, 'discriminator-value', `selects no schema for the value ${quote(value)}`);
    verifier.enqueue(
      { source: target, copy: selected, anchors, followed: 'both' },
      { kind: 'discriminator-value', name: value },
    );
  };
  const mappedTargets = new Set<Json>();
  const references = new Map<TypedNode, Map<string, Reference>>();
  const getReferencesByKey = (owner: TypedNode): Map<string, Reference> =>
    getOrInsert(
      references,
      owner,
      () =>
        new Map(
          resolver
            .resolveReferencesAt(owner)
            .filter(({ kind }) => kind !== 'example')
            .map((reference) => [reference.key, reference]),
        ),
    );
  for (const [value, node] of mapping) {
    const reference = node.parent && getReferencesByKey(node.parent).get(value);
    const target = reference && getTarget(reference);
    const text = copiedMapping.get(value)?.value;
    if (target) {
      mappedTargets.add(target.value);
      requireSelected(value, target);
      continue;
    }
    const isSame = reference
      ? isSameExternalReference(reference, copy, typeof text === 'string' ? text : undefined, verifier)
      : isJsonEqual(node.value, text);
    if (!isSame) throw new Mismatch(pair, 'discriminator-value', `maps the value ${quote(value)} to something else`);
  }
  for (const [key, member] of collectMembers(source, resolver)) {
    if (/^(?:propertyName|mapping|defaultMapping)$/.test(key) || allowed.drop.has(key)) continue;
    const copiedMember = findChild(copy, key);
    if (!copiedMember) throw new Mismatch(pair, 'discriminator', `loses ${quote(key)}`);
    verifier.enqueue({ source: member, copy: copiedMember, anchors });
  }
  const defaultMapping = findSourceReference(source, verifier, 'defaultMapping');
  if (defaultMapping) compareReference({ ...pair, source, copy }, defaultMapping, verifier);
  if (!isApiRoot(entry) || pair.source.parent?.type.kind !== 'schema') return;

  const { named, unnamed } = collectImplicitValues(pair.source.parent, verifier);
  for (const [value, target] of named)
    if (!mapping.has(value) && !mappedTargets.has(target.value)) requireSelected(value, target);
  // A mapping entry that the artifact adds must select one of the unnamed alternatives. Its file's name is tried first.
  const byName = groupBy(unnamed, (target) => stripExtension(getBaseName(formatNode(target))));
  for (const value of copiedMapping.keys()) {
    if (mapping.has(value) || named.has(value)) continue;
    const selected = findSelected(value);
    const isSelected = (target: TypedNode): boolean =>
      selected !== undefined && !verifier.findMismatch({ source: target, copy: selected, anchors, followed: 'both' });
    if (!byName.get(value)?.some(isSelected) && !unnamed.some(isSelected))
      throw new Mismatch(pair, 'discriminator-value', `invents the discriminator value ${quote(value)}`);
  }
}
