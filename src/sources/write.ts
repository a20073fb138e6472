// Writes files atomically: no file is left half written, and if one of several writes fails, the others are undone.
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { createEnvironmentError, getErrorMessage, SchemaRefError, getSystemErrorCode } from '../base/error.js';
import { walkUpDirectories } from './git/directories.js';

export interface FileWrite {
  /** An absolute path. */
  file: string;
  content: string | Uint8Array;
}

/** Resolves the symlinks in a path, even if its last segments do not exist yet. */
export function resolveRealPath(file: string): string {
  for (const existing of walkUpDirectories(file)) {
    if (existsSync(existing)) return join(realpathSync(existing), relative(existing, file));
  }
  return file;
}

export function readIfPresent(file: string): Buffer | undefined {
  return statSync(file, { throwIfNoEntry: false })?.isFile() ? readFileSync(file) : undefined;
}

const RENAME_PAUSES_MS = [10, 50, 200, 500, 1000];

/** Retries on Windows, where a virus scanner or an indexer can lock a file for a moment. */
function renameWithRetries(from: string, to: string): void {
  for (const pause of process.platform === 'win32' ? RENAME_PAUSES_MS : []) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(getSystemErrorCode(error) ?? '')) throw error;
      // Sleeps synchronously.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  renameSync(from, to);
}

/** The name under which a process writes a file before it renames it into place. */
export function getTemporaryName(file: string, processId: number): string {
  return `${file}.${processId}.tmp`;
}

/** A series of changes to the disk that is undone if one of them fails. */
export class Transaction {
  private readonly undoSteps: (() => void)[] = [];

  static run(work: (transaction: Transaction) => void): void {
    const transaction = new Transaction();
    try {
      work(transaction);
    } catch (error) {
      transaction.undo();
      if (error instanceof SchemaRefError) throw error;
      const hint = 'Nothing was changed. Check the path, its permissions and the free space.';
      throw createEnvironmentError(
        `Could not write: ${getErrorMessage(error).replace(/\.\d+\.tmp\b/g, '')}`,
        hint,
        error,
      );
    }
  }

  /** Writes every file under a temporary name first, and only then renames them into place. */
  write(writes: readonly FileWrite[], { isLastStep = false } = {}): void {
    const pending = writes.map(({ file, content }) => this.writeTemporary(resolveRealPath(file), content));
    // Nothing can fail after the last rename of a transaction, so the file that it replaces needs no backup.
    const last = isLastStep ? pending.pop() : undefined;
    for (const { file, temporary } of pending) {
      const backup = readIfPresent(file);
      renameWithRetries(temporary, file);
      this.undoSteps.push(() => (backup ? writeFileSync(file, backup) : rmSync(file)));
    }
    if (last) renameWithRetries(last.temporary, last.file);
  }

  move(from: string, to: string): void {
    this.createDirectory(dirname(to));
    renameWithRetries(from, to);
    this.undoSteps.push(() => renameWithRetries(to, from));
  }

  private writeTemporary(file: string, content: FileWrite['content']): { file: string; temporary: string } {
    this.createDirectory(dirname(file));
    const temporary = getTemporaryName(file, process.pid);
    this.undoSteps.push(() => rmSync(temporary, { force: true }));
    writeFileSync(temporary, content, { flag: 'wx' });
    const mode = statSync(file, { throwIfNoEntry: false })?.mode;
    if (mode !== undefined) chmodSync(temporary, mode);
    return { file, temporary };
  }

  private createDirectory(directory: string): void {
    const created = mkdirSync(directory, { recursive: true });
    if (created !== undefined) this.undoSteps.push(() => rmSync(created, { recursive: true, force: true }));
  }

  private undo(): void {
    for (const step of this.undoSteps.reverse()) {
      try {
        step();
      } catch {
        // The first failure is the one to report, and the remaining steps may still succeed.
      }
    }
  }
}

export function writeFiles(writes: readonly FileWrite[]): void {
  Transaction.run((transaction) => transaction.write(writes, { isLastStep: true }));
}

/** Whether a directory lists this very name. `existsSync` would also accept another letter case on some systems. */
export function hasEntry(file: string): boolean {
  const directory = dirname(file);
  const names = statSync(directory, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(directory) : [];
  return names.some((name) => name.normalize() === basename(file).normalize());
}
