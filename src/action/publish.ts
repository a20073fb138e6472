// Shows the report everywhere that GitHub has a place for it.
import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Report } from '../base/diagnostic.js';
import { markdownReport } from '../report/markdown.js';
import { prettyReport } from '../report/pretty.js';
import { sarifReport } from '../report/sarif.js';
import { writeFiles } from '../sources/write.js';
import type { RunEvent } from './event.js';
import type { Inputs } from './inputs.js';
import type { Job } from './job.js';
import { placeOnHead } from './lines.js';
import { annotate, verbatim } from './log.js';

/** GitHub shows ten annotations of each severity for a step. */
const MOST_ANNOTATIONS = 10;
/** Below GitHub's limits: 65,536 characters for a comment, and 1 MiB for a summary. */
const COMMENT_BYTES = 60_000;
const SUMMARY_BYTES = 1_000_000;

export function addToSummary(markdown: string): void {
  const file = process.env['GITHUB_STEP_SUMMARY'];
  if (file) appendFileSync(file, markdown);
}

/** `everything` is the report without regard to what changed. */
export async function publish(job: Job, found: Report, everything: Report, notes: string[]): Promise<void> {
  const { event, inputs, project, fromTop: showPath } = job;
  const { limits } = project.settings;
  const { diagnostics, linkTo } = await placeOnHead(found.diagnostics, job);
  const report = { ...found, diagnostics };

  verbatim(prettyReport(found, { color: false, showPath, limit: limits.findingsShown }));
  for (const severity of ['error', 'warning']) {
    const shown = diagnostics.filter((each) => each.severity === severity).slice(0, MOST_ANNOTATIONS);
    for (const diagnostic of shown) annotate(diagnostic, showPath);
  }
  addToSummary(markdownReport(report, { showPath, linkTo, notes, maxBytes: SUMMARY_BYTES, preferComplete: true }));
  // Code scanning reads lines from the commit that was checked out.
  if (inputs.sarifFile)
    writeFiles([{ file: resolve(event.workspace, inputs.sarifFile), content: sarifReport(everything, showPath) }]);

  if (!inputs.comment || !event.pullRequest) return;
  const body = markdownReport(report, {
    showPath,
    linkTo,
    notes,
    maxBytes: COMMENT_BYTES,
    fullList: `the [job summary](${event.runUrl})`,
  });
  const { keepComment } = await import('./comment.js');
  await keepComment(event, event.pullRequest, {
    token: inputs.token,
    key: inputs.commentKey,
    body,
    hasProblems: diagnostics.length > 0,
  });
}

/** A run that could not finish must not leave an earlier verdict standing. */
export async function retractComment(event: RunEvent, inputs: Inputs, body: string): Promise<void> {
  if (!inputs.comment || !event.pullRequest) return;
  const { keepComment } = await import('./comment.js');
  await keepComment(event, event.pullRequest, {
    token: inputs.token,
    key: inputs.commentKey,
    body,
    hasProblems: false,
  });
}
