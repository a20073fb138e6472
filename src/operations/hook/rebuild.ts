// Rebuilds, from the index, the outputs that the staged change reaches.
import { listOrphanedOutputs, listReachedOutputs } from '../../changes/reached-outputs.js';
import type { StagedCheck } from '../../changes/staged.js';
import type { Output } from '../../config/outputs.js';
import { buildOutputs } from '../build/outputs.js';
import type { StagedOutputs } from './stage-outputs.js';
import { stageOutputs } from './stage-outputs.js';

async function buildAndStage(check: StagedCheck, reached: readonly Output[]): Promise<StagedOutputs> {
  const { current } = check.comparison;
  const { repository, staging } = check;
  const fromTop = ({ to }: Output): string => current.toRepositoryPath(to);
  // An output that git ignores is for uploading, not for committing.
  const ignored = await repository.filterIgnored(reached.map(fromTop).filter((path) => !staging.index.has(path)));
  const outputs = reached.filter(
    (output) => !ignored.has(fromTop(output)) && current.store.locate(output.entry).status !== 'unstaged',
  );
  const { candidates, targets } = current.store.getDiscovery();
  await current.source.preload([...candidates, ...targets, ...outputs.map(({ to }) => to)]);
  return stageOutputs(
    check,
    buildOutputs(current, outputs).built.filter(({ isCurrent }) => !isCurrent),
  );
}

export async function rebuildOutputs(check: StagedCheck): Promise<StagedOutputs & { orphaned: string[] }> {
  const reached = await listReachedOutputs(check.comparison);
  const outputs = reached.length > 0 ? await buildAndStage(check, reached) : { staged: [], leftAlone: [] };
  return { ...outputs, orphaned: listOrphanedOutputs(check.comparison) };
}
