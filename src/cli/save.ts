import { statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { groupBy } from '../base/collections.js';
import { createUsageError } from '../base/error.js';
import { writeFiles, type FileWrite } from '../sources/write.js';

/** What `-o` names; `undefined` for standard output. */
export function resolveOutputFile(output: string | undefined, cwd: string): string | undefined {
  return output === undefined || output === '-' || output === '/dev/stdout' ? undefined : resolve(cwd, output);
}

export function saveOutputs(writes: readonly FileWrite[]): void {
  const kindOf = ({ file }: FileWrite): 'file' | 'device' => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw createUsageError(`${file} is a folder.`, 'Give -o the name of a file.');
    return stats && !stats.isFile() ? 'device' : 'file';
  };
  const byKind = groupBy(writes, kindOf);
  writeFiles(byKind.get('file') ?? []);
  // A device or a pipe cannot be replaced, only written to.
  for (const { file, content } of byKind.get('device') ?? []) writeFileSync(file, content);
}
