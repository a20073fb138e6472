// The cached result of checking one state of the index. The result for one commit is the baseline of the next.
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
import { computeDependencies, listApiFiles, type Dependencies } from './dependencies.js';

/**
 * A path that the check looked up, and what it found. Lookups that found a JSON or YAML file directly are left out,
 * because the cache key covers those files. What remains are missing paths, symlinks, included text files and so on.
 */
type PathLookup = [path: string, status: string, blobId: string | null];

export interface CachedCheck {
  findingKeys: FindingKey[];
  dependencies: Dependencies;
  outputSources: FileGraphData;
  pathLookups: PathLookup[];
  /** The files whose full content was compared. A change to one can matter even if its stripped document is equal. */
  comparedFiles: string[];
  /** The files that mention an id, so that an incremental check need not scan all files for them. */
  idFiles: string[];
  // Any file can depend on the remaining fields, so a change to one of them needs a full check.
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

/** Whether each recorded lookup gives the same result in `source`. With `compareBlobs`, the content must match too. */
export function areLookupsUnchanged(
  { pathLookups }: CachedCheck,
  source: SnapshotSource,
  { settings }: Project,
  { compareBlobs }: { compareBlobs: boolean },
): boolean {
  return pathLookups.every(([path, oldStatus, oldBlobId]) => {
    const [, status, blobId] = toPathLookup(path, source.locate(path, settings.mayRead), source);
    return status === oldStatus && (!compareBlobs || blobId === oldBlobId);
  });
}

/** Returns the lookups to save. The `earlier` ones are repeated, since an incremental check makes only some of them. */
export function collectPathLookups(
  { store }: Project,
  source: SnapshotSource,
  earlier: readonly PathLookup[] = [],
): PathLookup[] {
  const lookups: PathLookup[] = [];
  for (const [path] of earlier) store.locate(path);
  store.getInputs().lookups.forEach((located, path) => {
    if (located.status !== 'file' || located.path !== path || !detectFormat(path))
      lookups.push(toPathLookup(path, located, source));
  });
  return lookups;
}

/**
 * Serializes what other files can find in this file without using its path: its ids, and the names that it adds to a
 * merged document. If this string changes, references anywhere may resolve differently.
 */
export function serializeDeclaredNames(project: Project, path: string, usesBareIds: boolean): string {
  return serializeIds(project, path, usesBareIds) + serializeMergedNames(project, path);
}

function serializeMergedNames({ settings, resolver: { registry } }: Project, path: string): string {
  const mergePath = settings.mergedDocumentNames.includes(path)
    ? []
    : settings
        .listPartOf(path)
        .flatMap(({ at }) => (at ? [at] : []))
        .sort((a, b) => a.length - b.length)[0];
  if (!mergePath) return '';
  // Names are at most three levels deep in a merged document, as in `components/schemas/Name`.
  const depth = Math.max(3 - mergePath.length, 1);
  const collectNames = (value: Json, levels: number): unknown => {
    if (isArray(value)) return value.length;
    if (levels === 0 || !isObject(value)) return false;
    return Array.from(value, ([key, item]) => [key, collectNames(item, levels - 1)]);
  };
  return JSON.stringify(
    registry
      .getDocuments(path)
      .map((document) => [registry.findDeclaredDialect(document)?.name, collectNames(document.root, depth)]),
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
    .flatMap((document) => dialects.map((dialect) => registry.getIndex(document, dialect)));
  const ids = indexes.map(({ resources }) =>
    resources.flatMap((resource) => [...resource.ids, resource.relativeIdUri ?? '']).join(' '),
  );
  return [...store.readContent(path).declaredIds, ...ids].join('\n').trim();
}

/** Whether all target directories are fully in git, so that no file that is only on disk can be a target. */
export function areAllTargetsInGit({ store }: Project, source: SnapshotSource): boolean {
  return store.getDiscovery().targetDirectories.every((directory) => source.isFullyTracked(directory));
}

/** Whether blob ids cover all that the check read: nothing came from disk, or could come from there next time. */
export function isReproducible(project: Project, source: SnapshotSource): boolean {
  for (const located of project.store.getInputs().lookups.values())
    if (located.status === 'file' && source.getBlobId(located.path) === undefined) return false;
  return areAllTargetsInGit(project, source);
}

/** Checks the whole project. Returns `undefined` if the result depends on the disk, and so cannot be cached. */
export function computeCachedCheck(project: Project, source: SnapshotSource): CachedCheck | undefined {
  const { store, resolver } = project;
  const findingKeys = listFindingKeys(project);
  const dependencies = computeDependencies(project, project.getGraph().files);
  const outputSources = getOutputSources(project).data;
  // The inputs are read last, so that they include what the steps above have read.
  const { comparedFiles, usesBareIds } = store.getInputs();
  if (!isReproducible(project, source)) return undefined;
  return {
    findingKeys,
    dependencies,
    outputSources,
    declaredNames: (project.settings.mergedDocumentNames.length > 0
      ? store.listKnownFiles()
      : store.listFilesWithIds(usesBareIds)
    )
      .map((path): [string, string] => [path, serializeDeclaredNames(project, path, usesBareIds)])
      .filter(([, names]) => names !== ''),
    pathLookups: collectPathLookups(project, source),
    comparedFiles,
    idFiles: store.listFilesWithIds(usesBareIds),
    outputs: store.getDiscovery().outputs.map(({ to }) => to),
    apiFiles: listApiFiles(project),
    metaSchemaFiles: resolver.registry.listMetaSchemaFiles(),
    usesBareIds,
  };
}
