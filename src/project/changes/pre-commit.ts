// Rebuilds, from the index, the outputs that the staged change reaches.
import { closure } from '../../document/collections.js';
import { formatOf } from '../../document/content.js';
import { fileEdges } from '../../resolve/graph.js';
import { fromNative, toNative } from '../../sources/native-paths.js';
import type { Output } from '../output-plan.js';
import type { Workspace } from '../workspace.js';
import { isSettingsFile } from './cause.js';
import type { StagedOutputs } from './stage-outputs.js';
import type { StagedCheck } from './staged.js';

/** The files from which one of `changed` can be reached. An entry that is not checked has no known edges. */
function affectedIn(workspace: Workspace, changed: ReadonlySet<string>): Set<string> {
  const { usedBy } = fileEdges(workspace.graph());
  return closure(changed, (path) => usedBy.get(path) ?? []);
}

async function reachedOutputs(check: StagedCheck): Promise<Output[]> {
  const { current, baselines } = check.comparison;
  const changed = new Set(
    baselines.flatMap(({ changes }) => changes.flatMap(({ path, from }) => [path, from ?? path])),
  );
  if (changed.size === 0 || !current.settings.config.outputs?.length) return [];
  const { outputs, candidates } = current.shelf.discovery();
  const isRelevant = (path: string): boolean =>
    formatOf(path) !== undefined || outputs.some(({ to, entry }) => to === path || entry === path);
  const isChecked = new Set(candidates);
  const unchecked = new Set(outputs.filter(({ entry }) => !isChecked.has(entry)));
  if (
    unchecked.size === 0 &&
    ![...changed].some(isRelevant) &&
    (await check.unchangedVerdict())?.probes.every(([path]) => !changed.has(path))
  )
    return [];
  const reconfigures = (path: string): boolean =>
    isSettingsFile(path, current) && (path !== 'package.json' || current.settings.configName === path);
  if ([...changed].some(reconfigures)) return outputs;

  await check.preload(current);
  const affected = affectedIn(current, changed);
  const isReached = (output: Output): boolean =>
    affected.has(output.entry) || changed.has(output.to) || unchecked.has(output);
  // A file that is gone, or has lost its id, may have been a target before and be none now.
  if (!outputs.every(isReached) && baselines[0].changes.some(({ status }) => status !== 'added')) {
    for (const path of affectedIn(await baselines[0].workspace(), changed)) affected.add(path);
  }
  return outputs.filter(isReached);
}

async function rebuild(check: StagedCheck, reached: readonly Output[]): Promise<StagedOutputs> {
  const { current } = check.comparison;
  const fromTop = ({ to }: Output): string => fromNative(check.repository.location.top, toNative(current.root, to));
  // An output that git ignores is for uploading, not for committing.
  const ignored = await check.repository.ignored(reached.map(fromTop).filter((path) => !check.index.has(path)));
  const outputs = reached.filter(
    (output) => !ignored.has(fromTop(output)) && current.shelf.locate(output.entry).status !== 'unstaged',
  );
  const { uses } = fileEdges(current.graph());
  const needed = closure(
    outputs.map(({ entry }) => entry),
    (path) => uses.get(path) ?? [],
  );
  await current.source.preload([...needed, ...current.shelf.filesWithIds(true), ...outputs.map(({ to }) => to)]);
  const [{ buildOutputs }, { stageOutputs }] = await Promise.all([import('../build.js'), import('./stage-outputs.js')]);
  return stageOutputs(
    check,
    buildOutputs(current, outputs).built.filter(({ isCurrent }) => !isCurrent),
  );
}

export async function rebuildOutputs(check: StagedCheck): Promise<StagedOutputs> {
  const reached = await reachedOutputs(check);
  return reached.length > 0 ? rebuild(check, reached) : { staged: [], leftAlone: [] };
}
