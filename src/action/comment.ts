// Creates or updates the Action's single comment on the pull request.
import { getOctokit } from '@actions/github';
import { getErrorMessage } from '../base/error.js';
import type { PullRequest, RunEvent } from './event.js';
import { logInfo, logWarning } from './log.js';
import { isRateLimit, getHttpStatus, runWithRetries } from './retry.js';

type Octokit = ReturnType<typeof getOctokit>;

export interface CommentRequest {
  token: string;
  /** Identifies this step's comment, through a hidden marker in its first line. */
  key: string;
  body: string;
  /** If false, an existing comment is updated but no new one is created. */
  createIfMissing: boolean;
}

const REQUEST_TIMEOUT_MS = 30_000;

/** Finds the login that the token belongs to. REST answers this only for a personal token; an app's needs GraphQL. */
async function fetchOwnLogin(octokit: Octokit): Promise<string> {
  const queries = [
    async () => (await octokit.rest.users.getAuthenticated()).data.login,
    async () => (await octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }')).viewer.login,
  ];
  for (const query of queries) {
    try {
      const login = await query();
      if (login) return login;
    } catch (error) {
      // Rethrow a temporary failure so that it is retried. Guessing the login could lead to a second comment.
      if (isRateLimit(error) || (getHttpStatus(error) ?? 0) >= 500) throw error;
    }
  }
  return 'github-actions';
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
  const login = marked.length > 0 ? await fetchOwnLogin(octokit) : '';
  const [existing, ...duplicates] = marked.filter(
    ({ user }) => user?.login === login || user?.login === `${login}[bot]`,
  );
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
    const octokit = getOctokit(request.token);
    octokit.hook.before('request', (options) => {
      options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
    });
    // Retry from the listing of comments, because a request that failed may still have created one.
    await runWithRetries(() => upsertComment(octokit, event, pullRequest.number, request));
  } catch (error) {
    const status = getHttpStatus(error);
    const isDenied = (status === 403 || status === 404) && !isRateLimit(error);
    const advice =
      pullRequest.isFork && event.name === 'pull_request'
        ? 'GitHub never grants it to a pull request from a fork.'
        : 'Add it under "permissions".';
    let reason: string;
    if (!isDenied) reason = `GitHub answered ${status ?? 'nothing'}: ${getErrorMessage(error)}.`;
    else if (/\blocked\b/i.test(getErrorMessage(error))) reason = 'the conversation is locked.';
    else reason = `the token lacks the permission "pull-requests: write". ${advice}`;
    logWarning(`The pull request comment could not be written: ${reason} The findings are in the job summary.`);
  }
}
