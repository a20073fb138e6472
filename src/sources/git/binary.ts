// Finds the git executable, and checks its version.
import { statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { once } from '../../base/collections.js';
import { createEnvironmentError, SchemaRefError } from '../../base/error.js';

/** The first version that has both `GIT_CONFIG_COUNT` and `GIT_CONFIG_GLOBAL`. */
const MIN_GIT_VERSION = [2, 32] as const;

/**
 * Returns the command that starts git. On Windows that is an absolute path from PATH, or `undefined` if there is none:
 * given a bare name, Windows searches the working directory first, and could run a `git.exe` from the repository.
 */
export const findGitBinary = once((): string | undefined => {
  if (process.platform !== 'win32') return 'git';
  const directories = (process.env['PATH'] ?? '').split(delimiter).map((directory) => directory.replaceAll('"', ''));
  return directories
    .filter((directory) => isAbsolute(directory))
    .map((directory) => join(directory, 'git.exe'))
    .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
});

/** Returns an error if `versionLine`, the output of `git --version`, shows a git that is too old. */
export function findVersionError(versionLine: string): SchemaRefError | undefined {
  const [version, major, minor] = /(\d+)\.(\d+)[.\d]*/.exec(versionLine) ?? [];
  const [minMajor, minMinor] = MIN_GIT_VERSION;
  const isOlder = Number(major) < minMajor || (Number(major) === minMajor && Number(minor) < minMinor);
  return isOlder
    ? createEnvironmentError(`git ${version} is too old.`, `Install git ${MIN_GIT_VERSION.join('.')} or later.`)
    : undefined;
}
