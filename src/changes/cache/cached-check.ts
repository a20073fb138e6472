// What is kept of a check of the index. The state that one commit leaves is the baseline of the next.
import { getDialect } from '../../dialects/index.js';
import { detectFormat } from '../../document/formats.js';
import { isArray, isObject, type Json } from '../../document/value.js';
import type { FileStatus } from '../../resolve/document-store.js';
import type { FileGraphData } from '../../resolve/file-graph.js';
import type { SnapshotSource } from '../../sources/git/snapshot.js';
import { MENTIONS_BARE_ID, MENTIONS_ID } from '../../workspace/files/text-filter.js';
import { getOutputSources } from '../../workspace/output-sources.js';
import type { Project } from '../../workspace/project.js';
import { listFindingKeys, type FindingKey } from '../finding-keys.js';
import { listApiFiles, computeDependencies, type Dependencies } from './dependencies.js';

/** A path that was looked for and is not simply a JSON or YAML file, with what was there. */
type PathLookup = [path: string, answer: string, blob: string | null];

export interface CachedCheck {
  findingKeys: FindingKey[];
  dependencies: Dependencies;
  outputSources: FileGraphData;
  pathLookups: PathLookup[];
  /** Files whose exact values were compared, which their outlines cannot vouch for. */
  comparedFiles: string[];
  /** The files that mention an id, which spares asking each of the others. */
  idFiles: string[];
  /** Every file depends on the rest, so a change to any of it calls for a whole check. */
  outputs: string[];
  apiFiles: string[];
  metaSchemaFiles: string[];
  declaredNames: [path: string, ids: string][];
  usesBareIds: boolean;
}

function toPathLookup(path: string, located: FileStatus, source: SnapshotSource): PathLookup {
  return 'path' in located
    ? [path, `${located.status} ${located.path}`, source.getBlobId(located.path) ?? null]
    : [path, located.status, null];
}

/** Whether each path still leads where it led, and with `sameContent` to the same blob. */
export function areLookupsUnchanged(
  { pathLookups }: CachedCheck,
  source: SnapshotSource,
  { settings }: Project,
  sameContent: boolean,
): boolean {
  return pathLookups.every(([path, answer, blob]) => {
    const now = toPathLookup(path, source.locate(path, settings.mayRead), source);
    return now[1] === answer && (!sameContent || now[2] === blob);
  });
}

/** `earlier` are paths to probe again. */
export function collectPathLookups(
  { store }: Project,
  source: SnapshotSource,
  earlier: readonly PathLookup[] = [],
): PathLookup[] {
  const probes: PathLookup[] = [];
  for (const [path] of earlier) store.locate(path);
  store.getInputs().lookups.forEach((located, path) => {
    if (located.status !== 'file' || located.path !== path || !detectFormat(path))
      probes.push(toPathLookup(path, located, source));
  });
  return probes;
}

/** All that other files can find in this one without naming it: its ids, and the names that it adds to a whole. */
export function serializeDeclaredNames(project: Project, path: string, usesBareIds: boolean): string {
  return serializeIds(project, path, usesBareIds) + serializeMergedNames(project, path);
}

function serializeMergedNames({ settings, resolver: { registry } }: Project, path: string): string {
  const at = settings.mergedDocumentNames.includes(path) ? [] : settings.findPartOf(path)?.at;
  if (!at) return '';
  // Names lie at most this deep in a whole, as in `components/schemas/Name`.
  const depth = Math.max(3 - at.length, 1);
  const namesIn = (value: Json, levels: number): unknown =>
    levels > 0 && isObject(value)
      ? Array.from(value, ([key, item]) => [key, namesIn(item, levels - 1)])
      : isArray(value) && value.length;
  return JSON.stringify(
    registry
      .getDocuments(path)
      .map((document) => [registry.findDeclaredDialect(document)?.name, namesIn(document.root, depth)]),
  );
}

function serializeIds({ store, resolver: { registry } }: Project, path: string, usesBareIds: boolean): string {
  if ((store.getTextFlags(path) & (MENTIONS_ID | (usesBareIds ? MENTIONS_BARE_ID : 0))) === 0) return '';
  const dialects = [
    registry.getDefaultDialect(),
    getDialect('2020-12'),
    ...(usesBareIds ? [getDialect('draft-04')] : []),
  ];
  const indexes = registry
    .getDocuments(path)
    .flatMap((document) => dialects.map((each) => registry.getIndex(document, each)));
  const ids = indexes.map(({ resources }) =>
    resources.flatMap((resource) => [...resource.ids, resource.relativeIdUri ?? '']).join(' '),
  );
  return [...store.readContent(path).declaredIds, ...ids].join('\n').trim();
}

/** Whether no file on disk can count as a target. */
export function areAllTargetsInGit({ store }: Project, source: SnapshotSource): boolean {
  return store.getDiscovery().targetDirectories.every((folder) => source.isFullyTracked(folder));
}

/** Whether blob ids vouch for all that has been read: none of it came from disk, or could come from there next time. */
export function isReproducible(project: Project, source: SnapshotSource): boolean {
  for (const located of project.store.getInputs().lookups.values())
    if (located.status === 'file' && source.getBlobId(located.path) === undefined) return false;
  return areAllTargetsInGit(project, source);
}

export function computeCachedCheck(project: Project, source: SnapshotSource): CachedCheck | undefined {
  const { store, resolver } = project;
  const findingKeys = listFindingKeys(project);
  const dependencies = computeDependencies(project, project.getGraph().files);
  const sources = getOutputSources(project).data;
  // Asked for last, so that it covers all of the above.
  const { comparedFiles, usesBareIds } = store.getInputs();
  if (!isReproducible(project, source)) return undefined;
  return {
    findingKeys,
    dependencies,
    outputSources: sources,
    declaredNames: (project.settings.mergedDocumentNames.length > 0
      ? store.listKnownFiles()
      : store.listFilesWithIds(usesBareIds)
    )
      .map((path): [string, string] => [path, serializeDeclaredNames(project, path, usesBareIds)])
      .filter(([, claims]) => claims !== ''),
    pathLookups: collectPathLookups(project, source),
    comparedFiles,
    idFiles: store.listFilesWithIds(usesBareIds),
    outputs: store.getDiscovery().outputs.map(({ to }) => to),
    apiFiles: listApiFiles(project),
    metaSchemaFiles: resolver.registry.listMetaSchemaFiles(),
    usesBareIds,
  };
}
