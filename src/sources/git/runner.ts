// Starts git for synchronous code: the library, and the reading of a source. It also holds what the asynchronous calls
// of async-runner.ts share with it, so that every call sees one environment and fails in one way.
import { spawnSync } from 'node:child_process';
import { createEnvironmentError, SchemaRefError, getSystemErrorCode } from '../../base/error.js';
import { findGitBinary, findVersionError } from './binary.js';
import type { GitDirectories } from './directories.js';

export interface RunOptions {
  input?: string | Uint8Array;
  env?: Readonly<Record<string, string>>;
  /** Settings for this one command. They travel in the environment, so they reach neither a file nor `ps`. */
  config?: readonly (readonly [key: string, value: string])[];
}

export function addGitConfig(env: NodeJS.ProcessEnv, key: string, value: string): void {
  const count = Number(env['GIT_CONFIG_COUNT'] ?? 0);
  Object.assign(env, {
    GIT_CONFIG_COUNT: String(count + 1),
    [`GIT_CONFIG_KEY_${count}`]: key,
    [`GIT_CONFIG_VALUE_${count}`]: value,
  });
}

/** Editors export these to hooks. They would change what our own pathspecs mean, and some commands refuse them. */
const PATHSPEC_MODES = /^GIT_(?:LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS$/;

/** For a git that runs at the top: the user's own environment, with what a hook sets made absolute. */
export function createGitEnvironment(
  { repositoryRoot, gitDir }: GitDirectories,
  options: RunOptions,
): Record<string, string> {
  const env: Record<string, string> = { GIT_OPTIONAL_LOCKS: '0' };
  for (const [name, value] of Object.entries(process.env))
    if (value !== undefined && !PATHSPEC_MODES.test(name)) env[name] = value;
  if (env['GIT_DIR']) Object.assign(env, { GIT_DIR: gitDir, GIT_WORK_TREE: repositoryRoot });
  Object.assign(env, options.env);
  for (const [key, value] of options.config ?? []) addGitConfig(env, key, value);
  return env;
}

export function findOldGitError(): SchemaRefError | undefined {
  const binary = findGitBinary();
  return binary === undefined ? undefined : findVersionError(String(spawnSync(binary, ['--version']).stdout));
}

export function createGitError(command: string, reason: string, cause?: unknown): SchemaRefError {
  // An old git fails in ways that do not say so. Asking beforehand would cost every hook a process.
  const tooOld = /unknown option|invalid option|usage: git/.test(reason) ? findOldGitError() : undefined;
  return (
    tooOld ??
    createEnvironmentError(
      `git ${command} failed: ${reason.trim().replace(/\s*[\r\n]\s*/g, ' ')}`,
      'Repair what git reports.',
      cause,
    )
  );
}

/** `undefined` when git is not installed. */
export function runGitSync(gitFolders: GitDirectories, args: readonly string[]): Buffer | undefined {
  const binary = findGitBinary();
  if (binary === undefined) return undefined;
  const { error, status, stdout, stderr } = spawnSync(binary, args, {
    cwd: gitFolders.repositoryRoot,
    env: createGitEnvironment(gitFolders, {}),
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  if (getSystemErrorCode(error) === 'ENOENT') return undefined;
  if (status === 0) return stdout;
  throw createGitError(args[0] ?? '', error?.message ?? String(stderr), error);
}

export function createGitNotFoundError(): SchemaRefError {
  return createEnvironmentError('git was not found.', 'Install git and put it on the PATH.');
}
