// A change to one model reaches the entry of its API, whose hundreds of other references it cannot affect. Such a file
// is a conduit: it is read for what it passes on, and what the cache says of its own references stands.
import type { Edge, FileGraph } from '../../resolve/file-graph.js';
import type { Part } from '../../resolve/reference-graph.js';
import { CONSULTED, type Dependencies } from './dependencies.js';

/** A reference that goes by way of other files may leave the slice and come back, so its file is never one. */
export function conduitsAmong(
  files: ReadonlySet<string>,
  inQuestion: ReadonlySet<string>,
  graph: FileGraph,
): Set<string> {
  const isConduit = (path: string): boolean =>
    !inQuestion.has(path) && graph.edgesOf(path).every(({ label }) => label !== CONSULTED);
  return new Set([...files].filter(isConduit));
}

/** The conduits whose references into the slice no longer lead where they led. */
export function rerouted({ files, conduits }: Part, before: FileGraph, after: FileGraph): string[] {
  const keysOf = (edges: readonly Edge[]): Set<string> => new Set(edges.map(({ to, label }) => `${to}\0${label}`));
  return [...conduits].filter((path) => {
    const [old, now] = [before, after].map((graph) =>
      keysOf(graph.edgesOf(path).filter(({ to, label }) => files.has(to) || label === CONSULTED)),
    ) as [Set<string>, Set<string>];
    return old.size !== now.size || [...now].some((key) => !old.has(key));
  });
}

/** Puts back what was known of the conduits, since a slice has seen only some of their references. */
export function restoreConduits(conduits: ReadonlySet<string>, before: Dependencies, after: Dependencies): void {
  before.files.paths.forEach((path, at) => {
    if (!conduits.has(path)) return;
    after.files.edges[at] = before.files.edges[at] ?? [];
    after.counts[at] = before.counts[at] ?? null;
  });
}
