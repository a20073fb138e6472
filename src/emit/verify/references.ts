// Following one reference, on either side.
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
  holder: TypedNode,
  key: string,
  { context }: Verifier,
  kind: ReferenceKind = 'ref',
): Outcome | undefined {
  const text = kind === 'security' ? key : getStringMember(holder.value, key);
  return text === undefined ? undefined : context.output.resolver.resolve({ owner: holder, key, kind, text });
}

export function findOutputTarget(
  holder: TypedNode,
  key: string,
  comparison: Verifier,
  kind?: ReferenceKind,
): TypedNode | undefined {
  const outcome = resolveInOutput(holder, key, comparison, kind);
  return outcome?.status === 'found' ? outcome.target : undefined;
}

/** Where a dynamic reference leads under these anchors; any other leads to its target. */
export function findTargetInScope(reference: Reference, anchors: Anchors): TypedNode | undefined {
  const { outcome, kind, key } = reference;
  if (outcome.status !== 'found') return undefined;
  if (kind !== 'dynamic') return outcome.target;
  const name = key === '$recursiveRef' ? '' : percentDecode(splitFragment(getReferenceText(reference))[1]);
  const isDynamic = name !== undefined && outcome.resource.dynamicAnchors.get(name)?.value === outcome.target.value;
  return (isDynamic ? anchors.get(name) : undefined) ?? outcome.target;
}

/** Whether `text`, written in the artifact at `holder`, names what a reference that is left as it is named. */
export function isSameExternalReference(
  reference: Reference,
  holder: TypedNode,
  text: string | undefined,
  { context }: Verifier,
): boolean {
  const { outcome } = reference;
  if (text === undefined || outcome.status !== 'external') return text === reference.text;
  const [address, fragment] = splitFragment(text);
  const bases = [...holder.resource.bases, context.output.uri];
  return (
    fragment === splitFragment(getReferenceText(reference))[1] &&
    bases.some((base) => resolveUri(address, base) === outcome.uri)
  );
}

/** In an API document, a target must stand in the section for its kind, unless it did not in the sources either. */
export function requireRightSection(
  pair: Pair,
  sourceTarget: TypedNode | undefined,
  target: TypedNode,
  { context }: Verifier,
): void {
  if (!isApiRoot(context.entry) || (sourceTarget && getDocument(sourceTarget) === getDocument(context.entry))) return;
  const wanted = (sourceTarget ?? pair.source).type;
  const { parent } = target;
  const stored = parent && isDefinitionMap(parent) ? parent.type.rest.type : undefined;
  if (!stored || wanted.kind === 'unknown' || wanted.kind === 'example') return;
  const isRight = wanted.isForeignFormat
    ? stored.kind !== 'schema'
    : stored.section?.at(-1) === wanted.section?.at(-1) || (stored.kind === 'schema' && wanted.kind === 'schema');
  // The entry itself may file it there.
  if (!isRight && !findNodeAt(context.entry, getTokens(target)))
    throw new Mismatch(
      pair,
      `stores the target of this reference under ${quote(parent?.key ?? '')}, which is for another kind`,
    );
}

/** How many references of the artifact lead to each value. */
function countUses(value: Json, comparison: Verifier): number {
  const { root, resolver } = comparison.context.output;
  const counts = getOrInsert(useCounts, comparison, () => {
    const found = new Map<Json | undefined, number>();
    const onReference = (reference: Reference): void => {
      const target = getTarget(reference)?.value;
      if (reference.kind === 'ref' && !reference.owner.type.pinnedTarget)
        found.set(target, (found.get(target) ?? 0) + 1);
    };
    new Traversal(resolver, { onReference }).run([root]);
    return found;
  });
  return counts.get(value) ?? 0;
}

const useCounts = new WeakMap<Verifier, Map<Json | undefined, number>>();

/** A reference that names a position in the entry must name that position, or the one definition that stands there. */
export function requireSamePosition(pair: Pair, reference: Reference, target: TypedNode, comparison: Verifier): void {
  const { entry, output } = comparison.context;
  const { outcome } = reference;
  if (outcome.status !== 'found' || !isApiRoot(entry) || getDocument(outcome.resource.root) !== getDocument(entry))
    return;
  const [, fragment] = splitFragment(getReferenceText(reference));
  const pointer = percentDecode(fragment) ?? fragment;
  if (getPointer(target) === pointer || (pointer.startsWith('/components/') && getTokens(target)[0] === 'components'))
    return;
  const there = output.resolver.resolve({ owner: output.root, key: '$ref', kind: 'ref', text: `#${fragment}` });
  const [section = '', kind = '', name = ''] = getTokens(target);
  const definition = section === 'components' ? getValueAt(output.root.value, [section, kind, name]) : undefined;
  if (
    there.status === 'found' &&
    there.target.value === target.value &&
    definition !== undefined &&
    countUses(definition, comparison) === 1
  )
    return;
  throw new Mismatch(pair, `names #${getPointer(target)} where the sources name #${pointer}`);
}

/** The messages of an AsyncAPI operation must stay those of its channel. */
export function requireOwnMessages(pair: Pair): void {
  const areOwn = ({ value }: TypedNode): boolean => {
    const [channel, messages] = [getStringMember(getMember(value, 'channel'), '$ref'), getMember(value, 'messages')];
    return (
      channel !== undefined &&
      isArray(messages) &&
      messages.every((each) =>
        getStringMember(each, '$ref')?.startsWith(`${channel}${channel.includes('#') ? '' : '#'}/messages/`),
      )
    );
  };
  const isWired = getStringMember(getMember(pair.copy.value, 'channel'), '$ref') !== undefined;
  if (isWired && areOwn(pair.source) && !areOwn(pair.copy))
    throw new Mismatch(pair, "gives this operation another channel's messages");
}

/** A URL that is not followed must lead to the same place from where the artifact is saved. */
export function leadsToSamePlace(pair: Pair, key: string, { context }: Verifier): boolean {
  const [before, after] = [getStringMember(pair.source.value, key), getStringMember(pair.copy.value, key)];
  if (before === undefined || after === undefined)
    return isJsonEqual(getMember(pair.source.value, key), getMember(pair.copy.value, key));
  if (/^(?:[a-z][a-z\d+.-]*:|\/|#|$)/i.test(before) && before === after) return true;
  const { root, document, dialect } = pair.source.resource.index;
  const hasSelf = isApiRoot(root) && dialect.selfKeyword !== undefined && root.resource.id !== undefined;
  const bases = hasSelf ? root.resource.ids : document.retrievalUris;
  const [address, fragment] = splitFragment(after);
  const { output } = context;
  const base = isApiRoot(output.root) ? (output.root.resource.ids[0] ?? output.uri) : output.uri;
  const uri = resolveUri(address, base);
  const [written, writtenFragment] = splitFragment(before);
  return fragment === writtenFragment && bases.some((each) => resolveUri(written, each) === uri);
}

/** For a reference that the artifact must keep under the same key. `copied` is where it leads there, if that is known. */
export function compareReference(pair: Pair, reference: Reference, comparison: Verifier, copied?: TypedNode): void {
  const { key, kind, owner } = reference;
  const source = findTargetInScope(reference, pair.anchors);
  if (!source) {
    if (isSameExternalReference(reference, pair.copy, getStringMember(pair.copy.value, key), comparison)) return;
    throw new Mismatch(pair, `no longer refers to ${quote(getReferenceText(reference))}`);
  }
  const copy = copied ?? findOutputTarget(pair.copy, key, comparison, kind === 'mapping' ? kind : 'ref');
  if (!copy)
    throw new Mismatch(pair, `has a reference that leads nowhere in place of ${quote(getReferenceText(reference))}`);
  if (kind === 'operation' || owner.type.pinnedTarget) requireSamePosition(pair, reference, copy, comparison);
  else requireRightSection(pair, source, copy, comparison);
  comparison.enqueue({ source, copy, anchors: pair.anchors, allowsExtraKeys: pair.allowsExtraKeys, followed: 'both' });
  if (comparison.context.allowed.form === 'compound') enqueueWholeFile(source, copy, pair.anchors, comparison);
}

/** A compound document holds each file whole. */
function enqueueWholeFile(source: TypedNode, copy: TypedNode, anchors: Anchors, comparison: Verifier): void {
  const [file, resource] = [source.resource.index.root, copy.resource.root];
  if (resource.parent && source.resource === file.resource && source !== file)
    comparison.enqueue({ source: file, copy: resource, anchors, followed: 'both' });
}
