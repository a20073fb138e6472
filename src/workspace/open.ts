// Works out the root and the config, and opens the project on disk.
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
  /** The config file, from `cwd`; `false` for none. Default: the nearest one. */
  config?: string | false | undefined;
  given?: Config;
  /** The root, when there is no config file. Default: the top of the repository, else `cwd`. */
  root?: string | undefined;
  /** The files or folders that the run is about, from `cwd`. They decide the root if `cwd` has nothing to do with them. */
  inputPaths?: readonly string[];
  confineTo?: string | undefined;
}

export interface ProjectRoot {
  root: string;
  cwd: string;
  file: ConfigFile | undefined;
}

function requireRealDirectory(folder: string): string {
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return realpathSync(folder);
  throw createUsageError(`The folder ${folder} does not exist.`, 'Correct the path.');
}

/** Links in the folders are followed, as they are for the root; a link that is the file itself is left to the checks. */
function toAbsolutePath(cwd: string, subject: string): string {
  const file = resolve(cwd, subject);
  return statSync(file, { throwIfNoEntry: false })?.isDirectory()
    ? realpathSync(file)
    : join(resolveRealPath(dirname(file)), basename(file));
}

function containsAll(folder: string, paths: readonly string[]): boolean {
  return paths.every((path) => isWithin(fromNative(folder, path), ''));
}

function findNearestRoot(start: string, cwd: string, options: OpenOptions, read: ReadFile): ProjectRoot {
  const top = findGit(start)?.repositoryRoot;
  const file = options.config === false ? undefined : findConfig(start, top, read);
  return { root: file?.root ?? top ?? start, cwd, file };
}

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
  const subjects = (options.inputPaths ?? []).map((subject) => toAbsolutePath(cwd, subject)).filter(existsSync);
  const inside = containsAll(projectRoot.root, subjects);
  const [first] = subjects;
  if (first === undefined || (inside && projectRoot.file)) return projectRoot;
  const common = [...walkUpDirectories(first)].find(
    (folder) => statSync(folder).isDirectory() && containsAll(folder, subjects),
  );
  const theirs = findNearestRoot(common ?? cwd, cwd, options, read);
  return theirs.file || (!inside && !projectRoot.file) || (!inside && findGit(theirs.root)) ? theirs : projectRoot;
}

export function openProjectAt(
  projectRoot: ProjectRoot,
  options: OpenOptions,
  storeOptions: FileStoreOptions = {},
  given?: Source,
): Project {
  const git = findGit(projectRoot.root);
  const source = given ?? new DiskSource(projectRoot.root, git);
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

/** A path that the user wrote, as a path from the root. */
export function toProjectPath({ root, cwd }: Pick<ProjectRoot, 'root' | 'cwd'>, written: string): string {
  return fromNative(root, toAbsolutePath(cwd, written));
}
