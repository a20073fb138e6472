// Verifies, commits or uploads the config's outputs.
import type { Diagnostic } from '../base/diagnostic.js';
import { SchemaRefError } from '../base/error.js';
import type { Comparison } from '../changes/comparison.js';
import { listReachedOutputs } from '../changes/reached-outputs.js';
import { buildOutputs, diagnoseStaleOutputs } from '../operations/build/outputs.js';
import { commitOutputs, type CommitResult } from './commit.js';
import type { Job } from './job.js';
import { logInfo, logWarning } from './log.js';
import { findCheckedBranch } from './revision.js';

export interface ArtifactResult {
  diagnostics: Diagnostic[];
  /** The outputs that differ from the committed files, as paths from the repository root. */
  changedPaths: string[];
  commit?: string;
  artifactId?: number | undefined;
}

async function tryToCommit({
  event,
  inputs,
  remote,
  revision,
  openOptions,
  projectRoot,
  toRepositoryPath,
}: Job): Promise<CommitResult> {
  const { pullRequest, serverUrl } = event;

  if (pullRequest?.isFork) return { outcome: 'refused', reason: 'the pull request comes from a fork.' };
  const target = remote && revision && (await findCheckedBranch(event, revision, remote));
  if (!target || !remote) return { outcome: 'refused', reason: 'this run has no branch to commit to.' };
  return commitOutputs(remote, {
    ...target,
    configPath: toRepositoryPath(projectRoot.file?.name ?? ''),
    message: inputs.commitMessage,
    serverUrl,
    openOptions,
  });
}

async function runArtifactsMode(job: Job, comparison: Comparison | undefined): Promise<ArtifactResult> {
  const { project, inputs, remote, toRepositoryPath } = job;
  if (inputs.artifacts === 'commit') {
    const result = await tryToCommit(job);
    if (result.outcome === 'committed') {
      logInfo(`Committed ${result.paths.join(', ')} as ${result.commit}.`);
      return { diagnostics: [], changedPaths: result.paths, commit: result.commit };
    }
    if (result.outcome === 'superseded')
      logWarning('The outputs were not committed: the branch has moved on to a commit that has errors.');
    if (result.outcome !== 'refused') return { diagnostics: [], changedPaths: [] };
    logWarning(`The outputs are only checked, not committed: ${result.reason}`);
  }
  const { built } = buildOutputs(
    project,
    comparison && inputs.artifacts !== 'upload' ? await listReachedOutputs(comparison) : undefined,
  );
  const stale = built.filter(({ isCurrent }) => !isCurrent);
  const getPath = ({ output }: (typeof built)[number]): string => toRepositoryPath(output.to);
  if (inputs.artifacts === 'upload') {
    const artifactId = await (await import('./upload.js')).uploadOutputs(built, inputs);
    return { diagnostics: [], changedPaths: stale.map(getPath), artifactId };
  }
  // An output that git ignores is not expected in the checkout, so it is not reported as stale.
  const ignored = (await remote?.repository.selectIgnoredPaths(stale.map(getPath))) ?? new Set();
  const committed = stale.filter((builtOutput) => !ignored.has(getPath(builtOutput)));
  return { diagnostics: diagnoseStaleOutputs(project, committed), changedPaths: committed.map(getPath) };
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
    return await runArtifactsMode(job, comparison);
  } catch (error) {
    if (!(error instanceof SchemaRefError) || error.diagnostics.length === 0) throw error;
    return { diagnostics: error.diagnostics.filter(({ severity }) => severity === 'error'), changedPaths: [] };
  }
}
