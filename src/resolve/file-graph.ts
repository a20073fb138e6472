// The one answer to "which files depend on which?".
import { once, getOrInsert } from '../base/collections.js';
import type { Reference } from './reference.js';
import { getDocument } from './typed-node.js';

function listTargetFiles({ outcome }: Reference): string[] {
  if (outcome.status === 'found') return [getDocument(outcome.target).path];
  if (outcome.status === 'unreadable') return [outcome.path];
  if (outcome.status === 'blocked') return [getDocument(outcome.by.owner).path];
  if (outcome.status !== 'failed') return [];
  if ('duplicates' in outcome) return outcome.duplicates.map((node) => getDocument(node).path);
  if ('reached' in outcome) return outcome.isInMergedDocument ? [] : [getDocument(outcome.reached).path];
  if ('resource' in outcome) return [outcome.resource.index.document.path];
  return 'path' in outcome ? [outcome.path] : [];
}

/** The files that a reference leads to, or would lead to if it were not broken, and those that it passes through. */
export function listReachedFiles(reference: Reference): string[] {
  const { viaFiles } = reference.outcome;
  return viaFiles ? [...listTargetFiles(reference), ...viaFiles] : listTargetFiles(reference);
}

/** Plain data, so that the cache can hold it. */
export interface FileGraphData {
  paths: string[];
  labels: string[];
  /** For each path, two numbers for each edge that leaves it: an index into `paths`, and one into `labels`. */
  edges: number[][];
}

export interface Edge {
  to: string;
  label: string;
}

/** The numbers of the files that one path's edges lead to. */
export function listEdgeTargets(row: readonly number[] = []): number[] {
  return row.filter((_, at) => at % 2 === 0);
}

function numberNames(names: string[]): Map<string, number> {
  const numbers = new Map<string, number>();
  names.forEach((name, at) => numbers.set(name, at));
  return numbers;
}

export class FileGraph {
  private readonly getPathNumbers = once(() => numberNames(this.data.paths));
  private readonly getLabelNumbers = once(() => numberNames(this.data.labels));
  /** Backwards or not; forgotten when an edge changes. */
  private neighbours: Map<boolean, number[][]> | undefined;

  constructor(readonly data: FileGraphData = { paths: [], labels: [], edges: [] }) {}

  static fromReferences(references: Iterable<Reference>): FileGraph {
    const graph = new FileGraph();
    for (const reference of references) graph.addReference(reference);
    return graph;
  }

  /** Clear a file before adding to it: until then the two graphs share its edges. */
  copy(): FileGraph {
    const { paths, labels, edges } = this.data;
    return new FileGraph({ paths: paths.slice(), labels: labels.slice(), edges: edges.slice() });
  }

  has(path: string): boolean {
    return this.getPathNumbers().has(path);
  }

  /** Its index in `data.paths`. It is added if it is new. */
  getOrAddFile(path: string): number {
    const { paths, edges } = this.data;
    return getOrInsert(this.getPathNumbers(), path, () => (edges.push([]), paths.push(path) - 1));
  }

  clear(path: string): void {
    this.neighbours = undefined;
    this.data.edges[this.getOrAddFile(path)] = [];
  }

  add(from: string, to: string, label = ''): void {
    this.neighbours = undefined;
    const labelNumber = getOrInsert(this.getLabelNumbers(), label, () => this.data.labels.push(label) - 1);
    this.data.edges[this.getOrAddFile(from)]?.push(this.getOrAddFile(to), labelNumber);
  }

  /** What stands in example data is no reference, and makes no edge. */
  addReference(reference: Reference): void {
    if (reference.kind === 'example') return;
    for (const to of listReachedFiles(reference)) this.add(getDocument(reference.owner).path, to);
  }

  listEdges(path: string): Edge[] {
    const { paths, labels, edges } = this.data;
    const numbers = edges[this.getPathNumbers().get(path) ?? -1] ?? [];
    const found: Edge[] = [];
    for (let at = 0; at < numbers.length; at += 2)
      found.push({ to: paths[numbers[at] ?? 0] ?? '', label: labels[numbers[at + 1] ?? 0] ?? '' });
    return found;
  }

  /** For each file, those that it uses, or backwards those that use it. */
  private listNeighbours(backwards: boolean): number[][] {
    const { edges } = this.data;
    if (!backwards) return edges.map(listEdgeTargets);
    const users: number[][] = edges.map(() => []);
    edges.forEach((row, from) => {
      for (const to of listEdgeTargets(row)) users[to]?.push(from);
    });
    return users;
  }

  /** `files`, and the files that they use, by at most `steps` references. */
  collectDependencies(files: Iterable<string>, steps = Infinity): Set<string> {
    return this.collectReachable(files, steps, false);
  }

  /** `files`, and the files that use them, by at most `steps` references. */
  collectDependents(files: Iterable<string>, steps = Infinity): Set<string> {
    return this.collectReachable(files, steps, true);
  }

  private collectReachable(files: Iterable<string>, steps: number, backwards: boolean): Set<string> {
    const neighbours = getOrInsert((this.neighbours ??= new Map<boolean, number[][]>()), backwards, () =>
      this.listNeighbours(backwards),
    );
    const reached = new Map(Array.from(files, (path) => [path, 0]));
    for (const [path, distance] of reached) {
      if (distance >= steps) break;
      for (const next of neighbours[this.getPathNumbers().get(path) ?? -1] ?? [])
        getOrInsert(reached, this.data.paths[next] ?? '', () => distance + 1);
    }
    return new Set(reached.keys());
  }
}
