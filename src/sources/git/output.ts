// Readers for git's `-z` and `--batch` output.
import { compareStrings } from '../../base/collections.js';

export const SUBMODULE_MODE = '160000';
export const FILE_MODE = '100644';
export const SYMLINK_MODE = '120000';

export interface GitEntry {
  mode: string;
  id: string;
}

/** By path from the top. */
export type GitEntries = Map<string, GitEntry>;

/** Entries to put in place of others. A path without one is to go. */
export type Replacements = ReadonlyMap<string, GitEntry | undefined>;

/** Git's order. */
function compareBytes(a: string, b: string): number {
  return /^[ -~]*$/.test(a + b) ? compareStrings(a, b) : Buffer.compare(Buffer.from(a), Buffer.from(b));
}

/** The listing that git would give with these replacements. */
export function applyEntryReplacements(entries: GitEntries, replacements: Replacements): GitEntries {
  const result = new Map(entries);
  replacements.forEach((entry, path) => (entry ? result.set(path, entry) : result.delete(path)));
  const isInOrder = [...replacements.keys()].every((path) => entries.has(path));
  return isInOrder ? result : new Map([...result].sort(([a], [b]) => compareBytes(a, b)));
}

export interface Change {
  status: 'added' | 'modified' | 'deleted' | 'renamed';
  path: string;
  /** The former path of a renamed file. */
  from?: string;
}

/** Both names of a renamed file count. */
export function collectChangedPaths(changes: readonly Change[]): Set<string> {
  return new Set(changes.flatMap(({ path, from = path }) => [path, from]));
}

export function splitRecords(output: string): string[] {
  return output.split('\0').slice(0, -1);
}

/** Reads `ls-files --stage` and `ls-tree`. `unmerged` are the paths with a conflict. */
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

/** Reads the earlier side of `--raw`. */
export function parseOldEntries(output: string): Replacements {
  const records = output.matchAll(/:(\d{6}) \d{6} ([\da-f]+) [^\0]*\0([^\0]*)\0/g);
  return new Map(
    Array.from(records, ([, mode = '', id = '', path = '']) => [path, mode === '000000' ? undefined : { mode, id }]),
  );
}

/** Reads `--name-status`. */
export function parseChanges(output: string): Change[] {
  const fields = splitRecords(output);
  const changes: Change[] = [];
  for (let at = 0; at < fields.length;) {
    const letter = fields[at++]?.trim()[0];
    const first = fields[at++] ?? '';
    if (letter === 'R') changes.push({ status: 'renamed', from: first, path: fields[at++] ?? '' });
    else if (letter === 'C') changes.push({ status: 'added', path: fields[at++] ?? '' });
    else changes.push({ status: letter === 'A' ? 'added' : letter === 'D' ? 'deleted' : 'modified', path: first });
  }
  return changes;
}

/** Reads `cat-file --batch`. */
export function parseBlobs(output: Buffer): Map<string, Buffer> {
  const blobs = new Map<string, Buffer>();
  for (let at = 0; at < output.length;) {
    const start = output.indexOf('\n', at) + 1;
    const [id = '', , size] = output.toString('latin1', at, start - 1).split(' ');
    at = size === undefined ? start : start + Number(size) + 1;
    if (size !== undefined) blobs.set(id, output.subarray(start, at - 1));
  }
  return blobs;
}
