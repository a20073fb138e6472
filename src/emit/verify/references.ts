// Resolves references in the sources and in the artifact, and checks that they lead to the same things.
import { getOrInsert } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import { percentDecode } from '../../uri/json-pointer.js';
import { resolveUri, splitFragment } from '../../uri/uri.js';
import { isJsonEqual, isArray, getMember, getStringMember, getValueAt, type Json } from '../../document/value.js';
import {
  getTarget,
  getReferenceText,
  type Outcome,
  type Reference,
  type ReferenceKind,
} from '../../resolve/reference.js';
import { Traversal } from '../../resolve/traversal.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import {
  getDocument,
  isApiRoot,
  isDefinitionMap,
  findNodeAt,
  getPointer,
  getTokens,
} from '../../resolve/typed-node.js';
import { Verifier, Mismatch, type Anchors, type Pair } from './verifier.js';

export function findSourceReference(node: TypedNode, { context }: Verifier, key = '$ref'): Reference | undefined {
  if (getMember(node.value, key) === undefined) return undefined;
  return context.resolver
    .resolveReferencesAt(node)
    .find((reference) => reference.key === key && reference.kind !== 'example');
}

export function resolveInOutput(
  owner: TypedNode,
  key: string,
  { context }: Verifier,
  kind: ReferenceKind = 'ref',
): Outcome | undefined {
  const text = kind === 'security' ? key : getStringMember(owner.value, key);
  return text === undefined ? undefined : context.output.resolver.resolve({ owner, key, kind, text });
}

export function findOutputTarget(
  owner: TypedNode,
  key: string,
  verifier: Verifier,
  kind?: ReferenceKind,
): TypedNode | undefined {
  const outcome = resolveInOutput(owner, key, verifier, kind);
  return outcome?.status === 'found' ? outcome.target : undefined;
}

/** Returns the target of a reference. For a dynamic reference, the anchors in scope may choose another one. */
export function findTargetInScope(reference: Reference, anchors: Anchors): TypedNode | undefined {
  const { outcome, kind, key } = reference;
  if (outcome.status !== 'found') return undefined;
  if (kind !== 'dynamic') return outcome.target;
  const name = key === '$recursiveRef' ? '' : percentDecode(splitFragment(getReferenceText(reference))[1]);
  const isDynamic = name !== undefined && outcome.resource.dynamicAnchors.get(name)?.value === outcome.target.value;
  return (isDynamic ? anchors.get(name) : undefined) ?? outcome.target;
}

/**
 * Whether `text`, written at `owner` in the artifact, leads to the same URI as an external reference of the sources.
 */
export function isSameExternalReference(
  reference: Reference,
  owner: TypedNode,
  text: string | undefined,
  { context }: Verifier,
): boolean {
  const { outcome } = reference;
  if (text === undefined || outcome.status !== 'external') return text === reference.text;
  const [uriPart, fragment] = splitFragment(text);
  const bases = [...owner.resource.bases, context.output.uri];
  return (
    fragment === splitFragment(getReferenceText(reference))[1] &&
    bases.some((base) => resolveUri(uriPart, base) === outcome.uri)
  );
}

/**
 * Checks that an API stores a target in the section for its kind, such as a parameter under `parameters`. A target that
 * the sources already had in another section may stay there.
 */
export function requireRightSection(
  pair: Pair,
  sourceTarget: TypedNode | undefined,
  target: TypedNode,
  { context }: Verifier,
): void {
  if (!isApiRoot(context.entry) || (sourceTarget && getDocument(sourceTarget) === getDocument(context.entry))) return;
  const expectedType = (sourceTarget ?? pair.source).type;
  const { parent } = target;
  const sectionType = parent && isDefinitionMap(parent) ? parent.type.rest.type : undefined;
  if (!sectionType || expectedType.kind === 'unknown' || expectedType.kind === 'example') return;
  const isRight = expectedType.isForeignFormat
    ? sectionType.kind !== 'schema'
    : sectionType.section?.at(-1) === expectedType.section?.at(-1) ||
      (sectionType.kind === 'schema' && expectedType.kind === 'schema');
  // The entry itself may list the target in that section.
  if (!isRight && !findNodeAt(context.entry, getTokens(target)))
    throw new Mismatch(
      pair,
      'section',
      `stores the target of this reference under ${quote(parent?.key ?? '')}, which is for another kind of component`,
    );
}

/** How many references of the artifact lead to each value. */
function countUses(value: Json, verifier: Verifier): number {
  const { root, resolver } = verifier.context.output;
  const counts = getOrInsert(useCounts, verifier, () => {
    const found = new Map<Json | undefined, number>();
    const onReference = (reference: Reference): void => {
      const target = getTarget(reference)?.value;
      if (reference.kind === 'ref' && !reference.owner.type.requiredReferenceTo)
        found.set(target, (found.get(target) ?? 0) + 1);
    };
    new Traversal(resolver, { onReference }).run([root]);
    return found;
  });
  return counts.get(value) ?? 0;
}

const useCounts = new WeakMap<Verifier, Map<Json | undefined, number>>();

/**
 * Checks that a reference to a position in the entry, such as an `operationRef`, still names that position. It may
 * instead point into the component that the position refers to, if nothing else uses that component.
 */
function requireSamePosition(pair: Pair, reference: Reference, target: TypedNode, verifier: Verifier): void {
  const { entry, output } = verifier.context;
  const { outcome } = reference;
  if (outcome.status !== 'found' || !isApiRoot(entry) || getDocument(outcome.resource.root) !== getDocument(entry))
    return;
  const [, fragment] = splitFragment(getReferenceText(reference));
  const pointer = percentDecode(fragment) ?? fragment;
  if (getPointer(target) === pointer || (pointer.startsWith('/components/') && getTokens(target)[0] === 'components'))
    return;
  // Inlining moves a path item out of `components`, to the paths that use it.
  const isInlined = verifier.context.allowed.form === 'inlined' || verifier.context.allowed.inlinesPathItems;
  if (isInlined && reference.kind === 'operation' && pointer.startsWith('/components/')) return;
  const atPosition = output.resolver.resolve({ owner: output.root, key: '$ref', kind: 'ref', text: `#${fragment}` });
  const [section = '', kind = '', name = ''] = getTokens(target);
  const definition = section === 'components' ? getValueAt(output.root.value, [section, kind, name]) : undefined;
  if (
    atPosition.status === 'found' &&
    atPosition.target.value === target.value &&
    definition !== undefined &&
    countUses(definition, verifier) === 1
  )
    return;
  throw new Mismatch(pair, 'position', `names #${getPointer(target)} where the sources name #${pointer}`);
}

/** Checks that an AsyncAPI operation whose messages belonged to its channel still refers to that channel's messages. */
export function requireOwnMessages(pair: Pair): void {
  const usesChannelMessages = ({ value }: TypedNode): boolean => {
    const [channel, messages] = [getStringMember(getMember(value, 'channel'), '$ref'), getMember(value, 'messages')];
    return (
      channel !== undefined &&
      isArray(messages) &&
      messages.every((message) =>
        getStringMember(message, '$ref')?.startsWith(`${channel}${channel.includes('#') ? '' : '#'}/messages/`),
      )
    );
  };
  const hasChannelReference = getStringMember(getMember(pair.copy.value, 'channel'), '$ref') !== undefined;
  if (hasChannelReference && usesChannelMessages(pair.source) && !usesChannelMessages(pair.copy))
    throw new Mismatch(pair, 'position', "gives this operation another channel's messages");
}

/**
 * Whether a URL that is never followed, such as `externalValue`, leads to the same place from where the artifact is
 * saved.
 */
export function leadsToSamePlace(pair: Pair, key: string, { context }: Verifier): boolean {
  const [before, after] = [getStringMember(pair.source.value, key), getStringMember(pair.copy.value, key)];
  if (before === undefined || after === undefined)
    return isJsonEqual(getMember(pair.source.value, key), getMember(pair.copy.value, key));
  if (/^(?:[a-z][a-z\d+.-]*:|\/|#|$)/i.test(before) && before === after) return true;
  const { root, document, dialect } = pair.source.resource.index;
  const hasSelf = isApiRoot(root) && dialect.selfKeyword !== undefined && root.resource.id !== undefined;
  const bases = hasSelf ? root.resource.ids : document.retrievalUris;
  const [uriPart, fragment] = splitFragment(after);
  const { output } = context;
  const base = isApiRoot(output.root) ? (output.root.resource.ids[0] ?? output.uri) : output.uri;
  const uri = resolveUri(uriPart, base);
  const [sourceUriPart, sourceFragment] = splitFragment(before);
  return fragment === sourceFragment && bases.some((sourceBase) => resolveUri(sourceUriPart, sourceBase) === uri);
}

/**
 * Compares a reference that the artifact must keep under the same key. Pass its target in the artifact if that is
 * known.
 */
export function compareReference(pair: Pair, reference: Reference, verifier: Verifier, copyTarget?: TypedNode): void {
  const { key, kind, owner } = reference;
  const source = findTargetInScope(reference, pair.anchors);
  if (!source) {
    if (isSameExternalReference(reference, pair.copy, getStringMember(pair.copy.value, key), verifier)) return;
    throw new Mismatch(pair, 'url', `no longer refers to ${quote(getReferenceText(reference))}`);
  }
  const copy = copyTarget ?? findOutputTarget(pair.copy, key, verifier, kind === 'mapping' ? kind : 'ref');
  if (!copy)
    throw new Mismatch(
      pair,
      'broken-reference',
      `has a reference that leads nowhere in place of ${quote(getReferenceText(reference))}`,
    );
  if (kind === 'operation' || owner.type.requiredReferenceTo) requireSamePosition(pair, reference, copy, verifier);
  else requireRightSection(pair, source, copy, verifier);
  verifier.enqueue(
    { source, copy, anchors: pair.anchors, allowsExtraKeys: pair.allowsExtraKeys, followed: 'both' },
    { kind: 'reference', reference },
  );
  if (verifier.context.allowed.form === 'compound') enqueueWholeFile(source, copy, pair.anchors, verifier);
}

/** Queues the whole file around a target, because a compound document must embed all of it. */
function enqueueWholeFile(source: TypedNode, copy: TypedNode, anchors: Anchors, verifier: Verifier): void {
  const [file, resource] = [source.resource.index.root, copy.resource.root];
  if (resource.parent && source.resource === file.resource && source !== file)
    verifier.enqueue({ source: file, copy: resource, anchors, followed: 'both' });
}
