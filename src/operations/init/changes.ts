// The files that `init` writes. All of them are planned first, so that a refusal leaves the repository untouched.
import { chmodSync, existsSync } from 'node:fs';
import { Transaction } from '../../sources/write.js';

/** `file` is an absolute path. */
export type FileChange =
  | { file: string; outcome: 'kept' }
  | { file: string; outcome: 'created' | 'edited'; content: string | Uint8Array; isExecutable?: boolean };

export function keepFile(file: string): FileChange {
  return { file, outcome: 'kept' };
}

export function createUnlessPresent(file: string, content: string): FileChange {
  return existsSync(file) ? keepFile(file) : { file, outcome: 'created', content };
}

/** Writes the changes, then calls `afterWriting`. If either fails, every file is restored. */
export function applyChanges(changes: readonly FileChange[], afterWriting: () => void): void {
  const writes = changes.filter((change) => change.outcome !== 'kept');
  Transaction.run((transaction) => {
    transaction.write(writes);
    for (const { file, isExecutable } of writes) if (isExecutable) chmodSync(file, 0o755);
    afterWriting();
  });
}
