// The file graph of a check, in enough detail to tell how far a change reaches.
import { FileGraph, filesBehind, targetsIn, type FileGraphData } from '../../resolve/file-graph.js';
import { distinctReferences, textOf, type Reference } from '../../resolve/reference.js';
import { isSchemaName } from '../../resolve/resolver.js';
import { cyclicGroups } from '../../resolve/strongly-connected.js';
import { continuationOf } from '../../resolve/traversal.js';
import { documentOf, pointerOf } from '../../resolve/typed-node.js';
import { Analysis, type Counts } from '../../workspace/project.js';

export interface Dependencies {
  /** Its edges also lead to files that only decide a warning, or what a name means. */
  files: FileGraphData;
  /** For each of its paths, the number of references there; null if the file was not read. */
  counts: (number | null)[];
  /** The files that do not parse. */
  unread: string[];
  /** The files in which a reference fails, whatever the rules make of that. */
  failing: string[];
}

/** The label of an edge to a file that has a say in where a reference leads. */
const CONSULTED = 'consulted';

/** An edge's label: all that decides how the target is read, so that a change of it can be seen. */
function wayOf(reference: Reference, pass: number): string {
  const next = continuationOf(reference);
  if (!next) return reference.kind === 'example' ? 'example' : reference.outcome.status;
  const { type, resource } = next;
  const isVague = reference.holder.type.kind === 'unknown';
  return `${pass}${Number(isVague)} ${resource.index.dialect.name} ${type.dialect.name} ${type.serial} ${documentOf(next).number}${pointerOf(next)}`;
}

/** `earlier`, with what the analysis says about `files` in place of what it said. */
export function dependenciesOf(analysis: Analysis, files: ReadonlySet<string>, earlier?: Dependencies): Dependencies {
  const fileGraph = new FileGraph(earlier?.files).copy();
  const counts = [...(earlier?.counts ?? [])];
  const { references, referencesPerPass, files: read } = analysis.graph();
  for (const path of files) {
    fileGraph.clear(path);
    counts[fileGraph.numberOf(path)] = read.has(path) ? 0 : null;
  }
  for (const { holder } of distinctReferences(references)) {
    const file = fileGraph.numberOf(documentOf(holder).path);
    counts[file] = (counts[file] ?? 0) + 1;
  }
  const apiFiles = apiFilesOf(analysis);
  const [declared = 0, guessed = 0] = referencesPerPass;
  references.forEach((reference, at) => {
    const consulted = reference.kind === 'mapping' && isSchemaName(textOf(reference)) ? apiFiles : [];
    [...filesBehind(reference), ...consulted].forEach((path, rank) => {
      const way = rank === 0 ? wayOf(reference, Number(at >= declared) + Number(at >= declared + guessed)) : CONSULTED;
      fileGraph.add(documentOf(reference.holder).path, path, way);
    });
  });
  const updated = (old: readonly string[] | undefined, found: readonly string[]): string[] => [
    ...(old ?? []).filter((path) => !files.has(path)),
    ...new Set(found.filter((path) => files.has(path))),
  ];
  const failing = references
    .filter(({ outcome }) => outcome.status === 'failed')
    .map(({ holder }) => documentOf(holder).path);
  return {
    files: fileGraph.data,
    counts,
    unread: updated(earlier?.unread, analysis.unreadFiles()),
    failing: updated(earlier?.failing, failing),
  };
}

export function apiFilesOf({ resolver }: Analysis): string[] {
  return resolver.apiRoots().map((root) => documentOf(root).path);
}

export function countsOf({ counts, unread }: Dependencies): Counts {
  const read = counts.filter((count) => typeof count === 'number');
  return { files: read.length, refs: read.reduce((sum, count) => sum + count, 0), unread: unread.length };
}

/** For each of these files that is on a cycle, the files on it. All by their numbers. */
function cyclesThrough(files: Iterable<number>, { edges }: FileGraphData): Map<number, Set<number>> {
  const cycles = cyclicGroups(files, (file) => targetsIn(edges[file])).map((group) => new Set(group));
  return new Map(cycles.flatMap((cycle) => Array.from(cycle, (file) => [file, cycle] as const)));
}

/** The files that `after`, which was made from `before`, reads in other ways. */
export function readDifferently(before: FileGraphData, after: FileGraphData): string[] {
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
  const cycles = cyclesThrough(Array.from(lost, targetOf), after);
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
