// Posts the suggestions as one review. Its text has a hidden list of them, so that a later run does not repeat any.
import { createHash } from 'node:crypto';
import { formatCount, formatNumber } from '../base/wording.js';
import { SchemaRefError } from '../base/error.js';
import type { CheckResult } from '../diagnose/check-result.js';
import { formatMarkdownSuggestion } from '../report/markdown-suggestion.js';
import type { PullRequest, RunEvent } from './event.js';
import { createClient, describeWriteFailure, selectOwn, type Octokit } from './github.js';
import type { Job } from './job.js';
import { logInfo, logWarning } from './log.js';
import { runWithRetries } from './retry.js';
import { findSuggestions, type Suggestion } from './suggestions.js';

/** Reviews with more than about 30 comments have made GitHub time out. */
const MAX_SUGGESTIONS = 25;
/** Below GitHub's limit of 65,536 characters for a comment. */
const MAX_BODY_BYTES = 60_000;
const MARKER = /^<!-- schema-ref suggestions: ([\da-f. ]+) -->/;

interface ReviewComment {
  /** `CHANGE.PLACE`: a hash of the path and the lines, and one of the JSON Pointers. Line numbers move too easily. */
  key: string;
  request: { path: string; body: string; line: number; side: 'RIGHT'; start_line?: number; start_side?: 'RIGHT' };
}

function hash(values: readonly string[]): string {
  return createHash('sha256').update(JSON.stringify(values)).digest('hex').slice(0, 12);
}

function toReviewComment({ path, firstLine, lastLine, oldText, newText, fixes }: Suggestion): ReviewComment {
  const diagnostics = fixes.map(({ diagnostic }) => diagnostic);
  return {
    key: `${hash([path, oldText, newText])}.${hash(diagnostics.map(({ pointer }) => pointer))}`,
    request: {
      path,
      body: formatMarkdownSuggestion(diagnostics, newText),
      line: lastLine,
      side: 'RIGHT',
      // GitHub refuses a range of one line.
      ...(firstLine < lastLine && { start_line: firstLine, start_side: 'RIGHT' }),
    },
  };
}

/** Removes the first item that matches, and returns whether there was one. */
function removeFirst(items: string[], isMatch: (item: string) => boolean): boolean {
  const index = items.findIndex(isMatch);
  if (index >= 0) items.splice(index, 1);
  return index >= 0;
}

/** Each posted key stands for one comment: the one with that key, or else the same change at a pointer that has moved. */
function selectUnposted(comments: readonly ReviewComment[], postedKeys: readonly string[]): ReviewComment[] {
  const unmatched = [...postedKeys];
  const getChange = (key: string): string => key.slice(0, key.indexOf('.'));
  return comments
    .filter(({ key }) => !removeFirst(unmatched, (posted) => posted === key))
    .filter(({ key }) => !removeFirst(unmatched, (posted) => getChange(posted) === getChange(key)));
}

function formatReviewBody(comments: readonly ReviewComment[], omittedCount: number): string {
  const marker = `<!-- schema-ref suggestions: ${comments.map(({ key }) => key).join(' ')} -->`;
  const summary = `schema-ref has ${formatCount(comments.length, 'suggestion')} from \`schema-ref check --fix\`.`;
  const omission = ` A review holds at most ${MAX_SUGGESTIONS}. Run that command for the other ${formatNumber(omittedCount)}.`;
  return `${marker}\n${summary}${omittedCount > 0 ? omission : ''}`;
}

function parseKeys(reviewBody: string): string[] {
  return MARKER.exec(reviewBody)?.[1]?.split(' ') ?? [];
}

async function postReview(
  octokit: Octokit,
  { owner, repo }: RunEvent,
  { number, headSha }: PullRequest,
  comments: readonly ReviewComment[],
): Promise<void> {
  const { pulls } = octokit.rest;
  const target = { owner, repo, pull_number: number };
  let attemptedBody: string | undefined;
  // Retry from the listing of reviews, because a request that failed may still have created one.
  await runWithRetries(async () => {
    const reviews = await octokit.paginate(pulls.listReviews, { ...target, per_page: 100 });
    const marked = reviews.filter(({ body }) => MARKER.test(body));
    const ownBodies = (await selectOwn(octokit, marked)).map(({ body }) => body);
    const unposted = selectUnposted(comments, ownBodies.flatMap(parseKeys));
    if (unposted.length === 0 || ownBodies.some((body) => body.trim() === attemptedBody)) return;
    const shown = unposted.slice(0, MAX_SUGGESTIONS);
    attemptedBody = formatReviewBody(shown, unposted.length - shown.length);
    await pulls.createReview({
      ...target,
      commit_id: headSha,
      event: 'COMMENT',
      body: attemptedBody,
      comments: shown.map(({ request }) => request),
    });
    logInfo(`Posted a review with ${formatCount(shown.length, 'suggestion')}.`);
  });
}

/** Logs a warning instead of throwing, because a failure to suggest must not fail the step. */
export async function postSuggestions(job: Job, pullRequest: PullRequest, result: CheckResult): Promise<void> {
  const { event, inputs } = job;
  const warn = (reason: string): void => logWarning(`The suggestions could not be posted: ${reason}`);
  try {
    const comments = (await findSuggestions(job, pullRequest, result))
      .map(toReviewComment)
      .filter(({ request }) => Buffer.byteLength(request.body) <= MAX_BODY_BYTES);
    if (comments.length === 0) return;
    if (!inputs.token) return warn('the "token" input is empty.');
    await postReview(createClient(inputs.token), event, pullRequest, comments);
  } catch (error) {
    warn(error instanceof SchemaRefError ? `${error.message} ${error.hint ?? ''}` : describeWriteFailure(error, event));
  }
}
