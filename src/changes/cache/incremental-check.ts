// Derives the check after a change from the check before it, reading only the files that the change reaches.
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

/** Each round analyzes its subgraph from scratch, so past this many a full check is faster. */
const MAX_ROUNDS = 5;

function areListsEqual(a: readonly string[], b: readonly string[]): boolean {
  return a.join('\0') === b.join('\0');
}

/**
 * Whether the file graph shows all that the change can affect. It does not if ids, merged names, meta-schemas, path
 * lookups or the list of outputs change, if targets come from disk, or if a rule needs the whole project.
 */
function isLocalChange(
  before: CachedCheck,
  touched: readonly string[],
  project: Project,
  source: SnapshotSource,
): boolean {
  const { store, settings } = project;
  if (
    settings.rules.isOnAnywhere('unused-definition') ||
    !areLookupsUnchanged(before, source, project, { compareBlobs: false })
  )
    return false;
  if (!areAllTargetsInGit(project, source)) return false;
  const { outputs, candidates, targets } = store.getDiscovery();
  const oldNames = new Map(before.declaredNames);
  const isKnownFile = (path: string): boolean => candidates.includes(path) || targets.includes(path);
  const hasSameNames = (path: string): boolean =>
    (isKnownFile(path) ? serializeDeclaredNames(project, path, before.usesBareIds) : '') === (oldNames.get(path) ?? '');
  return (
    areListsEqual(
      outputs.map(({ to }) => to),
      before.outputs,
    ) && touched.every((path) => !before.metaSchemaFiles.includes(path) && hasSameNames(path))
  );
}

/**
 * A file's findings depend on its content, on what its references find, and on how other files refer to it. So this
 * checks the touched files and all their referrers, direct or not. If another file is now referred to in a different
 * way, it is added with its referrers, and the round is repeated. Returns `undefined` if a full check is needed.
 */
export function checkIncrementally(
  before: CachedCheck,
  oldGraph: FileGraph,
  touched: readonly string[],
  project: Project,
  source: SnapshotSource,
): { after: CachedCheck; analysis: Analysis } | undefined {
  if (!isLocalChange(before, touched, project, source)) return undefined;
  project.store.expectIdsOnlyIn([...before.idFiles, ...touched], before.usesBareIds);
  let files = oldGraph.collectDependents(touched);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const subgraph: Subgraph = { files, apiFiles: before.apiFiles.filter((path) => !touched.includes(path)) };
    const analysis = project.analyzeSubgraph(subgraph);
    const dependencies = computeDependencies(analysis, files, before.dependencies);
    const graph = new FileGraph(dependencies.files);
    const reinterpreted = listReinterpretedFiles(oldGraph.data, graph.data);
    if (reinterpreted.some((path) => !subgraph.files.has(path))) {
      files = graph.collectDependents([...files, ...reinterpreted]);
      continue;
    }
    const findingKeys = listFindingKeys(analysis).filter(([, file]) => subgraph.files.has(file));
    const oldSources = new FileGraph(before.outputSources);
    const sources = touched.some((path) => oldSources.has(path)) ? getOutputSources(project) : oldSources;
    const { comparedFiles, usesBareIds } = project.store.getInputs();
    const hasSameGlobalInputs =
      areListsEqual(listApiFiles(analysis), before.apiFiles) && (before.usesBareIds || !usesBareIds);
    if (!hasSameGlobalInputs || !isReproducible(project, source)) return undefined;
    const after: CachedCheck = {
      ...before,
      findingKeys: [...before.findingKeys.filter(([, file]) => !subgraph.files.has(file)), ...findingKeys],
      dependencies,
      outputSources: sources.data,
      pathLookups: collectPathLookups(project, source, before.pathLookups),
      idFiles: project.store.listFilesWithIds(before.usesBareIds),
      comparedFiles: [...new Set([...before.comparedFiles, ...comparedFiles])],
      metaSchemaFiles: [...new Set([...before.metaSchemaFiles, ...analysis.resolver.registry.listMetaSchemaFiles()])],
    };
    return { after, analysis };
  }
  return undefined;
}
