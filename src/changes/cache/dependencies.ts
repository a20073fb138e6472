// The file graph of a check, in enough detail to tell how far a change reaches.
import { FileGraph, filesBehind, type FileGraphData } from '../../resolve/file-graph.js';
import { distinctReferences, textOf, type Reference } from '../../resolve/reference.js';
import { isSchemaName } from '../../resolve/resolver.js';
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
      const way =
        rank === 0 ? wayOf(reference, Number(at >= declared) + Number(at >= declared + guessed)) : 'consulted';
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

/** The files that `after`, which was made from `before`, reads in other ways. */
export function readDifferently(before: FileGraph, after: FileGraph): string[] {
  const { paths, labels } = after.data;
  const [old, now] = [before, after].map((graph) => {
    const pairs = new Set<number>();
    graph.forEachEdge((_, to, way) => pairs.add(to * labels.length + way));
    return pairs;
  }) as [Set<number>, Set<number>];
  const differing = [...[...old].filter((pair) => !now.has(pair)), ...[...now].filter((pair) => !old.has(pair))];
  return differing.map((pair) => paths[Math.floor(pair / labels.length)] ?? '');
}
