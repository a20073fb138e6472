// The check of a whole project, or of some paths in it.
import { CheckResult } from '../../diagnose/check-result.js';
import type { Project } from '../../workspace/project.js';
import { filesNamedBy, findingsAbout, requireIncludeMatches, type CheckScope } from '../../workspace/selection.js';

export function checkProject(project: Project, { paths = [], withTargets }: CheckScope = {}): CheckResult {
  requireIncludeMatches(project);
  const findings =
    paths.length > 0 ? findingsAbout(project, filesNamedBy(project, paths), withTargets) : project.findings();
  return new CheckResult(project, findings);
}
