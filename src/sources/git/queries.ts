// The few questions that come up inside synchronous code: the library, and the reading of a source.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Listing } from '../source.js';
import type { GitFolders } from './folders.js';
import { parseChanges, splitRecords, SUBMODULE_MODE, type Change } from './output.js';
import { runGitSync } from './runner.js';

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

/** Ignored files, and ignored folders with a final slash. */
export function listIgnored(gitFolders: GitFolders): string[] {
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  return splitRecords(runGitSync(gitFolders, args)?.toString() ?? '');
}

export function readBlob(gitFolders: GitFolders, id: string): Buffer {
  return runGitSync(gitFolders, ['cat-file', 'blob', id]) ?? Buffer.alloc(0);
}

/** Renames that are staged or in recent commits, newest first. They only feed suggestions, so a failure is silent. */
export function recentRenames(gitFolders: GitFolders): Change[] {
  const config = join(gitFolders.commonDir, 'config');
  // Comparing contents in a partial clone would fetch them, and checking is offline.
  const isPartial = existsSync(config) && /promisor|partialclone/i.test(readFileSync(config, 'utf8'));
  const format = [isPartial ? '-M100%' : '-M', '--name-status', '-z'];
  const commands = [
    ['diff', '--cached', ...format],
    ['log', `--max-count=${RECENT_COMMITS}`, '--no-show-signature', '--format=', ...format],
  ];
  return commands.flatMap((args) => {
    try {
      return parseChanges(runGitSync(gitFolders, args)?.toString() ?? '').filter(({ status }) => status === 'renamed');
    } catch {
      return [];
    }
  });
}
