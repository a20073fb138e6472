// Which git is started, and whether it is recent enough.
import { statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { once } from '../../base/collections.js';
import { createEnvironmentError, SchemaRefError } from '../../base/error.js';

/** The first with both `GIT_CONFIG_COUNT` and `GIT_CONFIG_GLOBAL`. */
const MIN_GIT_VERSION = [2, 32] as const;

/**
 * `undefined` if there is none. Given a bare name, Windows would look in the working folder first, and so run a
 * `git.exe` from the repository.
 */
export const findGitBinary = once((): string | undefined => {
  if (process.platform !== 'win32') return 'git';
  const folders = (process.env['PATH'] ?? '').split(delimiter).map((folder) => folder.replaceAll('"', ''));
  return folders
    .filter((folder) => isAbsolute(folder))
    .map((folder) => join(folder, 'git.exe'))
    .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
});

/** `versionLine` is what `git --version` prints. */
export function findVersionError(versionLine: string): SchemaRefError | undefined {
  const [version, major, minor] = /(\d+)\.(\d+)[.\d]*/.exec(versionLine) ?? [];
  const isOlder = (Number(major) - MIN_GIT_VERSION[0] || Number(minor) - MIN_GIT_VERSION[1]) < 0;
  return isOlder
    ? createEnvironmentError(`git ${version} is too old.`, `Install git ${MIN_GIT_VERSION.join('.')} or later.`)
    : undefined;
}
