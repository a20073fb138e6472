// The file graph of a check, in enough detail to tell how far a change reaches.
import { FileGraph, listReachedFiles, listEdgeTargets, type FileGraphData } from '../../resolve/file-graph.js';
import { deduplicateReferences, getReferenceText, type Reference } from '../../resolve/reference.js';
import { isSchemaName } from '../../resolve/resolver.js';
import { findCyclicComponents } from '../../resolve/strongly-connected.js';
import { findNextNode } from '../../resolve/traversal.js';
import { getDocument, getPointer } from '../../resolve/typed-node.js';
import { Analysis, type Counts } from '../../workspace/project.js';

export interface Dependencies {
  /** The file graph. It also has edges to files that only decide a warning, or what a schema name means. */
  files: FileGraphData;
  /** For each of `files.paths`, the number of references in that file, or null if it was not read. */
  referenceCounts: (number | null)[];
  /** The files that do not parse. */
  unreadFiles: string[];
  /** The files in which a reference fails, even if the rule for that failure is switched off. */
  failingFiles: string[];
}

/** The label of an edge to a file that is not the target, but is read to resolve the reference. */
const CONSULTED = 'consulted';

/**
 * Encodes all that decides how a target is read: the pass of `buildReferenceGraph`, whether the referrer has a type,
 * and the target's dialect, type and pointer. If a file's incoming labels change, its findings may change too.
 */
function createEdgeLabel(reference: Reference, pass: number): string {
  const next = findNextNode(reference);
  if (!next) return reference.kind === 'example' ? 'example' : reference.outcome.status;
  const { type, resource } = next;
  const isUntyped = reference.owner.type.kind === 'unknown';
  return `${pass}${Number(isUntyped)} ${resource.index.dialect.name} ${type.dialect.name} ${type.serial} ${getDocument(next).number}${getPointer(next)}`;
}

/** Returns the dependencies of `files` according to `analysis`. Those of other files are copied from `earlier`. */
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
  const [firstPassCount = 0, secondPassCount = 0] = referencesPerPass;
  references.forEach((reference, index) => {
    const pass = Number(index >= firstPassCount) + Number(index >= firstPassCount + secondPassCount);
    // A discriminator mapping can give a schema name, such as `Cat`, which is looked up in the API documents.
    const consulted = reference.kind === 'mapping' && isSchemaName(getReferenceText(reference)) ? apiFiles : [];
    [...listReachedFiles(reference), ...consulted].forEach((path, rank) => {
      const label = rank === 0 ? createEdgeLabel(reference, pass) : CONSULTED;
      fileGraph.add(getDocument(reference.owner).path, path, label);
    });
  });
  const mergeFileLists = (old: readonly string[] | undefined, found: readonly string[]): string[] => [
    ...(old ?? []).filter((path) => !files.has(path)),
    ...new Set(found.filter((path) => files.has(path))),
  ];
  const failing = references
    .filter(({ outcome }) => outcome.status === 'failed')
    .map(({ owner }) => getDocument(owner).path);
  return {
    files: fileGraph.data,
    referenceCounts: counts,
    unreadFiles: mergeFileLists(earlier?.unreadFiles, analysis.getUnreadFiles()),
    failingFiles: mergeFileLists(earlier?.failingFiles, failing),
  };
}

export function listApiFiles({ resolver }: Analysis): string[] {
  return resolver.getApiRoots().map((root) => getDocument(root).path);
}

export function computeCounts({ referenceCounts, unreadFiles }: Dependencies): Counts {
  const read = referenceCounts.filter((count) => typeof count === 'number');
  return { files: read.length, refs: read.reduce((sum, count) => sum + count, 0), unread: unreadFiles.length };
}

/** Maps each file on a cycle that `files` reach to all the files of that cycle. Files are indexes into `paths`. */
function findCyclesThrough(files: Iterable<number>, { edges }: FileGraphData): Map<number, Set<number>> {
  const cycles = findCyclicComponents(files, (file) => listEdgeTargets(edges[file])).map(
    (component) => new Set(component),
  );
  return new Map(cycles.flatMap((cycle) => Array.from(cycle, (file) => [file, cycle] as const)));
}

/**
 * Lists the files whose set of incoming edge labels differs, and whose findings may change although their text has not.
 * For example, a file gains a label when the first `$ref` to it as a schema is added.
 *
 * `after` must be derived from `before`, so that they number paths and labels alike and share the unchanged rows.
 */
export function listReinterpretedFiles(before: FileGraphData, after: FileGraphData): string[] {
  const { paths, labels, edges } = after;
  // A "reading" is one way in which a file is read: the target and the label of an edge, packed into one number.
  const getTarget = (reading: number): number => Math.floor(reading / labels.length);
  const forEachReading = (row: readonly number[] = [], visit: (reading: number) => void): void => {
    for (let index = 0; index < row.length; index += 2)
      visit((row[index] ?? 0) * labels.length + (row[index + 1] ?? 0));
  };
  const oldReadings = new Set<number>();
  const newReadings = new Set<number>();
  edges.forEach((row, from) => {
    if (row === before.edges[from]) return;
    forEachReading(before.edges[from], (reading) => oldReadings.add(reading));
    forEachReading(row, (reading) => newReadings.add(reading));
  });
  const lost = new Set([...oldReadings].filter((reading) => !newReadings.has(reading)));
  const gained = new Set([...newReadings].filter((reading) => !oldReadings.has(reading)));
  if (lost.size + gained.size === 0) return [];
  // A reading that an unchanged file also has is neither gained nor lost.
  const cycles = findCyclesThrough(Array.from(lost, getTarget), after);
  edges.forEach((row, from) => {
    if (row !== before.edges[from]) return;
    forEachReading(row, (reading) => {
      gained.delete(reading);
      // An edge from the target's own cycle does not count: it may exist only because of the reading that was lost.
      if (lost.has(reading) && !cycles.get(getTarget(reading))?.has(from)) lost.delete(reading);
    });
  });
  return [...lost, ...gained].map((reading) => paths[getTarget(reading)] ?? '');
}
