// Finds the repository without starting git, which a hook has no time for.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { getRelativePath } from '../../uri/paths.js';
import { fromNative } from '../native-paths.js';

export interface GitDirectories {
  /** The top of the work tree. Git always runs here: in a linked worktree's hook it takes any other folder for the top. */
  repositoryRoot: string;
  gitDir: string;
  /** What linked worktrees share. */
  commonDir: string;
}

export function* walkUpDirectories(start: string): Generator<string> {
  for (let folder = start; ; folder = dirname(folder)) {
    yield folder;
    if (dirname(folder) === folder) return;
  }
}

function findGitDir(folder: string): string | undefined {
  const dotGit = join(folder, '.git');
  const stats = statSync(dotGit, { throwIfNoEntry: false });
  if (!stats?.isFile()) return stats && dotGit;
  const named = /^gitdir: (.+)/.exec(readFileSync(dotGit, 'utf8'))?.[1];
  return named && resolve(folder, named.trim());
}

function readGitDirectories(top: string, gitDir: string): GitDirectories {
  const pointer = join(gitDir, 'commondir');
  return {
    repositoryRoot: top,
    gitDir,
    commonDir: existsSync(pointer) ? resolve(gitDir, readFileSync(pointer, 'utf8').trim()) : gitDir,
  };
}

export function findGit(start: string): GitDirectories | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const namedTop = GIT_DIR && GIT_WORK_TREE && existsSync(GIT_WORK_TREE) ? realpathSync(GIT_WORK_TREE) : undefined;
  for (const folder of walkUpDirectories(start)) {
    const gitDir = GIT_DIR && folder === namedTop ? resolve(GIT_DIR) : findGitDir(folder);
    if (gitDir && existsSync(join(gitDir, 'HEAD'))) return readGitDirectories(folder, gitDir);
  }
  return undefined;
}

function readLocalConfig({ commonDir }: GitDirectories): string {
  const file = join(commonDir, 'config');
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

/** Reading an old version of a file there may fetch it. */
export function isPartialClone(gitFolders: GitDirectories): boolean {
  return /promisor|partialclone/i.test(readLocalConfig(gitFolders));
}

export function mayBeSparse({ gitDir }: GitDirectories): boolean {
  return existsSync(join(gitDir, 'info', 'sparse-checkout'));
}

/** A file or folder as git names it, from the top. On macOS, git composes the accents that are decomposed on disk. */
export function toGitPath(gitFolders: GitDirectories, native: string): string {
  const path = fromNative(gitFolders.repositoryRoot, native);
  const composed = path.normalize();
  return composed !== path && /precomposeunicode\s*=\s*true/i.test(readLocalConfig(gitFolders)) ? composed : path;
}

/** Git names paths from the top of the repository, which need not be the root. */
export function createProjectPathConverter(gitFolders: GitDirectories, root: string): (fromTop: string) => string {
  const prefix = toGitPath(gitFolders, root);
  return (fromTop) => getRelativePath(prefix, fromTop);
}
