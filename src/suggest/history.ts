// What earlier states of the repository tell about a reference that has broken since.
import { isJsonEqual, isObject, listKeys, getMember, getValueAt, type Json } from '../document/value.js';
import { Registry } from '../resolve/registry.js';
import { findNodeAt, type Resource, type TypedNode } from '../resolve/typed-node.js';

export interface History {
  findNewPath(oldPath: string): string | undefined;
  findOldPath(newPath: string): string | undefined;
  /** What a file held before, newest first. */
  readFormerRoots(path: string): Iterable<Json>;
}

export interface LostDefinition {
  content: Json;
  /** Where it is now, if exactly one key has appeared with its content and no other key with that content has gone. */
  renamed: TypedNode | undefined;
}

/** The keys of `from` that hold `content` and that `other` lacks. */
function listKeysOnlyIn(from: Json | undefined, other: Json | undefined, content: Json | undefined): string[] {
  return listKeys(from ?? null).filter(
    (key) => getMember(other, key) === undefined && isJsonEqual(getMember(from, key), content),
  );
}

export function findLostDefinition(
  { root, index }: Resource,
  tokens: readonly string[],
  history: History,
  registry: Registry,
): LostDefinition | undefined {
  const lostAt = tokens.findIndex((_, at) => getValueAt(root.value, tokens.slice(0, at + 1)) === undefined);
  if (lostAt < 0 || index.document.number > 0) return undefined;
  for (const former of history.readFormerRoots(index.document.path)) {
    const content = getValueAt(former, tokens);
    if (content === undefined) continue;
    const way = tokens.slice(0, lostAt);
    const [before, now] = [getValueAt(former, way), getValueAt(registry.readExactValue(root), way)];
    const lost = getValueAt(former, tokens.slice(0, lostAt + 1));
    const [gone, [name, ...more]] = [listKeysOnlyIn(before, now, lost), listKeysOnlyIn(now, before, lost)];
    const isRename = isObject(now) && name !== undefined && more.length === 0 && gone.length === 1;
    return { content, renamed: isRename ? findNodeAt(root, [...way, name, ...tokens.slice(lostAt + 1)]) : undefined };
  }
  return undefined;
}
