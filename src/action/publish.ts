// Shows the report everywhere that GitHub has a place for it.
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
  found: Report;
  /** Without regard to what changed. */
  fullReport: Report;
  affectedReport: AffectedReport | undefined;
  notes: string[];
}

export async function publish(job: Job, { found, fullReport, affectedReport, notes }: Results): Promise<void> {
  const { event, inputs, project, toRepositoryPath: showPath } = job;
  const { limits } = project.settings;
  const { diagnostics, getUrl, getUrlInCheckedCommit } = await mapPositionsToHead(found.diagnostics, job);
  const report = { ...found, diagnostics };

  logVerbatim(formatPrettyReport(found, { color: false, formatPath: showPath, limit: limits.findingsShown }));
  for (const severity of ['error', 'warning']) {
    const shown = diagnostics.filter((each) => each.severity === severity).slice(0, MAX_ANNOTATIONS);
    for (const diagnostic of shown) logAnnotation(diagnostic, showPath);
  }
  // The findings take the room that they need, and what the change reaches gets the rest.
  const withReach = (findings: string, maxBytes: number, more: { fullListLink?: string } = {}): string =>
    affectedReport
      ? `${findings}\n${formatMarkdownAffected(affectedReport, { formatPath: showPath, getUrl: getUrlInCheckedCommit, maxBytes: maxBytes - Buffer.byteLength(findings), ...more })}`
      : findings;
  addToSummary(
    withReach(
      formatMarkdownReport(report, {
        formatPath: showPath,
        getUrl,
        notes,
        maxBytes: MAX_SUMMARY_BYTES,
        preferComplete: true,
      }),
      MAX_SUMMARY_BYTES,
    ),
  );
  // Code scanning reads lines from the commit that was checked out.
  if (inputs.sarifFile)
    writeFiles([
      { file: resolve(event.workspace, inputs.sarifFile), content: formatSarifReport(fullReport, showPath) },
    ]);

  if (!inputs.comment || !event.pullRequest) return;
  const fullList = `the [job summary](${event.runUrl})`;
  const findings = formatMarkdownReport(report, {
    formatPath: showPath,
    getUrl,
    notes,
    maxBytes: MAX_COMMENT_BYTES,
    fullListLink: fullList,
  });
  const tellsReach = inputs.affected === 'comment' && Boolean(affectedReport?.affected.length);
  const body = tellsReach ? withReach(findings, MAX_COMMENT_BYTES, { fullListLink: fullList }) : findings;
  const { syncComment } = await import('./comment.js');
  await syncComment(event, event.pullRequest, {
    token: inputs.token,
    key: inputs.commentKey,
    body,
    createIfMissing: diagnostics.length > 0 || tellsReach,
  });
}

/** A run that could not finish must not leave an earlier verdict standing. */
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
