// Decides which code is checked, and what it is compared with.
import { createEnvironmentError } from '../base/error.js';
import type { PullRequest, RunEvent } from './event.js';
import type { Remote } from './remote.js';

export interface Revision {
  /** The commit that is checked. */
  commit: string;
  /** Whether that commit is in the work tree. If not, it is read from git's objects. */
  isCheckedOut: boolean;
  /** Set when the checkout is GitHub's test merge of a pull request. */
  testMergeParent: string | undefined;
}

export async function findRevision(
  { name, pullRequest }: RunEvent,
  remote: Remote | undefined,
): Promise<Revision | undefined> {
  const commit = await remote?.repository.resolveCommit('HEAD');
  const [first, second] = remote && commit ? await remote.readParents(commit) : [];
  const mergedInto = pullRequest && second === pullRequest.headSha ? first : undefined;
  if (name !== 'pull_request_target' || mergedInto || (commit && commit === pullRequest?.headSha)) {
    return commit === undefined ? undefined : { commit, isCheckedOut: true, testMergeParent: mergedInto };
  }
  // This event checks out the base branch. The pull request is only ever read as data, so it can be fetched safely.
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
  // The payload's base can lag behind the merge's first parent, which would add other people's changes.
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
  // A new or rewritten branch is judged by all that it adds to the default branch.
  const other =
    defaultBranch !== undefined && branch !== defaultBranch ? await remote.fetchBranchTip(defaultBranch) : push.before;
  return other && remote.fetchMergeBase(other, commit);
}

export function isChangeEvent({ pullRequest, push, mergeGroup }: RunEvent): boolean {
  return (pullRequest ?? push ?? mergeGroup) !== undefined;
}

/** The commit that the event's changes start from, if it can be learnt. */
export async function findBase(event: RunEvent, subject: Revision, remote: Remote): Promise<string | undefined> {
  const { pullRequest, mergeGroup } = event;
  if (pullRequest) return findPullRequestBase(pullRequest, subject, remote);
  if (!mergeGroup) return findPushBase(event, subject, remote);
  // A group can merge when only its last entry passes, so each entry answers for those ahead of it too.
  const target = mergeGroup.branch === undefined ? mergeGroup.baseSha : await remote.fetchBranchTip(mergeGroup.branch);
  return target && remote.fetchMergeBase(target, subject.commit);
}

/** The branch whose content was checked. On many events, `GITHUB_REF` does not follow the checkout's `ref`. */
export async function findCheckedBranch(
  { name, pullRequest, branch, sha }: RunEvent,
  { commit, testMergeParent }: Revision,
  remote: Remote,
): Promise<{ branch: string; checked: string } | undefined> {
  if (name === 'merge_group') return undefined;
  const local = await remote.repository.readCurrentBranch();
  if (pullRequest && (testMergeParent || commit === pullRequest.headSha))
    return { branch: pullRequest.headRef, checked: pullRequest.headSha };
  if (local === undefined) return branch !== undefined && commit === sha ? { branch, checked: commit } : undefined;
  // A local branch of that name may have come from a fork.
  if (local === branch && commit === sha) return { branch, checked: commit };
  const tip = await remote.fetchBranchTip(local);
  return tip && (await remote.fetchMergeBase(tip, commit)) === commit ? { branch: local, checked: commit } : undefined;
}
