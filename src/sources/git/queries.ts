// The few questions that are put to git synchronously: the library is synchronous, and simple-git is not.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { environmentError, systemCode } from '../../base/error.js';
import type { Listing } from '../source.js';
import { gitEnvironment, type GitFolders } from './folders.js';
import { parseChanges, splitRecords, SUBMODULE_MODE, type Change } from './output.js';

const RECENT_COMMITS = 50;

/** `undefined` when git is not installed. */
function git(gitFolders: GitFolders, args: string[]): Buffer | undefined {
  const { error, status, stdout, stderr } = spawnSync('git', args, {
    cwd: gitFolders.top,
    env: gitEnvironment(gitFolders),
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  if (systemCode(error) === 'ENOENT') return undefined;
  if (status === 0) return stdout;
  throw environmentError(
    `git ${args[0]} failed: ${error?.message ?? String(stderr).trim()}`,
    'Repair what git reports.',
    error,
  );
}

/** Paths from the top, limited to `folder`. */
export function listWorkTree(gitFolders: GitFolders, folder: string): Listing | undefined {
  const args = ['ls-files', '-z', '--stage', '--others', '--exclude-standard', '--', `:(literal)${folder || '.'}`];
  const output = git(gitFolders, folder === '' ? args.slice(0, -2) : args)?.toString();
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
  return splitRecords(git(gitFolders, args)?.toString() ?? '');
}

export function readBlob(gitFolders: GitFolders, id: string): Buffer {
  return git(gitFolders, ['cat-file', 'blob', id]) ?? Buffer.alloc(0);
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
      return parseChanges(git(gitFolders, args)?.toString() ?? '').filter(({ status }) => status === 'renamed');
    } catch {
      return [];
    }
  });
}

export function isIgnored(gitFolders: GitFolders, path: string): boolean {
  const options = { cwd: gitFolders.top, env: gitEnvironment(gitFolders), stdio: 'ignore' } as const;
  return spawnSync('git', ['check-ignore', '--quiet', '--', path], options).status === 0;
}
