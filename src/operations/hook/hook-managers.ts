// While hooks run, pre-commit and lefthook stash unstaged edits in a patch file. If a hook rewrites one of the patched
// files, they cannot restore any of the edits. This module finds the files that must therefore not be rewritten.
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { getSystemErrorCode } from '../../base/error.js';
import type { GitDirectories } from '../../sources/git/directories.js';
import { readIfPresent } from '../../sources/write.js';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return getSystemErrorCode(error) === 'EPERM';
  }
}

/** Lists the patch files of running pre-commit processes. A name ends in the process id; old patches stay on disk. */
function listPreCommitPatches(): string[] {
  const { PRE_COMMIT, PRE_COMMIT_HOME, XDG_CACHE_HOME } = process.env;
  const cacheDirectory = PRE_COMMIT_HOME || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'pre-commit');
  if (!PRE_COMMIT || !existsSync(cacheDirectory)) return [];
  return readdirSync(cacheDirectory).flatMap((name) => {
    const pid = /^patch\d+-(\d+)$/.exec(name)?.[1];
    return pid && isRunning(Number(pid)) ? [join(cacheDirectory, name)] : [];
  });
}

/** Returns a lookup from a repository path to the hook manager, if any, that has stashed edits to that file. */
export function createHookManagerLookup({ gitDir, commonDir }: GitDirectories): (path: string) => string | undefined {
  const patches = {
    'pre-commit': listPreCommitPatches(),
    lefthook: [...new Set([gitDir, commonDir])].map((directory) => join(directory, 'info', 'lefthook-unstaged.patch')),
  };
  const stashes = Object.entries(patches).map(([manager, files]) => ({
    manager,
    headers: files.flatMap(
      (file) =>
        readIfPresent(file)
          ?.toString()
          .match(/^diff --git .*/gm) ?? [],
    ),
  }));
  return (path) => {
    // Git writes each byte beyond ASCII in octal, unless core.quotePath is off.
    const quoted = Buffer.from(path)
      .toString('latin1')
      .replace(/[\x80-\xff]/g, (byte) => `\\${byte.charCodeAt(0).toString(8)}`);
    const isHeaderForPath = (header: string): boolean =>
      header.endsWith(`b/${path}`) || header.endsWith(`b/${quoted}"`);
    return stashes.find(({ headers }) => headers.some(isHeaderForPath))?.manager;
  };
}
