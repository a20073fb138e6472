// Reads which hooks git runs in a repository, and from where.
import { accessSync, constants, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { findGit, type GitDirectories } from '../../../sources/git/directories.js';
import { createGitNotFoundError, runGitSync } from '../../../sources/git/runner.js';
import { fromNative } from '../../../sources/native-paths.js';
import { readIfPresent, resolveRealPath } from '../../../sources/write.js';
import { isInNodeModules, isOutsideRoot } from '../../../uri/paths.js';

export interface Hook {
  /** Such as `commit-msg`. */
  name: string;
  file: string;
  script: string;
}

export interface Repository {
  git: GitDirectories;
  /** The root of the work tree, where hooks start. */
  root: string;
  /** The setting core.hooksPath. It is global if it comes from the user's or the system's git config. */
  hooksPath: { value: string; isGlobal: boolean } | undefined;
  /** Where git looks for hooks. */
  hooksDirectory: string;
  /** The hooks that git runs. */
  hooks: Hook[];
}

function readFromGit(git: GitDirectories, args: readonly string[]): string {
  const output = runGitSync(git, args);
  if (output === undefined) throw createGitNotFoundError();
  return output.toString();
}

function readHooksPath(git: GitDirectories): Repository['hooksPath'] {
  const settings = readFromGit(git, ['config', '--list', '--show-scope', '-z']);
  const [, scope, value] = [...settings.matchAll(/(?<=^|\0)(\w+)\0core\.hookspath\n([^\0]*)/g)].at(-1) ?? [];
  return value === undefined ? undefined : { value, isGlobal: scope !== 'local' && scope !== 'worktree' };
}

export function isExecutableFile(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** Lists the entries of `directory` that are named like hooks, which leaves out pre-commit.sample and husky.sh. */
export function listHookNames(directory: string): string[] {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(directory).filter((name) => /^[a-z][a-z\d-]*$/.test(name));
}

export function readRepository(git: GitDirectories): Repository {
  const hooksDirectory = resolve(
    git.repositoryRoot,
    readFromGit(git, ['rev-parse', '--git-path', 'hooks']).replace(/\n$/, ''),
  );
  const hooks = listHookNames(hooksDirectory)
    .map((name) => ({ name, file: join(hooksDirectory, name) }))
    .filter(({ file }) => isExecutableFile(file))
    .map((hook) => ({ ...hook, script: readIfPresent(hook.file)?.toString() ?? '' }));
  return { git, root: git.repositoryRoot, hooksPath: readHooksPath(git), hooksDirectory, hooks };
}

/** Returns the script that git runs for the hook `name`, if there is one. */
export function readHookScript({ hooks }: Repository, name: string): string | undefined {
  return hooks.find((hook) => hook.name === name)?.script;
}

/** Formats a path for a message: from the repository root, or absolute if it lies outside. */
export function showPath({ root }: Pick<Repository, 'root'>, file: string): string {
  const path = fromNative(root, file);
  return isOutsideRoot(path) ? file : path;
}

function isInWorkTree({ git, root }: Repository, realFile: string): boolean {
  return (
    isOutsideRoot(fromNative(resolveRealPath(git.commonDir), realFile)) &&
    findGit(dirname(realFile))?.repositoryRoot === root
  );
}

/** False if `file`, after symlinks, lies outside this repository, in a submodule or in an installed package. */
export function belongsToRepository(repository: Repository, file: string): boolean {
  const realFile = resolveRealPath(file);
  if (!isOutsideRoot(fromNative(resolveRealPath(repository.git.commonDir), realFile))) return true;
  return isInWorkTree(repository, realFile) && !isInNodeModules(fromNative(repository.root, realFile));
}

/** Runs `git ls-files` on those of `files` that are in the work tree, and returns absolute paths. */
function listFiles(repository: Repository, options: readonly string[], files: readonly string[]): string[] {
  const pathspecs = files
    .map(resolveRealPath)
    .filter((file) => isInWorkTree(repository, file))
    .map((file) => `:(literal)${fromNative(repository.root, file)}`);
  if (pathspecs.length === 0) return [];
  const output = readFromGit(repository.git, ['ls-files', '-z', '--exclude-standard', ...options, '--', ...pathspecs]);
  return output.split('\0').flatMap((path) => (path === '' ? [] : join(repository.root, path)));
}

/** True if a commit can carry `file` to other clones: it is in the work tree, and git does not ignore it. */
export function canBeCommitted(repository: Repository, file: string): boolean {
  return listFiles(repository, ['--cached', '--others'], [file]).length > 0;
}

/** Returns those of `files` that are modified or untracked, and not ignored. */
export function listUnstagedFiles(repository: Repository, files: readonly string[]): string[] {
  return listFiles(repository, ['--modified', '--others'], files).sort();
}
