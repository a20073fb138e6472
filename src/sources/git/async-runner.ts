// Every asynchronous call to git goes through simple-git, which is set up here.
import { simpleGit, type SimpleGit } from 'simple-git';
import { getErrorMessage } from '../../base/error.js';
import { findGitBinary } from './binary.js';
import type { GitDirectories } from './directories.js';
import { createGitEnvironment, createGitError, createGitNotFoundError, type RunOptions } from './runner.js';

function createClient(gitDirectories: GitDirectories, options: RunOptions): SimpleGit {
  const env = createGitEnvironment(gitDirectories, options);
  const binary = findGitBinary();
  if (binary === undefined) throw createGitNotFoundError();
  return simpleGit({
    binary,
    baseDir: gitDirectories.repositoryRoot,
    // By default simple-git drops GIT_INDEX_FILE, and a hook under `git commit -a` would read the wrong index.
    allowEnvironment: Object.keys(env),
    allowConfig: Object.keys(env).flatMap((key) => (key.startsWith('GIT_CONFIG_KEY_') ? (env[key] ?? []) : [])),
    // The first flag lets the user's own `git -c` settings through, which reach a hook in GIT_CONFIG_PARAMETERS.
    // The second allows the path of git on Windows, which usually contains a space.
    unsafe: { allowUnsafeConfigEnvCount: true, allowUnsafeCustomBinary: true },
    // By default simple-git stops reading 50 ms after git exits, which can cut long output short.
    completion: { onClose: true, onExit: false },
    // Given an empty string, simple-git would leave standard input open, and git would wait forever.
    input: () => (options.input === undefined ? undefined : Buffer.from(options.input)),
    // By default simple-git treats a failure that prints nothing as a success.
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

/** Runs git in the repository root, and returns its standard output. */
export async function runGit(
  gitDirectories: GitDirectories,
  args: readonly string[],
  options: RunOptions = {},
): Promise<string> {
  return awaitGitTask(args[0] ?? '', createClient(gitDirectories, options).raw([...args]));
}

/** Returns the output of `git cat-file --batch` for these objects as bytes, since a blob need not be UTF-8. */
export async function catFiles(gitDirectories: GitDirectories, ids: readonly string[]): Promise<Buffer> {
  const client = createClient(gitDirectories, { input: `${ids.join('\n')}\n` });
  return awaitGitTask('cat-file', client.binaryCatFile(['--batch', '--buffer']) as Promise<Buffer>);
}
