// Which outputs a change can have made stale.
import { closure } from '../base/collections.js';
import { planOutputs, type Output } from '../config/outputs.js';
import { fileEdges } from '../resolve/reference-graph.js';
import { touchedPaths } from '../sources/git/output.js';
import type { Project } from '../workspace/project.js';
import type { CachedCheck } from './cache/cached-check.js';
import { Dependencies } from './cache/dependencies.js';
import { isSettingsFile } from './cause.js';
import type { Comparison } from './comparison.js';

function referrersIn(project: Project, changed: ReadonlySet<string>): string[] {
  const { usedBy } = fileEdges(project.graph());
  return [...closure(changed, (path) => usedBy.get(path) ?? [])];
}

/** The files from which one of `changed` can be reached, now or before; `undefined` if that may be any of them. */
async function affectedFiles(
  { current, baselines }: Comparison,
  changed: ReadonlySet<string>,
): Promise<string[] | undefined> {
  const now = referrersIn(current, changed);
  const { store, source, resolver } = current;
  const { submodules } = source.list();
  const redirects = (path: string): boolean => {
    const located = store.locate(path);
    return (
      located.status === 'folder' || (located.status === 'file' && located.path !== path) || submodules.includes(path)
    );
  };
  if ([...changed].some((path) => redirects(path) || resolver.registry.metaSchemaFiles.has(path))) return undefined;
  // A file that is gone, or has lost its id, may have been a target before and be none now.
  const onlyAdds = baselines[0].changes.every(({ status }) => status === 'added');
  return onlyAdds ? now : [...now, ...referrersIn(await baselines[0].project(), changed)];
}

/** `verdicts` are those before and after the change, where one followed from the other; they spare the walks. */
export async function reachedOutputs(comparison: Comparison, checks?: readonly CachedCheck[]): Promise<Output[]> {
  const { current, baselines } = comparison;
  const changed = touchedPaths(baselines.flatMap(({ changes }) => changes));
  if (changed.size === 0 || !current.settings.config.outputs?.length) return [];
  const { outputs, candidates } = current.store.discovery();
  if ([...changed].some((path) => isSettingsFile(path, current))) return outputs;
  const files =
    checks?.flatMap(({ dependencies }) => [...new Dependencies(dependencies).withReferrers(changed)]) ??
    (await affectedFiles(comparison, changed));
  if (!files) return outputs;
  const [affected, checked] = [new Set(files), new Set(candidates)];
  // Nothing is known of what an entry reaches if it is not checked itself.
  return outputs.filter(({ entry, to }) => affected.has(entry) || changed.has(to) || !checked.has(entry));
}

/** The outputs of glob entries that the change has removed. From now on they count as sources. */
export function orphanedOutputs({ current, baselines }: Comparison): string[] {
  const { settings, store } = current;
  const gone = baselines[0].changes.flatMap(({ status, path, from }) => from ?? (status === 'deleted' ? path : []));
  if (gone.length === 0 || !settings.config.outputs?.length) return [];
  const isOutput = new Set(store.discovery().outputs.map(({ to }) => to));
  const former = planOutputs(
    settings,
    () => gone,
    (path) => gone.includes(path),
  );
  return former.map(({ to }) => to).filter((to) => !isOutput.has(to) && store.locate(to).status === 'file');
}
