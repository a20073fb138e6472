// Refuses a move that git would not record as it was meant.
import { formatShortList } from '../../base/wording.js';
import { findGit, toGitPath } from '../../sources/git/directories.js';
import { splitRecords, SUBMODULE_MODE } from '../../sources/git/output.js';
import { Repository } from '../../sources/git/repository.js';
import { toNative } from '../../sources/native-paths.js';
import { applyPathMove, type PathMove } from '../../sources/pending.js';
import { isEmptySubmodule } from '../../sources/source.js';
import { getDirectory, isWithin } from '../../uri/paths.js';
import type { Project } from '../../workspace/project.js';
import { createRefusal } from '../edit/refusal.js';

/** Asks the repository that holds `place`, which may be a submodule, which of the `paths` there it ignores. */
async function selectIgnored({ root }: Project, place: string, paths: readonly string[]): Promise<Set<string>> {
  const git = findGit(toNative(root, getDirectory(place)));
  if (!git) return new Set();
  const toRepositoryPath = (path: string): string => toGitPath(git, toNative(root, path));
  const ignored = await new Repository(git).selectIgnoredPaths(paths.map(toRepositoryPath));
  return new Set(paths.filter((path) => ignored.has(toRepositoryPath(path))));
}

/** Refuses a move into a submodule that is not checked out. Returns a note if the move crosses one that is. */
function compareRepositories({ source }: Project, { from, to }: PathMove): string[] {
  const [before, after] = [from, to].map((path) => source.list().submodules.find((each) => isWithin(path, each)));
  if (before === after) return [];
  if (after !== undefined && isEmptySubmodule(source, after))
    throw createRefusal(
      `${after} is a submodule that is not checked out, so no repository would have ${to}.`,
      'Name another place, or check the submodule out first.',
    );
  return [`The move crosses the submodule ${after ?? before}. Commit there too.`];
}

/** Refuses if content that git keeps would land where git ignores it. Returns a note if the reverse happens. */
export async function compareIgnoring(project: Project, move: PathMove, files: readonly string[]): Promise<string[]> {
  const notes = compareRepositories(project, move);
  const toNewPath = (path: string): string => applyPathMove(path, move);
  const ignoredBefore = await selectIgnored(project, move.from, files);
  const ignoredAfter = await selectIgnored(project, move.to, files.map(toNewPath));
  const lost = files.find((path) => !ignoredBefore.has(path) && ignoredAfter.has(toNewPath(path)));
  if (lost !== undefined)
    throw createRefusal(
      `Git ignores ${toNewPath(lost)}, so the next commit would lose what was in ${lost}.`,
      'Name another place, or change the rule that ignores it.',
    );
  const exposed = [...ignoredBefore].map(toNewPath).filter((path) => !ignoredAfter.has(path));
  return exposed.length > 0
    ? [...notes, `Git may not ignore ${formatShortList(exposed)} as it did at the old place.`]
    : notes;
}

/** A submodule's path is also in `.gitmodules`, in the index and in its own git directory. */
export async function requireNoSubmodule(project: Project, { from }: PathMove): Promise<void> {
  const { git, source } = project;
  const inside = source.list().submodules.filter((path) => isWithin(path, from));
  if (!git || inside.length === 0) return;
  const pathspecs = inside.map((path) => `:(literal)${project.toRepositoryPath(path)}`);
  const records = splitRecords(await new Repository(git).run(['ls-files', '--stage', '-z', '--', ...pathspecs]));
  const submodule = records.find((record) => record.startsWith(SUBMODULE_MODE))?.replace(/^[^\t]*\t/, '');
  if (submodule !== undefined)
    throw createRefusal(
      `${submodule} is a submodule, which only git can move.`,
      'Use "git mv", then "schema-ref check" to see which references must follow.',
    );
}

/** A file that a sparse checkout leaves out is read from git, and is not there to be moved or edited. */
export function requireCheckedOut({ source }: Project, paths: readonly string[]): void {
  const missing = paths.filter((path) => source.getBlobId(path) !== undefined);
  if (missing.length > 0)
    throw createRefusal(
      `${formatShortList(missing)} would have to change, but the sparse checkout leaves that out.`,
      'Check it out with "git sparse-checkout add", then try again.',
    );
}
