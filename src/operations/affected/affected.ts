// Finds the operations, schemas and outputs that differ between two states of a project, with references resolved.
import type { Affected, AffectedCause, AffectedPlace, AffectedReport } from '../../base/affected.js';
import { compareStrings, groupBy, once } from '../../base/collections.js';
import { getNodeLocation } from '../../check/finding.js';
import { detectFormat } from '../../document/formats.js';
import { getBaseName, stripExtension } from '../../uri/paths.js';
import { listReachedFiles } from '../../resolve/file-graph.js';
import { Resolver } from '../../resolve/resolver.js';
import { getDocument, isApiRoot, getPointer, type TypedNode } from '../../resolve/typed-node.js';
import { collectChangedPaths, type Change } from '../../sources/git/output.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import { Project } from '../../workspace/project.js';
import { propagateCauses, type CauseChain } from './causes.js';
import { Differ } from './differ.js';
import { listOperationItems, listOutputItems, toSchemaItem, type Item } from './items.js';
import { reviseForSubset } from './subsets.js';
import { ViewCache } from './view.js';

const MAX_CHAIN_LENGTH = 12;
/** To find moves that git did not detect, each added item is compared with each removed one, up to this many pairs. */
const MAX_MOVE_PAIRS = 400;
/** With more pairs, an added item is compared only with this many removed items of the same base name. */
const MAX_SAME_NAME_CANDIDATES = 10;

/** The project before or after the change. */
class ProjectState {
  readonly views: ViewCache;

  private readonly getReferencedFiles = once(() => {
    const { references } = this.project.getGraph();
    return new Set(
      references.flatMap((reference) =>
        (reference.kind === 'example' ? [] : listReachedFiles(reference)).filter(
          (path) => path !== getDocument(reference.owner).path,
        ),
      ),
    );
  });

  constructor(readonly project: Project) {
    this.views = new ViewCache(new Resolver(project.createArtifactResolver().registry, project.resolver.getApiRoots));
  }

  findRoot(path: string): TypedNode | undefined {
    const { registry } = this.views.resolver;
    const { store } = this.project;
    const [document] =
      store.locate(path).status === 'file' && store.getDiscovery().isReported(path) ? registry.getDocuments(path) : [];
    return document && registry.getIndex(document).root;
  }

  listItems(path: string): Item[] {
    const root = this.findRoot(path);
    if (!root) return [];
    return isApiRoot(root) ? listOperationItems(root, this.views) : [toSchemaItem(root) ?? []].flat();
  }

  /** False for a schema file that another file refers to: a change to it is reported for the items that use it. */
  isReportable({ kind, file }: Item): boolean {
    return kind !== 'schema' || !this.getReferencedFiles().has(file);
  }
}

/** The key that pairs an item with its earlier version. It has no extension, so `a.json` matches `a.yaml`. */
function getMatchKey({ kind, name, file }: Item, mapPath: (path: string) => string): string {
  return kind === 'output' ? `output\0${name}` : `${stripExtension(mapPath(file))}\0${kind === 'schema' ? '' : name}`;
}

function toAffectedPlace(node: TypedNode, diagnoser: Diagnoser): AffectedPlace {
  const { line } = diagnoser.getPosition({ ...getNodeLocation(node), atKey: true });
  return { file: getDocument(node).path, pointer: getPointer(node), line };
}

function toAffectedCause(causeChain: CauseChain, diagnoser: Diagnoser): AffectedCause {
  const chain: AffectedPlace[] = [];
  let step: CauseChain | undefined = causeChain;
  while (step?.owner && chain.length < MAX_CHAIN_LENGTH) {
    chain.push(toAffectedPlace(step.owner, diagnoser));
    step = step.rest;
  }
  return { ...toAffectedPlace(causeChain.cause, diagnoser), chain };
}

export function computeAffected(earlier: Project, later: Project, changes: readonly Change[]): AffectedReport {
  const [before, after] = [new ProjectState(earlier), new ProjectState(later)];
  const newPaths = new Map(changes.flatMap(({ from, path }) => (from === undefined ? [] : [[from, path] as const])));
  const oldPaths = new Map(Array.from(newPaths, ([from, path]) => [path, from]));
  const toNewPath = (path: string): string => newPaths.get(path) ?? path;
  const changed = [...collectChangedPaths(changes)].filter((path) => detectFormat(path));
  const files = [...new Set([...later.getGraph().files, ...changed])].sort();
  const items = [...files.flatMap((path) => after.listItems(path)), ...listOutputItems(later, after.views)];
  const oldItemsByKey = groupBy(
    [
      ...[...new Set(files.map((path) => oldPaths.get(path) ?? path))].flatMap((path) => before.listItems(path)),
      ...listOutputItems(earlier, before.views),
    ],
    (item) => getMatchKey(item, toNewPath),
  );
  // Pair each item with its earlier version, preferably from the same file. Unpaired old items stay in `oldItemsByKey`.
  const pairs = items.map((item) => {
    const candidates = oldItemsByKey.get(getMatchKey(item, (path) => path)) ?? [];
    const sameFileIndex = candidates.findIndex(({ file }) => toNewPath(file) === item.file);
    const [old] = candidates.splice(Math.max(sameFileIndex, 0), 1);
    return { item, old };
  });

  const differ = new Differ(before.views, after.views, toNewPath);
  const compared = pairs.flatMap(({ item, old }) =>
    old && after.isReportable(item) ? [{ item, region: differ.compare(old, item) }] : [],
  );
  const added = new Set(pairs.flatMap(({ item, old }) => (!old && after.isReportable(item) ? [item] : [])));
  const removed = new Set([...oldItemsByKey.values()].flat().filter((item) => before.isReportable(item)));
  const mayBeMoved = (old: Item, item: Item): boolean =>
    old.kind === item.kind &&
    !after.findRoot(old.file) &&
    !before.findRoot(item.file) &&
    (item.kind === 'schema' || old.name === item.name);
  const canCompareAllPairs = added.size * removed.size <= MAX_MOVE_PAIRS;
  const removedByName = groupBy(removed, ({ name }) => getBaseName(name));
  const possibleMoves = [...added].flatMap((item) =>
    (canCompareAllPairs
      ? [...removed]
      : (removedByName.get(getBaseName(item.name)) ?? []).slice(0, MAX_SAME_NAME_CANDIDATES)
    )
      .filter((old) => mayBeMoved(old, item))
      .map((old) => ({ old, item, region: differ.compare(old, item) })),
  );

  const causesByRegion = propagateCauses(differ);
  // An added item that equals a removed one was only moved, so neither is reported.
  for (const { old, item, region } of possibleMoves) {
    if (causesByRegion.has(region) || !added.has(item) || !removed.has(old)) continue;
    removed.delete(old);
    added.delete(item);
  }
  const diagnoser = new Diagnoser(later);
  const toAffected = (
    { kind, name, file, pointer }: Item,
    change: Affected['change'],
    causes: readonly CauseChain[] = [],
  ): Affected => ({
    kind,
    name,
    file,
    pointer,
    change,
    annotationsOnly: causes.length > 0 && causes.every(({ isAnnotation }) => isAnnotation),
    because: causes.map((causeChain) => toAffectedCause(causeChain, diagnoser)),
  });
  const affected = [
    ...compared
      .flatMap(({ item, region }) =>
        causesByRegion.has(region) ? [toAffected(item, 'changed', causesByRegion.get(region))] : [],
      )
      .flatMap((changed) => reviseForSubset(changed, earlier, later) ?? []),
    ...Array.from(added, (item) => toAffected(item, 'added')),
    ...Array.from(removed, (item) => toAffected(item, 'removed')),
  ];
  const kindOrder = ['operation', 'schema', 'output'];
  return {
    version: 1,
    affected: affected.sort(
      (a, b) => kindOrder.indexOf(a.kind) - kindOrder.indexOf(b.kind) || compareStrings(a.file, b.file),
    ),
  };
}
