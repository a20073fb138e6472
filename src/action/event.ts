// Reads the event that started this run from the runner's environment variables and payload file.
import { readIfPresent } from '../sources/write.js';

export interface PullRequest {
  number: number;
  headSha: string;
  headRef: string;
  baseSha: string;
  baseRef: string;
  isFork: boolean;
  /** At the time of the event. */
  isOpen: boolean;
}

export interface RunEvent {
  name: string;
  workspace: string;
  serverUrl: string;
  owner: string;
  repo: string;
  /** The web URLs of the repository and of this run. */
  repositoryUrl: string;
  runUrl: string;
  /** Set when the run is on a branch. */
  branch: string | undefined;
  defaultBranch: string | undefined;
  pullRequest: PullRequest | undefined;
  /** Also set on events that only concern a pull request, such as a comment on it or a review. */
  pullRequestNumber: number | undefined;
  push: { before: string | undefined; isForced: boolean } | undefined;
  /** `baseSha` is the commit of the entry ahead in the merge queue, and `branch` is the queue's target. */
  mergeGroup: { baseSha: string | undefined; branch: string | undefined } | undefined;
  /** The commit that the run was started for. */
  sha: string | undefined;
}

interface Payload {
  pull_request?: {
    number: number;
    state?: string;
    head: { sha: string; ref: string; repo?: { full_name?: string } | null };
    base: { sha: string; ref: string; repo?: { full_name?: string } };
  };
  issue?: { number: number; pull_request?: unknown };
  merge_group?: { base_sha?: string; base_ref?: string };
  repository?: { default_branch?: string };
  before?: string;
  after?: string;
  forced?: boolean;
  ref?: string;
}

/** Accepts only a full commit id, so that no other text is passed to git. GitHub sends all zeros for "no commit". */
function parseCommitId(text: string | undefined): string | undefined {
  return text !== undefined && /^[\da-f]{40,64}$/.test(text) && /[^0]/.test(text) ? text : undefined;
}

export function readEvent(): RunEvent {
  const readVariable = (name: string): string => process.env[`GITHUB_${name}`] ?? '';
  const payload = JSON.parse(readIfPresent(readVariable('EVENT_PATH'))?.toString() ?? '{}') as Payload;
  const name = readVariable('EVENT_NAME');
  const repository = readVariable('REPOSITORY');
  const [owner = '', repo = ''] = repository.split('/');
  const serverUrl = (readVariable('SERVER_URL') || 'https://github.com').replace(/\/$/, '');
  const request = name === 'pull_request' || name === 'pull_request_target' ? payload.pull_request : undefined;
  const group = name === 'merge_group' ? payload.merge_group : undefined;
  const headRepository = request?.head.repo;
  return {
    name,
    workspace: readVariable('WORKSPACE') || process.cwd(),
    serverUrl,
    owner,
    repo,
    repositoryUrl: `${serverUrl}/${repository}`,
    runUrl: `${serverUrl}/${repository}/actions/runs/${readVariable('RUN_ID')}`,
    branch: /^refs\/heads\/(.+)/.exec(readVariable('REF') || (payload.ref ?? ''))?.[1],
    defaultBranch: payload.repository?.default_branch,
    pullRequest: request && {
      number: request.number,
      headSha: parseCommitId(request.head.sha) ?? '',
      headRef: request.head.ref,
      baseSha: parseCommitId(request.base.sha) ?? '',
      baseRef: request.base.ref,
      // The head's repository is null once a fork is deleted.
      isFork:
        headRepository === null || (headRepository?.full_name ?? repository).toLowerCase() !== repository.toLowerCase(),
      isOpen: request.state !== 'closed',
    },
    pullRequestNumber: payload.issue?.pull_request ? payload.issue.number : payload.pull_request?.number,
    push: name === 'push' ? { before: parseCommitId(payload.before), isForced: payload.forced === true } : undefined,
    mergeGroup: group && {
      baseSha: parseCommitId(group.base_sha),
      branch: group.base_ref?.replace(/^refs\/heads\//, ''),
    },
    sha: parseCommitId(readVariable('SHA') || payload.after),
  };
}
