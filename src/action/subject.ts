// Decides which code is checked, and what it is compared with.
import { environmentError } from '../base/error.js';
import type { PullRequest, RunEvent } from './event.js';
import type { Remote } from './remote.js';

export interface Subject {
  /** The commit that is checked. */
  commit: string;
  /** Whether that commit is in the work tree. If not, it is read from git's objects. */
  isCheckedOut: boolean;
  /** Set when the checkout is GitHub's test merge of a pull request. */
  mergedInto: string | undefined;
}

export async function findSubject(
  { name, pullRequest }: RunEvent,
  remote: Remote | undefined,
): Promise<Subject | undefined> {
  const commit = await remote?.repository.commitId('HEAD');
  const [first, second] = remote && commit ? await remote.parentsOf(commit) : [];
  const mergedInto = pullRequest && second === pullRequest.headSha ? first : undefined;
  if (name !== 'pull_request_target' || mergedInto || (commit && commit === pullRequest?.headSha)) {
    return commit === undefined ? undefined : { commit, isCheckedOut: true, mergedInto };
  }
  // This event checks out the base branch. The pull request is only ever read as data, so it can be fetched safely.
  if (
    pullRequest?.headSha &&
    (await remote?.obtain(pullRequest.headSha, { ref: `refs/pull/${pullRequest.number}/head`, depth: 1 }))
  ) {
    return { commit: pullRequest.headSha, isCheckedOut: false, mergedInto: undefined };
  }
  throw environmentError(
    'Under pull_request_target the checkout is the base branch, and the pull request could not be fetched, so it was not checked.',
    'Run actions/checkout first and grant "contents: read", or use the pull_request event.',
  );
}

async function pullRequestBase(
  { baseSha }: PullRequest,
  { commit, mergedInto }: Subject,
  remote: Remote,
): Promise<string | undefined> {
  // The payload's base can lag behind the merge's first parent, which would add other people's changes.
  if (mergedInto) return (await remote.obtain(mergedInto, { ref: commit, depth: 2 })) ? mergedInto : undefined;
  return baseSha ? remote.mergeBase(baseSha, commit) : undefined;
}

async function pushBase(
  { push, branch, defaultBranch }: RunEvent,
  { commit }: Subject,
  remote: Remote,
): Promise<string | undefined> {
  if (!push || branch === undefined) return undefined;
  if (push.before && !push.isForced) return (await remote.obtain(push.before)) ? push.before : undefined;
  // A new or rewritten branch is judged by all that it adds to the default branch.
  const other =
    defaultBranch !== undefined && branch !== defaultBranch ? await remote.tipOf(defaultBranch) : push.before;
  return other && remote.mergeBase(other, commit);
}

export function hasChanges({ pullRequest, push, mergeGroup }: RunEvent): boolean {
  return (pullRequest ?? push ?? mergeGroup) !== undefined;
}

/** The commit that the event's changes start from, if it can be learnt. */
export async function findBase(event: RunEvent, subject: Subject, remote: Remote): Promise<string | undefined> {
  const { pullRequest, mergeGroup } = event;
  if (pullRequest) return pullRequestBase(pullRequest, subject, remote);
  if (!mergeGroup) return pushBase(event, subject, remote);
  // A group can merge when only its last entry passes, so each entry answers for those ahead of it too.
  const target = mergeGroup.branch === undefined ? mergeGroup.baseSha : await remote.tipOf(mergeGroup.branch);
  return target && remote.mergeBase(target, subject.commit);
}

/** The branch whose content was checked. On many events, `GITHUB_REF` does not follow the checkout's `ref`. */
export async function checkedBranch(
  { name, pullRequest, branch, sha }: RunEvent,
  { commit, mergedInto }: Subject,
  remote: Remote,
): Promise<{ branch: string; checked: string } | undefined> {
  if (name === 'merge_group') return undefined;
  const local = await remote.repository.currentBranch();
  if (pullRequest && (mergedInto || commit === pullRequest.headSha))
    return { branch: pullRequest.headRef, checked: pullRequest.headSha };
  if (local === undefined) return branch !== undefined && commit === sha ? { branch, checked: commit } : undefined;
  // A local branch of that name may have come from a fork.
  if (local === branch && commit === sha) return { branch, checked: commit };
  const tip = await remote.tipOf(local);
  return tip && (await remote.mergeBase(tip, commit)) === commit ? { branch: local, checked: commit } : undefined;
}
