import { once, getOrInsert } from '../base/collections.js';
import { parseContent } from '../document/parse/content.js';
import { decode } from '../document/encoding.js';
import type { Json } from '../document/value.js';
import { createProjectPathConverter, type GitDirectories } from '../sources/git/directories.js';
import type { Change } from '../sources/git/output.js';
import { readBlob } from '../sources/git/queries.js';
import { openRecentChanges, type RecentChanges } from '../sources/git/recent.js';
import type { History } from '../suggest/history.js';
import type { Project } from '../workspace/project.js';

export function toProjectChanges(changes: readonly Change[], git: GitDirectories, root: string): Change[] {
  const fromRoot = createProjectPathConverter(git, root);
  return changes.map(({ status, path, from }) => ({
    status,
    path: fromRoot(path),
    ...(from !== undefined && { from: fromRoot(from) }),
  }));
}

/** Each is a git process and a parse. */
const MAX_OLD_VERSIONS = 4;

/** What `changes` and the state `before` them show, and what git has seen lately. Git is asked only if a suggestion needs it. */
export function createHistory(
  project: Project,
  changes: readonly Change[],
  before: Project | undefined,
  known?: RecentChanges,
): History {
  const { git, root, settings } = project;
  const recent = known ?? (git && openRecentChanges(git));
  const maps = once(() => {
    const newestFirst = [...changes, ...(git ? toProjectChanges(recent?.listRenames() ?? [], git, root) : [])];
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
    if (before?.store.locate(path).status === 'file') yield* before.store.readExactContent(path).roots.slice(0, 1);
    if (!git) return;
    for (const id of recent?.getPreviousBlobs().get(project.toRepositoryPath(path))?.slice(0, MAX_OLD_VERSIONS) ?? [])
      yield* getOrInsert(parsed, id, () =>
        parseContent(path, decode(readBlob(git, id)), settings.limits).roots.slice(0, 1),
      );
  }
  return {
    findNewPath: (path) => maps().forward.get(path),
    findOldPath: (path) => maps().backward.get(path),
    readFormerRoots: formerRoots,
  };
}
