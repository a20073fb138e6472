// Readers for git's `-z` and `--batch` output.
export const SUBMODULE_MODE = '160000';
export const LINK_MODE = '120000';

export interface GitEntry {
  mode: string;
  id: string;
}

/** By path from the top. */
export type GitEntries = Map<string, GitEntry>;

export interface Change {
  status: 'added' | 'modified' | 'deleted' | 'renamed';
  path: string;
  /** The former path of a renamed file. */
  from?: string;
}

/** Both names of a renamed file count. */
export function touchedPaths(changes: readonly Change[]): Set<string> {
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
