// What is kept of a check of the index. The state that one commit leaves is the baseline of the next.
import { dialect } from '../../dialects/index.js';
import { formatOf } from '../../document/formats.js';
import { isArray, isObject, type Json } from '../../document/value.js';
import type { FileStatus } from '../../resolve/document-store.js';
import type { FileGraphData } from '../../resolve/file-graph.js';
import type { SnapshotSource } from '../../sources/git/snapshot.js';
import { MENTIONS_BARE_ID, MENTIONS_ID } from '../../workspace/files/text-filter.js';
import { outputSources } from '../../workspace/output-sources.js';
import type { Project } from '../../workspace/project.js';
import { findingKeysIn, type FindingKey } from '../finding-keys.js';
import { apiFilesOf, dependenciesOf, type Dependencies } from './dependencies.js';

/** A path that was looked for and is not simply a JSON or YAML file, with what was there. */
type Probe = [path: string, answer: string, blob: string | null];

export interface CachedCheck {
  findingKeys: FindingKey[];
  dependencies: Dependencies;
  outputSources: FileGraphData;
  probes: Probe[];
  /** Files whose exact values were compared, which their outlines cannot vouch for. */
  compared: string[];
  /** The files that mention an id, which spares asking each of the others. */
  idFiles: string[];
  /** Every file depends on the rest, so a change to any of it calls for a whole check. */
  outputs: string[];
  apiFiles: string[];
  metaSchemaFiles: string[];
  claims: [path: string, ids: string][];
  usesBareIds: boolean;
}

function probe(path: string, located: FileStatus, source: SnapshotSource): Probe {
  return 'path' in located
    ? [path, `${located.status} ${located.path}`, source.blobId(located.path) ?? null]
    : [path, located.status, null];
}

/** Whether each path still leads where it led, and with `sameContent` to the same blob. */
export function probesHold(
  { probes }: CachedCheck,
  source: SnapshotSource,
  { settings }: Project,
  sameContent: boolean,
): boolean {
  return probes.every(([path, answer, blob]) => {
    const now = probe(path, source.locate(path, settings.mayRead), source);
    return now[1] === answer && (!sameContent || now[2] === blob);
  });
}

/** `earlier` are paths to probe again. */
export function probesOf({ store }: Project, source: SnapshotSource, earlier: readonly Probe[] = []): Probe[] {
  const probes: Probe[] = [];
  for (const [path] of earlier) store.locate(path);
  store.inputs().located.forEach((located, path) => {
    if (located.status !== 'file' || located.path !== path || !formatOf(path))
      probes.push(probe(path, located, source));
  });
  return probes;
}

/** All that other files can find in this one without naming it: its ids, and the names that it adds to a whole. */
export function claimsOf(project: Project, path: string, usesBareIds: boolean): string {
  return idsOf(project, path, usesBareIds) + mergedNamesOf(project, path);
}

function mergedNamesOf({ settings, resolver: { registry } }: Project, path: string): string {
  const at = settings.wholes.includes(path) ? [] : settings.membershipOf(path)?.at;
  if (!at) return '';
  // Names lie at most this deep in a whole, as in `components/schemas/Name`.
  const depth = Math.max(3 - at.length, 1);
  const namesIn = (value: Json, levels: number): unknown =>
    levels > 0 && isObject(value)
      ? Array.from(value, ([key, item]) => [key, namesIn(item, levels - 1)])
      : isArray(value) && value.length;
  return JSON.stringify(
    registry
      .documentsOf(path)
      .map((document) => [registry.declaredDialect(document)?.name, namesIn(document.root, depth)]),
  );
}

function idsOf({ store, resolver: { registry } }: Project, path: string, usesBareIds: boolean): string {
  if ((store.mentionsOf(path) & (MENTIONS_ID | (usesBareIds ? MENTIONS_BARE_ID : 0))) === 0) return '';
  const dialects = [registry.defaultDialect(), dialect('2020-12'), ...(usesBareIds ? [dialect('draft-04')] : [])];
  const indexes = registry
    .documentsOf(path)
    .flatMap((document) => dialects.map((each) => registry.indexFor(document, each)));
  const ids = indexes.map(({ resources }) =>
    resources.flatMap((resource) => [...resource.ids, resource.writtenUri ?? '']).join(' '),
  );
  return [...store.content(path).claims, ...ids].join('\n').trim();
}

/** Whether no file on disk can count as a target. */
export function holdsAllTargets({ store }: Project, source: SnapshotSource): boolean {
  return store.discovery().targetFolders.every((folder) => source.holdsWhole(folder));
}

/** Whether blob ids vouch for all that has been read: none of it came from disk, or could come from there next time. */
export function isReproducible(project: Project, source: SnapshotSource): boolean {
  for (const located of project.store.inputs().located.values())
    if (located.status === 'file' && source.blobId(located.path) === undefined) return false;
  return holdsAllTargets(project, source);
}

export function cachedCheckOf(project: Project, source: SnapshotSource): CachedCheck | undefined {
  const { store, resolver } = project;
  const findingKeys = findingKeysIn(project);
  const dependencies = dependenciesOf(project, project.graph().files);
  const sources = outputSources(project).data;
  // Asked for last, so that it covers all of the above.
  const { compared, usesBareIds } = store.inputs();
  if (!isReproducible(project, source)) return undefined;
  return {
    findingKeys,
    dependencies,
    outputSources: sources,
    claims: (project.settings.wholes.length > 0 ? store.knownFiles() : store.filesWithIds(usesBareIds))
      .map((path): [string, string] => [path, claimsOf(project, path, usesBareIds)])
      .filter(([, claims]) => claims !== ''),
    probes: probesOf(project, source),
    compared,
    idFiles: store.filesWithIds(usesBareIds),
    outputs: store.discovery().outputs.map(({ to }) => to),
    apiFiles: apiFilesOf(project),
    metaSchemaFiles: resolver.registry.metaSchemaFiles(),
    usesBareIds,
  };
}
