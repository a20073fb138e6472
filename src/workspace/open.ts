// Finds the project root and the config file, and opens the project.
import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { createUsageError } from '../base/error.js';
import { findConfig, loadConfigFile, type ConfigFile, type ReadFile } from '../config/file.js';
import { resolveSettings } from '../config/settings.js';
import type { Config } from '../config/types.js';
import { isWithin } from '../uri/paths.js';
import { DiskSource } from '../sources/disk.js';
import { findGit, walkUpDirectories } from '../sources/git/directories.js';
import { fromNative } from '../sources/native-paths.js';
import type { Source } from '../sources/source.js';
import { readIfPresent, resolveRealPath } from '../sources/write.js';
import type { FileStoreOptions } from './files/file-store.js';
import { Project } from './project.js';

export interface OpenOptions {
  cwd: string;
  /** The config file, relative to `cwd`, or `false` for none. Default: the nearest one. */
  config?: string | false | undefined;
  /** Settings from flags or library options, in addition to the config file. */
  given?: Config;
  /** The project root, when there is no config file. Default: the repository root, else `cwd`. */
  root?: string | undefined;
  /** The paths that the user named, relative to `cwd`. They decide the root if they belong to another project. */
  inputPaths?: readonly string[];
  confineTo?: string | undefined;
}

export interface ProjectRoot {
  root: string;
  cwd: string;
  file: ConfigFile | undefined;
}

function requireRealDirectory(directory: string): string {
  if (statSync(directory, { throwIfNoEntry: false })?.isDirectory()) return realpathSync(directory);
  throw createUsageError(`The folder ${directory} does not exist.`, 'Correct the path.');
}

/** Resolves symlinks in the directories, as for the root. If the file itself is a symlink, the checks follow it. */
function toAbsolutePath(cwd: string, path: string): string {
  const file = resolve(cwd, path);
  return statSync(file, { throwIfNoEntry: false })?.isDirectory()
    ? realpathSync(file)
    : join(resolveRealPath(dirname(file)), basename(file));
}

function containsAll(directory: string, paths: readonly string[]): boolean {
  return paths.every((path) => isWithin(fromNative(directory, path), ''));
}

function findNearestRoot(start: string, cwd: string, options: OpenOptions, read: ReadFile): ProjectRoot {
  const repositoryRoot = findGit(start)?.repositoryRoot;
  const file = options.config === false ? undefined : findConfig(start, repositoryRoot, read);
  return { root: file?.root ?? repositoryRoot ?? start, cwd, file };
}

/**
 * Takes the root from an explicit `config` or `root`, else from the project around `cwd`. The project around the input
 * paths can take its place: `check ../other/api.yaml` uses the config in `../other`.
 */
export function findProjectRoot(options: OpenOptions, read: ReadFile = readIfPresent): ProjectRoot {
  const cwd = requireRealDirectory(resolve(options.cwd));
  if (typeof options.config === 'string') {
    const file = loadConfigFile(options.config, cwd, read);
    return { root: file.root, cwd, file };
  }
  if (options.root !== undefined) {
    const root = requireRealDirectory(resolve(cwd, options.root));
    return { root, cwd, file: options.config === false ? undefined : findConfig(root, root, read) };
  }
  const projectRoot = findNearestRoot(cwd, cwd, options, read);
  const inputs = (options.inputPaths ?? []).map((path) => toAbsolutePath(cwd, path)).filter(existsSync);
  const areInputsInside = containsAll(projectRoot.root, inputs);
  const [first] = inputs;
  if (first === undefined || (areInputsInside && projectRoot.file)) return projectRoot;
  const commonDirectory = [...walkUpDirectories(first)].find(
    (directory) => statSync(directory).isDirectory() && containsAll(directory, inputs),
  );
  const inputsRoot = findNearestRoot(commonDirectory ?? cwd, cwd, options, read);
  if (inputsRoot.file) return inputsRoot;
  return !areInputsInside && (!projectRoot.file || findGit(inputsRoot.root)) ? inputsRoot : projectRoot;
}

export function openProjectAt(
  projectRoot: ProjectRoot,
  options: OpenOptions,
  storeOptions: FileStoreOptions = {},
  customSource?: Source,
): Project {
  const git = findGit(projectRoot.root);
  const source = customSource ?? new DiskSource(projectRoot.root, git);
  const settings = resolveSettings(source, {
    file: projectRoot.file,
    given: options.given ?? {},
    cwd: projectRoot.cwd,
    confineTo: options.confineTo,
  });
  return Project.open(source, settings, git, storeOptions);
}

export function openProject(options: OpenOptions, storeOptions?: FileStoreOptions): Project {
  return openProjectAt(findProjectRoot(options), options, storeOptions);
}

/** Converts a path that the user wrote, relative to `cwd`, to a path from the project root. */
export function toProjectPath({ root, cwd }: Pick<ProjectRoot, 'root' | 'cwd'>, written: string): string {
  return fromNative(root, toAbsolutePath(cwd, written));
}
