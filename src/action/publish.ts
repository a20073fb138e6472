// Publishes the report to the log, annotations, the job summary, the SARIF file and the pull request comment.
import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { AffectedReport } from '../base/affected.js';
import type { Report } from '../base/diagnostic.js';
import { formatMarkdownAffected } from '../report/affected.js';
import { formatMarkdownReport } from '../report/markdown.js';
import { formatPrettyReport } from '../report/pretty.js';
import { formatSarifReport } from '../report/sarif.js';
import { writeFiles } from '../sources/write.js';
import type { RunEvent } from './event.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';
import { mapPositionsToHead } from './head-positions.js';
import { logAnnotation, logVerbatim } from './log.js';

/** GitHub shows ten annotations of each severity for a step. */
const MAX_ANNOTATIONS = 10;
/** Below GitHub's limits: 65,536 characters for a comment, and 1 MiB for a summary. */
const MAX_COMMENT_BYTES = 60_000;
const MAX_SUMMARY_BYTES = 1_000_000;

export function addToSummary(markdown: string): void {
  const file = process.env['GITHUB_STEP_SUMMARY'];
  if (file) appendFileSync(file, markdown);
}

export interface Results {
  report: Report;
  /** The report for the SARIF file, which includes pre-existing findings. */
  fullReport: Report;
  affectedReport: AffectedReport | undefined;
  notes: string[];
}

export async function publish(job: Job, { report, fullReport, affectedReport, notes }: Results): Promise<void> {
  const { event, inputs, project, toRepositoryPath: formatPath } = job;
  const { limits, configInUse: config } = project.settings;
  const { diagnostics, getUrl, getUrlInCheckedCommit } = await mapPositionsToHead(report.diagnostics, job);
  const headReport = { ...report, diagnostics };

  logVerbatim(formatPrettyReport(report, { color: false, formatPath, limit: limits.findingsShown, config }));
  for (const severity of ['error', 'warning']) {
    const shown = diagnostics.filter((diagnostic) => diagnostic.severity === severity).slice(0, MAX_ANNOTATIONS);
    for (const diagnostic of shown) logAnnotation(diagnostic, formatPath);
  }
  // The findings take the space that they need, and the list of what the change affects gets the rest.
  const appendAffected = (findings: string, maxBytes: number, options: { fullListLink?: string } = {}): string =>
    affectedReport
      ? `${findings}\n${formatMarkdownAffected(affectedReport, { formatPath, getUrl: getUrlInCheckedCommit, maxBytes: maxBytes - Buffer.byteLength(findings), ...options })}`
      : findings;
  addToSummary(
    appendAffected(
      formatMarkdownReport(headReport, {
        formatPath,
        getUrl,
        config,
        notes,
        maxBytes: MAX_SUMMARY_BYTES,
        preferComplete: true,
      }),
      MAX_SUMMARY_BYTES,
    ),
  );
  // Code scanning reads lines from the checked-out commit, so these positions are not mapped to the head.
  if (inputs.sarifFile)
    writeFiles([
      { file: resolve(event.workspace, inputs.sarifFile), content: formatSarifReport(fullReport, formatPath) },
    ]);

  if (!inputs.comment || !event.pullRequest) return;
  const fullListLink = `the [job summary](${event.runUrl})`;
  const findings = formatMarkdownReport(headReport, {
    formatPath,
    getUrl,
    config,
    notes,
    maxBytes: MAX_COMMENT_BYTES,
    fullListLink,
  });
  const includesAffected = inputs.affected === 'comment' && Boolean(affectedReport?.affected.length);
  const body = includesAffected ? appendAffected(findings, MAX_COMMENT_BYTES, { fullListLink }) : findings;
  const { syncComment } = await import('./comment.js');
  await syncComment(event, event.pullRequest, {
    token: inputs.token,
    key: inputs.commentKey,
    body,
    createIfMissing: diagnostics.length > 0 || includesAffected,
  });
}

/**
 * Overwrites the comment of an earlier run, if any, so that its result does not stay up when this run cannot finish.
 */
export async function replaceExistingComment(event: RunEvent, inputs: Inputs, body: string): Promise<void> {
  if (!inputs.comment || !event.pullRequest) return;
  const { syncComment } = await import('./comment.js');
  await syncComment(event, event.pullRequest, {
    token: inputs.token,
    key: inputs.commentKey,
    body,
    createIfMissing: false,
  });
}
