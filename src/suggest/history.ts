// Uses git history to find out what a broken reference used to point to.
import { isContainer, isJsonEqual, isObject, listKeys, getMember, getValueAt, type Json } from '../document/value.js';
import type { Attempt, Failure } from '../resolve/reference.js';
import { Registry } from '../resolve/registry.js';
import { findNodeAt, getDocument, getTokens, type Resource, type TypedNode } from '../resolve/typed-node.js';
import { splitFragment } from '../uri/uri.js';
import { getSchemaStem, parseFragmentLeniently } from './query.js';

export interface History {
  findNewPath(oldPath: string): string | undefined;
  findOldPath(newPath: string): string | undefined;
  /** The files that existed once, and were deleted or renamed. */
  getRemovedPaths(): ReadonlySet<string>;
  /** The keys and anchors that a file has had, in any line that was removed from it. */
  getRemovedNames(path: string): ReadonlySet<string>;
  /** Reads the earlier versions of a file, newest first. */
  readFormerRoots(path: string): Iterable<Json>;
}

/** The text of a reference, perhaps partly repaired, and why it does not resolve. */
export interface FailedText {
  text: string;
  failure: Failure;
}

export interface LostDefinition {
  content: Json;
  /** The new position, if exactly one key with this content was removed and exactly one was added beside it. */
  renamed: TypedNode | undefined;
}

/** Lists the keys of `from` whose value equals `content` and that `other` lacks. */
function listKeysOnlyIn(from: Json | undefined, other: Json | undefined, content: Json | undefined): string[] {
  return listKeys(from ?? null).filter(
    (key) => getMember(other, key) === undefined && isJsonEqual(getMember(from, key), content),
  );
}

/** Finds the newest earlier version of a file in which the pointer `tokens` still resolved. */
export function findLostDefinition(
  { root, index }: Resource,
  tokens: readonly string[],
  history: History,
  registry: Registry,
): LostDefinition | undefined {
  const missingDepth = tokens.findIndex((_, depth) => getValueAt(root.value, tokens.slice(0, depth + 1)) === undefined);
  if (missingDepth < 0 || index.document.number > 0) return undefined;
  for (const former of history.readFormerRoots(index.document.path)) {
    const content = getValueAt(former, tokens);
    if (content === undefined) continue;
    const parentTokens = tokens.slice(0, missingDepth);
    const before = getValueAt(former, parentTokens);
    const now = getValueAt(registry.readExactValue(root), parentTokens);
    const lost = getValueAt(former, tokens.slice(0, missingDepth + 1));
    const removedKeys = listKeysOnlyIn(before, now, lost);
    const [addedKey, ...otherAddedKeys] = listKeysOnlyIn(now, before, lost);
    const isRename = isObject(now) && addedKey !== undefined && otherAddedKeys.length === 0 && removedKeys.length === 1;
    return {
      content,
      renamed: isRename ? findNodeAt(root, [...parentTokens, addedKey, ...tokens.slice(missingDepth + 1)]) : undefined,
    };
  }
  return undefined;
}

function declaresAnchor(value: Json, anchor: string): boolean {
  const isDeclared =
    ['$anchor', '$dynamicAnchor'].some((key) => getMember(value, key) === anchor) ||
    ['$id', 'id'].some((key) => getMember(value, key) === `#${anchor}`);
  return isDeclared || (isContainer(value) && [...value.values()].some((item) => declaresAnchor(item, anchor)));
}

/**
 * An id is known only while its file exists, so a removed file of the same name counts as its file. So does one in
 * another directory if the guess has another name, since the whole directory may have moved after the removal.
 */
function wasFileRemoved({ step, subject }: Attempt, guess: TypedNode, history: History): boolean {
  const removed = history.getRemovedPaths();
  const stem = getSchemaStem(subject.replace(/^.*:/, ''));
  const isNameEnough = step === 'id' || getSchemaStem(getDocument(guess).path).toLowerCase() !== stem.toLowerCase();
  return removed.has(subject) || (isNameEnough && [...removed].some((path) => getSchemaStem(path) === stem));
}

/**
 * Whether history shows that a failing reference was once right. Then it has no typo, and a neighbour such as `guess`
 * is another thing than the one that was removed.
 */
export function wasTargetRemoved({ text, failure }: FailedText, guess: TypedNode, history: History): boolean {
  if ('attempts' in failure) return failure.attempts.some((attempt) => wasFileRemoved(attempt, guess, history));
  if (!('resource' in failure)) return false;
  const { index, root } = failure.resource;
  const missingName = failure.code === 'unresolved-anchor' ? failure.anchor : failure.rest.at(-1);
  const isOtherName = missingName !== undefined && missingName.toLowerCase() !== guess.key.toLowerCase();
  if (isOtherName && history.getRemovedNames(index.document.path).has(missingName)) return true;
  const formerRoots = [...history.readFormerRoots(index.document.path)];
  if (failure.code === 'unresolved-anchor') return formerRoots.some((former) => declaresAnchor(former, failure.anchor));
  const tokens = [...getTokens(root), ...parseFragmentLeniently(splitFragment(text)[1])];
  const former = formerRoots.find((candidate) => getValueAt(candidate, tokens) !== undefined);
  if (former === undefined) return false;
  // A definition that is new and has the same name is the old one, as when `definitions` became `$defs`.
  const hasSameName = guess.key.toLowerCase() === tokens.at(-1)?.toLowerCase();
  return !hasSameName || getValueAt(former, getTokens(guess)) !== undefined;
}
