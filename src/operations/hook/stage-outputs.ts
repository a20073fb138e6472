// Puts freshly built outputs into the commit, without losing or staging anything else.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createEnvironmentError } from '../../base/error.js';
import type { StagedCheck } from '../../changes/staged.js';
import type { GitEntries } from '../../sources/git/output.js';
import { toNative } from '../../sources/native-paths.js';
import { readIfPresent } from '../../sources/write.js';
import { isSameText, writeOutputs, type BuiltOutput } from '../build/outputs.js';
import { createOwnWriteTest, recordWritten } from '../build/written-record.js';
import { createHookManagerLookup } from './hook-managers.js';

export interface StagedOutputs {
  staged: string[];
  /** Those among them whose work tree file has edits of its own, and was left as it is. */
  leftAlone: string[];
}

/** Under `git commit PATH` the hook sees a temporary index, and the real one waits in its lock file. */
function findLockedIndex(): string | undefined {
  const file = process.env['GIT_INDEX_FILE'];
  return file && basename(file).startsWith('next-index-') ? join(dirname(file), 'index.lock') : undefined;
}

export async function stageOutputs(check: StagedCheck, built: readonly BuiltOutput[]): Promise<StagedOutputs> {
  const { repository, staging, comparison } = check;
  const {
    index,
    parents: [{ entries: head }],
  } = staging;
  const { gitDirectories } = repository;
  const entries: GitEntries = new Map();
  const writable: BuiltOutput[] = [];
  const leftAlone: BuiltOutput[] = [];
  const otherSides = new Set(
    staging.parents.slice(1).flatMap((parent) => Array.from(parent.entries.values(), ({ id }) => id)),
  );
  const holderOf = createHookManagerLookup(gitDirectories);
  const waiting = findLockedIndex();
  const real =
    waiting && existsSync(waiting) ? await repository.readIndex({ env: { GIT_INDEX_FILE: waiting } }) : undefined;

  const isOurs = createOwnWriteTest(gitDirectories);
  const paths = built.map(({ output }) => comparison.current.toRepositoryPath(output.to));
  const { blobs } = check.snapshots;
  await blobs.preload(paths.flatMap((path) => [head, index, real].flatMap((state) => state?.get(path)?.id ?? [])));

  for (const each of built) {
    const file = toNative(comparison.current.root, each.output.to);
    const fromTop = comparison.current.toRepositoryPath(each.output.to);
    const committed = head.get(fromTop);
    const isDisposable = (content: Buffer): boolean =>
      isSameText(content, each.bytes) ||
      (committed !== undefined && isSameText(content, blobs.read(committed.id))) ||
      isOurs({ file, content });
    const onDisk = readIfPresent(file);
    const stagedId = index.get(fromTop)?.id;
    const staged =
      stagedId === undefined || stagedId === committed?.id || otherSides.has(stagedId)
        ? undefined
        : blobs.read(stagedId);
    // Compared as a blob, since a clean filter may stand between the file and the index.
    const isOnDisk = async (): Promise<boolean> =>
      !!onDisk && stagedId === (await repository.writeBlob(onDisk, fromTop));
    if (staged && !isDisposable(staged) && !(await isOnDisk())) {
      throw createEnvironmentError(
        `${each.output.to} must be rebuilt, but it has staged edits that exist nowhere else.`,
        `Keep what you need of them, run "git restore --staged ${fromTop}", then commit again.`,
      );
    }
    const waitingId = real?.get(fromTop)?.id;
    if (waiting && (!real || (waitingId !== undefined && !isDisposable(blobs.read(waitingId))))) {
      throw createEnvironmentError(
        `${each.output.to} must be rebuilt, but it has staged changes that this partial commit leaves out.`,
        'Stage the files with "git add", then run "git commit" without paths.',
      );
    }
    const manager = holderOf(fromTop);
    if (manager) {
      throw createEnvironmentError(
        `${each.output.to} must be rebuilt, but it has unstaged changes that ${manager} could not put back afterwards.`,
        `Run "git add ${fromTop}" or "git restore ${fromTop}", then commit again.`,
      );
    }
    if (!onDisk || isDisposable(onDisk)) writable.push(each);
    else {
      leftAlone.push(each);
      entries.set(fromTop, await repository.writeEntry(each.bytes, fromTop, index.get(fromTop)));
    }
  }

  writeOutputs(comparison.current, writable);
  const written = writable.map(({ output }) => comparison.current.toRepositoryPath(output.to));
  for (const [path, entry] of await repository.writeEntriesFromDisk(written, index)) entries.set(path, entry);
  // These reach only the index, where a later run must know them for ours too.
  recordWritten(
    gitDirectories,
    leftAlone.map(({ output, bytes }) => ({ file: toNative(comparison.current.root, output.to), content: bytes })),
  );
  if (entries.size > 0) await repository.updateIndex(entries);
  if (entries.size > 0 && waiting) await repository.updateIndex(entries, { env: { GIT_INDEX_FILE: waiting } });
  const staged = built.map(({ output }) => output.to);
  if (entries.size > 0) check.updateCacheForOutputs(entries, staged);
  return { staged, leftAlone: leftAlone.map(({ output }) => output.to) };
}
