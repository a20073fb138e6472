// Parsers for git's `-z` and `--batch` output.
import { compareStrings } from '../../base/collections.js';

export const SUBMODULE_MODE = '160000';
export const FILE_MODE = '100644';
export const SYMLINK_MODE = '120000';

export interface GitEntry {
  mode: string;
  id: string;
}

/** The entries of an index or a tree, by path from the repository root. */
export type GitEntries = Map<string, GitEntry>;

/** Entries that replace those at the same paths. `undefined` removes the path. */
export type Replacements = ReadonlyMap<string, GitEntry | undefined>;

/** Compares paths by their UTF-8 bytes, as git sorts them. */
function compareBytes(a: string, b: string): number {
  return /^[ -~]*$/.test(a + b) ? compareStrings(a, b) : Buffer.compare(Buffer.from(a), Buffer.from(b));
}

/** Returns a copy of `entries` with the replacements applied, in git's order. */
export function applyEntryReplacements(entries: GitEntries, replacements: Replacements): GitEntries {
  const result = new Map(entries);
  for (const [path, entry] of replacements) {
    if (entry) result.set(path, entry);
    else result.delete(path);
  }
  const isInOrder = [...replacements.keys()].every((path) => entries.has(path));
  return isInOrder ? result : new Map([...result].sort(([a], [b]) => compareBytes(a, b)));
}

export interface Change {
  status: 'added' | 'modified' | 'deleted' | 'renamed';
  path: string;
  /** The former path of a renamed file. */
  from?: string;
}

/** Returns the paths that the changes touch, including both names of a renamed file. */
export function collectChangedPaths(changes: readonly Change[]): Set<string> {
  return new Set(changes.flatMap(({ path, from = path }) => [path, from]));
}

export function splitRecords(output: string): string[] {
  return output.split('\0').slice(0, -1);
}

/**
 * Parses `ls-files --stage` (`mode id stage\tpath`) and `ls-tree` (`mode type id\tpath`). `unmerged` lists the paths
 * that have a merge conflict.
 */
export function parseEntries(output: string): { entries: GitEntries; unmerged: string[] } {
  const entries: GitEntries = new Map();
  const unmerged = new Set<string>();
  for (const record of splitRecords(output)) {
    const tab = record.indexOf('\t');
    const path = record.slice(tab + 1);
    const hasStage = record[tab - 2] === ' ';
    const id = hasStage ? record.slice(7, tab - 2) : record.slice(record.indexOf(' ', 7) + 1, tab);
    if (hasStage && record[tab - 1] !== '0') unmerged.add(path);
    entries.set(path, { mode: record.slice(0, 6), id });
  }
  return { entries, unmerged: [...unmerged] };
}

/** Parses the old side of a `--raw` diff. An added file has no old entry, so it maps to `undefined`. */
export function parseOldEntries(output: string): Replacements {
  const records = output.matchAll(/:(\d{6}) \d{6} ([\da-f]+) [^\0]*\0([^\0]*)\0/g);
  return new Map(
    Array.from(records, ([, mode = '', id = '', path = '']) => [path, mode === '000000' ? undefined : { mode, id }]),
  );
}

/** Parses a `--name-status` diff. Each record is a status and a path, or two paths for a rename or a copy. */
export function parseChanges(output: string): Change[] {
  const fields = splitRecords(output);
  const changes: Change[] = [];
  let index = 0;
  while (index < fields.length) {
    const [status = '', first = '', second = ''] = fields.slice(index, index + 3);
    const letter = status.trim()[0];
    if (letter === 'R') changes.push({ status: 'renamed', from: first, path: second });
    else if (letter === 'C') changes.push({ status: 'added', path: second });
    else if (letter === 'A') changes.push({ status: 'added', path: first });
    else changes.push({ status: letter === 'D' ? 'deleted' : 'modified', path: first });
    index += letter === 'R' || letter === 'C' ? 3 : 2;
  }
  return changes;
}

/** Parses `cat-file --batch`: a line `id type size`, then the content. A missing object has no size, and is skipped. */
export function parseBlobs(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  for (let offset = 0; offset < output.length;) {
    const start = output.indexOf('\n', offset) + 1;
    const [id = '', , size] = output.toString('latin1', offset, start - 1).split(' ');
    offset = size === undefined ? start : start + Number(size) + 1;
    if (size !== undefined) blobs.set(id, output.subarray(start, offset - 1));
  }
  return blobs;
}
