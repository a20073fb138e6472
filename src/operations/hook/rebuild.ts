// Rebuilds the outputs that the staged change affects, from the sources in the index.
import { listOrphanedOutputs, listReachedOutputs } from '../../changes/reached-outputs.js';
import type { StagedCheck } from '../../changes/staged.js';
import type { Output } from '../../config/outputs.js';
import { buildOutputs } from '../build/outputs.js';
import type { StagedOutputs } from './stage-outputs.js';
import { stageOutputs } from './stage-outputs.js';

async function buildAndStage(check: StagedCheck, reached: readonly Output[]): Promise<StagedOutputs> {
  const { current } = check.comparison;
  const { repository, staging } = check;
  const getRepositoryPath = ({ to }: Output): string => current.toRepositoryPath(to);
  // An output that git ignores is for uploading, not for committing.
  const ignored = await repository.selectIgnoredPaths(
    reached.map(getRepositoryPath).filter((path) => !staging.index.has(path)),
  );
  const outputs = reached.filter(
    (output) => !ignored.has(getRepositoryPath(output)) && current.store.locate(output.entry).status !== 'unstaged',
  );
  const { candidates, targets } = current.store.getDiscovery();
  await current.source.preload([...candidates, ...targets, ...outputs.map(({ to }) => to)]);
  return stageOutputs(
    check,
    buildOutputs(current, outputs).built.filter(({ isCurrent }) => !isCurrent),
  );
}

/** Rebuilds and stages the affected outputs. `orphaned` lists leftover outputs whose entry was deleted or renamed. */
export async function rebuildOutputs(check: StagedCheck): Promise<StagedOutputs & { orphaned: string[] }> {
  const reached = await listReachedOutputs(check.comparison);
  const outputs = reached.length > 0 ? await buildAndStage(check, reached) : { staged: [], editedByHand: [] };
  return { ...outputs, orphaned: listOrphanedOutputs(check.comparison) };
}
