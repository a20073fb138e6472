// Finds and starts a hook manager's own command. `init` starts no other program, apart from git.
// eslint-disable-next-line @typescript-eslint/no-restricted-imports -- the git runner cannot start other programs
import { spawnSync } from 'node:child_process';
import { delimiter, isAbsolute, join } from 'node:path';
import { createEnvironmentError } from '../../../base/error.js';
import { fromNative } from '../../../sources/native-paths.js';
import { findDependency, type NodeProject } from '../packages.js';
import { quoteForShell } from './quote.js';
import { isExecutableFile } from './repository.js';

export interface ToolCommand {
  /** How messages name the command, such as `lefthook install`. */
  label: string;
  executable: string;
  args: string[];
  cwd: string;
}

const EXECUTABLE_SUFFIXES = process.platform === 'win32' ? ['.exe', '.cmd'] : [''];

function findExecutable(name: string, directories: readonly string[]): string | undefined {
  return directories
    .flatMap((directory) => EXECUTABLE_SUFFIXES.map((suffix) => join(directory, name + suffix)))
    .find(isExecutableFile);
}

/** Skips the node_modules/.bin directories that npx adds to the PATH, because a hook will not have them. */
function findOnPath(name: string): string | undefined {
  const directories = (process.env['PATH'] ?? '').split(delimiter);
  return findExecutable(
    name,
    directories.filter((directory) => isAbsolute(directory) && !/node_modules[\\/]\.bin$/.test(directory)),
  );
}

/**
 * Returns the command that runs the tool `name` at the repository root, or `undefined` if it is not installed. The
 * project's own copy is preferred to one on the PATH.
 */
export function findTool(root: string, project: NodeProject, name: string, args: string[]): ToolCommand | undefined {
  const label = [name, ...args].join(' ');
  const binDirectories = project.searchDirectories.map((directory) => join(directory, 'node_modules', '.bin'));
  const local = findExecutable(name, binDirectories);
  if (local) return { label, executable: local, args, cwd: root };

  const dependent = project.manifests.find((manifest) => findDependency(manifest, name) !== undefined);
  const yarn = project.packageManager === 'yarn-berry' ? findOnPath('yarn') : undefined;
  if (dependent && yarn) {
    // Under Plug'n'Play, Yarn must start in the package that depends on the tool.
    const script = `cd ${fromNative(dependent.directory, root) || '.'} && ${[name, ...args].map(quoteForShell).join(' ')}`;
    return { label, executable: yarn, args: ['exec', script], cwd: dependent.directory };
  }
  const global = findOnPath(name);
  return global === undefined ? undefined : { label, executable: global, args, cwd: root };
}

/**
 * Runs the command, and returns all that it printed on one line.
 *
 * @throws {SchemaRefError} If the command fails.
 */
export function runTool({ label, executable, args, cwd }: ToolCommand): string {
  const options = { cwd, encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } } as const;
  // Windows runs a .cmd file only through its shell.
  const { status, error, stdout, stderr } = executable.endsWith('.cmd')
    ? spawnSync([executable, ...args].map((word) => `"${word}"`).join(' '), { ...options, shell: true })
    : spawnSync(executable, args, options);
  const output = (error?.message ?? `${stdout} ${stderr}`).replace(/\s+/g, ' ').trim();
  if (status === 0) return output;
  throw createEnvironmentError(`"${label}" failed: ${output}`, 'Nothing was changed. Fix that, then run init again.');
}
