// What is used by name must select the same thing in the artifact.
import { append, groupBy, getOrInsert } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import { getBaseName, stripExtension } from '../../uri/paths.js';
import { isJsonEqual, isObject, getMember, getStringMember, type Json } from '../../document/value.js';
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

/** What `node` stands for, if it is a reference. */
function followToEnd(node: TypedNode, resolver: Resolver): TypedNode {
  const passed = new Set<Json>();
  let at = node;
  for (let text; (text = getStringMember(at.value, '$ref')) !== undefined && !passed.has(at.value);) {
    passed.add(at.value);
    const outcome = resolver.resolve({ owner: at, key: '$ref', kind: 'ref', text });
    if (outcome.status === 'found') at = outcome.target;
  }
  return at;
}

/** The members of a map, with those of whatever it includes. Its own come last, and so win. */
export function collectMembers(node: TypedNode | undefined, resolver: Resolver): Map<string, TypedNode> {
  const layers = new Map<Json, TypedNode>();
  for (let at = node; at && !layers.has(at.value);) {
    layers.set(at.value, at);
    const text = getStringMember(at.value, '$ref');
    const outcome = text === undefined ? undefined : resolver.resolve({ owner: at, key: '$ref', kind: 'ref', text });
    at = outcome?.status === 'found' ? outcome.target : undefined;
  }
  const members = [...layers.values()].reverse().flatMap(listChildren);
  return new Map(
    members.filter(({ key, value }) => key !== '$ref' || typeof value !== 'string').map((each) => [each.key, each]),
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

function getNamedSchemas(root: TypedNode, resolver: Resolver): Map<string, TypedNode> {
  const { section } = root.resource.index.dialect.schema;
  return section ? getSection(root, section, resolver) : new Map<string, TypedNode>();
}

export function compareSecurityRequirement(pair: Pair, comparison: Verifier): void {
  const { entry, resolver, output } = comparison.context;
  const [required, copied] = [listChildren(pair.source), listChildren(pair.copy)];
  if (required.length !== copied.length) throw new Mismatch(pair, 'requires another number of schemes here');
  required.forEach((scopes, at) => {
    const copy = copied[at] ?? pair.copy;
    comparison.enqueue({ source: scopes, copy, anchors: pair.anchors });
    const reference = findSourceReference(pair.source, comparison, scopes.key);
    const named = isApiRoot(entry)
      ? (getSecuritySchemes(entry, resolver).get(scopes.key) ??
        getSecuritySchemes(pair.source.resource.index.root, resolver).get(scopes.key))
      : undefined;
    const scheme = (reference && getTarget(reference)) ?? named;
    if (!scheme) {
      if (reference ? isSameExternalReference(reference, pair.copy, copy.key, comparison) : copy.key === scopes.key)
        return;
      throw new Mismatch(pair, `requires ${quote(copy.key)} in place of ${quote(scopes.key)}`);
    }
    const selected =
      getSecuritySchemes(output.root, output.resolver).get(copy.key) ??
      (copy.key.startsWith('#/') ? findOutputTarget(pair.copy, copy.key, comparison, 'security') : undefined);
    if (!selected) throw new Mismatch(pair, `lacks the security scheme ${quote(scopes.key)}`);
    comparison.enqueue({ source: scheme, copy: selected, anchors: pair.anchors, followed: 'both' });
  });
}

const schemaNameCache = new WeakMap<TypedNode, Map<Json, string>>();

/** The name that its own document gives a schema, or else the entry. */
function findSchemaName(node: TypedNode, { context: { entry, resolver } }: Verifier): string | undefined {
  if (getNamedSchemas(node.resource.index.root, resolver).get(node.key)?.value === node.value) return node.key;
  const byTarget = getOrInsert(schemaNameCache, entry, () => {
    const targets = [...getNamedSchemas(entry, resolver)].reverse().flatMap(([name, each]) => {
      const [reference] = getObjectOrEmpty(each).size === 1 ? resolver.resolveReferencesAt(each) : [];
      const target = reference && getTarget(reference);
      return [each, ...(target && getDocument(target) !== getDocument(entry) ? [target] : [])].map(
        ({ value }): [Json, string] => [value, name],
      );
    });
    return new Map(targets);
  });
  return isObject(node.value) ? byTarget.get(node.value) : undefined;
}

type SubtypeLookup = (schema: Json) => [name: string, TypedNode][];

const subtypeCache = new WeakMap<Verifier, Map<Json, SubtypeLookup>>();

/** For a schema with a discriminator, those of `named` that extend it through `allOf`, however far down. */
function createSubtypeLookup(named: Map<string, TypedNode>, resolver: Resolver): SubtypeLookup {
  const byValue = groupBy(named, ([, node]) => followToEnd(node, resolver).value);
  const children = new Map<Json, Json[]>();
  const met = new Map(
    Array.from(named.values(), (node) => followToEnd(node, resolver)).map((each) => [each.value, each]),
  );
  for (const schema of met.values()) {
    for (const parent of listChildren(findChild(schema, 'allOf')).map((part) => followToEnd(part, resolver))) {
      append(children, parent.value, schema.value);
      if (!met.has(parent.value)) met.set(parent.value, parent);
    }
  }
  return (schema) => {
    const line = new Set([schema]);
    for (const each of line) for (const child of children.get(each) ?? []) line.add(child);
    return [...line].slice(1).flatMap((each) => byValue.get(each) ?? []);
  };
}

/** The values that select a schema without a mapping. Where only a file's name could, there is none. */
function collectImplicitValues(
  schema: TypedNode,
  comparison: Verifier,
): { named: Map<string, TypedNode>; unnamed: TypedNode[] } {
  const { entry, resolver } = comparison.context;
  const { root } = schema.resource.index;
  const heirsIn = (holder: TypedNode, list: () => Map<string, TypedNode>): Iterable<[string, TypedNode]> =>
    getOrInsert(
      getOrInsert(subtypeCache, comparison, () => new Map()),
      holder.value,
      () => createSubtypeLookup(list(), resolver),
    )(schema.value);
  const { parent } = schema;
  const asSchemas = (holder: TypedNode): Map<string, TypedNode> =>
    new Map(
      listChildren(holder).map((each) => [
        each.key,
        each.type.kind === 'schema' ? each : toExactType(each, schema.type),
      ]),
    );
  const isInModels = parent && !isApiRoot(root) && (parent.type.kind === 'unknown' || isDefinitionMap(parent));
  const named = new Map([
    ...(isInModels ? heirsIn(parent, () => asSchemas(parent)) : heirsIn(root, () => getNamedSchemas(root, resolver))),
    ...heirsIn(entry, () => getNamedSchemas(entry, resolver)),
  ]);
  const unnamed: TypedNode[] = [];
  for (const alternative of ['anyOf', 'oneOf'].flatMap((key) => listChildren(findChild(schema, key))).reverse()) {
    const reference = findSourceReference(alternative, comparison);
    const target = reference && getTarget(reference);
    const name = target && findSchemaName(target, comparison);
    if (target && name !== undefined) named.set(name, target);
    else if (target) unnamed.push(target);
  }
  return { named, unnamed };
}

/** `pair` holds the two discriminators, in either form. */
export function compareDiscriminator(pair: Pair, comparison: Verifier): void {
  const { entry, resolver, output, allowed } = comparison.context;
  const { anchors } = pair;
  const [source, copy] = [followToEnd(pair.source, resolver), followToEnd(pair.copy, output.resolver)];
  const propertyOf = ({ value }: TypedNode): Json | undefined => (isObject(value) ? value.get('propertyName') : value);
  if (!isJsonEqual(propertyOf(source), propertyOf(copy))) throw new Mismatch(pair, 'discriminates by another property');
  const [own, wanted] = [source.resource.index.dialect.discriminatorForm, entry.type.dialect.discriminatorForm];
  if (isApiRoot(entry) && own && wanted && own !== wanted && isObject(copy.value) !== (wanted === 'object'))
    throw new Mismatch(pair, 'writes this discriminator in the form of another format');
  // An inlined schema has nothing for a mapping to point at.
  if (allowed.form === 'inlined' && !isApiRoot(entry)) return;

  const mapping = collectMembers(findChild(source, 'mapping'), resolver);
  const copied = collectMembers(findChild(copy, 'mapping'), output.resolver);
  const written = findChild(copy, 'mapping');
  if (written && resolveInOutput(written, '$ref', comparison) && mapping.size > 0)
    throw new Mismatch(pair, 'has a reference in place of this mapping');
  const selectedBy = (value: string): TypedNode | undefined => {
    const holder = copied.get(value)?.parent;
    return holder
      ? findOutputTarget(toExactType(holder, entry.type.dialect.schema), value, comparison, 'mapping')
      : getNamedSchemas(output.root, output.resolver).get(value);
  };
  const expectSelected = (value: string, target: TypedNode): void => {
    const selected = selectedBy(value);
    if (!selected) throw new Mismatch(pair, `selects no schema for the value ${quote(value)}`);
    comparison.enqueue({ source: target, copy: selected, anchors, followed: 'both' });
  };
  const mapped = new Set<Json>();
  const references = new Map<TypedNode, Map<string, Reference>>();
  const referencesIn = (holder: TypedNode): Map<string, Reference> =>
    getOrInsert(
      references,
      holder,
      () =>
        new Map(
          resolver
            .resolveReferencesAt(holder)
            .filter(({ kind }) => kind !== 'example')
            .map((each) => [each.key, each]),
        ),
    );
  for (const [value, node] of mapping) {
    const reference = node.parent && referencesIn(node.parent).get(value);
    const target = reference && getTarget(reference);
    const text = copied.get(value)?.value;
    if (target) mapped.add(target.value);
    if (target) expectSelected(value, target);
    else if (
      reference
        ? !isSameExternalReference(reference, copy, typeof text === 'string' ? text : undefined, comparison)
        : !isJsonEqual(node.value, text)
    )
      throw new Mismatch(pair, `maps the value ${quote(value)} to something else`);
  }
  for (const [key, own] of collectMembers(source, resolver)) {
    const other =
      /^(?:propertyName|mapping|defaultMapping)$/.test(key) || allowed.drop.has(key) ? own : findChild(copy, key);
    if (!other) throw new Mismatch(pair, `loses ${quote(key)}`);
    if (other !== own) comparison.enqueue({ source: own, copy: other, anchors });
  }
  const fallback = findSourceReference(source, comparison, 'defaultMapping');
  if (fallback) compareReference({ ...pair, source, copy }, fallback, comparison);
  if (!isApiRoot(entry) || pair.source.parent?.type.kind !== 'schema') return;

  const { named, unnamed } = collectImplicitValues(pair.source.parent, comparison);
  for (const [value, target] of named)
    if (!mapping.has(value) && !mapped.has(target.value)) expectSelected(value, target);
  const byName = groupBy(unnamed, (target) => stripExtension(getBaseName(formatNode(target))));
  for (const value of copied.keys()) {
    if (mapping.has(value) || named.has(value)) continue;
    const selected = selectedBy(value);
    const isSelected = (target: TypedNode): boolean =>
      selected !== undefined && !comparison.findMismatch({ source: target, copy: selected, anchors, followed: 'both' });
    if (!byName.get(value)?.some(isSelected) && !unnamed.some(isSelected))
      throw new Mismatch(pair, `invents the discriminator value ${quote(value)}`);
  }
}

/** The name of the element that a schema describes: its `xml.name`, or else that of the component that it refers to. */
function findXmlElementName(
  node: TypedNode,
  resolver: Resolver,
  nameFor: (target: TypedNode) => string | undefined,
): Json | undefined {
  const text = getStringMember(node.value, '$ref');
  const outcome = text === undefined ? undefined : resolver.resolve({ owner: node, key: '$ref', kind: 'ref', text });
  const stated = (each: TypedNode): Json | undefined => getMember(getMember(each.value, 'xml'), 'name');
  return (
    stated(node) ??
    stated(followToEnd(node, resolver)) ??
    (outcome?.status === 'found' ? nameFor(outcome.target) : undefined)
  );
}

/** `pair` holds the schemas of an XML body. */
export function compareXmlElementNames(pair: Pair, comparison: Verifier): void {
  const { resolver, output } = comparison.context;
  const items = [findChild(pair.source, 'items'), findChild(pair.copy, 'items')];
  for (const [source, copy] of [[pair.source, pair.copy], items]) {
    const name =
      source && !getObjectOrEmpty(source).has('xml')
        ? findXmlElementName(source, resolver, (target) => findSchemaName(target, comparison))
        : undefined;
    if (name === undefined || !copy || name === findXmlElementName(copy, output.resolver, ({ key }) => key)) continue;
    throw new Mismatch(pair, `no longer names the XML element ${quote(String(name))}`);
  }
}
