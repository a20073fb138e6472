// What differs between two states once references are resolved.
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
import { Differ, type Region } from './differ.js';
import { listOperationItems, listOutputItems, toSchemaItem, type Item } from './items.js';
import { ViewCache } from './view.js';

const MAX_CHAIN_LENGTH = 12;
/** Files that git does not see as renamed are tried against each other, up to this many pairs. */
const MAX_MOVE_PAIRS = 400;

const MAX_SAME_NAME_CANDIDATES = 10;

class ProjectState {
  readonly views: ViewCache;

  private readonly getReferencedFiles = once(() => {
    const { references } = this.project.getGraph();
    return new Set(
      references.flatMap((each) =>
        (each.kind === 'example' ? [] : listReachedFiles(each)).filter((path) => path !== getDocument(each.owner).path),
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

  /** A schema that something uses shows in its users. */
  isReportable({ kind, file }: Item): boolean {
    return kind !== 'schema' || !this.getReferencedFiles().has(file);
  }
}

/** A file that has only changed its format keeps its key. */
function getMatchKey({ kind, name, file }: Item, pathOf: (path: string) => string): string {
  return kind === 'output' ? `output\0${name}` : `${stripExtension(pathOf(file))}\0${kind === 'schema' ? '' : name}`;
}

function toAffectedPlace(node: TypedNode, diagnoser: Diagnoser): AffectedPlace {
  const { line } = diagnoser.getPosition({ ...getNodeLocation(node), atKey: true });
  return { file: getDocument(node).path, pointer: getPointer(node), line };
}

function toAffectedCause(reach: CauseChain, diagnoser: Diagnoser): AffectedCause {
  const chain: AffectedPlace[] = [];
  for (let at: CauseChain | undefined = reach; at?.owner && chain.length < MAX_CHAIN_LENGTH; at = at.rest)
    chain.push(toAffectedPlace(at.owner, diagnoser));
  return { ...toAffectedPlace(reach.cause, diagnoser), chain };
}

export function computeAffected(earlier: Project, later: Project, changes: readonly Change[]): AffectedReport {
  const [before, after] = [new ProjectState(earlier), new ProjectState(later)];
  const renamed = new Map(changes.flatMap(({ from, path }) => (from === undefined ? [] : [[from, path] as const])));
  const formerly = new Map(Array.from(renamed, ([from, path]) => [path, from]));
  const newPathOf = (path: string): string => renamed.get(path) ?? path;
  const changed = [...collectChangedPaths(changes)].filter((path) => detectFormat(path));
  const files = [...new Set([...later.getGraph().files, ...changed])].sort();
  const items = [...files.flatMap((path) => after.listItems(path)), ...listOutputItems(later, after.views.resolver)];
  const former = groupBy(
    [
      ...[...new Set(files.map((path) => formerly.get(path) ?? path))].flatMap((path) => before.listItems(path)),
      ...listOutputItems(earlier, before.views.resolver),
    ],
    (item) => getMatchKey(item, newPathOf),
  );
  const pairs = items.map((item) => {
    const rivals = former.get(getMatchKey(item, (path) => path)) ?? [];
    const [old] = rivals.splice(
      Math.max(
        rivals.findIndex(({ file }) => newPathOf(file) === item.file),
        0,
      ),
      1,
    );
    return { item, old };
  });

  const differ = new Differ(before.views, after.views, newPathOf);
  const compare = (old: Item, item: Item): Region =>
    differ.compare(
      [
        [old.node, item.node],
        ...item.inherited.map((node, at): [TypedNode | undefined, TypedNode | undefined] => [old.inherited[at], node]),
      ],
      item.node,
      item.withDefinitions,
    );
  const compared = pairs.flatMap(({ item, old }) =>
    old && after.isReportable(item) ? [{ item, stretch: compare(old, item) }] : [],
  );
  const added = new Set(pairs.flatMap(({ item, old }) => (!old && after.isReportable(item) ? [item] : [])));
  const removed = new Set([...former.values()].flat().filter((item) => before.isReportable(item)));
  const mayBeMoved = (old: Item, item: Item): boolean =>
    old.kind === item.kind &&
    !after.findRoot(old.file) &&
    !before.findRoot(item.file) &&
    (item.kind === 'schema' || old.name === item.name);
  const isFew = added.size * removed.size <= MAX_MOVE_PAIRS;
  const namesakes = groupBy(removed, ({ name }) => getBaseName(name));
  const trials = [...added].flatMap((item) =>
    (isFew ? [...removed] : (namesakes.get(getBaseName(item.name)) ?? []).slice(0, MAX_SAME_NAME_CANDIDATES))
      .filter((old) => mayBeMoved(old, item))
      .map((old) => ({ old, item, stretch: compare(old, item) })),
  );

  const reaches = propagateCauses(differ);
  for (const { old, item, stretch } of trials)
    if (!reaches.has(stretch) && added.has(item) && removed.delete(old)) added.delete(item);
  const diagnoser = new Diagnoser(later);
  const entry = (
    { kind, name, file, pointer }: Item,
    change: Affected['change'],
    found: readonly CauseChain[] = [],
  ): Affected => ({
    kind,
    name,
    file,
    pointer,
    change,
    annotationsOnly: found.length > 0 && found.every(({ isAnnotation }) => isAnnotation),
    because: found.map((reach) => toAffectedCause(reach, diagnoser)),
  });
  const affected = [
    ...compared.flatMap(({ item, stretch }) =>
      reaches.has(stretch) ? [entry(item, 'changed', reaches.get(stretch))] : [],
    ),
    ...Array.from(added, (item) => entry(item, 'added')),
    ...Array.from(removed, (item) => entry(item, 'removed')),
  ];
  const order = ['operation', 'schema', 'output'];
  return {
    version: 1,
    affected: affected.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind) || compareStrings(a.file, b.file)),
  };
}
