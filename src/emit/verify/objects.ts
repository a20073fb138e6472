// Compares everything except schemas, member by member. Keys beside a `$ref` override those of its target.
import { quote } from '../../base/wording.js';
import type { NodeType } from '../../dialects/types.js';
import { describesTarget, findAddedField } from '../../dialects/versions.js';
import {
  forEachMember,
  isArray,
  isContainer,
  isObject,
  listKeys,
  getMember,
  createObject,
  countMembers,
  getStringMember,
} from '../../document/value.js';
import { createChild, ignoresSiblings, isApiRoot, findChild, type TypedNode } from '../../resolve/typed-node.js';
import { Verifier, Mismatch, type Pair } from './verifier.js';
import { compareXmlNames } from './xml.js';
import { compareReference, leadsToSamePlace, requireOwnMessages, findSourceReference } from './references.js';
import type { AllowedDifferences } from './allowed-differences.js';

/** The keys beside a reference that an artifact may adopt although the format ignores them. */
const DESCRIPTIVE_KEY = /^(?:description|summary|title|x-.*)$/;
/** The root keys under which an artifact may add definitions, besides the format's own sections. */
const ADDED_SECTION_KEY = /^(?:\$defs|definitions|x-bundled)$/;

/**
 * Compares the keys beside a source's `$ref` with the copy, and queues the target to be compared with the other keys.
 */
export function compareSiblings(pair: Pair, target: TypedNode, verifier: Verifier): void {
  const { source, copy, anchors } = pair;
  const { siblings } = source.type;
  const { mergeSiblings, drop } = verifier.context.allowed;
  const comparedKeys = new Set(pair.comparedKeys);
  const stillRefers = getStringMember(copy.value, '$ref') !== undefined;
  for (const key of listKeys(source.value)) {
    if (key === '$ref' || comparedKeys.has(key) || (key.startsWith('x-') && drop.has(key))) continue;
    const member = verifier.findSourceMember(source, key);
    if (!member) continue;
    const copied = findChild(copy, key);
    const isDescription = describesTarget(source.type, key, verifier.context.entry.type.dialect);
    if (isDescription && stillRefers) requireEffectiveSibling(pair, key, verifier);
    const overridesTarget = siblings === 'merge' || mergeSiblings || isDescription;
    if (overridesTarget) compareMember(pair, member, verifier);
    const isAdopted =
      overridesTarget ||
      (copied &&
        (stillRefers || DESCRIPTIVE_KEY.test(key)) &&
        !verifier.findMismatch({ source: member, copy: copied, anchors }));
    if (isAdopted) comparedKeys.add(key);
  }
  verifier.enqueue({
    source: target,
    copy,
    anchors,
    comparedKeys,
    allowsExtraKeys: pair.allowsExtraKeys,
    followed: 'source-only',
  });
}

function isXmlBody({ source }: Pair, { context }: Verifier): boolean {
  const { parent, value, key } = source;
  if (!isApiRoot(context.entry) || context.entry.type.dialect.family !== 'openapi') return false;
  if (parent?.key === 'content') return key.toLowerCase().includes('xml');
  const mediaTypesKey = getMember(value, 'in') === undefined ? 'produces' : 'consumes';
  const mediaTypes = getMember(parent?.parent?.value, mediaTypesKey) ?? getMember(context.entry.value, mediaTypesKey);
  return isArray(mediaTypes) && mediaTypes.join().toLowerCase().includes('xml');
}

function isDropped({ kind, isGuessedSchema }: NodeType, key: string, { drop }: AllowedDifferences): boolean {
  const holdsKeywords = kind !== 'collection' && kind !== 'example' && kind !== 'data';
  return holdsKeywords && (isGuessedSchema || key.startsWith('x-')) && drop.has(key);
}

/** Checks that an object from a later version has no field in the artifact that the entry's version lacks. */
export function requireKnownFields(pair: Pair, { context: { entry } }: Verifier): void {
  const { source, copy } = pair;
  const field = isApiRoot(entry) ? findAddedField(source.type, source.value, entry.type.dialect) : undefined;
  if (field && !ignoresSiblings(source) && getMember(copy.value, field.key) !== undefined)
    throw new Mismatch(pair, 'version', `has ${quote(field.value ?? field.key)}, which was added in a later version`);
}

/** Checks that a key which overrides the target of a `$ref` is not beside one that the artifact's version ignores. */
function requireEffectiveSibling(pair: Pair, key: string, { context: { entry } }: Verifier): void {
  if (isApiRoot(entry) && pair.copy.type.siblings === 'ignore')
    throw new Mismatch(pair, 'ignored-sibling', `has ${quote(key)} beside a $ref`);
}

/** Checks a section of definitions that is not an object, and that the artifact has replaced with one. */
export function requireEmptySection(pair: Pair): void {
  if (pair.source.value !== null) throw new Mismatch(pair, 'replaced-section', `replaces ${quote(pair.source.key)}`);
}

function requireSameLink(pair: Pair, key: string, verifier: Verifier): void {
  if (!leadsToSamePlace(pair, key, verifier))
    throw new Mismatch(pair, 'url', `makes ${quote(key)} lead somewhere else`);
}

function compareMember(pair: Pair, source: TypedNode, verifier: Verifier): void {
  const { key } = source;
  const { type } = pair.source;
  const { allowed } = verifier.context;
  const isStore = type.kind !== 'collection' && type.fields.get(key)?.role === 'store';
  const isSection = isStore && (type.holdsSections || source.type.kind === 'collection');
  // Unused definitions may be left out. The used ones are reached through references and names.
  if (isSection && !allowed.keepsDefinitions) return;
  if (isDropped(type, key, allowed)) return;
  const reference = key in type.references ? findSourceReference(pair.source, verifier, key) : undefined;
  if (reference) return compareReference(pair, reference, verifier);
  if (typeof source.value === 'string' && type.urlKeys.includes(key)) return requireSameLink(pair, key, verifier);
  enqueueMember(pair, source, isSection, verifier);
}

function enqueueMember(pair: Pair, source: TypedNode, isSection: boolean, verifier: Verifier): void {
  const { key } = source;
  const copy =
    findChild(pair.copy, key) ?? (source.type.holdsSections ? createChild(pair.copy, key, createObject()) : undefined);
  if (!copy) throw new Mismatch(pair, 'content', `loses ${quote(key)}`);
  const isStore = isSection || pair.source.type.fields.get(key)?.role === 'store';
  // In plain data, only the root's definitions can gain members.
  const allowsExtraKeys = isSection || source.type.holdsSections || (isStore && !pair.copy.parent);
  const memberPair = { source, copy, anchors: pair.anchors, allowsExtraKeys };
  if (isStore && !isObject(source.value) && isObject(copy.value)) return requireEmptySection(memberPair);
  if (key === 'schema' && source.type.kind === 'schema' && isXmlBody(pair, verifier))
    compareXmlNames(memberPair, verifier);
  if (!pair.allowsExtraKeys || !isContainer(source.value) || verifier.markVisited(memberPair))
    verifier.enqueue(memberPair);
}

/**
 * Whether `added` is, or is in, the mapping of a discriminator listed under `dataKeywords`. Such a discriminator is
 * read as data, but a bundle may still add mappings to it for the schemas that it renames.
 */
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
  if (added !== undefined) throw new Mismatch(pair, 'content', `adds ${quote(added)}`);
}

export function compareMembers(pair: Pair, verifier: Verifier): void {
  const { source, copy, comparedKeys, allowsExtraKeys } = pair;
  if (isArray(source.value) !== isArray(copy.value)) throw new Mismatch(pair, 'content', 'has another kind of value');
  let sharedKeyCount = 0;
  forEachMember(source.value, (value, key) => {
    const copied = getMember(copy.value, key);
    if (copied !== undefined) sharedKeyCount++;
    if (comparedKeys?.has(key) || verifier.isSamePlainScalar(source, key, value, copied)) return;
    const member = verifier.findSourceMember(source, key);
    if (member) compareMember(pair, member, verifier);
  });
  if (!allowsExtraKeys && sharedKeyCount < countMembers(copy.value)) requireNoAddedKeys(pair);
  if (source.type.fields.get('channel')?.type.requiredReferenceTo) requireOwnMessages(pair);
}
