// Keeps the history of a shallow clone. Git lists the commits whose parents it hides in the file `shallow`.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { readIfPresent, writeFiles } from '../write.js';
import type { Repository } from './repository.js';

function readBoundary(file: string): string[] {
  return readIfPresent(file)?.toString().split('\n').filter(Boolean) ?? [];
}

async function hasAllParents(repository: Repository, commit: string): Promise<boolean> {
  if (!(await repository.hasCommit(commit))) return false;
  for (const parent of await repository.readParents(commit)) if (!(await repository.hasCommit(parent))) return false;
  return true;
}

/**
 * Runs a fetch that has `--depth`, and gives back the history that it cut off. Git hides everything below that depth,
 * even commits that the clone had before, and `--deepen` does the same where two branches meet.
 */
export async function keepHistory<Result>(repository: Repository, fetch: () => Promise<Result>): Promise<Result> {
  const file = join(repository.gitDirectories.commonDir, 'shallow');
  const before = new Set(readBoundary(file));
  const result = await fetch();
  const after = readBoundary(file);
  const needed: string[] = [];
  for (const commit of after) if (before.has(commit) || !(await hasAllParents(repository, commit))) needed.push(commit);
  if (needed.length === after.length) return result;
  if (needed.length === 0) rmSync(file);
  else writeFiles([{ file, content: `${needed.join('\n')}\n` }]);
  return result;
}
