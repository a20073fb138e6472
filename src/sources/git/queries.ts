// The few questions that come up inside synchronous code: the library, and the reading of a source.

import { append } from '../../base/collections.js';
import type { Listing } from '../source.js';
import { isPartialClone, type GitFolders } from './folders.js';
import { parseChanges, parseEntries, splitRecords, SUBMODULE_MODE, type Change, type GitEntries } from './output.js';
import { readFromGit, runGitSync } from './runner.js';

const RECENT_COMMITS = 50;

/** Paths from the top, limited to `folder`. */
export function listWorkTree(gitFolders: GitFolders, folder: string): Listing | undefined {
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
export function listNotCheckedOut(gitFolders: GitFolders): GitEntries {
  const records = splitRecords(runGitSync(gitFolders, ['ls-files', '-z', '--stage', '-t'])?.toString() ?? '');
  return parseEntries(records.flatMap((record) => (record.startsWith('S ') ? `${record.slice(2)}\0` : [])).join(''))
    .entries;
}

/** Ignored files, and ignored folders with a final slash. */
export function listIgnored(gitFolders: GitFolders): string[] {
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  return splitRecords(runGitSync(gitFolders, args)?.toString() ?? '');
}

export function readBlob(gitFolders: GitFolders, id: string): Buffer {
  return runGitSync(gitFolders, ['cat-file', 'blob', id]) ?? Buffer.alloc(0);
}

/** What only feeds suggestions may fail in silence. */
function answerOrNothing(gitFolders: GitFolders, args: string[]): string {
  try {
    return runGitSync(gitFolders, args)?.toString() ?? '';
  } catch {
    return '';
  }
}

const RECENT_LOG = ['log', `--max-count=${RECENT_COMMITS}`, '--no-show-signature', '--format='];

/** By path from the top, the blobs that uncommitted changes and recent commits have replaced, newest first. */
export function replacedBlobs(gitFolders: GitFolders): Map<string, string[]> {
  const blobs = new Map<string, string[]>();
  const commands = isPartialClone(gitFolders)
    ? []
    : [['diff-index', 'HEAD'], ['diff-index', '--cached', 'HEAD'], RECENT_LOG];
  for (const command of commands) {
    const output = answerOrNothing(gitFolders, [...command, '--raw', '--no-abbrev', '--no-renames', '-z', '--']);
    for (const [, id = '', path = ''] of output.matchAll(/:100\d{3} \d{6} ([\da-f]+) [\da-f]+ M\0([^\0]*)\0/g))
      if (!blobs.get(path)?.includes(id)) append(blobs, path, id);
  }
  return blobs;
}

function renameFormat(gitFolders: GitFolders): string[] {
  return [isPartialClone(gitFolders) ? '-M100%' : '-M', '--name-status', '-z'];
}

function renamesIn(output: string): Change[] {
  return parseChanges(output).filter(({ status }) => status === 'renamed');
}

/** Renames that are staged or in recent commits, newest first. */
export function recentRenames(gitFolders: GitFolders): Change[] {
  return [['diff', '--cached'], RECENT_LOG].flatMap((command) =>
    renamesIn(answerOrNothing(gitFolders, [...command, ...renameFormat(gitFolders)])),
  );
}

/** The same for a hook, which knows the staged ones and has other work to do meanwhile. */
export async function committedRenames(gitFolders: GitFolders): Promise<Change[]> {
  return renamesIn(String(await readFromGit(gitFolders, [...RECENT_LOG, ...renameFormat(gitFolders)]).catch(() => '')));
}
