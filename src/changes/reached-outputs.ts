// Which outputs a change can have made stale.
import { closure } from '../base/collections.js';
import { fileEdges } from '../resolve/reference-graph.js';
import { touchedPaths } from '../sources/git/output.js';
import { planOutputs, type Output } from '../config/outputs.js';
import type { Workspace } from '../workspace/project.js';
import { isSettingsFile } from './cause.js';
import type { Comparison } from './comparison.js';
import { Dependencies } from './cache/dependencies.js';
import type { Verdict } from './cache/cached-check.js';

function referrersIn(workspace: Workspace, changed: ReadonlySet<string>): string[] {
  const { usedBy } = fileEdges(workspace.graph());
  return [...closure(changed, (path) => usedBy.get(path) ?? [])];
}

/** The files from which one of `changed` can be reached, now or before; `undefined` if that may be any of them. */
async function affectedFiles(
  { current, baselines }: Comparison,
  changed: ReadonlySet<string>,
): Promise<string[] | undefined> {
  const now = referrersIn(current, changed);
  const { shelf, source, resolver } = current;
  const { submodules } = source.list();
  const redirects = (path: string): boolean => {
    const located = shelf.locate(path);
    return (
      located.status === 'folder' || (located.status === 'file' && located.path !== path) || submodules.includes(path)
    );
  };
  if ([...changed].some((path) => redirects(path) || resolver.registry.metaSchemaFiles.has(path))) return undefined;
  // A file that is gone, or has lost its id, may have been a target before and be none now.
  const onlyAdds = baselines[0].changes.every(({ status }) => status === 'added');
  return onlyAdds ? now : [...now, ...referrersIn(await baselines[0].workspace(), changed)];
}

/** `verdicts` are those before and after the change, where one followed from the other; they spare the walks. */
export async function reachedOutputs(comparison: Comparison, verdicts?: readonly Verdict[]): Promise<Output[]> {
  const { current, baselines } = comparison;
  const changed = touchedPaths(baselines.flatMap(({ changes }) => changes));
  if (changed.size === 0 || !current.settings.config.outputs?.length) return [];
  const { outputs, candidates } = current.shelf.discovery();
  if ([...changed].some((path) => isSettingsFile(path, current))) return outputs;
  const files =
    verdicts?.flatMap(({ dependencies }) => [...new Dependencies(dependencies).withReferrers(changed)]) ??
    (await affectedFiles(comparison, changed));
  if (!files) return outputs;
  const [affected, checked] = [new Set(files), new Set(candidates)];
  // Nothing is known of what an entry reaches if it is not checked itself.
  return outputs.filter(({ entry, to }) => affected.has(entry) || changed.has(to) || !checked.has(entry));
}

/** The outputs of glob entries that the change has removed. From now on they count as sources. */
export function orphanedOutputs({ current, baselines }: Comparison): string[] {
  const { settings, shelf } = current;
  const gone = baselines[0].changes.flatMap(({ status, path, from }) => from ?? (status === 'deleted' ? path : []));
  if (gone.length === 0 || !settings.config.outputs?.length) return [];
  const isOutput = new Set(shelf.discovery().outputs.map(({ to }) => to));
  const former = planOutputs(
    settings,
    () => gone,
    (path) => gone.includes(path),
  );
  return former.map(({ to }) => to).filter((to) => !isOutput.has(to) && shelf.locate(to).status === 'file');
}
