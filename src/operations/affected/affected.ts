// What differs between two states once references are resolved.
import type { Affected, AffectedCause, AffectedPlace, AffectedReport } from '../../base/affected.js';
import { compareText, groupBy, once } from '../../base/collections.js';
import { locationOfNode } from '../../check/finding.js';
import { formatOf } from '../../document/formats.js';
import { nameOf, withoutExtension } from '../../uri/paths.js';
import { filesBehind } from '../../resolve/file-graph.js';
import { Resolver } from '../../resolve/resolver.js';
import { documentOf, isApiRoot, pointerOf, type TypedNode } from '../../resolve/typed-node.js';
import { touchedPaths, type Change } from '../../sources/git/output.js';
import { Diagnoser } from '../../diagnose/diagnose.js';
import { Project } from '../../workspace/project.js';
import { reachesOf, type Reach } from './causes.js';
import { Differ, type Stretch } from './differ.js';
import { operationsOf, outputItems, schemaItem, type Item } from './items.js';
import { Views } from './view.js';

const LONGEST_CHAIN = 12;
/** Files that git does not see as renamed are tried against each other, up to this many pairs. */
const MOST_TRIED_PAIRS = 400;

const MOST_NAMESAKES = 10;

class State {
  readonly views: Views;

  private readonly referredTo = once(() => {
    const { references } = this.project.graph();
    return new Set(
      references.flatMap((each) =>
        (each.kind === 'example' ? [] : filesBehind(each)).filter((path) => path !== documentOf(each.holder).path),
      ),
    );
  });

  constructor(readonly project: Project) {
    this.views = new Views(new Resolver(project.exactResolver().registry, project.resolver.apiRoots));
  }

  rootOf(path: string): TypedNode | undefined {
    const { registry } = this.views.resolver;
    const { store } = this.project;
    const [document] =
      store.locate(path).status === 'file' && store.discovery().reports(path) ? registry.documentsOf(path) : [];
    return document && registry.indexFor(document).root;
  }

  itemsIn(path: string): Item[] {
    const root = this.rootOf(path);
    if (!root) return [];
    return isApiRoot(root) ? operationsOf(root, this.views) : [schemaItem(root) ?? []].flat();
  }

  /** A schema that something uses shows in its users. */
  lists({ kind, file }: Item): boolean {
    return kind !== 'schema' || !this.referredTo().has(file);
  }
}

/** A file that has only changed its format keeps its key. */
function keyOf({ kind, name, file }: Item, pathOf: (path: string) => string): string {
  return kind === 'output' ? `output\0${name}` : `${withoutExtension(pathOf(file))}\0${kind === 'schema' ? '' : name}`;
}

function placeOf(node: TypedNode, diagnoser: Diagnoser): AffectedPlace {
  const { line } = diagnoser.positionOf({ ...locationOfNode(node), atKey: true });
  return { file: documentOf(node).path, pointer: pointerOf(node), line };
}

function causeOf(reach: Reach, diagnoser: Diagnoser): AffectedCause {
  const chain: AffectedPlace[] = [];
  for (let at: Reach | undefined = reach; at?.holder && chain.length < LONGEST_CHAIN; at = at.rest)
    chain.push(placeOf(at.holder, diagnoser));
  return { ...placeOf(reach.cause, diagnoser), chain };
}

export function affectedBetween(earlier: Project, later: Project, changes: readonly Change[]): AffectedReport {
  const [before, after] = [new State(earlier), new State(later)];
  const renamed = new Map(changes.flatMap(({ from, path }) => (from === undefined ? [] : [[from, path] as const])));
  const formerly = new Map(Array.from(renamed, ([from, path]) => [path, from]));
  const newPathOf = (path: string): string => renamed.get(path) ?? path;
  const changed = [...touchedPaths(changes)].filter((path) => formatOf(path));
  const files = [...new Set([...later.graph().files, ...changed])].sort();
  const items = [...files.flatMap((path) => after.itemsIn(path)), ...outputItems(later, after.views.resolver)];
  const former = groupBy(
    [
      ...[...new Set(files.map((path) => formerly.get(path) ?? path))].flatMap((path) => before.itemsIn(path)),
      ...outputItems(earlier, before.views.resolver),
    ],
    (item) => keyOf(item, newPathOf),
  );
  const pairs = items.map((item) => {
    const rivals = former.get(keyOf(item, (path) => path)) ?? [];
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
  const compare = (old: Item, item: Item): Stretch =>
    differ.compare(
      [
        [old.node, item.node],
        ...item.inherited.map((node, at): [TypedNode | undefined, TypedNode | undefined] => [old.inherited[at], node]),
      ],
      item.node,
      item.withDefinitions,
    );
  const compared = pairs.flatMap(({ item, old }) =>
    old && after.lists(item) ? [{ item, stretch: compare(old, item) }] : [],
  );
  const added = new Set(pairs.flatMap(({ item, old }) => (!old && after.lists(item) ? [item] : [])));
  const removed = new Set([...former.values()].flat().filter((item) => before.lists(item)));
  const mayBeMoved = (old: Item, item: Item): boolean =>
    old.kind === item.kind &&
    !after.rootOf(old.file) &&
    !before.rootOf(item.file) &&
    (item.kind === 'schema' || old.name === item.name);
  const isFew = added.size * removed.size <= MOST_TRIED_PAIRS;
  const namesakes = groupBy(removed, ({ name }) => nameOf(name));
  const trials = [...added].flatMap((item) =>
    (isFew ? [...removed] : (namesakes.get(nameOf(item.name)) ?? []).slice(0, MOST_NAMESAKES))
      .filter((old) => mayBeMoved(old, item))
      .map((old) => ({ old, item, stretch: compare(old, item) })),
  );

  const reaches = reachesOf(differ);
  for (const { old, item, stretch } of trials)
    if (!reaches.has(stretch) && added.has(item) && removed.delete(old)) added.delete(item);
  const diagnoser = new Diagnoser(later);
  const entry = (
    { kind, name, file, pointer }: Item,
    change: Affected['change'],
    found: readonly Reach[] = [],
  ): Affected => ({
    kind,
    name,
    file,
    pointer,
    change,
    annotationsOnly: found.length > 0 && found.every(({ isAnnotation }) => isAnnotation),
    because: found.map((reach) => causeOf(reach, diagnoser)),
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
    affected: affected.sort((a, b) => order.indexOf(a.kind) - order.indexOf(b.kind) || compareText(a.file, b.file)),
  };
}
