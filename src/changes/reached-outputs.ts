// Which outputs a change can have made stale.
import { planOutputs, type Output } from '../config/outputs.js';
import { FileGraph } from '../resolve/file-graph.js';
import { touchedPaths } from '../sources/git/output.js';
import { outputSources } from '../workspace/output-sources.js';
import type { CachedCheck } from './cache/cached-check.js';
import { isSettingsFile } from './cause.js';
import type { Comparison } from './comparison.js';

/** The files that the outputs are made from, now and before; `undefined` if the change may bear on any output. */
async function sourcesOf(
  { current, baselines }: Comparison,
  changed: ReadonlySet<string>,
): Promise<FileGraph[] | undefined> {
  const now = outputSources(current);
  const { store, source, resolver } = current;
  const { submodules } = source.list();
  const metaSchemas = new Set(resolver.registry.metaSchemaFiles());
  const redirects = (path: string): boolean => {
    const located = store.locate(path);
    return (
      located.status === 'folder' || (located.status === 'file' && located.path !== path) || submodules.includes(path)
    );
  };
  if ([...changed].some((path) => redirects(path) || metaSchemas.has(path))) return undefined;
  // A file that is gone, or has lost its id, may have been a target before and be none now.
  const onlyAdds = baselines[0].changes.every(({ status }) => status === 'added');
  return onlyAdds ? [now] : [now, outputSources(await baselines[0].project())];
}

/** `checks` are the cached ones before and after the change, if there are any; they spare the traversals. */
export async function reachedOutputs(comparison: Comparison, checks?: readonly CachedCheck[]): Promise<Output[]> {
  const { current, baselines } = comparison;
  const changed = touchedPaths(baselines.flatMap(({ changes }) => changes));
  if (changed.size === 0 || !current.settings.config.outputs?.length) return [];
  const { outputs } = current.store.discovery();
  if ([...changed].some((path) => isSettingsFile(path, current))) return outputs;
  const graphs = checks?.map((check) => new FileGraph(check.outputSources)) ?? (await sourcesOf(comparison, changed));
  if (!graphs) return outputs;
  const affected = new Set(graphs.flatMap((graph) => [...graph.dependents(changed)]));
  return outputs.filter(({ entry, to }) => affected.has(entry) || changed.has(to));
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
