import { statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { groupBy } from '../base/collections.js';
import { createUsageError } from '../base/error.js';
import { writeFiles, type FileWrite } from '../sources/write.js';

/** Returns the absolute path that `-o` names, or `undefined` for standard output. */
export function resolveOutputFile(output: string | undefined, cwd: string): string | undefined {
  return output === undefined || output === '-' || output === '/dev/stdout' ? undefined : resolve(cwd, output);
}

export function saveOutputs(writes: readonly FileWrite[]): void {
  const classifyTarget = ({ file }: FileWrite): 'file' | 'device' => {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (stats?.isDirectory()) throw createUsageError(`${file} is a folder.`, 'Give -o the name of a file.');
    return stats && !stats.isFile() ? 'device' : 'file';
  };
  const byKind = groupBy(writes, classifyTarget);
  writeFiles(byKind.get('file') ?? []);
  // `writeFiles` renames a temporary file into place, which does not work for a device or a pipe.
  for (const { file, content } of byKind.get('device') ?? []) writeFileSync(file, content);
}
