// The graph of which files depend on which.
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

/** Lists the files that a reference leads to or passes through. For a broken one, the files that it got as far as. */
export function listReachedFiles(reference: Reference): string[] {
  const { viaFiles } = reference.outcome;
  return viaFiles ? [...listTargetFiles(reference), ...viaFiles] : listTargetFiles(reference);
}

/** The graph as plain JSON, so that it can be cached. */
export interface FileGraphData {
  paths: string[];
  labels: string[];
  /** One row per path, with two numbers per outgoing edge: an index into `paths`, then an index into `labels`. */
  edges: number[][];
}

export interface Edge {
  to: string;
  label: string;
}

/** Returns the path indexes in a row of `edges`: `[4, 0, 7, 1]` -> `[4, 7]`. */
export function listEdgeTargets(row: readonly number[] = []): number[] {
  return row.filter((_, index) => index % 2 === 0);
}

function toIndexMap(names: string[]): Map<string, number> {
  const numbers = new Map<string, number>();
  names.forEach((name, index) => numbers.set(name, index));
  return numbers;
}

export class FileGraph {
  private readonly getPathNumbers = once(() => toIndexMap(this.data.paths));
  private readonly getLabelNumbers = once(() => toIndexMap(this.data.labels));
  /** Cached results of `listNeighbours`, keyed by its `backwards` argument. Reset when an edge changes. */
  private neighbours: Map<boolean, number[][]> | undefined;

  constructor(readonly data: FileGraphData = { paths: [], labels: [], edges: [] }) {}

  static fromReferences(references: Iterable<Reference>): FileGraph {
    const graph = new FileGraph();
    for (const reference of references) graph.addReference(reference);
    return graph;
  }

  /** Makes a shallow copy. Call `clear` on a file before adding edges from it, because both graphs share its row. */
  copy(): FileGraph {
    const { paths, labels, edges } = this.data;
    return new FileGraph({ paths: paths.slice(), labels: labels.slice(), edges: edges.slice() });
  }

  has(path: string): boolean {
    return this.getPathNumbers().has(path);
  }

  /** Returns the file's index in `data.paths`, adding the file if it is new. */
  getOrAddFile(path: string): number {
    const { paths, edges } = this.data;
    return getOrInsert(this.getPathNumbers(), path, () => {
      edges.push([]);
      return paths.push(path) - 1;
    });
  }

  /** Removes the file's outgoing edges. */
  clear(path: string): void {
    this.neighbours = undefined;
    this.data.edges[this.getOrAddFile(path)] = [];
  }

  add(from: string, to: string, label = ''): void {
    this.neighbours = undefined;
    const labelNumber = getOrInsert(this.getLabelNumbers(), label, () => this.data.labels.push(label) - 1);
    this.data.edges[this.getOrAddFile(from)]?.push(this.getOrAddFile(to), labelNumber);
  }

  /** Adds an edge to each file that the reference reaches. A `$ref` in example data adds none. */
  addReference(reference: Reference): void {
    if (reference.kind === 'example') return;
    for (const to of listReachedFiles(reference)) this.add(getDocument(reference.owner).path, to);
  }

  listEdges(path: string): Edge[] {
    const { paths, labels, edges } = this.data;
    const numbers = edges[this.getPathNumbers().get(path) ?? -1] ?? [];
    const found: Edge[] = [];
    for (let index = 0; index < numbers.length; index += 2)
      found.push({ to: paths[numbers[index] ?? 0] ?? '', label: labels[numbers[index + 1] ?? 0] ?? '' });
    return found;
  }

  /** Lists each file's direct dependencies or, with `backwards`, its direct dependents. */
  private listNeighbours(backwards: boolean): number[][] {
    const { edges } = this.data;
    if (!backwards) return edges.map(listEdgeTargets);
    const dependents: number[][] = edges.map(() => []);
    edges.forEach((row, from) => {
      for (const to of listEdgeTargets(row)) dependents[to]?.push(from);
    });
    return dependents;
  }

  /** Returns `files` and the files that they depend on, through at most `steps` references. */
  collectDependencies(files: Iterable<string>, steps = Infinity): Set<string> {
    return this.collectReachable(files, steps, false);
  }

  /** Returns `files` and the files that depend on them, through at most `steps` references. */
  collectDependents(files: Iterable<string>, steps = Infinity): Set<string> {
    return this.collectReachable(files, steps, true);
  }

  private collectReachable(files: Iterable<string>, steps: number, backwards: boolean): Set<string> {
    this.neighbours ??= new Map<boolean, number[][]>();
    const neighbours = getOrInsert(this.neighbours, backwards, () => this.listNeighbours(backwards));
    const distances = new Map(Array.from(files, (path) => [path, 0]));
    for (const [path, distance] of distances) {
      if (distance >= steps) break;
      for (const next of neighbours[this.getPathNumbers().get(path) ?? -1] ?? [])
        getOrInsert(distances, this.data.paths[next] ?? '', () => distance + 1);
    }
    return new Set(distances.keys());
  }
}
