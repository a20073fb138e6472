// Compares everything but schemas: objects member by member, with the keys beside a reference laid over its target.
import { quote } from '../../base/wording.js';
import type { NodeType } from '../../dialects/types.js';
import {
  forEachMember,
  isArray,
  isContainer,
  listKeys,
  getMember,
  createObject,
  countMembers,
  getStringMember,
} from '../../document/value.js';
import { createChild, isApiRoot, isDefinitionMap, findChild, type TypedNode } from '../../resolve/typed-node.js';
import { Verifier, Mismatch, type Pair } from './verifier.js';
import { compareXmlElementNames } from './names.js';
import { compareReference, leadsToSamePlace, requireOwnMessages, findSourceReference } from './references.js';
import type { AllowedDifferences } from './allowed-differences.js';

/** The keys beside a reference that an artifact may adopt although the format ignores them. */
const DESCRIPTIVE_KEY = /^(?:description|summary|title|x-.*)$/;
/** Where a document that is no API keeps what it has no section for. */
const ADDED_SECTION_KEY = /^(?:\$defs|definitions|x-bundled)$/;

/** The source has a `$ref` with keys beside it. They are settled here, and the rest is the target's business. */
export function compareSiblings(pair: Pair, target: TypedNode, comparison: Verifier): void {
  const { source, copy, anchors } = pair;
  const { siblings } = source.type;
  const { mergeSiblings, drop } = comparison.context.allowed;
  const settled = new Set(pair.comparedKeys);
  const stillRefers = getStringMember(copy.value, '$ref') !== undefined;
  for (const key of listKeys(source.value)) {
    const own =
      key === '$ref' || settled.has(key) || (key.startsWith('x-') && drop.has(key))
        ? undefined
        : comparison.findSourceMember(source, key);
    if (!own) continue;
    const copied = findChild(copy, key);
    const counts =
      siblings === 'merge' ||
      mergeSiblings ||
      (siblings === 'describe' && key === 'description' && source.type.kind !== 'collection');
    if (counts) compareMember(pair, own, comparison);
    const isAdopted =
      counts ||
      (copied &&
        (stillRefers || DESCRIPTIVE_KEY.test(key)) &&
        !comparison.findMismatch({ source: own, copy: copied, anchors }));
    if (isAdopted) settled.add(key);
  }
  comparison.enqueue({
    source: target,
    copy,
    anchors,
    comparedKeys: settled,
    allowsExtraKeys: pair.allowsExtraKeys,
    followed: 'alone',
  });
}

function isXmlBody({ source }: Pair, { context }: Verifier): boolean {
  const { parent, value, key } = source;
  if (!isApiRoot(context.entry) || context.entry.type.dialect.family !== 'openapi') return false;
  if (parent?.key === 'content') return key.toLowerCase().includes('xml');
  const list = getMember(value, 'in') === undefined ? 'produces' : 'consumes';
  const types = getMember(parent?.parent?.value, list) ?? getMember(context.entry.value, list);
  return isArray(types) && types.join().toLowerCase().includes('xml');
}

function isDropped({ kind, isGuessedSchema }: NodeType, key: string, { drop }: AllowedDifferences): boolean {
  const holdsKeywords = kind !== 'collection' && kind !== 'example' && kind !== 'data';
  return holdsKeywords && (isGuessedSchema || key.startsWith('x-')) && drop.has(key);
}

function requireKnownKey(pair: Pair, key: string, { context: { entry } }: Verifier): void {
  const { newKeys, dialect } = pair.source.type;
  const { majorVersion, minor } = entry.type.dialect;
  if (isApiRoot(entry) && newKeys.includes(key) && dialect.majorVersion === majorVersion && dialect.minor > minor)
    throw new Mismatch(pair, `holds ${quote(key)}, which its version does not have`);
}

function requireSameLink(pair: Pair, key: string, comparison: Verifier): void {
  if (!leadsToSamePlace(pair, key, comparison)) throw new Mismatch(pair, `makes ${quote(key)} lead somewhere else`);
}

function compareMember(pair: Pair, source: TypedNode, comparison: Verifier): void {
  const { key } = source;
  const { type } = pair.source;
  const { allowed } = comparison.context;
  const isSection = isDefinitionMap(source) || (type.holdsSections && type.fields.get(key)?.role === 'store');
  // What is used of them is found by its references and its names.
  if (isSection && !allowed.keepsDefinitions) return;
  if (isDropped(type, key, allowed)) return;
  const reference = key in type.references ? findSourceReference(pair.source, comparison, key) : undefined;
  if (reference) return compareReference(pair, reference, comparison);
  if (typeof source.value === 'string' && type.urlKeys.includes(key)) return requireSameLink(pair, key, comparison);
  if (type.newKeys.length > 0) requireKnownKey(pair, key, comparison);
  enqueueMember(pair, source, isSection, comparison);
}

function enqueueMember(pair: Pair, source: TypedNode, isSection: boolean, comparison: Verifier): void {
  const { key } = source;
  const copy =
    findChild(pair.copy, key) ?? (source.type.holdsSections ? createChild(pair.copy, key, createObject()) : undefined);
  if (!copy) throw new Mismatch(pair, `loses ${quote(key)}`);
  const inner = { source, copy, anchors: pair.anchors, allowsExtraKeys: isSection || source.type.holdsSections };
  if (key === 'schema' && source.type.kind === 'schema' && isXmlBody(pair, comparison))
    compareXmlElementNames(inner, comparison);
  if (!pair.allowsExtraKeys || !isContainer(source.value) || comparison.markVisited(inner)) comparison.enqueue(inner);
}

/** A discriminator that the config calls data is not read, but may still get the names that a bundle takes away. */
function isMappingInData({ type, key, parent }: TypedNode, added: string): boolean {
  const isMapping =
    key === 'discriminator' ? added === 'mapping' : key === 'mapping' && parent?.key === 'discriminator';
  return type.kind === 'data' && isMapping;
}

function requireNoAddedKeys(pair: Pair): void {
  const { source, copy, comparedKeys } = pair;
  const mayAdd = (key: string): boolean =>
    (!copy.parent && (ADDED_SECTION_KEY.test(key) || copy.type.fields.get(key)?.role === 'store')) ||
    (key === 'name' && source.key === 'xml') ||
    isMappingInData(source, key);
  const added = listKeys(copy.value).find(
    (key) => getMember(source.value, key) === undefined && !comparedKeys?.has(key) && !mayAdd(key),
  );
  if (added !== undefined) throw new Mismatch(pair, `adds ${quote(added)}`);
}

export function compareMembers(pair: Pair, comparison: Verifier): void {
  const { source, copy, comparedKeys, allowsExtraKeys } = pair;
  if (isArray(source.value) !== isArray(copy.value)) throw new Mismatch(pair, 'has another kind of value here');
  let inBoth = 0;
  forEachMember(source.value, (value, key) => {
    const copied = getMember(copy.value, key);
    if (copied !== undefined) inBoth++;
    if (comparedKeys?.has(key) || comparison.isSamePlainScalar(source, key, value, copied)) return;
    const own = comparison.findSourceMember(source, key);
    if (own) compareMember(pair, own, comparison);
  });
  if (!allowsExtraKeys && inBoth < countMembers(copy.value)) requireNoAddedKeys(pair);
  if (source.type.fields.get('channel')?.type.pinnedTarget) requireOwnMessages(pair);
}
