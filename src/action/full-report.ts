// Builds the report for the SARIF file. Code scanning closes every alert that an upload lacks, so this report must
// include pre-existing findings too.
import { getDiagnosticKey, type Report } from '../base/diagnostic.js';
import { getErrorMessage } from '../base/error.js';
import { createReport } from '../diagnose/check-result.js';
import { checkProject } from '../operations/check/check.js';
import { handleArtifacts } from './artifacts.js';
import { listPathsInScope, type Job } from './job.js';
import { logWarning } from './log.js';

/** Returns the report that `scope: all` would give. */
async function checkEverything(job: Job): Promise<Report> {
  const { diagnostics, summary } = checkProject(job.project, {
    paths: listPathsInScope(job),
    withTargets: true,
  }).createReport();
  const checksOutputs = summary.errors === 0 && job.inputs.artifacts === 'check';
  const warnAboutBuildFailure = (error: unknown): undefined =>
    void logWarning(`The SARIF file lacks older stale outputs, since not all can be built: ${getErrorMessage(error)}`);
  const stale = checksOutputs
    ? ((await handleArtifacts(job, undefined).catch(warnAboutBuildFailure))?.diagnostics ?? [])
    : [];
  return createReport([...diagnostics, ...stale], job.project.getCounts());
}

export async function addPreexistingFindings(report: Report, job: Job): Promise<Report> {
  const fullReport = await checkEverything(job);
  const all = [...report.diagnostics, ...fullReport.diagnostics];
  const unique = new Map(all.map((diagnostic) => [getDiagnosticKey(diagnostic), diagnostic]));
  return { ...fullReport, diagnostics: [...unique.values()] };
}
