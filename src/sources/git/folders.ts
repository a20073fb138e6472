// Finds the repository without starting git, which a hook has no time for.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { relativePath } from '../../uri/paths.js';
import { fromNative } from '../native-paths.js';

export interface GitFolders {
  /** The top of the work tree. Git always runs here: in a linked worktree's hook it takes any other folder for the top. */
  top: string;
  gitDir: string;
  /** What linked worktrees share. */
  commonDir: string;
}

export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    if (dirname(folder) === folder) return;
  }
}

function gitDirOf(folder: string): string | undefined {
  const dotGit = join(folder, '.git');
  const stats = statSync(dotGit, { throwIfNoEntry: false });
  if (!stats?.isFile()) return stats && dotGit;
  const named = /^gitdir: (.+)/.exec(readFileSync(dotGit, 'utf8'))?.[1];
  return named && resolve(folder, named.trim());
}

function gitFoldersOf(top: string, gitDir: string): GitFolders {
  const pointer = join(gitDir, 'commondir');
  return {
    top,
    gitDir,
    commonDir: existsSync(pointer) ? resolve(gitDir, readFileSync(pointer, 'utf8').trim()) : gitDir,
  };
}

export function findGit(start: string): GitFolders | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const namedTop = GIT_DIR && GIT_WORK_TREE && existsSync(GIT_WORK_TREE) ? realpathSync(GIT_WORK_TREE) : undefined;
  for (const folder of foldersUpFrom(start)) {
    const gitDir = GIT_DIR && folder === namedTop ? resolve(GIT_DIR) : gitDirOf(folder);
    if (gitDir && existsSync(join(gitDir, 'HEAD'))) return gitFoldersOf(folder, gitDir);
  }
  return undefined;
}

function ownConfig({ commonDir }: GitFolders): string {
  const file = join(commonDir, 'config');
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

/** Reading an old version of a file there may fetch it. */
export function isPartialClone(gitFolders: GitFolders): boolean {
  return /promisor|partialclone/i.test(ownConfig(gitFolders));
}

export function maybeSparse({ gitDir }: GitFolders): boolean {
  return existsSync(join(gitDir, 'info', 'sparse-checkout'));
}

/** A file or folder as git names it, from the top. On macOS, git composes the accents that are decomposed on disk. */
export function pathInGit(gitFolders: GitFolders, native: string): string {
  const path = fromNative(gitFolders.top, native);
  const composed = path.normalize();
  return composed !== path && /precomposeunicode\s*=\s*true/i.test(ownConfig(gitFolders)) ? composed : path;
}

/** Git names paths from the top of the repository, which need not be the root. */
export function rootRelative(gitFolders: GitFolders, root: string): (fromTop: string) => string {
  const prefix = pathInGit(gitFolders, root);
  return (fromTop) => relativePath(prefix, fromTop);
}
