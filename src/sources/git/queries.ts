// The few git queries that must be synchronous, because the library or a `Source` makes them.

import type { Listing } from '../source.js';
import type { GitDirectories } from './directories.js';
import { parseEntries, splitRecords, SUBMODULE_MODE, type GitEntries } from './output.js';
import { runGitSync } from './runner.js';

/** Lists the tracked and untracked files under `directory`, by repository path. `undefined` if git is not installed. */
export function listWorkTree(gitDirectories: GitDirectories, directory: string): Listing | undefined {
  const args = ['ls-files', '-z', '--stage', '--others', '--exclude-standard', '--', `:(literal)${directory || '.'}`];
  const output = runGitSync(gitDirectories, directory === '' ? args.slice(0, -2) : args)?.toString();
  if (output === undefined) return undefined;
  const listing: Listing = { files: [], submodules: [] };
  const trackedRecord = /^\d{6} [\da-f]{40,} \d\t/;
  for (const record of splitRecords(output)) {
    const isTracked = trackedRecord.test(record);
    const path = isTracked ? record.slice(record.indexOf('\t') + 1) : record;
    // Git lists an untracked nested repository as a directory, with a final slash.
    const isSubmodule = isTracked ? record.startsWith(SUBMODULE_MODE) : path.endsWith('/');
    if (isSubmodule) listing.submodules.push(path.replace(/\/$/, ''));
    else listing.files.push(path);
  }
  return listing;
}

/** Lists the index entries that a sparse checkout leaves out of the work tree. `ls-files -t` tags them with `S`. */
export function listNotCheckedOut(gitDirectories: GitDirectories): GitEntries {
  const records = splitRecords(runGitSync(gitDirectories, ['ls-files', '-z', '--stage', '-t'])?.toString() ?? '');
  return parseEntries(records.flatMap((record) => (record.startsWith('S ') ? `${record.slice(2)}\0` : [])).join(''))
    .entries;
}

/** Lists the ignored files and directories. A directory has a final slash. */
export function listIgnored(gitDirectories: GitDirectories): string[] {
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  return splitRecords(runGitSync(gitDirectories, args)?.toString() ?? '');
}

export function readBlob(gitDirectories: GitDirectories, id: string): Buffer {
  return runGitSync(gitDirectories, ['cat-file', 'blob', id]) ?? Buffer.alloc(0);
}
