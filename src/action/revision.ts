// Decides which commit is checked, and which commit it is compared with.
import { createEnvironmentError } from '../base/error.js';
import type { PullRequest, RunEvent } from './event.js';
import type { Remote } from './remote.js';

export interface Revision {
  /** The commit that is checked. */
  commit: string;
  /** Whether that commit is in the work tree. If not, it is read from git's objects. */
  isCheckedOut: boolean;
  /** If the checkout is GitHub's test merge of a pull request: its first parent, on the base branch. */
  testMergeParent: string | undefined;
}

export async function findRevision(
  { name, pullRequest }: RunEvent,
  remote: Remote | undefined,
): Promise<Revision | undefined> {
  const commit = await remote?.repository.resolveCommit('HEAD');
  const [first, second] = remote && commit ? await remote.repository.readParents(commit) : [];
  const testMergeParent = pullRequest && second === pullRequest.headSha ? first : undefined;
  if (name !== 'pull_request_target' || testMergeParent || (commit && commit === pullRequest?.headSha)) {
    return commit === undefined ? undefined : { commit, isCheckedOut: true, testMergeParent };
  }
  // pull_request_target checks out the base branch. Fetching the pull request is safe, since it is only read as data.
  if (
    pullRequest?.headSha &&
    (await remote?.ensureCommit(pullRequest.headSha, { ref: `refs/pull/${pullRequest.number}/head`, depth: 1 }))
  ) {
    return { commit: pullRequest.headSha, isCheckedOut: false, testMergeParent: undefined };
  }
  throw createEnvironmentError(
    'Under pull_request_target the checkout is the base branch, and the pull request could not be fetched, so it was not checked.',
    'Run actions/checkout first and grant "contents: read", or use the pull_request event.',
  );
}

async function findPullRequestBase(
  { baseSha }: PullRequest,
  { commit, testMergeParent }: Revision,
  remote: Remote,
): Promise<string | undefined> {
  // Prefer the merge's first parent. The payload's base can be older, which would add other people's changes.
  if (testMergeParent)
    return (await remote.ensureCommit(testMergeParent, { ref: commit, depth: 2 })) ? testMergeParent : undefined;
  return baseSha ? remote.fetchMergeBase(baseSha, commit) : undefined;
}

async function findPushBase(
  { push, branch, defaultBranch }: RunEvent,
  { commit }: Revision,
  remote: Remote,
): Promise<string | undefined> {
  if (!push || branch === undefined) return undefined;
  if (push.before && !push.isForced) return (await remote.ensureCommit(push.before)) ? push.before : undefined;
  // A new or rewritten branch is compared with its merge base with the default branch.
  const compareWith =
    defaultBranch !== undefined && branch !== defaultBranch ? await remote.fetchBranchTip(defaultBranch) : push.before;
  return compareWith && remote.fetchMergeBase(compareWith, commit);
}

export function isChangeEvent({ pullRequest, push, mergeGroup }: RunEvent): boolean {
  return (pullRequest ?? push ?? mergeGroup) !== undefined;
}

/** Returns the commit that the event's changes start from, or `undefined` if it cannot be found. */
export async function findBase(event: RunEvent, revision: Revision, remote: Remote): Promise<string | undefined> {
  const { pullRequest, mergeGroup } = event;
  if (pullRequest) return findPullRequestBase(pullRequest, revision, remote);
  if (!mergeGroup) return findPushBase(event, revision, remote);
  // A merge group can merge when only its last entry passes, so include the changes of the entries ahead of this one.
  const target = mergeGroup.branch === undefined ? mergeGroup.baseSha : await remote.fetchBranchTip(mergeGroup.branch);
  return target && remote.fetchMergeBase(target, revision.commit);
}

/**
 * Finds the branch whose content was checked, to commit the outputs to. `GITHUB_REF` alone is not enough, because on
 * many events it does not follow the `ref` input of actions/checkout.
 */
export async function findCheckedBranch(
  { name, pullRequest, branch, sha }: RunEvent,
  { commit, testMergeParent }: Revision,
  remote: Remote,
): Promise<{ branch: string; checked: string } | undefined> {
  if (name === 'merge_group') return undefined;
  const localBranch = await remote.repository.readCurrentBranch();
  if (pullRequest && (testMergeParent || commit === pullRequest.headSha))
    return { branch: pullRequest.headRef, checked: pullRequest.headSha };
  if (localBranch === undefined)
    return branch !== undefined && commit === sha ? { branch, checked: commit } : undefined;
  if (localBranch === branch && commit === sha) return { branch, checked: commit };
  // The local branch may have come from a fork, so make sure that origin's branch of that name contains the commit.
  const tip = await remote.fetchBranchTip(localBranch);
  return tip && (await remote.fetchMergeBase(tip, commit)) === commit
    ? { branch: localBranch, checked: commit }
    : undefined;
}
