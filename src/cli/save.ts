import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { usageError } from '../base/error.js';
import { writeContent, writeFiles, type FileWrite } from '../sources/write.js';

/** What `-o` names; `undefined` for standard output. */
export function outputFile(output: string | undefined, cwd: string): string | undefined {
  return output === undefined || output === '-' || output === '/dev/stdout' ? undefined : resolve(cwd, output);
}

export function saveOutput(file: string, content: FileWrite['content']): void {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw usageError(`${file} is a folder.`, 'Give -o the name of a file.');
  // A device or a pipe cannot be replaced, only written to.
  if (stats && !stats.isFile()) writeContent({ file, content });
  else writeFiles([{ file, content }]);
}
