// Changes several files as one step. A failure or a signal undoes the change. A hard kill cannot, so a journal with the
// old and the new content of each file lies in the project root for as long as the change takes.
import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { createEnvironmentError, getErrorMessage, getSystemErrorCode } from '../base/error.js';
import { isInGitDirectory, isWithin } from '../uri/paths.js';
import { walkUpDirectories } from './git/directories.js';
import { fromNative, toNative } from './native-paths.js';
import type { PathMove } from './pending.js';
import { getTemporaryName, hasEntry, readIfPresent, resolveRealPath, Transaction } from './write.js';

const JOURNAL_NAME = '.schema-ref.journal';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** The command that makes an edit. Its paths are from the project root, and may have a fragment. */
export type EditCommand = { name: 'check --fix' } | { name: 'mv'; from: string; to: string };

export interface DiskEdit {
  command: EditCommand;
  move: PathMove | undefined;
  /** By their paths before the move. */
  files: { path: string; before: Uint8Array; after: Uint8Array }[];
}

export interface UnfinishedEdit extends DiskEdit {
  root: string;
  processId: number;
  /** The outermost directory that the move has to create. */
  newDirectory: string | undefined;
}

type Side = 'before' | 'after';
type Journal = Omit<UnfinishedEdit, 'root' | 'files'> & { files: Record<'path' | Side, string>[] };

export function getJournalFile(root: string): string {
  return join(root, JOURNAL_NAME);
}

function writeJournal({ root, files, ...rest }: UnfinishedEdit): void {
  const toBase64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');
  const journal: Journal = {
    ...rest,
    files: files.map(({ path, before, after }) => ({ path, before: toBase64(before), after: toBase64(after) })),
  };
  try {
    // The flag makes the journal a lock too.
    writeFileSync(getJournalFile(root), JSON.stringify(journal), { flag: 'wx' });
  } catch (error) {
    if (getSystemErrorCode(error) !== 'EEXIST') rmSync(getJournalFile(root), { force: true });
    const hint = 'Nothing was changed. Check the permissions and the free space, and that no other edit is running.';
    throw createEnvironmentError(`Could not write: ${getErrorMessage(error)}`, hint, error);
  }
}

/** Returns `undefined` if the journal is cut short, or names a file that no edit may touch. */
function readJournal(root: string): UnfinishedEdit | undefined {
  const isInProject = (path: string): boolean => {
    const real = fromNative(root, resolveRealPath(toNative(root, path)));
    return isWithin(real, '') && !isInGitDirectory(real);
  };
  try {
    const { command, move, files, processId, newDirectory } = JSON.parse(
      readFileSync(getJournalFile(root), 'utf8'),
    ) as Journal;
    const paths = [...files.map(({ path }) => path), ...(move ? [move.from, move.to] : []), newDirectory ?? ''];
    const isCommand =
      command.name === 'mv' ? [command.from, command.to].every(isInProject) : command.name === 'check --fix';
    if (!isCommand || !Number.isInteger(processId) || !paths.every(isInProject)) return undefined;
    const decoded = files.map(({ path, before, after }) => ({
      path,
      before: Buffer.from(before, 'base64'),
      after: Buffer.from(after, 'base64'),
    }));
    return { root, command, move, files: decoded, processId, newDirectory };
  } catch {
    return undefined;
  }
}

/** Looks for a journal at `start` and above it. */
export function findUnfinishedEdit(start: string): UnfinishedEdit | undefined {
  const root = [...walkUpDirectories(start)].find((directory) => existsSync(getJournalFile(directory)));
  if (root === undefined) return undefined;
  const edit = readJournal(root);
  if (edit) return edit;
  throw createEnvironmentError(
    `${getJournalFile(root)} is not a valid journal.`,
    'Delete it. An edit that is stopped while it writes its journal has not changed anything yet.',
  );
}

/** Lists the files that have none of the contents that `sides` name. */
function listUnexpectedFiles({ root, files }: UnfinishedEdit, sides: readonly Side[]): string[] {
  const isExpected = (file: DiskEdit['files'][number]): boolean => {
    const content = readIfPresent(toNative(root, file.path));
    return sides.some((side) => content?.equals(file[side]));
  };
  return files.filter((file) => !isExpected(file)).map(({ path }) => path);
}

function isMoved({ root, move }: UnfinishedEdit): boolean {
  return move !== undefined && hasEntry(toNative(root, move.to)) && !hasEntry(toNative(root, move.from));
}

function removeNewDirectories({ root, move, newDirectory }: UnfinishedEdit): void {
  if (!move || newDirectory === undefined) return;
  for (const directory of walkUpDirectories(dirname(toNative(root, move.to)))) {
    if (!isWithin(fromNative(root, directory), newDirectory)) return;
    if (existsSync(directory) && readdirSync(directory).length === 0) rmdirSync(directory);
  }
}

/** Brings the files to one side of the edit, from any state in between. The move is the last step of an edit. */
function settle(edit: UnfinishedEdit, side: Side): void {
  const { root, move, files } = edit;
  if (side === 'after' && isMoved(edit)) return;
  Transaction.run((transaction) => {
    if (move && isMoved(edit)) transaction.move(toNative(root, move.to), toNative(root, move.from));
    const [changed] = listUnexpectedFiles(edit, ['before', 'after']);
    if (changed !== undefined)
      throw createEnvironmentError(
        `${changed} has changed since the edit began.`,
        `Set the files right by hand, and delete ${getJournalFile(root)}.`,
      );
    const outdated = new Set(listUnexpectedFiles(edit, [side]));
    transaction.write(
      files
        .filter(({ path }) => outdated.has(path))
        .map((file) => ({ file: toNative(root, file.path), content: file[side] })),
    );
    if (move && side === 'after') transaction.move(toNative(root, move.from), toNative(root, move.to));
  });
  if (side === 'before') removeNewDirectories(edit);
}

/** Keeps signals from ending the process during `work`, and then lets the first one do so, after `onSignal`. */
async function deferSignals(work: () => void, onSignal?: () => void): Promise<void> {
  const received: NodeJS.Signals[] = [];
  const record = (signal: NodeJS.Signals): number => received.push(signal);
  for (const signal of SIGNALS) process.on(signal, record);
  try {
    work();
    // Node delivers a signal when its event loop polls. It has done so for certain only between two of these.
    await setImmediate();
    await setImmediate();
    if (received.length > 0) onSignal?.();
  } finally {
    for (const signal of SIGNALS) process.off(signal, record);
  }
  const [signal] = received;
  if (signal === undefined) return;
  process.kill(process.pid, signal);
  throw createEnvironmentError('The command was interrupted.', 'Run it again.');
}

export async function applyEdit(root: string, { command, move, files }: DiskEdit): Promise<void> {
  const parents = move ? [...walkUpDirectories(dirname(toNative(root, move.to)))] : [];
  const missing = parents.findLast((directory) => !existsSync(directory));
  const newDirectory = missing === undefined ? undefined : fromNative(root, missing);
  const edit = { root, command, move, files, newDirectory, processId: process.pid };
  const [changed] = listUnexpectedFiles(edit, ['before']);
  if (changed !== undefined)
    throw createEnvironmentError(`${changed} has changed since it was read.`, 'Nothing was changed. Try again.');
  const runWithJournal = (side: Side): void => {
    writeJournal(edit);
    try {
      settle(edit, side);
    } catch (error) {
      const isUntouched = !isMoved(edit) && listUnexpectedFiles(edit, ['before']).length === 0;
      if (isUntouched) rmSync(getJournalFile(root));
      const hint = 'The edit could not be undone. Remove the cause, and run "schema-ref check" to see how to go on.';
      throw isUntouched ? error : createEnvironmentError(getErrorMessage(error), hint, error);
    }
    rmSync(getJournalFile(root));
  };
  await deferSignals(
    () => runWithJournal('after'),
    () => runWithJournal('before'),
  );
}

/** Finishes an edit that was killed (`after`), or undoes it (`before`). */
export function recoverEdit(edit: UnfinishedEdit, side: Side): Promise<void> {
  return deferSignals(() => {
    for (const { path } of edit.files)
      rmSync(getTemporaryName(resolveRealPath(toNative(edit.root, path)), edit.processId), { force: true });
    settle(edit, side);
    rmSync(getJournalFile(edit.root));
  });
}
