// Gathers what git and an earlier state of the project know about renamed, changed and removed files.
import { once, getOrInsert } from '../base/collections.js';
import { parseContent } from '../document/parse/content.js';
import { decode } from '../document/encoding.js';
import type { Json } from '../document/value.js';
import { createProjectPathConverter, type GitDirectories } from '../sources/git/directories.js';
import type { Change } from '../sources/git/output.js';
import { readBlob } from '../sources/git/queries.js';
import { openRecentChanges, type RecentChanges } from '../sources/git/recent.js';
import { collectRemovedNames, listRemovedFiles } from '../sources/git/removed.js';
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

/** Each old version costs a git process and a parse. */
const MAX_OLD_VERSIONS = 4;

/** Follows chains of renames: after `a` -> `b` and `b` -> `c`, the new path of both `a` and `b` is `c`. */
function indexRenames(newestFirst: readonly Change[]): Record<'newPaths' | 'oldPaths', Map<string, string>> {
  const [newPaths, oldPaths] = [new Map<string, string>(), new Map<string, string>()];
  for (const { from, path } of newestFirst) {
    if (from === undefined || newPaths.has(from)) continue;
    const latest = newPaths.get(path) ?? path;
    newPaths.set(from, latest);
    if (!oldPaths.has(latest)) oldPaths.set(latest, from);
  }
  return { newPaths, oldPaths };
}

/**
 * Combines the `changes` under review, the project `before` them, and git's recent history. Git runs only if a
 * suggestion needs it, and not for what is `known` already.
 */
export function createHistory(
  project: Project,
  changes: readonly Change[],
  before: Project | undefined,
  known?: RecentChanges,
): History {
  const { git, root, settings } = project;
  const recent = known ?? (git && openRecentChanges(git));
  const getRenames = once(() =>
    indexRenames([...changes, ...(git ? toProjectChanges(recent?.listRenames() ?? [], git, root) : [])]),
  );
  const getRemovedPaths = once(() => {
    const underReview = changes.flatMap(({ status, path, from }) => (status === 'deleted' ? path : (from ?? [])));
    return new Set([...underReview, ...(git ? listRemovedFiles(git).map(createProjectPathConverter(git, root)) : [])]);
  });

  const removedNames = new Map<string, ReadonlySet<string>>();
  const rootsByBlob = new Map<string, Json[]>();
  function* readFormerRoots(path: string): Generator<Json> {
    if (before?.store.locate(path).status === 'file') yield* before.store.readExactContent(path).roots.slice(0, 1);
    if (!git) return;
    for (const id of recent?.getPreviousBlobs().get(project.toRepositoryPath(path))?.slice(0, MAX_OLD_VERSIONS) ?? [])
      yield* getOrInsert(rootsByBlob, id, () =>
        parseContent(path, decode(readBlob(git, id)), settings.limits).roots.slice(0, 1),
      );
  }
  return {
    findNewPath(path) {
      const newPath = getRenames().newPaths.get(path);
      // If the renamed file was deleted later, a file of that name today is another one.
      return newPath !== undefined && getRemovedPaths().has(newPath) ? undefined : newPath;
    },
    getRemovedNames: (path) =>
      getOrInsert(removedNames, path, () =>
        git ? collectRemovedNames(git, project.toRepositoryPath(path)) : new Set(),
      ),
    findOldPath: (path) => getRenames().oldPaths.get(path),
    getRemovedPaths,
    readFormerRoots,
  };
}
