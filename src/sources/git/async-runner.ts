// The half of the git runner that goes through simple-git.
import { simpleGit } from 'simple-git';
import { messageOf } from '../../base/error.js';
import { gitBinary } from './binary.js';
import type { GitFolders } from './folders.js';
import { gitEnvironment, gitFailure, noGitError, type RunOptions } from './runner.js';

export async function runGit(gitFolders: GitFolders, args: readonly string[], options: RunOptions): Promise<string> {
  const env = gitEnvironment(gitFolders, options);
  const binary = gitBinary();
  if (binary === undefined) throw noGitError();
  const git = simpleGit({
    binary,
    baseDir: gitFolders.top,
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
  });
  try {
    return await git.env(env).raw([...args]);
  } catch (error) {
    if (messageOf(error).includes('ENOENT')) throw noGitError();
    throw gitFailure(args[0] ?? '', messageOf(error));
  }
}
