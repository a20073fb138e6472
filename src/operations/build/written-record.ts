// Records a hash of what schema-ref last wrote to each output, so that its own writes can be told from edits by hand.
import { join } from 'node:path';
import { once } from '../../base/collections.js';
import { computeHash } from '../../changes/cache/cache-directory.js';
import { toLfBytes } from '../../document/encoding.js';
import type { GitDirectories } from '../../sources/git/directories.js';
import { readIfPresent, writeFiles } from '../../sources/write.js';

interface OutputWrite {
  file: string;
  content: Uint8Array;
}

function getRecordPath({ gitDir }: GitDirectories): string {
  return join(gitDir, 'schema-ref', 'written');
}

/** Reads the record, which has one line for each output: the hash of its path, a space, the hash of its content. */
function readRecord(git: GitDirectories): Map<string, string> {
  try {
    const lines = readIfPresent(getRecordPath(git))?.toString().split('\n') ?? [];
    return new Map(lines.filter(Boolean).map((line) => [line.slice(0, 40), line.slice(41)]));
  } catch {
    return new Map();
  }
}

function hashContent(content: Uint8Array): string {
  return computeHash(toLfBytes(content));
}

/** Returns a test for whether `content` is what schema-ref last wrote to `file`. */
export function createOwnWriteTest(git: GitDirectories): (write: OutputWrite) => boolean {
  const record = once(() => readRecord(git));
  return ({ file, content }) => record().get(computeHash(file)) === hashContent(content);
}

export function recordWritten(git: GitDirectories, writes: readonly OutputWrite[]): void {
  if (writes.length === 0) return;
  const record = readRecord(git);
  for (const { file, content } of writes) record.set(computeHash(file), hashContent(content));
  try {
    writeFiles([{ file: getRecordPath(git), content: Array.from(record, (entry) => `${entry.join(' ')}\n`).join('') }]);
  } catch {
    // Without the record, the hook treats the file as edited by hand and does not overwrite it, so nothing is lost.
  }
}
