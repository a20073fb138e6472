// Compares everything but schemas: objects member by member, with the keys beside a reference laid over its target.
import { quote } from '../../base/wording.js';
import type { NodeType } from '../../dialects/types.js';
import {
  forEachMember,
  isArray,
  isContainer,
  keysOf,
  member,
  objectOf,
  sizeOf,
  stringMember,
} from '../../document/value.js';
import { childOf, isApiRoot, isDefinitionMap, memberOf, type TypedNode } from '../../resolve/typed-node.js';
import { Comparison, Mismatch, type Pair } from './comparison.js';
import { compareElementNames } from './names.js';
import { compareReference, leadsToSamePlace, requireOwnMessages, sourceReference } from './references.js';
import type { Terms } from './allowed-differences.js';

/** The keys beside a reference that an artifact may adopt although the format ignores them. */
const DESCRIPTIVE = /^(?:description|summary|title|x-.*)$/;
/** Where a document that is no API keeps what it has no section for. */
const ADDED_SECTIONS = /^(?:\$defs|definitions|x-bundled)$/;

/** The source has a `$ref` with keys beside it. They are settled here, and the rest is the target's business. */
export function compareSiblings(pair: Pair, target: TypedNode, comparison: Comparison): void {
  const { source, copy, anchors } = pair;
  const { siblings } = source.type;
  const { mergeSiblings, drop } = comparison.setting.terms;
  const settled = new Set(pair.settled);
  const stillRefers = stringMember(copy.value, '$ref') !== undefined;
  for (const key of keysOf(source.value)) {
    const own =
      key === '$ref' || settled.has(key) || (key.startsWith('x-') && drop.has(key))
        ? undefined
        : comparison.sourceMember(source, key);
    if (!own) continue;
    const copied = memberOf(copy, key);
    const counts =
      siblings === 'merge' ||
      mergeSiblings ||
      (siblings === 'describe' && key === 'description' && source.type.kind !== 'collection');
    if (counts) compareMember(pair, own, comparison);
    const isAdopted =
      counts ||
      (copied &&
        (stillRefers || DESCRIPTIVE.test(key)) &&
        !comparison.mismatchIn({ source: own, copy: copied, anchors }));
    if (isAdopted) settled.add(key);
  }
  comparison.expect({ source: target, copy, anchors, settled, isOpen: pair.isOpen, followed: 'alone' });
}

function isXmlBody({ source }: Pair, { setting }: Comparison): boolean {
  const { parent, value, key } = source;
  if (!isApiRoot(setting.entry) || setting.entry.type.dialect.family !== 'openapi') return false;
  if (parent?.key === 'content') return key.toLowerCase().includes('xml');
  const list = member(value, 'in') === undefined ? 'produces' : 'consumes';
  const types = member(parent?.parent?.value, list) ?? member(setting.entry.value, list);
  return isArray(types) && types.join().toLowerCase().includes('xml');
}

function isDropped({ kind, isGuessedSchema }: NodeType, key: string, { drop }: Terms): boolean {
  const holdsKeywords = kind !== 'collection' && kind !== 'example' && kind !== 'data';
  return holdsKeywords && (isGuessedSchema || key.startsWith('x-')) && drop.has(key);
}

function requireKnownKey(pair: Pair, key: string, { setting: { entry } }: Comparison): void {
  const { newKeys, dialect } = pair.source.type;
  const { generation, minor } = entry.type.dialect;
  if (isApiRoot(entry) && newKeys.includes(key) && dialect.generation === generation && dialect.minor > minor)
    throw new Mismatch(pair, `holds ${quote(key)}, which its version does not have`);
}

function requireSameLink(pair: Pair, key: string, comparison: Comparison): void {
  if (!leadsToSamePlace(pair, key, comparison)) throw new Mismatch(pair, `makes ${quote(key)} lead somewhere else`);
}

function compareMember(pair: Pair, source: TypedNode, comparison: Comparison): void {
  const { key } = source;
  const { type } = pair.source;
  const { terms } = comparison.setting;
  const isSection = isDefinitionMap(source) || (type.holdsSections && type.fields.get(key)?.role === 'store');
  // What is used of them is found by its references and its names.
  if (isSection && !terms.keepsDefinitions) return;
  if (isDropped(type, key, terms)) return;
  const reference = key in type.references ? sourceReference(pair.source, comparison, key) : undefined;
  if (reference) return compareReference(pair, reference, comparison);
  if (typeof source.value === 'string' && type.links.includes(key)) return requireSameLink(pair, key, comparison);
  if (type.newKeys.length > 0) requireKnownKey(pair, key, comparison);
  expectMember(pair, source, isSection, comparison);
}

function expectMember(pair: Pair, source: TypedNode, isSection: boolean, comparison: Comparison): void {
  const { key } = source;
  const copy =
    memberOf(pair.copy, key) ?? (source.type.holdsSections ? childOf(pair.copy, key, objectOf()) : undefined);
  if (!copy) throw new Mismatch(pair, `loses ${quote(key)}`);
  const inner = { source, copy, anchors: pair.anchors, isOpen: isSection || source.type.holdsSections };
  if (key === 'schema' && source.type.kind === 'schema' && isXmlBody(pair, comparison))
    compareElementNames(inner, comparison);
  if (!pair.isOpen || !isContainer(source.value) || comparison.isNew(inner)) comparison.expect(inner);
}

/** A discriminator that the config calls data is not read, but may still get the names that a bundle takes away. */
function isUnreadMapping({ type, key, parent }: TypedNode, added: string): boolean {
  const isMapping =
    key === 'discriminator' ? added === 'mapping' : key === 'mapping' && parent?.key === 'discriminator';
  return type.kind === 'data' && isMapping;
}

function refuseAdditions(pair: Pair): void {
  const { source, copy, settled } = pair;
  const mayAdd = (key: string): boolean =>
    (!copy.parent && (ADDED_SECTIONS.test(key) || copy.type.fields.get(key)?.role === 'store')) ||
    (key === 'name' && source.key === 'xml') ||
    isUnreadMapping(source, key);
  const added = keysOf(copy.value).find(
    (key) => member(source.value, key) === undefined && !settled?.has(key) && !mayAdd(key),
  );
  if (added !== undefined) throw new Mismatch(pair, `adds ${quote(added)}`);
}

export function compareMembers(pair: Pair, comparison: Comparison): void {
  const { source, copy, settled, isOpen } = pair;
  if (isArray(source.value) !== isArray(copy.value)) throw new Mismatch(pair, 'has another kind of value here');
  let inBoth = 0;
  forEachMember(source.value, (value, key) => {
    const copied = member(copy.value, key);
    if (copied !== undefined) inBoth++;
    if (settled?.has(key) || comparison.agreeOn(source, key, value, copied)) return;
    const own = comparison.sourceMember(source, key);
    if (own) compareMember(pair, own, comparison);
  });
  if (!isOpen && inBoth < sizeOf(copy.value)) refuseAdditions(pair);
  if (source.type.fields.get('channel')?.type.pinned) requireOwnMessages(pair);
}
