// The check of a whole project, or of some paths in it.
import { formatCount } from '../../base/wording.js';
import { detectFormat } from '../../document/formats.js';
import { createProjectPathConverter, mayBeSparse } from '../../sources/git/directories.js';
import { listNotCheckedOut } from '../../sources/git/queries.js';
import { isWithin } from '../../uri/paths.js';
import { CheckResult } from '../../diagnose/check-result.js';
import { listUnusedSettingNotes } from '../../diagnose/unused-settings.js';
import type { Project } from '../../workspace/project.js';
import { expandPaths, requireIncludeMatches, selectFindings, type CheckScope } from '../../workspace/selection.js';

/** Says how many files a sparse checkout has kept out of the check, so that the result is not taken for the whole. */
function listSparseNotes({ git, root, store }: Project): string[] {
  if (!git || !mayBeSparse(git)) return [];
  const toProjectPath = createProjectPathConverter(git, root);
  const unread = Array.from(listNotCheckedOut(git).keys(), toProjectPath).filter(
    (path) =>
      isWithin(path, '') &&
      detectFormat(path) &&
      store.getDiscovery().isReported(path) &&
      store.locate(path).status !== 'file',
  );
  if (unread.length === 0) return [];
  return [
    `The sparse checkout leaves out ${formatCount(unread.length, 'JSON or YAML file')}. Only --staged and --since read such files from git.`,
  ];
}

export function checkProject(project: Project, { paths = [], withTargets }: CheckScope = {}): CheckResult {
  requireIncludeMatches(project);
  const findings =
    paths.length > 0 ? selectFindings(project, expandPaths(project, paths), withTargets) : project.getFindings();
  const notes = paths.length > 0 ? [] : [...listSparseNotes(project), ...listUnusedSettingNotes(project)];
  return new CheckResult(project, findings, { notes });
}
