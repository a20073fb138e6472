// Works out the check after a change from the check before it, reading only the files that the change reaches.
import { FileGraph } from '../../resolve/file-graph.js';
import type { SnapshotSource } from '../../sources/git/snapshot.js';
import { outputSources } from '../../workspace/output-sources.js';
import { Analysis, type Project, type Slice } from '../../workspace/project.js';
import { findingKeysIn } from '../finding-keys.js';
import { claimsOf, holdsAllTargets, isReproducible, probesHold, probesOf, type CachedCheck } from './cached-check.js';
import { apiFilesOf, dependenciesOf, readDifferently } from './dependencies.js';

/** Each round reads its slice anew, so past this many a whole check is quicker. */
const MOST_ROUNDS = 5;

function sameLists(a: readonly string[], b: readonly string[]): boolean {
  return a.join('\0') === b.join('\0');
}

/** Whether the change leaves alone all that every file depends on. */
function isLocal(before: CachedCheck, touched: readonly string[], project: Project, source: SnapshotSource): boolean {
  const { store, settings } = project;
  if (settings.rules.isOnAnywhere('unused-definition') || !probesHold(before, source, project, false)) return false;
  if (!holdsAllTargets(project, source)) return false;
  const { outputs, candidates, targets } = store.discovery();
  const claims = new Map(before.claims);
  const isIndexed = (path: string): boolean => candidates.includes(path) || targets.includes(path);
  const keepsIds = (path: string): boolean =>
    (isIndexed(path) ? claimsOf(project, path, before.usesBareIds) : '') === (claims.get(path) ?? '');
  return (
    sameLists(
      outputs.map(({ to }) => to),
      before.outputs,
    ) && touched.every((path) => !before.metaSchemaFiles.includes(path) && keepsIds(path))
  );
}

/**
 * A file's findings depend on its own content, on what its references find, and on the ways in which others refer to
 * it. So the touched files are checked together with all their referrers; a file that is then referred to in other
 * ways than before joins them, until none is left. Returns `undefined` when only a whole check will do.
 */
export function advance(
  before: CachedCheck,
  earlier: FileGraph,
  touched: readonly string[],
  project: Project,
  source: SnapshotSource,
): { after: CachedCheck; part: Analysis } | undefined {
  if (!isLocal(before, touched, project, source)) return undefined;
  project.store.expectIdsOnlyIn([...before.idFiles, ...touched], before.usesBareIds);
  let files = earlier.dependents(touched);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const slice: Slice = { files, apiFiles: before.apiFiles.filter((path) => !touched.includes(path)) };
    const part = project.sliced(slice);
    const dependencies = dependenciesOf(part, files, before.dependencies);
    const graph = new FileGraph(dependencies.files);
    const spread = readDifferently(earlier.data, graph.data);
    if (spread.some((path) => !slice.files.has(path))) {
      files = graph.dependents([...files, ...spread]);
      continue;
    }
    const findingKeys = findingKeysIn(part).filter(([, file]) => slice.files.has(file));
    const formerSources = new FileGraph(before.outputSources);
    const sources = touched.some((path) => formerSources.has(path)) ? outputSources(project) : formerSources;
    const { compared, usesBareIds } = project.store.inputs();
    const isAsBefore = sameLists(apiFilesOf(part), before.apiFiles) && (before.usesBareIds || !usesBareIds);
    if (!isAsBefore || !isReproducible(project, source)) return undefined;
    const after = {
      ...before,
      findingKeys: [...before.findingKeys.filter(([, file]) => !slice.files.has(file)), ...findingKeys],
      dependencies,
      outputSources: sources.data,
      probes: probesOf(project, source, before.probes),
      idFiles: project.store.filesWithIds(before.usesBareIds),
      compared: [...new Set([...before.compared, ...compared])],
      metaSchemaFiles: [...new Set([...before.metaSchemaFiles, ...part.resolver.registry.metaSchemaFiles()])],
    };
    return { after, part };
  }
  return undefined;
}
