// The few questions that come up inside synchronous code: the library, and the reading of a source.

import type { Listing } from '../source.js';
import type { GitDirectories } from './directories.js';
import { parseEntries, splitRecords, SUBMODULE_MODE, type GitEntries } from './output.js';
import { runGitSync } from './runner.js';

/** Paths from the top, limited to `folder`. */
export function listWorkTree(gitFolders: GitDirectories, folder: string): Listing | undefined {
  const args = ['ls-files', '-z', '--stage', '--others', '--exclude-standard', '--', `:(literal)${folder || '.'}`];
  const output = runGitSync(gitFolders, folder === '' ? args.slice(0, -2) : args)?.toString();
  if (output === undefined) return undefined;
  const listing: Listing = { files: [], submodules: [] };
  const isTracked = /^\d{6} [\da-f]{40,} \d\t/;
  for (const record of splitRecords(output)) {
    const tracked = isTracked.test(record);
    const path = tracked ? record.slice(record.indexOf('\t') + 1) : record;
    if (tracked ? record.startsWith(SUBMODULE_MODE) : path.endsWith('/'))
      listing.submodules.push(path.replace(/\/$/, ''));
    else listing.files.push(path);
  }
  return listing;
}

/** The entries of the index that a sparse checkout leaves out of the work tree. */
export function listNotCheckedOut(gitFolders: GitDirectories): GitEntries {
  const records = splitRecords(runGitSync(gitFolders, ['ls-files', '-z', '--stage', '-t'])?.toString() ?? '');
  return parseEntries(records.flatMap((record) => (record.startsWith('S ') ? `${record.slice(2)}\0` : [])).join(''))
    .entries;
}

/** Ignored files, and ignored folders with a final slash. */
export function listIgnored(gitFolders: GitDirectories): string[] {
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  return splitRecords(runGitSync(gitFolders, args)?.toString() ?? '');
}

export function readBlob(gitFolders: GitDirectories, id: string): Buffer {
  return runGitSync(gitFolders, ['cat-file', 'blob', id]) ?? Buffer.alloc(0);
}
