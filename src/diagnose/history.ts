import { once, remember } from '../base/collections.js';
import { parseContent } from '../document/parse/content.js';
import { decode } from '../document/encoding.js';
import type { Json } from '../document/value.js';
import { rootRelative, type GitFolders } from '../sources/git/folders.js';
import type { Change } from '../sources/git/output.js';
import { readBlob } from '../sources/git/queries.js';
import { recentChanges, type RecentChanges } from '../sources/git/recent.js';
import type { History } from '../suggest/history.js';
import type { Project } from '../workspace/project.js';

export function changesFromRoot(changes: readonly Change[], git: GitFolders, root: string): Change[] {
  const fromRoot = rootRelative(git, root);
  return changes.map(({ status, path, from }) => ({
    status,
    path: fromRoot(path),
    ...(from !== undefined && { from: fromRoot(from) }),
  }));
}

/** Each is a git process and a parse. */
const MOST_VERSIONS = 4;

/** What `changes` and the state `before` them show, and what git has seen lately. Git is asked only if a suggestion needs it. */
export function historyOf(
  project: Project,
  changes: readonly Change[],
  before: Project | undefined,
  known?: RecentChanges,
): History {
  const { git, root, settings } = project;
  const recent = known ?? (git && recentChanges(git));
  const maps = once(() => {
    const newestFirst = [...changes, ...(git ? changesFromRoot(recent?.renames() ?? [], git, root) : [])];
    const [forward, backward] = [new Map<string, string>(), new Map<string, string>()];
    for (const { from, path } of newestFirst) {
      if (from === undefined || forward.has(from)) continue;
      const latest = forward.get(path) ?? path;
      forward.set(from, latest);
      if (!backward.has(latest)) backward.set(latest, from);
    }
    return { forward, backward };
  });

  const parsed = new Map<string, Json[]>();
  function* formerRoots(path: string): Generator<Json> {
    if (before?.store.locate(path).status === 'file') yield* before.store.exactContent(path).roots.slice(0, 1);
    if (!git) return;
    for (const id of recent?.replacedBlobs().get(project.fromTop(path))?.slice(0, MOST_VERSIONS) ?? [])
      yield* remember(parsed, id, () =>
        parseContent(path, decode(readBlob(git, id)), settings.limits).roots.slice(0, 1),
      );
  }
  return { newPathOf: (path) => maps().forward.get(path), oldPathOf: (path) => maps().backward.get(path), formerRoots };
}
