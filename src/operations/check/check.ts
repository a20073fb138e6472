// The check of a whole project, or of some paths in it.
import type { Report } from '../../base/diagnostic.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import { Project } from '../../workspace/project.js';
import { selectFindings } from '../../workspace/selection.js';
import { reportOf } from '../../diagnose/summary.js';

/** `paths` are from the root, and bring in both their dependents and their targets. None means everything. */
export function checkProject(project: Project, paths: readonly string[] = []): Report {
  const findings = selectFindings(project, paths, true);
  return reportOf(new Diagnoser(project).diagnose(findings), project.counts());
}
