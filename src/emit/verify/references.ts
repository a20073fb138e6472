// Following one reference, on either side.
import { remember } from '../../base/collections.js';
import { quote } from '../../base/wording.js';
import { percentDecode } from '../../uri/json-pointer.js';
import { resolveUri, splitFragment } from '../../uri/uri.js';
import { equal, isArray, member, stringMember, valueAt, type Json } from '../../document/value.js';
import { foundTarget, textOf, type Outcome, type Reference, type ReferenceKind } from '../../resolve/reference.js';
import { Traversal } from '../../resolve/traversal.js';
import type { TypedNode } from '../../resolve/typed-node.js';
import { documentOf, isApiRoot, isDefinitionMap, nodeAt, pointerOf, tokensOf } from '../../resolve/typed-node.js';
import { Comparison, Mismatch, type Anchors, type Pair } from './comparison.js';

export function sourceReference(node: TypedNode, { setting }: Comparison, key = '$ref'): Reference | undefined {
  if (member(node.value, key) === undefined) return undefined;
  return setting.resolver.referencesAt(node).find((reference) => reference.key === key && reference.kind !== 'example');
}

export function copyOutcome(
  holder: TypedNode,
  key: string,
  { setting }: Comparison,
  kind: ReferenceKind = 'ref',
): Outcome | undefined {
  const text = kind === 'security' ? key : stringMember(holder.value, key);
  return text === undefined ? undefined : setting.stranger.resolver.resolve({ holder, key, kind, text });
}

export function copyTarget(
  holder: TypedNode,
  key: string,
  comparison: Comparison,
  kind?: ReferenceKind,
): TypedNode | undefined {
  const outcome = copyOutcome(holder, key, comparison, kind);
  return outcome?.status === 'found' ? outcome.target : undefined;
}

/** Where a dynamic reference leads under these anchors; any other leads to its target. */
export function boundTarget(reference: Reference, anchors: Anchors): TypedNode | undefined {
  const { outcome, kind, key } = reference;
  if (outcome.status !== 'found') return undefined;
  if (kind !== 'dynamic') return outcome.target;
  const name = key === '$recursiveRef' ? '' : percentDecode(splitFragment(textOf(reference))[1]);
  const isDynamic = name !== undefined && outcome.resource.dynamicAnchors.get(name)?.value === outcome.target.value;
  return (isDynamic ? anchors.get(name) : undefined) ?? outcome.target;
}

/** Whether `text`, written in the artifact at `holder`, names what a reference that is left as it is named. */
export function namesSameOutside(
  reference: Reference,
  holder: TypedNode,
  text: string | undefined,
  { setting }: Comparison,
): boolean {
  const { outcome } = reference;
  if (text === undefined || outcome.status !== 'external') return text === reference.text;
  const [address, fragment] = splitFragment(text);
  const bases = [...holder.resource.bases, setting.stranger.uri];
  return (
    fragment === splitFragment(textOf(reference))[1] && bases.some((base) => resolveUri(address, base) === outcome.uri)
  );
}

/** In an API document, a target must stand in the section for its kind, unless it did not in the sources either. */
export function requireRightKind(
  pair: Pair,
  sourceTarget: TypedNode | undefined,
  target: TypedNode,
  { setting }: Comparison,
): void {
  if (!isApiRoot(setting.entry) || (sourceTarget && documentOf(sourceTarget) === documentOf(setting.entry))) return;
  const wanted = (sourceTarget ?? pair.source).type;
  const { parent } = target;
  const stored = parent && isDefinitionMap(parent) ? parent.type.rest.type : undefined;
  if (!stored || wanted.kind === 'unknown' || wanted.kind === 'example') return;
  const isRight = wanted.isForeignFormat
    ? stored.kind !== 'schema'
    : stored.section?.at(-1) === wanted.section?.at(-1) || (stored.kind === 'schema' && wanted.kind === 'schema');
  // The entry itself may file it there.
  if (!isRight && !nodeAt(setting.entry, tokensOf(target)))
    throw new Mismatch(
      pair,
      `stores the target of this reference under ${quote(parent?.key ?? '')}, which is for another kind`,
    );
}

/** How many references of the artifact lead to each value. */
function timesUsed(value: Json, comparison: Comparison): number {
  const { root, resolver } = comparison.setting.stranger;
  const counts = remember(useCounts, comparison, () => {
    const found = new Map<Json | undefined, number>();
    const onReference = (reference: Reference): void => {
      const target = foundTarget(reference)?.value;
      if (reference.kind === 'ref' && !reference.holder.type.pinned) found.set(target, (found.get(target) ?? 0) + 1);
    };
    new Traversal(resolver, { onReference }).run([root]);
    return found;
  });
  return counts.get(value) ?? 0;
}

const useCounts = new WeakMap<Comparison, Map<Json | undefined, number>>();

/** A reference that names a position in the entry must name that position, or the one definition that stands there. */
export function requireSamePosition(pair: Pair, reference: Reference, target: TypedNode, comparison: Comparison): void {
  const { entry, stranger } = comparison.setting;
  const { outcome } = reference;
  if (outcome.status !== 'found' || !isApiRoot(entry) || documentOf(outcome.resource.root) !== documentOf(entry))
    return;
  const [, fragment] = splitFragment(textOf(reference));
  const pointer = percentDecode(fragment) ?? fragment;
  if (pointerOf(target) === pointer || (pointer.startsWith('/components/') && tokensOf(target)[0] === 'components'))
    return;
  const there = stranger.resolver.resolve({ holder: stranger.root, key: '$ref', kind: 'ref', text: `#${fragment}` });
  const [section = '', kind = '', name = ''] = tokensOf(target);
  const definition = section === 'components' ? valueAt(stranger.root.value, [section, kind, name]) : undefined;
  if (
    there.status === 'found' &&
    there.target.value === target.value &&
    definition !== undefined &&
    timesUsed(definition, comparison) === 1
  )
    return;
  throw new Mismatch(pair, `names #${pointerOf(target)} where the sources name #${pointer}`);
}

/** The messages of an AsyncAPI operation must stay those of its channel. */
export function requireOwnMessages(pair: Pair): void {
  const areOwn = ({ value }: TypedNode): boolean => {
    const [channel, messages] = [stringMember(member(value, 'channel'), '$ref'), member(value, 'messages')];
    return (
      channel !== undefined &&
      isArray(messages) &&
      messages.every((each) =>
        stringMember(each, '$ref')?.startsWith(`${channel}${channel.includes('#') ? '' : '#'}/messages/`),
      )
    );
  };
  const isWired = stringMember(member(pair.copy.value, 'channel'), '$ref') !== undefined;
  if (isWired && areOwn(pair.source) && !areOwn(pair.copy))
    throw new Mismatch(pair, "gives this operation another channel's messages");
}

/** A URL that is not followed must lead to the same place from where the artifact is saved. */
export function leadsToSamePlace(pair: Pair, key: string, { setting }: Comparison): boolean {
  const [before, after] = [stringMember(pair.source.value, key), stringMember(pair.copy.value, key)];
  if (before === undefined || after === undefined)
    return equal(member(pair.source.value, key), member(pair.copy.value, key));
  if (/^(?:[a-z][a-z\d+.-]*:|\/|#|$)/i.test(before) && before === after) return true;
  const { root, document, dialect } = pair.source.resource.index;
  const hasSelf = isApiRoot(root) && dialect.selfKeyword !== undefined && root.resource.id !== undefined;
  const bases = hasSelf ? root.resource.ids : document.names;
  const [address, fragment] = splitFragment(after);
  const { stranger } = setting;
  const base = isApiRoot(stranger.root) ? (stranger.root.resource.ids[0] ?? stranger.uri) : stranger.uri;
  const uri = resolveUri(address, base);
  const [written, writtenFragment] = splitFragment(before);
  return fragment === writtenFragment && bases.some((each) => resolveUri(written, each) === uri);
}

/** For a reference that the artifact must keep under the same key. `copied` is where it leads there, if that is known. */
export function compareReference(pair: Pair, reference: Reference, comparison: Comparison, copied?: TypedNode): void {
  const { key, kind, holder } = reference;
  const source = boundTarget(reference, pair.anchors);
  if (!source) {
    if (namesSameOutside(reference, pair.copy, stringMember(pair.copy.value, key), comparison)) return;
    throw new Mismatch(pair, `no longer refers to ${quote(textOf(reference))}`);
  }
  const copy = copied ?? copyTarget(pair.copy, key, comparison, kind === 'mapping' ? kind : 'ref');
  if (!copy) throw new Mismatch(pair, `has a reference that leads nowhere in place of ${quote(textOf(reference))}`);
  if (kind === 'operation' || holder.type.pinned) requireSamePosition(pair, reference, copy, comparison);
  else requireRightKind(pair, source, copy, comparison);
  comparison.expect({ source, copy, anchors: pair.anchors, isOpen: pair.isOpen, followed: 'both' });
  if (comparison.setting.terms.form === 'compound') expectWholeFile(source, copy, pair.anchors, comparison);
}

/** A compound document holds each file whole. */
function expectWholeFile(source: TypedNode, copy: TypedNode, anchors: Anchors, comparison: Comparison): void {
  const [file, resource] = [source.resource.index.root, copy.resource.root];
  if (resource.parent && source.resource === file.resource && source !== file)
    comparison.expect({ source: file, copy: resource, anchors, followed: 'both' });
}
