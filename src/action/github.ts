// What the Action's calls to GitHub's API share. This loads a slow package, so import it and its users on demand.
import { getOctokit } from '@actions/github';
import { getErrorMessage } from '../base/error.js';
import type { RunEvent } from './event.js';
import { logInfo } from './log.js';
import { isRateLimit, getHttpStatus, runWithRetries } from './retry.js';

export type Octokit = ReturnType<typeof getOctokit>;

const REQUEST_TIMEOUT_MS = 30_000;

export function createClient(token: string): Octokit {
  const octokit = getOctokit(token);
  octokit.hook.before('request', (options) => {
    options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
  });
  return octokit;
}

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

/** Returns the comments or reviews that were written with this token. Anyone can copy a marker into their own. */
export async function selectOwn<Item extends { user: { login: string } | null }>(
  octokit: Octokit,
  items: readonly Item[],
): Promise<Item[]> {
  if (items.length === 0) return [];
  const login = await fetchOwnLogin(octokit);
  return items.filter(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
}

/** Says why a write to the pull request failed, as the second half of a sentence. */
export function describeWriteFailure(error: unknown, { name, pullRequest }: RunEvent): string {
  const status = getHttpStatus(error);
  const isDenied = (status === 403 || status === 404) && !isRateLimit(error);
  if (!isDenied) return `GitHub answered ${status ?? 'nothing'}: ${getErrorMessage(error)}.`;
  if (/\blocked\b/i.test(getErrorMessage(error))) return 'the conversation is locked.';
  const advice =
    pullRequest?.isFork && name === 'pull_request'
      ? 'A pull request from a fork gets it only in a private repository whose settings send write tokens to forks.'
      : 'Add it under "permissions".';
  return `the token lacks the permission "pull-requests: write". ${advice}`;
}

/**
 * Whether `branch` is the head of the run's pull request, and that has been closed by now. The event cannot say so,
 * because a run may wait in a queue or be repeated. Without an answer from GitHub, this returns false.
 */
export async function isBranchOfClosedPullRequest(event: RunEvent, token: string, branch: string): Promise<boolean> {
  const { owner, repo, pullRequestNumber } = event;
  if (!token || pullRequestNumber === undefined) return false;
  try {
    const { pulls } = createClient(token).rest;
    const { data } = await runWithRetries(() => pulls.get({ owner, repo, pull_number: pullRequestNumber }));
    return data.state === 'closed' && data.head.ref === branch && data.head.repo?.id === data.base.repo.id;
  } catch (error) {
    logInfo(`GitHub did not say whether the pull request is still open: ${getErrorMessage(error)}`);
    return false;
  }
}
