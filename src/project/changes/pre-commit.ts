// Rebuilds, from the index, the outputs that the staged change reaches.
import { closure } from '../../document/collections.js';
import { fileEdges } from '../../resolve/graph.js';
import { fromNative, toNative } from '../../sources/native-paths.js';
import type { Output } from '../output-plan.js';
import type { Workspace } from '../workspace.js';
import { isSettingsFile } from './cause.js';
import { Dependencies } from './dependencies.js';
import type { StagedOutputs } from './stage-outputs.js';
import type { StagedCheck } from './staged.js';

/** The files from which one of `changed` can be reached, now or before the change. */
async function affectedFiles(check: StagedCheck, changed: ReadonlySet<string>): Promise<Set<string>> {
  const shortcut = await check.shortcut();
  if (shortcut) {
    return new Set(
      [shortcut.before, shortcut.after].flatMap(({ dependencies }) => [
        ...new Dependencies(dependencies).withReferrers(changed),
      ]),
    );
  }
  const { current, baselines } = check.comparison;
  const referrersIn = (workspace: Workspace): string[] => {
    const { usedBy } = fileEdges(workspace.graph());
    return [...closure(changed, (path) => usedBy.get(path) ?? [])];
  };
  // A file that is gone, or has lost its id, may have been a target before and be none now.
  const onlyAdds = baselines[0].changes.every(({ status }) => status === 'added');
  return new Set([...referrersIn(current), ...(onlyAdds ? [] : referrersIn(await baselines[0].workspace()))]);
}

async function reachedOutputs(check: StagedCheck): Promise<Output[]> {
  const { current, baselines } = check.comparison;
  const changed = new Set(baselines.flatMap(({ changes }) => changes.flatMap(({ path, from = path }) => [path, from])));
  if (changed.size === 0 || !current.settings.config.outputs?.length) return [];
  const { outputs, candidates } = current.shelf.discovery();
  if ([...changed].some((path) => isSettingsFile(path, current))) return outputs;
  const affected = await affectedFiles(check, changed);
  const checked = new Set(candidates);
  // Nothing is known of what an entry reaches if it is not checked itself.
  return outputs.filter(({ entry, to }) => affected.has(entry) || changed.has(to) || !checked.has(entry));
}

async function rebuild(check: StagedCheck, reached: readonly Output[]): Promise<StagedOutputs> {
  const { current } = check.comparison;
  const { repository, staging } = check;
  const fromTop = ({ to }: Output): string => fromNative(repository.location.top, toNative(current.root, to));
  // An output that git ignores is for uploading, not for committing.
  const ignored = await repository.ignored(reached.map(fromTop).filter((path) => !staging.index.has(path)));
  const outputs = reached.filter(
    (output) => !ignored.has(fromTop(output)) && current.shelf.locate(output.entry).status !== 'unstaged',
  );
  const { candidates, targets } = current.shelf.discovery();
  await current.source.preload([...candidates, ...targets, ...outputs.map(({ to }) => to)]);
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
