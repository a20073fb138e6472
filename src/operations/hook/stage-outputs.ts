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
  /** The staged outputs whose file in the work tree was edited by hand, and so was not overwritten. */
  editedByHand: string[];
}

/** Under `git commit PATH`, the hook sees a temporary index. Returns the lock file that then holds the real index. */
function findLockedIndex(): string | undefined {
  const file = process.env['GIT_INDEX_FILE'];
  return file && basename(file).startsWith('next-index-') ? join(dirname(file), 'index.lock') : undefined;
}

/** Stages the outputs, and writes those not edited by hand to the work tree. Throws first if an edit would be lost. */
export async function stageOutputs(check: StagedCheck, built: readonly BuiltOutput[]): Promise<StagedOutputs> {
  const { repository, staging, comparison } = check;
  const {
    index,
    parents: [{ entries: head }],
  } = staging;
  const { gitDirectories } = repository;
  const entries: GitEntries = new Map();
  const writable: BuiltOutput[] = [];
  const editedByHand: BuiltOutput[] = [];
  // During a merge, a staged blob that comes from another parent is not an edit by hand.
  const otherParentBlobs = new Set(
    staging.parents.slice(1).flatMap((parent) => Array.from(parent.entries.values(), ({ id }) => id)),
  );
  const findHookManager = createHookManagerLookup(gitDirectories);
  const lockedIndexFile = findLockedIndex();
  const lockedIndex =
    lockedIndexFile && existsSync(lockedIndexFile)
      ? await repository.readIndex({ env: { GIT_INDEX_FILE: lockedIndexFile } })
      : undefined;

  const isOwnWrite = createOwnWriteTest(gitDirectories);
  const paths = built.map(({ output }) => comparison.current.toRepositoryPath(output.to));
  const { blobs } = check.snapshots;
  await blobs.preload(
    paths.flatMap((path) => [head, index, lockedIndex].flatMap((state) => state?.get(path)?.id ?? [])),
  );

  for (const build of built) {
    const file = toNative(comparison.current.root, build.output.to);
    const repositoryPath = comparison.current.toRepositoryPath(build.output.to);
    const committed = head.get(repositoryPath);
    // Content is safe to overwrite if it is the new output, the committed version, or an earlier build.
    const isSafeToOverwrite = (content: Buffer): boolean =>
      isSameText(content, build.bytes) ||
      (committed !== undefined && isSameText(content, blobs.read(committed.id))) ||
      isOwnWrite({ file, content });
    const onDisk = readIfPresent(file);
    const stagedId = index.get(repositoryPath)?.id;
    const hasStagedEdit = stagedId !== undefined && stagedId !== committed?.id && !otherParentBlobs.has(stagedId);
    // Compare blob ids, not bytes, because a clean filter may change the content on its way into the index.
    const isStagedContentOnDisk = async (): Promise<boolean> =>
      !!onDisk && stagedId === (await repository.writeBlob(onDisk, repositoryPath));
    if (hasStagedEdit && !isSafeToOverwrite(blobs.read(stagedId)) && !(await isStagedContentOnDisk())) {
      throw createEnvironmentError(
        `${build.output.to} must be rebuilt, but it has staged edits that exist nowhere else.`,
        `Copy the edits that you need, run "git restore --staged ${repositoryPath}", then commit again.`,
      );
    }
    const lockedId = lockedIndex?.get(repositoryPath)?.id;
    if (lockedIndexFile && (!lockedIndex || (lockedId !== undefined && !isSafeToOverwrite(blobs.read(lockedId))))) {
      throw createEnvironmentError(
        `${build.output.to} must be rebuilt, but it has staged changes that this partial commit leaves out.`,
        'Stage the files with "git add", then run "git commit" without paths.',
      );
    }
    const manager = findHookManager(repositoryPath);
    if (manager) {
      throw createEnvironmentError(
        `${build.output.to} must be rebuilt, but it has unstaged changes that ${manager} could not put back afterwards.`,
        `Run "git add ${repositoryPath}" or "git restore ${repositoryPath}", then commit again.`,
      );
    }
    if (!onDisk || isSafeToOverwrite(onDisk)) writable.push(build);
    else {
      editedByHand.push(build);
      entries.set(repositoryPath, await repository.writeEntry(build.bytes, repositoryPath, index.get(repositoryPath)));
    }
  }

  writeOutputs(comparison.current, writable);
  const written = writable.map(({ output }) => comparison.current.toRepositoryPath(output.to));
  for (const [path, entry] of await repository.writeEntriesFromDisk(written, index)) entries.set(path, entry);
  // These outputs go only into the index. Record them too, so that a later run does not take them for staged edits.
  recordWritten(
    gitDirectories,
    editedByHand.map(({ output, bytes }) => ({ file: toNative(comparison.current.root, output.to), content: bytes })),
  );
  if (entries.size > 0) await repository.updateIndex(entries);
  if (entries.size > 0 && lockedIndexFile)
    await repository.updateIndex(entries, { env: { GIT_INDEX_FILE: lockedIndexFile } });
  const staged = built.map(({ output }) => output.to);
  if (entries.size > 0) check.updateCacheForOutputs(entries, staged);
  return { staged, editedByHand: editedByHand.map(({ output }) => output.to) };
}
