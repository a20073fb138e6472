// Every asynchronous call to git goes through simple-git, which is set up here.
import { simpleGit, type SimpleGit } from 'simple-git';
import { getErrorMessage } from '../../base/error.js';
import { findGitBinary } from './binary.js';
import type { GitDirectories } from './directories.js';
import { createGitEnvironment, createGitError, createGitNotFoundError, type RunOptions } from './runner.js';

function createClient(gitFolders: GitDirectories, options: RunOptions): SimpleGit {
  const env = createGitEnvironment(gitFolders, options);
  const binary = findGitBinary();
  if (binary === undefined) throw createGitNotFoundError();
  return simpleGit({
    binary,
    baseDir: gitFolders.repositoryRoot,
    // Left alone, simple-git drops GIT_INDEX_FILE, and a hook under `git commit -a` would read the wrong index.
    allowEnvironment: Object.keys(env),
    allowConfig: Object.keys(env).flatMap((key) => (key.startsWith('GIT_CONFIG_KEY_') ? (env[key] ?? []) : [])),
    // GIT_CONFIG_PARAMETERS is how the user's own `git -c` settings reach a hook.
    // The binary is the one on the PATH, where Windows has a space in it.
    unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeCustomBinary: true },
    // Its default gives up on the output 50 ms after the exit, which can cut a long one short.
    completion: { onClose: true, onExit: false },
    // For an empty string it would leave standard input open, and git would wait for ever.
    input: () => (options.input === undefined ? undefined : Buffer.from(options.input)),
    // It also takes a failure that prints nothing for a success.
    errors: (error, { exitCode }) => error ?? (exitCode === 0 ? undefined : new Error(`exit code ${exitCode}`)),
  }).env(env);
}

async function awaitGitTask<Result>(command: string, task: Promise<Result>): Promise<Result> {
  try {
    return await task;
  } catch (error) {
    throw getErrorMessage(error).includes('ENOENT')
      ? createGitNotFoundError()
      : createGitError(command, getErrorMessage(error));
  }
}

/** Runs git at the top of the work tree, and returns what it prints. */
export async function runGit(
  gitFolders: GitDirectories,
  args: readonly string[],
  options: RunOptions = {},
): Promise<string> {
  return awaitGitTask(args[0] ?? '', createClient(gitFolders, options).raw([...args]));
}

/** Returns the output of `git cat-file --batch` for these objects as bytes, since a blob need not be UTF-8. */
export async function catFiles(gitFolders: GitDirectories, ids: readonly string[]): Promise<Buffer> {
  const client = createClient(gitFolders, { input: `${ids.join('\n')}\n` });
  return awaitGitTask('cat-file', client.binaryCatFile(['--batch', '--buffer']) as Promise<Buffer>);
}
