// Finds out whether the outputs would be current once a pull request is merged. Being current on its branch is not
// enough: the base branch may have changed their sources too, or made an entry refer to a file that the branch edits.
import { SchemaRefError } from '../base/error.js';
import { listReachedOutputs } from '../changes/reached-outputs.js';
import { compareWithCommit } from '../changes/since.js';
import { Snapshots } from '../changes/snapshots.js';
import { buildOutputs } from '../operations/build/outputs.js';
import { listDifferingPaths, mergePaths } from '../sources/git/merge.js';
import { applyEntryReplacements, type GitEntries } from '../sources/git/output.js';
import { fetchDataBlobs } from '../sources/git/partial-clone.js';
import type { Project } from '../workspace/project.js';
import type { PullRequest } from './event.js';
import type { Job } from './job.js';
import type { Remote } from './remote.js';
import { writeStaleBlobs, type StaleOutput } from './stale-blobs.js';

interface Merge {
  /** A commit or a tree. */
  result: string;
  base: string;
  head: string;
}

/** Returns the parents of GitHub's test merge, unless it was made for another head. */
async function readTestMerge(remote: Remote, commit: string, { headSha }: PullRequest): Promise<Merge | undefined> {
  const [base, head] = await remote.repository.readParents(commit);
  if (!base || head !== headSha) return undefined;
  for (const parent of [base, head])
    if (!(await remote.ensureCommit(parent, { ref: commit, depth: 2 }))) return undefined;
  await fetchDataBlobs(remote.repository, [commit, base]);
  return { result: commit, base, head };
}

/** Merges the head into the base branch here. Returns `undefined` after a conflict. */
async function mergeLocally(remote: Remote, { baseRef, headSha: head }: PullRequest): Promise<Merge | undefined> {
  const { repository } = remote;
  const base = await remote.fetchBranchTip(baseRef);
  const mergeBase = base && (await remote.fetchMergeBase(base, head));
  if (!base || !mergeBase) return undefined;
  await fetchDataBlobs(repository, [base, mergeBase, head]);
  const ours = await repository.readTree(base);
  const ancestor = await repository.readTree(mergeBase);
  const theirs = await repository.readTree(head);
  const merged = await mergePaths(repository, listDifferingPaths(ancestor, theirs), { ours, ancestor, theirs });
  return merged && { result: await repository.writeTree(base, merged), base, head };
}

async function fetchOrMakeMerge(remote: Remote, pullRequest: PullRequest): Promise<Merge | undefined> {
  const commit = await remote.fetchTip(`refs/pull/${pullRequest.number}/merge`);
  const fetched = commit === undefined ? undefined : await readTestMerge(remote, commit, pullRequest);
  // Under pull_request_target, a run can start before GitHub has made the test merge.
  return fetched ?? mergeLocally(remote, pullRequest);
}

/** The merge of the pull request's head into its base branch. */
export class TestMerge {
  private constructor(
    private readonly job: Job,
    private readonly remote: Remote,
    private readonly merge: Merge,
  ) {}

  /** Returns `undefined` unless an open pull request was checked, and it can be merged. */
  static async find(job: Job): Promise<TestMerge | undefined> {
    const { event, remote, revision } = job;
    const { pullRequest } = event;
    if (!pullRequest?.isOpen || !remote || !revision) return undefined;
    let merge: Merge | undefined;
    if (revision.testMergeParent) merge = await readTestMerge(remote, revision.commit, pullRequest);
    else if (revision.commit === pullRequest.headSha) merge = await fetchOrMakeMerge(remote, pullRequest);
    return merge && new TestMerge(job, remote, merge);
  }

  /** Returns what `artifacts: check` would report as stale in the merge, or in another tree in its place. */
  async findStaleOutputs(revision = this.merge.result): Promise<{ project: Project; stale: StaleOutput[] }> {
    const { repository } = this.remote;
    const { openOptions, inputs } = this.job;
    const { project, projectRoot } = await new Snapshots(repository, openOptions).openCommit(revision);
    const merged = { project, projectRoot, commit: revision };
    const reached =
      inputs.scope === 'changed'
        ? await listReachedOutputs(await compareWithCommit(repository, this.merge.base, merged, openOptions))
        : undefined;
    const { built } = buildOutputs(project, reached);
    return { project, stale: await writeStaleBlobs(repository, { revision, project }, built) };
  }

  /** Whether `tip`, with `outputs` committed on top, would merge without a conflict and have current outputs then. */
  async isCurrentWith(tip: string, outputs: GitEntries): Promise<boolean> {
    const tree = await this.mergeAgain(tip, outputs);
    if (tree === undefined) return false;
    try {
      return (await this.findStaleOutputs(tree)).stale.length === 0;
    } catch (error) {
      // The caller has built the tip, so it is the base branch's changes that cannot be built with it.
      if (error instanceof SchemaRefError) return false;
      throw error;
    }
  }

  /**
   * Returns the tree of that merge, or `undefined` after a conflict. Only the files that have changed since the head
   * are merged again, because GitHub's merge has followed renames, which `mergePaths` cannot do.
   */
  private async mergeAgain(tip: string, outputs: GitEntries): Promise<string | undefined> {
    const { repository } = this.remote;
    const { result, base, head } = this.merge;
    const theirs = applyEntryReplacements(await repository.readTree(tip), outputs);
    const changed = listDifferingPaths(await repository.readTree(head), theirs);
    if (changed.length === 0) return result;
    const mergeBase = await this.remote.fetchMergeBase(base, tip);
    if (mergeBase === undefined) return undefined;
    const ours = await repository.readTree(base);
    const ancestor = await repository.readTree(mergeBase);
    const merged = await mergePaths(repository, changed, { ours, ancestor, theirs });
    return merged && repository.writeTree(result, merged);
  }
}
