// What is used by name must select the same thing in the artifact.
import { append, groupBy, remember } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import { nameOf, withoutExtension } from '../../uri/paths.js';
import { equal, isObject, member, stringMember, type Json } from '../../document/value.js';
import { showNode } from '../../resolve/describe.js';
import { foundTarget, type Reference } from '../../resolve/reference.js';
import { Resolver } from '../../resolve/resolver.js';
import {
  childrenOf,
  documentOf,
  isApiRoot,
  isDefinitionMap,
  memberOf,
  objectAt,
  retyped,
} from '../../resolve/typed-node.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import { Comparison, Mismatch, type Pair } from './comparison.js';
import { compareReference, copyOutcome, copyTarget, namesSameOutside, sourceReference } from './references.js';

/** What `node` stands for, if it is a reference. */
function behind(node: TypedNode, resolver: Resolver): TypedNode {
  const passed = new Set<Json>();
  let at = node;
  for (let text; (text = stringMember(at.value, '$ref')) !== undefined && !passed.has(at.value);) {
    passed.add(at.value);
    const outcome = resolver.resolve({ holder: at, key: '$ref', kind: 'ref', text });
    if (outcome.status === 'found') at = outcome.target;
  }
  return at;
}

/** The members of a map, with those of whatever it includes. Its own come last, and so win. */
export function membersOfMap(node: TypedNode | undefined, resolver: Resolver): Map<string, TypedNode> {
  const layers = new Map<Json, TypedNode>();
  for (let at = node; at && !layers.has(at.value);) {
    layers.set(at.value, at);
    const text = stringMember(at.value, '$ref');
    const outcome = text === undefined ? undefined : resolver.resolve({ holder: at, key: '$ref', kind: 'ref', text });
    at = outcome?.status === 'found' ? outcome.target : undefined;
  }
  const members = [...layers.values()].reverse().flatMap(childrenOf);
  return new Map(
    members.filter(({ key, value }) => key !== '$ref' || typeof value !== 'string').map((each) => [each.key, each]),
  );
}

const sections = new WeakMap<TypedNode, Map<string, Map<string, TypedNode>>>();

function sectionOfDocument(root: TypedNode, path: readonly string[], resolver: Resolver): Map<string, TypedNode> {
  const read = (): Map<string, TypedNode> =>
    path.reduce((members, key) => membersOfMap(members.get(key), resolver), membersOfMap(root, resolver));
  return remember(
    remember(sections, root, () => new Map()),
    path.join('/'),
    read,
  );
}

function schemesOf(root: TypedNode, resolver: Resolver): Map<string, TypedNode> {
  return sectionOfDocument(
    root,
    root.type.fields.has('securityDefinitions') ? ['securityDefinitions'] : ['components', 'securitySchemes'],
    resolver,
  );
}

function schemasOf(root: TypedNode, resolver: Resolver): Map<string, TypedNode> {
  const { section } = root.resource.index.dialect.schema;
  return section ? sectionOfDocument(root, section, resolver) : new Map<string, TypedNode>();
}

export function compareRequirement(pair: Pair, comparison: Comparison): void {
  const { entry, resolver, stranger } = comparison.setting;
  const [required, copied] = [childrenOf(pair.source), childrenOf(pair.copy)];
  if (required.length !== copied.length) throw new Mismatch(pair, 'requires another number of schemes here');
  required.forEach((scopes, at) => {
    const copy = copied[at] ?? pair.copy;
    comparison.expect({ source: scopes, copy, anchors: pair.anchors });
    const reference = sourceReference(pair.source, comparison, scopes.key);
    const named = isApiRoot(entry)
      ? (schemesOf(entry, resolver).get(scopes.key) ??
        schemesOf(pair.source.resource.index.root, resolver).get(scopes.key))
      : undefined;
    const scheme = (reference && foundTarget(reference)) ?? named;
    if (!scheme) {
      if (reference ? namesSameOutside(reference, pair.copy, copy.key, comparison) : copy.key === scopes.key) return;
      throw new Mismatch(pair, `requires ${quote(copy.key)} in place of ${quote(scopes.key)}`);
    }
    const selected =
      schemesOf(stranger.root, stranger.resolver).get(copy.key) ??
      (copy.key.startsWith('#/') ? copyTarget(pair.copy, copy.key, comparison, 'security') : undefined);
    if (!selected) throw new Mismatch(pair, `lacks the security scheme ${quote(scopes.key)}`);
    comparison.expect({ source: scheme, copy: selected, anchors: pair.anchors, followed: 'both' });
  });
}

const aliases = new WeakMap<TypedNode, Map<Json, string>>();

/** The name that its own document gives a schema, or else the entry. */
function nameOfSchema(node: TypedNode, { setting: { entry, resolver } }: Comparison): string | undefined {
  if (schemasOf(node.resource.index.root, resolver).get(node.key)?.value === node.value) return node.key;
  const byTarget = remember(aliases, entry, () => {
    const targets = [...schemasOf(entry, resolver)].reverse().flatMap(([name, each]) => {
      const [reference] = objectAt(each).size === 1 ? resolver.referencesAt(each) : [];
      const target = reference && foundTarget(reference);
      return [each, ...(target && documentOf(target) !== documentOf(entry) ? [target] : [])].map(
        ({ value }): [Json, string] => [value, name],
      );
    });
    return new Map(targets);
  });
  return isObject(node.value) ? byTarget.get(node.value) : undefined;
}

type Descendants = (schema: Json) => [name: string, TypedNode][];

const families = new WeakMap<Comparison, Map<Json, Descendants>>();

/** For a schema with a discriminator, those of `named` that extend it through `allOf`, however far down. */
function descendantsAmong(named: Map<string, TypedNode>, resolver: Resolver): Descendants {
  const byValue = groupBy(named, ([, node]) => behind(node, resolver).value);
  const children = new Map<Json, Json[]>();
  const met = new Map(Array.from(named.values(), (node) => behind(node, resolver)).map((each) => [each.value, each]));
  for (const schema of met.values()) {
    for (const parent of childrenOf(memberOf(schema, 'allOf')).map((part) => behind(part, resolver))) {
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
function impliedValues(
  schema: TypedNode,
  comparison: Comparison,
): { named: Map<string, TypedNode>; unnamed: TypedNode[] } {
  const { entry, resolver } = comparison.setting;
  const { root } = schema.resource.index;
  const heirsIn = (holder: TypedNode, list: () => Map<string, TypedNode>): Iterable<[string, TypedNode]> =>
    remember(
      remember(families, comparison, () => new Map()),
      holder.value,
      () => descendantsAmong(list(), resolver),
    )(schema.value);
  const { parent } = schema;
  const asSchemas = (holder: TypedNode): Map<string, TypedNode> =>
    new Map(
      childrenOf(holder).map((each) => [each.key, each.type.kind === 'schema' ? each : retyped(each, schema.type)]),
    );
  const isInModels = parent && !isApiRoot(root) && (parent.type.kind === 'unknown' || isDefinitionMap(parent));
  const named = new Map([
    ...(isInModels ? heirsIn(parent, () => asSchemas(parent)) : heirsIn(root, () => schemasOf(root, resolver))),
    ...heirsIn(entry, () => schemasOf(entry, resolver)),
  ]);
  const unnamed: TypedNode[] = [];
  for (const alternative of ['anyOf', 'oneOf'].flatMap((key) => childrenOf(memberOf(schema, key))).reverse()) {
    const reference = sourceReference(alternative, comparison);
    const target = reference && foundTarget(reference);
    const name = target && nameOfSchema(target, comparison);
    if (target && name !== undefined) named.set(name, target);
    else if (target) unnamed.push(target);
  }
  return { named, unnamed };
}

/** `pair` holds the two discriminators, in either form. */
export function compareDiscriminator(pair: Pair, comparison: Comparison): void {
  const { entry, resolver, stranger, terms } = comparison.setting;
  const { anchors } = pair;
  const [source, copy] = [behind(pair.source, resolver), behind(pair.copy, stranger.resolver)];
  const propertyOf = ({ value }: TypedNode): Json | undefined => (isObject(value) ? value.get('propertyName') : value);
  if (!equal(propertyOf(source), propertyOf(copy))) throw new Mismatch(pair, 'discriminates by another property');
  const [own, wanted] = [source.resource.index.dialect.discriminatorForm, entry.type.dialect.discriminatorForm];
  if (isApiRoot(entry) && own && wanted && own !== wanted && isObject(copy.value) !== (wanted === 'object'))
    throw new Mismatch(pair, 'writes this discriminator in the form of another format');
  // An inlined schema has nothing for a mapping to point at.
  if (terms.form === 'inlined' && !isApiRoot(entry)) return;

  const mapping = membersOfMap(memberOf(source, 'mapping'), resolver);
  const copied = membersOfMap(memberOf(copy, 'mapping'), stranger.resolver);
  const written = memberOf(copy, 'mapping');
  if (written && copyOutcome(written, '$ref', comparison) && mapping.size > 0)
    throw new Mismatch(pair, 'has a reference in place of this mapping');
  const selectedBy = (value: string): TypedNode | undefined => {
    const holder = copied.get(value)?.parent;
    return holder
      ? copyTarget(retyped(holder, entry.type.dialect.schema), value, comparison, 'mapping')
      : schemasOf(stranger.root, stranger.resolver).get(value);
  };
  const expectSelected = (value: string, target: TypedNode): void => {
    const selected = selectedBy(value);
    if (!selected) throw new Mismatch(pair, `selects no schema for the value ${quote(value)}`);
    comparison.expect({ source: target, copy: selected, anchors, followed: 'both' });
  };
  const mapped = new Set<Json>();
  const references = new Map<TypedNode, Map<string, Reference>>();
  const referencesIn = (holder: TypedNode): Map<string, Reference> =>
    remember(
      references,
      holder,
      () =>
        new Map(
          resolver
            .referencesAt(holder)
            .filter(({ kind }) => kind !== 'example')
            .map((each) => [each.key, each]),
        ),
    );
  for (const [value, node] of mapping) {
    const reference = node.parent && referencesIn(node.parent).get(value);
    const target = reference && foundTarget(reference);
    const text = copied.get(value)?.value;
    if (target) mapped.add(target.value);
    if (target) expectSelected(value, target);
    else if (
      reference
        ? !namesSameOutside(reference, copy, typeof text === 'string' ? text : undefined, comparison)
        : !equal(node.value, text)
    )
      throw new Mismatch(pair, `maps the value ${quote(value)} to something else`);
  }
  for (const [key, own] of membersOfMap(source, resolver)) {
    const other =
      /^(?:propertyName|mapping|defaultMapping)$/.test(key) || terms.drop.has(key) ? own : memberOf(copy, key);
    if (!other) throw new Mismatch(pair, `loses ${quote(key)}`);
    if (other !== own) comparison.expect({ source: own, copy: other, anchors });
  }
  const fallback = sourceReference(source, comparison, 'defaultMapping');
  if (fallback) compareReference({ ...pair, source, copy }, fallback, comparison);
  if (!isApiRoot(entry) || pair.source.parent?.type.kind !== 'schema') return;

  const { named, unnamed } = impliedValues(pair.source.parent, comparison);
  for (const [value, target] of named)
    if (!mapping.has(value) && !mapped.has(target.value)) expectSelected(value, target);
  const byName = groupBy(unnamed, (target) => withoutExtension(nameOf(showNode(target))));
  for (const value of copied.keys()) {
    if (mapping.has(value) || named.has(value)) continue;
    const selected = selectedBy(value);
    const isSelected = (target: TypedNode): boolean =>
      selected !== undefined && !comparison.mismatchIn({ source: target, copy: selected, anchors, followed: 'both' });
    if (!byName.get(value)?.some(isSelected) && !unnamed.some(isSelected))
      throw new Mismatch(pair, `invents the discriminator value ${quote(value)}`);
  }
}

/** The name of the element that a schema describes: its `xml.name`, or else that of the component that it refers to. */
function elementName(
  node: TypedNode,
  resolver: Resolver,
  nameFor: (target: TypedNode) => string | undefined,
): Json | undefined {
  const text = stringMember(node.value, '$ref');
  const outcome = text === undefined ? undefined : resolver.resolve({ holder: node, key: '$ref', kind: 'ref', text });
  const stated = (each: TypedNode): Json | undefined => member(member(each.value, 'xml'), 'name');
  return (
    stated(node) ??
    stated(behind(node, resolver)) ??
    (outcome?.status === 'found' ? nameFor(outcome.target) : undefined)
  );
}

/** `pair` holds the schemas of an XML body. */
export function compareElementNames(pair: Pair, comparison: Comparison): void {
  const { resolver, stranger } = comparison.setting;
  const items = [memberOf(pair.source, 'items'), memberOf(pair.copy, 'items')];
  for (const [source, copy] of [[pair.source, pair.copy], items]) {
    const name =
      source && !objectAt(source).has('xml')
        ? elementName(source, resolver, (target) => nameOfSchema(target, comparison))
        : undefined;
    if (name === undefined || !copy || name === elementName(copy, stranger.resolver, ({ key }) => key)) continue;
    throw new Mismatch(pair, `no longer names the XML element ${quote(String(name))}`);
  }
}
