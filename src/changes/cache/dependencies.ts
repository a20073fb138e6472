// How the files of a workspace depend on each other, in enough detail to tell how far a change reaches.
import { append, closure, remember } from '../../base/collections.js';
import { continuationOf, filesBehind } from '../../resolve/reference-graph.js';
import { distinctReferences, textOf, type Reference } from '../../resolve/reference.js';
import { isSchemaName } from '../../resolve/resolver.js';
import { documentOf, pointerOf } from '../../resolve/typed-node.js';
import type { Analysis } from '../../workspace/project.js';

/**
 * Whether the file counts as read, its number of references, and then two numbers for each of its dependencies: the
 * other file, and the way in which it is read there.
 */
type FileRecord = number[];

/** Plain data, for the cache. Numbers are indexes into `paths` and `ways`. */
export interface StoredDependencies {
  paths: string[];
  ways: string[];
  records: (FileRecord | null)[];
}

/** All that the walk of a target takes from the reference that leads there. */
function wayOf(reference: Reference, pass: number): string {
  const next = continuationOf(reference);
  if (!next) return reference.kind === 'example' ? 'example' : reference.outcome.status;
  const { type, resource } = next;
  const isVague = reference.holder.type.kind === 'unknown';
  return `${pass}${Number(isVague)} ${resource.index.dialect.name} ${type.dialect.name} ${type.serial} ${documentOf(next).number}${pointerOf(next)}`;
}

function numbering(names: string[]): (name: string) => number {
  const numbers = new Map<string, number>();
  names.forEach((name, at) => numbers.set(name, at));
  return (name) => remember(numbers, name, () => names.push(name) - 1);
}

export class Dependencies {
  private readonly numberOfPath: (path: string) => number;
  private readonly numberOfWay: (way: string) => number;

  constructor(readonly stored: StoredDependencies = { paths: [], ways: [], records: [] }) {
    this.numberOfPath = numbering(stored.paths);
    this.numberOfWay = numbering(stored.ways);
  }

  copy(): Dependencies {
    const { paths, ways, records } = this.stored;
    return new Dependencies({ paths: [...paths], ways: [...ways], records: [...records] });
  }

  /** Takes over what the analysis says about `files`. */
  update(analysis: Analysis, files: Iterable<string>): void {
    const { records } = this.stored;
    const graph = analysis.graph();
    const apiFiles = analysis.resolver.apiRoots.map((root) => documentOf(root).path);
    for (const path of files) records[this.numberOfPath(path)] = [Number(graph.files.has(path)), 0];
    const counted = new Set(distinctReferences(graph.references));
    const [declared = 0, guessed = 0] = graph.referencesPerPass;
    graph.references.forEach((reference, at) => {
      const record = (records[this.numberOfPath(documentOf(reference.holder).path)] ??= [0, 0]);
      if (counted.has(reference)) record[1] = (record[1] ?? 0) + 1;
      const consulted = reference.kind === 'mapping' && isSchemaName(textOf(reference)) ? apiFiles : [];
      [...filesBehind(reference), ...consulted].forEach((path, rank) => {
        const way =
          rank === 0 ? wayOf(reference, Number(at >= declared) + Number(at >= declared + guessed)) : 'consulted';
        record.push(this.numberOfPath(path), this.numberOfWay(way));
      });
    });
  }

  counts(): { files: number; refs: number } {
    const counts = { files: 0, refs: 0 };
    for (const record of this.stored.records) {
      counts.files += record?.[0] ?? 0;
      counts.refs += record?.[1] ?? 0;
    }
    return counts;
  }

  /** `files`, and every file from which one of them can be reached. */
  withReferrers(files: Iterable<string>): Set<string> {
    const referrers = new Map<number, number[]>();
    this.forEachEdge((from, to) => append(referrers, to, from));
    const reached = closure(Array.from(files, this.numberOfPath), (file) => referrers.get(file) ?? []);
    return new Set(Array.from(reached, (file) => this.stored.paths[file] ?? ''));
  }

  /** The files outside `files` that are no longer read in the ways in which `earlier`, which this is a copy of, reads them. */
  readDifferently(earlier: Dependencies, files: ReadonlySet<string>): string[] {
    const { paths, ways } = this.stored;
    const readings = (dependencies: Dependencies): Set<number> => {
      const pairs = new Set<number>();
      dependencies.forEachEdge((_, to, way) => pairs.add(to * ways.length + way));
      return pairs;
    };
    const [before, after] = [readings(earlier), readings(this)];
    const differing = [
      ...[...before].filter((pair) => !after.has(pair)),
      ...[...after].filter((pair) => !before.has(pair)),
    ];
    return differing.map((pair) => paths[Math.floor(pair / ways.length)] ?? '').filter((path) => !files.has(path));
  }

  private forEachEdge(visit: (from: number, to: number, way: number) => void): void {
    this.stored.records.forEach((record, from) => {
      for (let at = 2; record && at < record.length; at += 2) visit(from, record[at] ?? 0, record[at + 1] ?? 0);
    });
  }
}
