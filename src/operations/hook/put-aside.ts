// Hook managers put unstaged edits aside in a patch, and cannot put any back if a hook has rewritten one of those files.
import { existsSync, readdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { systemCode } from '../../base/error.js';
import type { GitFolders } from '../../sources/git/folders.js';
import { readIfPresent } from '../../sources/write.js';

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return systemCode(error) === 'EPERM';
  }
}

function patchesOfFramework(): string[] {
  const { PRE_COMMIT, PRE_COMMIT_HOME, XDG_CACHE_HOME } = process.env;
  const home = PRE_COMMIT_HOME || join(XDG_CACHE_HOME || join(homedir(), '.cache'), 'pre-commit');
  if (!PRE_COMMIT || !existsSync(home)) return [];
  return readdirSync(home).flatMap((name) => {
    const pid = /^patch\d+-(\d+)$/.exec(name)?.[1];
    return pid && isRunning(Number(pid)) ? [join(home, name)] : [];
  });
}

/** For a path from the top: the manager that holds unstaged edits of that file, if one does. */
export function managerHolding({ gitDir, commonDir }: GitFolders): (path: string) => string | undefined {
  const patches = {
    'pre-commit': patchesOfFramework(),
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
