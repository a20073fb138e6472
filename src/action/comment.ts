// Creates or updates the Action's single comment on the pull request.
import type { PullRequest, RunEvent } from './event.js';
import { createClient, describeWriteFailure, selectOwn, type Octokit } from './github.js';
import { logInfo, logWarning } from './log.js';
import { runWithRetries } from './retry.js';

export interface CommentRequest {
  token: string;
  /** Identifies this step's comment, through a hidden marker in its first line. */
  key: string;
  body: string;
  /** If false, an existing comment is updated but no new one is created. */
  createIfMissing: boolean;
}

async function upsertComment(
  octokit: Octokit,
  { owner, repo }: RunEvent,
  number: number,
  { key, body, createIfMissing }: CommentRequest,
): Promise<void> {
  const { issues } = octokit.rest;
  const marker = `<!-- schema-ref: ${encodeURIComponent(key).replaceAll('--', '-%2D')} -->`;
  const text = `${marker}\n${body}`;
  const comments = await octokit.paginate(issues.listComments, { owner, repo, issue_number: number, per_page: 100 });
  const marked = comments.filter((comment) => comment.body?.startsWith(marker));
  const [existing, ...duplicates] = await selectOwn(octokit, marked);
  if (!existing) {
    if (createIfMissing) await issues.createComment({ owner, repo, issue_number: number, body: text });
  } else if (existing.body !== text) await issues.updateComment({ owner, repo, comment_id: existing.id, body: text });
  for (const { id } of duplicates) await issues.deleteComment({ owner, repo, comment_id: id });
  if (existing || createIfMissing) logInfo('The pull request comment is up to date.');
}

/** Logs a warning instead of throwing, because a failure to comment must not fail the step. */
export async function syncComment(event: RunEvent, pullRequest: PullRequest, request: CommentRequest): Promise<void> {
  if (!request.token) return logWarning('No comment was made, because the "token" input is empty.');
  try {
    const octokit = createClient(request.token);
    // Retry from the listing of comments, because a request that failed may still have created one.
    await runWithRetries(() => upsertComment(octokit, event, pullRequest.number, request));
  } catch (error) {
    const reason = describeWriteFailure(error, event);
    logWarning(`The pull request comment could not be written: ${reason} The findings are in the job summary.`);
  }
}
