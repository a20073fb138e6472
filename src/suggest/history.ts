// Uses git history to find out what a broken reference used to point to.
import { isJsonEqual, isObject, listKeys, getMember, getValueAt, type Json } from '../document/value.js';
import { Registry } from '../resolve/registry.js';
import { findNodeAt, type Resource, type TypedNode } from '../resolve/typed-node.js';

export interface History {
  findNewPath(oldPath: string): string | undefined;
  findOldPath(newPath: string): string | undefined;
  /** Reads the earlier versions of a file, newest first. */
  readFormerRoots(path: string): Iterable<Json>;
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
