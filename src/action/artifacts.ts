// Verifies, commits or uploads the config's outputs.
import type { Diagnostic } from '../base/diagnostic.js';
import { SchemaRefError } from '../base/error.js';
import type { Comparison } from '../changes/comparison.js';
import { listReachedOutputs } from '../changes/reached-outputs.js';
import { buildOutputs, diagnoseStaleOutputs, type BuiltOutput } from '../operations/build/outputs.js';
import { commitOutputs, type CommitResult } from './commit.js';
import type { Job } from './job.js';
import { logInfo, logWarning } from './log.js';
import { findCheckedBranch } from './revision.js';
import { TestMerge } from './test-merge.js';

export interface ArtifactResult {
  diagnostics: Diagnostic[];
  /** The outputs that differ from the committed files, as paths from the repository root. */
  changedPaths: string[];
  commit?: string;
  artifactId?: number | undefined;
}

const UPDATE_HINT = 'Update the branch: merge the base branch into it, or rebase it. The next run commits the outputs.';

async function tryToCommit(job: Job, testMerge: TestMerge | undefined): Promise<CommitResult> {
  const { event, inputs, remote, revision, openOptions, projectRoot, toRepositoryPath } = job;
  const { pullRequest, serverUrl } = event;

  if (pullRequest?.isFork) return { outcome: 'refused', reason: 'the pull request comes from a fork.' };
  const target = remote && revision && (await findCheckedBranch(event, revision, remote));
  if (!target) return { outcome: 'refused', reason: 'this run has no branch to commit to.' };
  if (await isBranchFinished(job, target.branch)) return { outcome: 'refused', reason: 'the pull request is closed.' };
  if (revision.testMergeParent && !testMerge)
    return { outcome: 'refused', reason: 'the commits of the pull request could not be fetched.' };
  return commitOutputs(remote, {
    ...target,
    configPath: toRepositoryPath(projectRoot.file?.name ?? ''),
    message: inputs.commitMessage,
    serverUrl,
    openOptions,
    testMerge,
  });
}

async function isBranchFinished({ event, inputs }: Job, branch: string): Promise<boolean> {
  const { pullRequest, pullRequestNumber } = event;
  if (pullRequestNumber === undefined) return false;
  if (pullRequest?.headRef === branch && !pullRequest.isOpen) return true;
  return (await import('./github.js')).isBranchOfClosedPullRequest(event, inputs.token, branch);
}

async function checkOutputs(
  { project, remote, toRepositoryPath }: Job,
  comparison: Comparison | undefined,
): Promise<ArtifactResult> {
  const { built } = buildOutputs(project, comparison && (await listReachedOutputs(comparison)));
  const stale = built.filter(({ isCurrent }) => !isCurrent);
  const getPath = ({ output }: BuiltOutput): string => toRepositoryPath(output.to);
  // An output that git ignores is not expected in the checkout, so it is not reported as stale.
  const ignored = (await remote?.repository.selectIgnoredPaths(stale.map(getPath))) ?? new Set();
  const committed = stale.filter((builtOutput) => !ignored.has(getPath(builtOutput)));
  return { diagnostics: diagnoseStaleOutputs(project, committed), changedPaths: committed.map(getPath) };
}

async function checkMergedOutputs(testMerge: TestMerge): Promise<ArtifactResult> {
  const { project, stale } = await testMerge.findStaleOutputs();
  return { diagnostics: diagnoseStaleOutputs(project, stale), changedPaths: stale.map(({ path }) => path) };
}

async function commitOrCheck(job: Job, comparison: Comparison | undefined): Promise<ArtifactResult> {
  const testMerge = await TestMerge.find(job);
  const result = await tryToCommit(job, testMerge);
  if (result.outcome === 'unchanged') return { diagnostics: [], changedPaths: [] };
  if (result.outcome === 'committed') {
    logInfo(`Committed ${result.paths.join(', ')} as ${result.commit}.`);
    return { diagnostics: [], changedPaths: result.paths, commit: result.commit };
  }
  const reason =
    result.outcome === 'refused'
      ? result.reason
      : 'built from this branch, they would be stale or in conflict once it is merged. Update the branch.';
  logWarning(`The outputs are only checked, not committed: ${reason}`);
  // The verdict is about what would be merged, even if the workflow checked out something else.
  const checked =
    testMerge && !job.revision?.testMergeParent
      ? await checkMergedOutputs(testMerge)
      : await checkOutputs(job, comparison);
  if (result.outcome === 'refused') return checked;
  return { ...checked, diagnostics: checked.diagnostics.map((diagnostic) => ({ ...diagnostic, hint: UPDATE_HINT })) };
}

async function buildAndUpload({ project, inputs, toRepositoryPath }: Job): Promise<ArtifactResult> {
  const { built } = buildOutputs(project);
  const artifactId = await (await import('./upload.js')).uploadOutputs(built, inputs);
  const changedPaths = built.filter(({ isCurrent }) => !isCurrent).map(({ output }) => toRepositoryPath(output.to));
  return { diagnostics: [], changedPaths, artifactId };
}

/**
 * Does what the `artifacts` input asks for. With a `comparison`, only outputs that the change affects are reported as
 * stale, since any other was stale before the change.
 */
export async function handleArtifacts(job: Job, comparison: Comparison | undefined): Promise<ArtifactResult> {
  const { artifacts } = job.inputs;
  const hasOutputs = Boolean(job.project.settings.config.outputs?.length);
  if (!hasOutputs && (artifacts === 'commit' || artifacts === 'upload'))
    logWarning(`There is nothing to ${artifacts}: the config lists no "outputs".`);
  if (!hasOutputs || artifacts === 'none') return { diagnostics: [], changedPaths: [] };
  try {
    if (artifacts === 'commit') return await commitOrCheck(job, comparison);
    if (artifacts === 'upload') return await buildAndUpload(job);
    return await checkOutputs(job, comparison);
  } catch (error) {
    if (!(error instanceof SchemaRefError) || error.diagnostics.length === 0) throw error;
    return { diagnostics: error.diagnostics.filter(({ severity }) => severity === 'error'), changedPaths: [] };
  }
}
