import { once } from '../base/collections.js';
import { relativePath } from '../document/paths.js';
import type { Change } from '../sources/git/output.js';
import { recentRenames } from '../sources/git/queries.js';
import { fromNative } from '../sources/native-paths.js';
import type { Renames } from '../suggest/guess-document.js';
import type { Project } from './project.js';

/** Git names paths from the top of the repository, which need not be the root. */
export function changesFromRoot(changes: readonly Change[], top: string, root: string): Change[] {
  const prefix = fromNative(top, root);
  return changes.map(({ status, path, from }) => ({
    status,
    path: relativePath(prefix, path),
    ...(from !== undefined && { from: relativePath(prefix, from) }),
  }));
}

/** The renames among `changes`, and those that git has seen lately. Git is asked only if a suggestion needs it. */
export function renamesOf({ git, root }: Project, changes: readonly Change[]): Renames {
  const maps = once(() => {
    const newestFirst = [...changes, ...(git ? changesFromRoot(recentRenames(git), git.top, root) : [])];
    const [forward, backward] = [new Map<string, string>(), new Map<string, string>()];
    for (const { from, path } of newestFirst) {
      if (from === undefined || forward.has(from)) continue;
      const latest = forward.get(path) ?? path;
      forward.set(from, latest);
      if (!backward.has(latest)) backward.set(latest, from);
    }
    return { forward, backward };
  });
  return { newPathOf: (path) => maps().forward.get(path), oldPathOf: (path) => maps().backward.get(path) };
}
