// The file graph of a check, in enough detail to tell how far a change reaches.
import { FileGraph, listReachedFiles, listEdgeTargets, type FileGraphData } from '../../resolve/file-graph.js';
import { deduplicateReferences, getReferenceText, type Reference } from '../../resolve/reference.js';
import { isSchemaName } from '../../resolve/resolver.js';
import { findCyclicComponents } from '../../resolve/strongly-connected.js';
import { findNextNode } from '../../resolve/traversal.js';
import { getDocument, getPointer } from '../../resolve/typed-node.js';
import { Analysis, type Counts } from '../../workspace/project.js';

export interface Dependencies {
  /** Its edges also lead to files that only decide a warning, or what a name means. */
  files: FileGraphData;
  /** For each of its paths, the number of references there; null if the file was not read. */
  referenceCounts: (number | null)[];
  /** The files that do not parse. */
  unreadFiles: string[];
  /** The files in which a reference fails, whatever the rules make of that. */
  failingFiles: string[];
}

/** The label of an edge to a file that has a say in where a reference leads. */
const CONSULTED = 'consulted';

/** An edge's label: all that decides how the target is read, so that a change of it can be seen. */
function createEdgeLabel(reference: Reference, pass: number): string {
  const next = findNextNode(reference);
  if (!next) return reference.kind === 'example' ? 'example' : reference.outcome.status;
  const { type, resource } = next;
  const isVague = reference.owner.type.kind === 'unknown';
  return `${pass}${Number(isVague)} ${resource.index.dialect.name} ${type.dialect.name} ${type.serial} ${getDocument(next).number}${getPointer(next)}`;
}

/** `earlier`, with what the analysis says about `files` in place of what it said. */
export function computeDependencies(
  analysis: Analysis,
  files: ReadonlySet<string>,
  earlier?: Dependencies,
): Dependencies {
  const fileGraph = new FileGraph(earlier?.files).copy();
  const counts = [...(earlier?.referenceCounts ?? [])];
  const { references, referencesPerPass, files: read } = analysis.getGraph();
  for (const path of files) {
    fileGraph.clear(path);
    counts[fileGraph.getOrAddFile(path)] = read.has(path) ? 0 : null;
  }
  for (const { owner } of deduplicateReferences(references)) {
    const file = fileGraph.getOrAddFile(getDocument(owner).path);
    counts[file] = (counts[file] ?? 0) + 1;
  }
  const apiFiles = listApiFiles(analysis);
  const [declared = 0, guessed = 0] = referencesPerPass;
  references.forEach((reference, at) => {
    const consulted = reference.kind === 'mapping' && isSchemaName(getReferenceText(reference)) ? apiFiles : [];
    [...listReachedFiles(reference), ...consulted].forEach((path, rank) => {
      const way =
        rank === 0 ? createEdgeLabel(reference, Number(at >= declared) + Number(at >= declared + guessed)) : CONSULTED;
      fileGraph.add(getDocument(reference.owner).path, path, way);
    });
  });
  const updated = (old: readonly string[] | undefined, found: readonly string[]): string[] => [
    ...(old ?? []).filter((path) => !files.has(path)),
    ...new Set(found.filter((path) => files.has(path))),
  ];
  const failing = references
    .filter(({ outcome }) => outcome.status === 'failed')
    .map(({ owner }) => getDocument(owner).path);
  return {
    files: fileGraph.data,
    referenceCounts: counts,
    unreadFiles: updated(earlier?.unreadFiles, analysis.getUnreadFiles()),
    failingFiles: updated(earlier?.failingFiles, failing),
  };
}

export function listApiFiles({ resolver }: Analysis): string[] {
  return resolver.getApiRoots().map((root) => getDocument(root).path);
}

export function computeCounts({ referenceCounts, unreadFiles }: Dependencies): Counts {
  const read = referenceCounts.filter((count) => typeof count === 'number');
  return { files: read.length, refs: read.reduce((sum, count) => sum + count, 0), unread: unreadFiles.length };
}

/** For each of these files that is on a cycle, the files on it. All by their numbers. */
function findCyclesThrough(files: Iterable<number>, { edges }: FileGraphData): Map<number, Set<number>> {
  const cycles = findCyclicComponents(files, (file) => listEdgeTargets(edges[file])).map((group) => new Set(group));
  return new Map(cycles.flatMap((cycle) => Array.from(cycle, (file) => [file, cycle] as const)));
}

/** The files that `after`, which was made from `before`, reads in other ways. */
export function listReinterpretedFiles(before: FileGraphData, after: FileGraphData): string[] {
  const { paths, labels, edges } = after;
  // A reading is a target and a label, in one number.
  const targetOf = (reading: number): number => Math.floor(reading / labels.length);
  const forEachReading = (row: readonly number[] = [], visit: (reading: number) => void): void => {
    for (let at = 0; at < row.length; at += 2) visit((row[at] ?? 0) * labels.length + (row[at + 1] ?? 0));
  };
  const [old, now] = [new Set<number>(), new Set<number>()];
  edges.forEach((row, from) => {
    if (row === before.edges[from]) return;
    forEachReading(before.edges[from], (reading) => old.add(reading));
    forEachReading(row, (reading) => now.add(reading));
  });
  const lost = new Set([...old].filter((reading) => !now.has(reading)));
  const gained = new Set([...now].filter((reading) => !old.has(reading)));
  if (lost.size + gained.size === 0) return [];
  const cycles = findCyclesThrough(Array.from(lost, targetOf), after);
  edges.forEach((row, from) => {
    if (row !== before.edges[from]) return;
    forEachReading(row, (reading) => {
      gained.delete(reading);
      // A file on a cycle with the target may read it so only because the target was read so.
      if (lost.has(reading) && !cycles.get(targetOf(reading))?.has(from)) lost.delete(reading);
    });
  });
  return [...lost, ...gained].map((reading) => paths[targetOf(reading)] ?? '');
}
