// Hook managers put unstaged edits aside in a patch, and cannot put any back if a hook has rewritten one of those files.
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

function listPreCommitPatches(): string[] {
  const { PRE_COMMIT, PRE_COMMIT_HOME, XDG_CACHE_HOME } = process.env;
  const home = PRE_COMMIT_HOME || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'pre-commit');
  if (!PRE_COMMIT || !existsSync(home)) return [];
  return readdirSync(home).flatMap((name) => {
    const pid = /^patch\d+-(\d+)$/.exec(name)?.[1];
    return pid && isRunning(Number(pid)) ? [join(home, name)] : [];
  });
}

/** For a path from the top: the manager that holds unstaged edits of that file, if one does. */
export function createHookManagerLookup({ gitDir, commonDir }: GitDirectories): (path: string) => string | undefined {
  const patches = {
    'pre-commit': listPreCommitPatches(),
    lefthook: [...new Set([gitDir, commonDir])].map((folder) => join(folder, 'info', 'lefthook-unstaged.patch')),
  };
  const held = Object.entries(patches).map(([manager, files]) => ({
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
    const names = (header: string): boolean => header.endsWith(`b/${path}`) || header.endsWith(`b/${quoted}"`);
    return held.find(({ headers }) => headers.some(names))?.manager;
  };
}
