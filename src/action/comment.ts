// Keeps one comment on the pull request.
import { getOctokit } from '@actions/github';
import { getErrorMessage } from '../base/error.js';
import type { PullRequest, RunEvent } from './event.js';
import { logInfo, logWarning } from './log.js';
import { isRateLimit, getHttpStatus, runWithRetries } from './retry.js';

type Octokit = ReturnType<typeof getOctokit>;

export interface CommentRequest {
  token: string;
  key: string;
  body: string;
  /** If not, an earlier comment is updated but no new one is made. */
  createIfMissing: boolean;
}

const REQUEST_TIMEOUT_MS = 30_000;

/** Only a personal token can ask REST who it is; an app's must ask GraphQL. */
async function fetchOwnLogin(octokit: Octokit): Promise<string> {
  const questions = [
    async () => (await octokit.rest.users.getAuthenticated()).data.login,
    async () => (await octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }')).viewer.login,
  ];
  for (const ask of questions) {
    try {
      const login = await ask();
      if (login) return login;
    } catch (error) {
      // Guessing after a passing fault could leave a second comment.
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
  const [own, ...duplicates] = marked.filter(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
  if (!own) {
    if (createIfMissing) await issues.createComment({ owner, repo, issue_number: number, body: text });
  } else if (own.body !== text) await issues.updateComment({ owner, repo, comment_id: own.id, body: text });
  for (const { id } of duplicates) await issues.deleteComment({ owner, repo, comment_id: id });
  if (own || createIfMissing) logInfo('The pull request comment is up to date.');
}

/** Never throws: a comment that cannot be made must not change the verdict. */
export async function syncComment(event: RunEvent, pullRequest: PullRequest, request: CommentRequest): Promise<void> {
  if (!request.token) return logWarning('No comment was made, because the "token" input is empty.');
  try {
    const octokit = getOctokit(request.token);
    octokit.hook.before('request', (options) => {
      options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
    });
    // The whole exchange is retried: a comment may have been made although its request failed.
    await runWithRetries(() => upsertComment(octokit, event, pullRequest.number, request));
  } catch (error) {
    const status = getHttpStatus(error);
    const isDenied = (status === 403 || status === 404) && !isRateLimit(error);
    const remedy =
      pullRequest.isFork && event.name === 'pull_request'
        ? 'A pull request from a fork never gets it.'
        : 'Add it under "permissions".';
    const reason =
      isDenied && /\blocked\b/i.test(getErrorMessage(error))
        ? 'the conversation is locked.'
        : isDenied
          ? `the token lacks the permission "pull-requests: write". ${remedy}`
          : `GitHub answered ${status ?? 'nothing'}: ${getErrorMessage(error)}.`;
    logWarning(`The pull request comment could not be written: ${reason} The findings are in the job summary.`);
  }
}
