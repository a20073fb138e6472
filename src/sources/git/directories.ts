// Finds the repository by reading `.git` directly, because starting git would slow the hook down.
import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { getRelativePath } from '../../uri/paths.js';
import { fromNative } from '../native-paths.js';

export interface GitDirectories {
  /** The root of the work tree. Git always runs here: in a linked worktree's hook, it takes its cwd for the root. */
  repositoryRoot: string;
  gitDir: string;
  /** The git directory that linked worktrees share. In the main worktree it equals `gitDir`. */
  commonDir: string;
}

export function* walkUpDirectories(start: string): Generator<string> {
  for (let directory = start; ; directory = dirname(directory)) {
    yield directory;
    if (dirname(directory) === directory) return;
  }
}

function findGitDir(directory: string): string | undefined {
  const dotGit = join(directory, '.git');
  const stats = statSync(dotGit, { throwIfNoEntry: false });
  if (!stats?.isFile()) return stats && dotGit;
  const target = /^gitdir: (.+)/.exec(readFileSync(dotGit, 'utf8'))?.[1];
  return target && resolve(directory, target.trim());
}

function readGitDirectories(repositoryRoot: string, gitDir: string): GitDirectories {
  const commonDirFile = join(gitDir, 'commondir');
  return {
    repositoryRoot,
    gitDir,
    commonDir: existsSync(commonDirFile) ? resolve(gitDir, readFileSync(commonDirFile, 'utf8').trim()) : gitDir,
  };
}

export function findGit(start: string): GitDirectories | undefined {
  const { GIT_DIR, GIT_WORK_TREE } = process.env;
  const workTreeFromEnv =
    GIT_DIR && GIT_WORK_TREE && existsSync(GIT_WORK_TREE) ? realpathSync(GIT_WORK_TREE) : undefined;
  for (const directory of walkUpDirectories(start)) {
    const gitDir = GIT_DIR && directory === workTreeFromEnv ? resolve(GIT_DIR) : findGitDir(directory);
    if (gitDir && existsSync(join(gitDir, 'HEAD'))) return readGitDirectories(directory, gitDir);
  }
  return undefined;
}

function readLocalConfig({ commonDir }: GitDirectories): string {
  const file = join(commonDir, 'config');
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

/** Whether this is a partial clone, where reading an old version of a file may fetch it from the remote. */
export function isPartialClone(gitDirectories: GitDirectories): boolean {
  return /promisor|partialclone/i.test(readLocalConfig(gitDirectories));
}

export function mayBeSparse({ gitDir }: GitDirectories): boolean {
  return existsSync(join(gitDir, 'info', 'sparse-checkout'));
}

/** Converts a native path to git's path from the repository root. On macOS, git composes decomposed accents. */
export function toGitPath(gitDirectories: GitDirectories, native: string): string {
  const path = fromNative(gitDirectories.repositoryRoot, native);
  const composed = path.normalize();
  return composed !== path && /precomposeunicode\s*=\s*true/i.test(readLocalConfig(gitDirectories)) ? composed : path;
}

/** Returns a function that converts git's paths to project paths: with the root `api`, `api/a.json` -> `a.json`. */
export function createProjectPathConverter(
  gitDirectories: GitDirectories,
  root: string,
): (repositoryPath: string) => string {
  const prefix = toGitPath(gitDirectories, root);
  return (repositoryPath) => getRelativePath(prefix, repositoryPath);
}
