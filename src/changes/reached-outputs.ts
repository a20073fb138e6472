// Which outputs a change can have made stale.
import { planOutputs, type Output } from '../config/outputs.js';
import { FileGraph } from '../resolve/file-graph.js';
import { collectChangedPaths } from '../sources/git/output.js';
import { getOutputSources } from '../workspace/output-sources.js';
import type { Project } from '../workspace/project.js';
import type { CachedCheck } from './cache/cached-check.js';
import { isSettingsFile } from './cause.js';
import type { Comparison } from './comparison.js';

/** The files that a project's outputs are made from. The hook's cache has them, which saves traversing the project. */
type OutputSources = Pick<CachedCheck, 'outputSources' | 'metaSchemaFiles'>;

function traceOutputSources(project: Project): OutputSources {
  return {
    outputSources: getOutputSources(project).data,
    metaSchemaFiles: project.resolver.registry.listMetaSchemaFiles(),
  };
}

/** Whether a path is a directory, a symlink or a submodule, so that a change to it changes where other paths lead. */
function redirectsOtherPaths(path: string, { store, source }: Project): boolean {
  const located = store.locate(path);
  return (
    located.status === 'folder' ||
    (located.status === 'file' && located.path !== path) ||
    source.list().submodules.includes(path)
  );
}

/** Returns the outputs that the change touches, or whose entry reaches a changed file before or after the change. */
export async function listReachedOutputs({ current, baselines, loadCached }: Comparison): Promise<Output[]> {
  const changed = [...collectChangedPaths(baselines.flatMap(({ changes }) => changes))];
  if (changed.length === 0 || !current.settings.config.outputs?.length) return [];
  const { outputs } = current.store.getDiscovery();
  if (changed.some((path) => isSettingsFile(path, current) || redirectsOtherPaths(path, current))) return outputs;

  const states = [loadCached?.() ?? traceOutputSources(current)];
  // A file that is gone, or has lost its id, may have been a source before and be none now.
  const [baseline] = baselines;
  if (baseline.changes.some(({ status }) => status !== 'added'))
    states.push(baseline.loadCached?.() ?? traceOutputSources(await baseline.loadProject()));
  if (states.some(({ metaSchemaFiles }) => metaSchemaFiles.some((path) => changed.includes(path)))) return outputs;

  const reached = new Set(
    states.flatMap((state) => [...new FileGraph(state.outputSources).collectDependents(changed)]),
  );
  return outputs.filter(({ entry, to }) => reached.has(entry) || changed.includes(to));
}

/** Lists the output files whose entry matched a glob and was deleted or renamed. They now count as source files. */
export function listOrphanedOutputs({ current, baselines }: Comparison): string[] {
  const { settings, store } = current;
  const removedPaths = baselines[0].changes.flatMap(
    ({ status, path, from }) => from ?? (status === 'deleted' ? path : []),
  );
  if (removedPaths.length === 0 || !settings.config.outputs?.length) return [];
  const outputPaths = new Set(store.getDiscovery().outputs.map(({ to }) => to));
  const formerOutputs = planOutputs(
    settings,
    () => removedPaths,
    (path) => removedPaths.includes(path),
  );
  return formerOutputs.map(({ to }) => to).filter((to) => !outputPaths.has(to) && store.locate(to).status === 'file');
}
