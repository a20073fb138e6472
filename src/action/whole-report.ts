// Code scanning closes every alert that an upload lacks, so SARIF holds the old findings too.
import { keyOfDiagnostic, type Report } from '../base/diagnostic.js';
import { messageOf } from '../base/error.js';
import { reportOf } from '../diagnose/check-result.js';
import { checkProject } from '../operations/check/check.js';
import { handleArtifacts } from './artifacts.js';
import { pathsInScope, type Job } from './job.js';
import { warn } from './log.js';

/** What `scope: all` would report. */
async function reportOnAll(job: Job): Promise<Report> {
  const { diagnostics, summary } = checkProject(job.project, { paths: pathsInScope(job), withTargets: true }).report();
  const checksOutputs = summary.errors === 0 && job.inputs.artifacts === 'check';
  const unbuilt = (error: unknown): undefined =>
    void warn(`The SARIF file lacks older stale outputs, since not all can be built: ${messageOf(error)}`);
  const stale = checksOutputs ? ((await handleArtifacts(job, undefined).catch(unbuilt))?.diagnostics ?? []) : [];
  return reportOf([...diagnostics, ...stale], job.project.counts());
}

export async function withOldFindings(report: Report, job: Job): Promise<Report> {
  const whole = await reportOnAll(job);
  const all = [...report.diagnostics, ...whole.diagnostics];
  const unique = new Map(all.map((each) => [keyOfDiagnostic(each), each]));
  return { ...whole, diagnostics: [...unique.values()] };
}
