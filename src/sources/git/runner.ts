// Runs git synchronously, for the library and for sources. async-runner.ts shares the environment and the errors
// defined here, so that all calls to git behave alike.
import { spawnSync } from 'node:child_process';
import { createEnvironmentError, SchemaRefError, getSystemErrorCode } from '../../base/error.js';
import { findGitBinary, findVersionError } from './binary.js';
import type { GitDirectories } from './directories.js';

export interface RunOptions {
  input?: string | Uint8Array;
  env?: Readonly<Record<string, string>>;
  /** Git config for this one command. It is passed in the environment, so it appears in no file and not in `ps`. */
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

/** Editors set these variables for hooks. They would change what our pathspecs mean, and some commands reject them. */
const PATHSPEC_MODES = /^GIT_(?:LITERAL|GLOB|NOGLOB|ICASE)_PATHSPECS$/;

/** Returns the user's environment, adapted to a git that runs in the repository root: `GIT_DIR` is made absolute. */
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
  // An old git only reports an unknown option. Checking the version up front would cost every hook a process.
  const tooOld = /unknown option|invalid option|usage: git/.test(reason) ? findOldGitError() : undefined;
  return (
    tooOld ??
    createEnvironmentError(
      `git ${command} failed: ${reason.trim().replace(/\s*[\r\n]\s*/g, ' ')}`,
      'Fix the problem that git reports, then try again.',
      cause,
    )
  );
}

/** Returns git's standard output, or `undefined` if git is not installed. Throws if git fails. */
export function runGitSync(gitDirectories: GitDirectories, args: readonly string[]): Buffer | undefined {
  const binary = findGitBinary();
  if (binary === undefined) return undefined;
  const { error, status, stdout, stderr } = spawnSync(binary, args, {
    cwd: gitDirectories.repositoryRoot,
    env: createGitEnvironment(gitDirectories, {}),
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
