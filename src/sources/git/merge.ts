// Merges single files, without a work tree. `git merge-tree --write-tree` would merge whole commits, but needs git 2.38.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { GitEntries, GitEntry, Replacements } from './output.js';
import type { Repository } from './repository.js';

type Versions<Version> = Record<'ours' | 'ancestor' | 'theirs', Version>;

/** Returns the id of the merged blob, or `undefined` after a conflict. `ids` are ours, the ancestor and theirs. */
async function mergeBlobs(repository: Repository, ids: readonly string[]): Promise<string | undefined> {
  const directory = mkdtempSync(join(tmpdir(), 'schema-ref-'));
  try {
    const files: string[] = [];
    for (const id of ids) {
      const file = join(directory, String(files.length));
      writeFileSync(file, await repository.readBlob(id));
      files.push(file);
    }
    if ((await repository.tryRun(['merge-file', '--quiet', ...files])) === undefined) return undefined;
    // Git has written the result to the first file.
    return (await repository.run(['hash-object', '-w', '--no-filters', join(directory, '0')])).trim();
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}

/** Returns the entry that a three-way merge gives, or `undefined` if it deletes the file. */
async function mergeEntry(
  repository: Repository,
  { ours, ancestor, theirs }: Versions<GitEntry | undefined>,
): Promise<GitEntry | undefined | 'conflict'> {
  if (ours?.id === ancestor?.id || ours?.id === theirs?.id) return theirs;
  if (theirs?.id === ancestor?.id) return ours;
  if (!ours || !ancestor || !theirs) return 'conflict';
  const id = await mergeBlobs(repository, [ours.id, ancestor.id, theirs.id]);
  return id === undefined ? 'conflict' : { mode: theirs.mode, id };
}

export function listDifferingPaths(left: GitEntries, right: GitEntries): string[] {
  const paths = new Set([...left.keys(), ...right.keys()]);
  return [...paths].filter((path) => left.get(path)?.id !== right.get(path)?.id);
}

/** Merges each of `paths` on its own, without following renames. Returns `undefined` after a conflict. */
export async function mergePaths(
  repository: Repository,
  paths: readonly string[],
  { ours, ancestor, theirs }: Versions<GitEntries>,
): Promise<Replacements | undefined> {
  const merged = new Map<string, GitEntry | undefined>();
  for (const path of paths) {
    const versions = { ours: ours.get(path), ancestor: ancestor.get(path), theirs: theirs.get(path) };
    const entry = await mergeEntry(repository, versions);
    if (entry === 'conflict') return undefined;
    merged.set(path, entry);
  }
  return merged;
}
