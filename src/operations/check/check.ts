// The check of a whole project, or of some paths in it.
import { CheckResult } from '../../diagnose/check-result.js';
import { listUnusedSettingNotes } from '../../diagnose/unused-settings.js';
import type { Project } from '../../workspace/project.js';
import { expandPaths, requireIncludeMatches, selectFindings, type CheckScope } from '../../workspace/selection.js';

export function checkProject(project: Project, { paths = [], withTargets }: CheckScope = {}): CheckResult {
  requireIncludeMatches(project);
  const findings =
    paths.length > 0 ? selectFindings(project, expandPaths(project, paths), withTargets) : project.getFindings();
  return new CheckResult(project, findings, { notes: paths.length > 0 ? [] : listUnusedSettingNotes(project) });
}
