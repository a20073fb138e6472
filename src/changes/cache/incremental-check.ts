// Works out the check after a change from the check before it, reading only the files that the change reaches.
import { FileGraph } from '../../resolve/file-graph.js';
import type { SnapshotSource } from '../../sources/git/snapshot.js';
import { getOutputSources } from '../../workspace/output-sources.js';
import { Analysis, type Project, type Subgraph } from '../../workspace/project.js';
import { listFindingKeys } from '../finding-keys.js';
import {
  serializeDeclaredNames,
  areAllTargetsInGit,
  isReproducible,
  areLookupsUnchanged,
  collectPathLookups,
  type CachedCheck,
} from './cached-check.js';
import { listApiFiles, computeDependencies, listReinterpretedFiles } from './dependencies.js';

/** Each round reads its slice anew, so past this many a whole check is quicker. */
const MAX_ROUNDS = 5;

function areListsEqual(a: readonly string[], b: readonly string[]): boolean {
  return a.join('\0') === b.join('\0');
}

/** Whether the change leaves alone all that every file depends on. */
function isLocalChange(
  before: CachedCheck,
  touched: readonly string[],
  project: Project,
  source: SnapshotSource,
): boolean {
  const { store, settings } = project;
  if (settings.rules.isOnAnywhere('unused-definition') || !areLookupsUnchanged(before, source, project, false))
    return false;
  if (!areAllTargetsInGit(project, source)) return false;
  const { outputs, candidates, targets } = store.getDiscovery();
  const claims = new Map(before.declaredNames);
  const isIndexed = (path: string): boolean => candidates.includes(path) || targets.includes(path);
  const keepsIds = (path: string): boolean =>
    (isIndexed(path) ? serializeDeclaredNames(project, path, before.usesBareIds) : '') === (claims.get(path) ?? '');
  return (
    areListsEqual(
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
export function checkIncrementally(
  before: CachedCheck,
  earlier: FileGraph,
  touched: readonly string[],
  project: Project,
  source: SnapshotSource,
): { after: CachedCheck; analysis: Analysis } | undefined {
  if (!isLocalChange(before, touched, project, source)) return undefined;
  project.store.expectIdsOnlyIn([...before.idFiles, ...touched], before.usesBareIds);
  let files = earlier.collectDependents(touched);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const slice: Subgraph = { files, apiFiles: before.apiFiles.filter((path) => !touched.includes(path)) };
    const part = project.analyzeSubgraph(slice);
    const dependencies = computeDependencies(part, files, before.dependencies);
    const graph = new FileGraph(dependencies.files);
    const spread = listReinterpretedFiles(earlier.data, graph.data);
    if (spread.some((path) => !slice.files.has(path))) {
      files = graph.collectDependents([...files, ...spread]);
      continue;
    }
    const findingKeys = listFindingKeys(part).filter(([, file]) => slice.files.has(file));
    const formerSources = new FileGraph(before.outputSources);
    const sources = touched.some((path) => formerSources.has(path)) ? getOutputSources(project) : formerSources;
    const { comparedFiles, usesBareIds } = project.store.getInputs();
    const isAsBefore = areListsEqual(listApiFiles(part), before.apiFiles) && (before.usesBareIds || !usesBareIds);
    if (!isAsBefore || !isReproducible(project, source)) return undefined;
    const after: CachedCheck = {
      ...before,
      findingKeys: [...before.findingKeys.filter(([, file]) => !slice.files.has(file)), ...findingKeys],
      dependencies,
      outputSources: sources.data,
      pathLookups: collectPathLookups(project, source, before.pathLookups),
      idFiles: project.store.listFilesWithIds(before.usesBareIds),
      comparedFiles: [...new Set([...before.comparedFiles, ...comparedFiles])],
      metaSchemaFiles: [...new Set([...before.metaSchemaFiles, ...part.resolver.registry.listMetaSchemaFiles()])],
    };
    return { after, analysis: part };
  }
  return undefined;
}
