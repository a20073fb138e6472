// Shows the report everywhere that GitHub has a place for it.
import { appendFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { AffectedReport } from '../base/affected.js';
import type { Report } from '../base/diagnostic.js';
import { markdownAffected } from '../report/affected.js';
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

export interface Results {
  found: Report;
  /** Without regard to what changed. */
  everything: Report;
  reach: AffectedReport | undefined;
  notes: string[];
}

export async function publish(job: Job, { found, everything, reach, notes }: Results): Promise<void> {
  const { event, inputs, project, fromTop: showPath } = job;
  const { limits } = project.settings;
  const { diagnostics, linkTo, linkToChecked } = await placeOnHead(found.diagnostics, job);
  const report = { ...found, diagnostics };

  verbatim(prettyReport(found, { color: false, showPath, limit: limits.findingsShown }));
  for (const severity of ['error', 'warning']) {
    const shown = diagnostics.filter((each) => each.severity === severity).slice(0, MOST_ANNOTATIONS);
    for (const diagnostic of shown) annotate(diagnostic, showPath);
  }
  // The findings take the room that they need, and what the change reaches gets the rest.
  const withReach = (findings: string, maxBytes: number, more: { fullList?: string } = {}): string =>
    reach
      ? `${findings}\n${markdownAffected(reach, { showPath, linkTo: linkToChecked, maxBytes: maxBytes - Buffer.byteLength(findings), ...more })}`
      : findings;
  addToSummary(
    withReach(
      markdownReport(report, { showPath, linkTo, notes, maxBytes: SUMMARY_BYTES, preferComplete: true }),
      SUMMARY_BYTES,
    ),
  );
  // Code scanning reads lines from the commit that was checked out.
  if (inputs.sarifFile)
    writeFiles([{ file: resolve(event.workspace, inputs.sarifFile), content: sarifReport(everything, showPath) }]);

  if (!inputs.comment || !event.pullRequest) return;
  const fullList = `the [job summary](${event.runUrl})`;
  const findings = markdownReport(report, { showPath, linkTo, notes, maxBytes: COMMENT_BYTES, fullList });
  const tellsReach = inputs.affected === 'comment' && Boolean(reach?.affected.length);
  const body = tellsReach ? withReach(findings, COMMENT_BYTES, { fullList }) : findings;
  const { keepComment } = await import('./comment.js');
  await keepComment(event, event.pullRequest, {
    token: inputs.token,
    key: inputs.commentKey,
    body,
    isWorthPosting: diagnostics.length > 0 || tellsReach,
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
    isWorthPosting: false,
  });
}
