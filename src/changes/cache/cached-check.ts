// What is kept of a check of the index. The state that one commit leaves is the baseline of the next.
import { dialect } from '../../dialects/index.js';
import { formatOf } from '../../document/content.js';
import { documentOf } from '../../resolve/typed-node.js';
import type { Located } from '../../resolve/document-store.js';
import { LINK_MODE, SUBMODULE_MODE, type GitEntries } from '../../sources/git/output.js';
import type { SnapshotSource } from '../../sources/git/snapshot.js';
import { MENTIONS_BARE_ID, MENTIONS_ID } from '../../workspace/mentions.js';
import type { Analysis, Workspace } from '../../workspace/project.js';
import { digest } from './cache-folder.js';
import { Dependencies, type StoredDependencies } from './dependencies.js';
import { marksIn, type Mark } from '../finding-keys.js';

/** A path that was looked for and is not simply a JSON or YAML file, with what was there. */
type Probe = [path: string, answer: string, blob: string | null];

export interface Verdict {
  marks: Mark[];
  dependencies: StoredDependencies;
  probes: Probe[];
  /** What bears on every file, so that a change to it calls for a whole check. */
  outputs: string[];
  apiFiles: string[];
  metaSchemaFiles: string[];
  claims: [path: string, ids: string][];
  usesBareIds: boolean;
}

/** Whether this entry decides where other paths lead. */
export function steersPaths(path: string, mode: string | undefined): boolean {
  return mode === LINK_MODE || mode === SUBMODULE_MODE || path.endsWith('.gitignore');
}

/** Names a state by its JSON and YAML files, its links and the settings. */
export function stateOf(entries: GitEntries, settingsKey: string): string {
  const listing = [settingsKey];
  entries.forEach(({ mode, id }, path) => {
    if (formatOf(path) || steersPaths(path, mode)) listing.push(mode, id, path);
  });
  return digest(listing.join('\0'));
}

function probe(path: string, located: Located, source: SnapshotSource): Probe {
  return 'path' in located
    ? [path, `${located.status} ${located.path}`, source.blobId(located.path) ?? null]
    : [path, located.status, null];
}

/** Whether each path still leads where it led, and with `sameContent` to the same blob. */
export function probesHold(
  { probes }: Verdict,
  source: SnapshotSource,
  { settings }: Workspace,
  sameContent: boolean,
): boolean {
  return probes.every(([path, answer, blob]) => {
    const now = probe(path, source.locate(path, settings.mayRead), source);
    return now[1] === answer && (!sameContent || now[2] === blob);
  });
}

/** `earlier` are paths to probe again. */
export function probesOf({ shelf }: Workspace, source: SnapshotSource, earlier: readonly Probe[] = []): Probe[] {
  const probes: Probe[] = [];
  for (const [path] of earlier) shelf.locate(path);
  shelf.located.forEach((located, path) => {
    if (located.status !== 'file' || located.path !== path || !formatOf(path))
      probes.push(probe(path, located, source));
  });
  return probes;
}

/** The ids that a file gives to the index of ids; empty for none. */
export function claimsOf({ shelf, resolver: { registry } }: Workspace, path: string, usesBareIds: boolean): string {
  if ((shelf.mentionsOf(path) & (MENTIONS_ID | (usesBareIds ? MENTIONS_BARE_ID : 0))) === 0) return '';
  const dialects = [registry.defaultDialect(), dialect('2020-12'), ...(usesBareIds ? [dialect('draft-04')] : [])];
  const views = registry
    .documentsOf(path)
    .flatMap((document) => dialects.map((each) => registry.viewOf(document, each)));
  const ids = views.map(({ resources }) =>
    resources.flatMap((resource) => [...resource.ids, resource.writtenUri ?? '']).join(' '),
  );
  return [...shelf.content(path).claims, ...ids].join('\n').trim();
}

export function apiFilesOf({ resolver }: Analysis): string[] {
  return resolver.apiRoots.map((root) => documentOf(root).path);
}

/** Whether blob ids vouch for all that the findings rest on. */
export function isReproducible({ shelf }: Workspace, source: SnapshotSource): boolean {
  return !source.usedDisk && !shelf.comparedValues;
}

export function verdictOf(workspace: Workspace, source: SnapshotSource): Verdict | undefined {
  const marks = marksIn(workspace);
  const { shelf, resolver } = workspace;
  if (!isReproducible(workspace, source)) return undefined;
  const dependencies = new Dependencies();
  dependencies.update(workspace, workspace.graph().files);
  const usesBareIds = shelf.lookedForBareIds;
  return {
    marks,
    dependencies: dependencies.stored,
    claims: shelf.filesWithIds(usesBareIds).map((path) => [path, claimsOf(workspace, path, usesBareIds)]),
    probes: probesOf(workspace, source),
    outputs: shelf.discovery().outputs.map(({ to }) => to),
    apiFiles: apiFilesOf(workspace),
    metaSchemaFiles: [...resolver.registry.metaSchemaFiles],
    usesBareIds,
  };
}
