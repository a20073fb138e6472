// What earlier states of the repository tell about a reference that has broken since.
import { equal, isObject, keysOf, member, valueAt, type Json } from '../document/value.js';
import { Registry } from '../resolve/registry.js';
import { nodeAt, type Resource, type TypedNode } from '../resolve/typed-node.js';

export interface History {
  newPathOf(oldPath: string): string | undefined;
  oldPathOf(newPath: string): string | undefined;
  /** What a file held before, newest first. */
  formerRoots(path: string): Iterable<Json>;
}

export interface LostDefinition {
  content: Json;
  /** Where it is now, if exactly one key has appeared with its content and no other key with that content has gone. */
  renamed: TypedNode | undefined;
}

/** The keys of `from` that hold `content` and that `other` lacks. */
function onlyIn(from: Json | undefined, other: Json | undefined, content: Json | undefined): string[] {
  return keysOf(from ?? null).filter((key) => member(other, key) === undefined && equal(member(from, key), content));
}

export function lostDefinition(
  { root, index }: Resource,
  tokens: readonly string[],
  history: History,
  registry: Registry,
): LostDefinition | undefined {
  const lostAt = tokens.findIndex((_, at) => valueAt(root.value, tokens.slice(0, at + 1)) === undefined);
  if (lostAt < 0 || index.document.number > 0) return undefined;
  for (const former of history.formerRoots(index.document.path)) {
    const content = valueAt(former, tokens);
    if (content === undefined) continue;
    const way = tokens.slice(0, lostAt);
    const [before, now] = [valueAt(former, way), valueAt(registry.exactValue(root), way)];
    const lost = valueAt(former, tokens.slice(0, lostAt + 1));
    const [gone, [name, ...more]] = [onlyIn(before, now, lost), onlyIn(now, before, lost)];
    const isRename = isObject(now) && name !== undefined && more.length === 0 && gone.length === 1;
    return { content, renamed: isRename ? nodeAt(root, [...way, name, ...tokens.slice(lostAt + 1)]) : undefined };
  }
  return undefined;
}
