// Remembers what we last wrote to each output, so that the hook can tell its own work from an edit by hand.
import { join } from 'node:path';
import { once } from '../../base/collections.js';
import { digest } from '../../changes/cache/cache-folder.js';
import { bytesWithLf } from '../../document/encoding.js';
import type { GitFolders } from '../../sources/git/folders.js';
import { readIfPresent, writeFiles } from '../../sources/write.js';

interface Writing {
  file: string;
  content: Uint8Array;
}

function recordFile({ gitDir }: GitFolders): string {
  return join(gitDir, 'schema-ref', 'written');
}

function readRecord(git: GitFolders): Map<string, string> {
  try {
    const lines = readIfPresent(recordFile(git))?.toString().split('\n') ?? [];
    return new Map(lines.filter(Boolean).map((line) => [line.slice(0, 40), line.slice(41)]));
  } catch {
    return new Map();
  }
}

function digestOf(content: Uint8Array): string {
  return digest(bytesWithLf(content));
}

/** Whether we wrote this very content to the file. */
export function ownWritings(git: GitFolders): (write: Writing) => boolean {
  const record = once(() => readRecord(git));
  return ({ file, content }) => record().get(digest(file)) === digestOf(content);
}

export function recordWritten(git: GitFolders, writes: readonly Writing[]): void {
  if (writes.length === 0) return;
  const record = readRecord(git);
  for (const { file, content } of writes) record.set(digest(file), digestOf(content));
  try {
    writeFiles([{ file: recordFile(git), content: Array.from(record, (entry) => `${entry.join(' ')}\n`).join('') }]);
  } catch {
    // Without the record the hook takes the file for hand-edited and leaves it alone, which loses nothing.
  }
}
