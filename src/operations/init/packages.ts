// Finds the npm package that depends on schema-ref, and the package manager that installs it.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { DEFAULT_LIMITS } from '../../base/limits.js';
import { decode } from '../../document/encoding.js';
import { parseContent } from '../../document/parse/content.js';
import { getMember, getStringMember, type Json } from '../../document/value.js';
import { walkUpDirectories, type GitDirectories } from '../../sources/git/directories.js';
import { runGitSync } from '../../sources/git/runner.js';
import { fromNative } from '../../sources/native-paths.js';
import { readIfPresent } from '../../sources/write.js';
import { isInNodeModules, isOutsideRoot } from '../../uri/paths.js';

export const PACKAGE_NAME = 'schema-ref-action';

/** `yarn-berry` is Yarn 2 or later. */
export type PackageManager = 'npm' | 'pnpm' | 'yarn-classic' | 'yarn-berry' | 'bun';

/** For each package manager, the commands that install everything, add a development dependency and run its binary. */
export const PACKAGE_COMMANDS: Readonly<Record<PackageManager, { install: string; add: string; run: string }>> = {
  npm: { install: 'npm install', add: 'npm install --save-dev', run: 'npx' },
  pnpm: { install: 'pnpm install', add: 'pnpm add --save-dev', run: 'pnpm exec' },
  'yarn-classic': { install: 'yarn install', add: 'yarn add --dev', run: 'yarn' },
  'yarn-berry': { install: 'yarn install', add: 'yarn add --dev', run: 'yarn' },
  bun: { install: 'bun install', add: 'bun add --dev', run: 'bunx' },
};

/** npm comes last, because a stray `npm install` leaves its lock file in the projects of other package managers. */
const LOCK_FILES: readonly (readonly [name: string, manager: PackageManager])[] = [
  ['pnpm-lock.yaml', 'pnpm'],
  ['yarn.lock', 'yarn-classic'],
  ['bun.lock', 'bun'],
  ['bun.lockb', 'bun'],
  ['npm-shrinkwrap.json', 'npm'],
  ['package-lock.json', 'npm'],
];

/** A parsed package.json. */
export interface Manifest {
  file: string;
  directory: string;
  content: Json;
}

export interface NodeProject {
  /** The directory of the package that depends on schema-ref. If none does, that of the nearest package. */
  directory: string;
  /** `directory` and its parents, up to the repository root. A workspace may install a dependency in any of them. */
  searchDirectories: string[];
  /** The manifests in `searchDirectories`, nearest first. */
  manifests: Manifest[];
  /** The version or URL that the package gives for schema-ref. */
  dependency: string | undefined;
  packageManager: PackageManager;
  lockFile: string | undefined;
  /** Where to run the install command: the workspace root, or else `directory`. */
  installDirectory: string;
}

/** Returns `undefined` if the directory has no package.json that parses. */
export function readManifest(directory: string): Manifest | undefined {
  const file = join(directory, 'package.json');
  const bytes = readIfPresent(file);
  const content = bytes && parseContent('package.json', decode(bytes), DEFAULT_LIMITS).roots[0];
  return content === undefined ? undefined : { file, directory, content };
}

/** Returns the version or URL that the manifest gives for the package `name`. */
export function findDependency(manifest: Manifest | undefined, name: string): string | undefined {
  return ['devDependencies', 'dependencies', 'optionalDependencies']
    .map((section) => getStringMember(getMember(manifest?.content, section), name))
    .find((version) => version !== undefined);
}

function listDirectoriesUpTo(root: string, start: string): string[] {
  return [...walkUpDirectories(start)].filter((directory) => !isOutsideRoot(fromNative(root, directory)));
}

function listPackageDirectories(git: GitDirectories): string[] {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '--', ':(glob)**/package.json'];
  const paths = (runGitSync(git, args)?.toString() ?? '').split('\0');
  return paths
    .filter((path) => path !== '' && !isInNodeModules(path))
    .map((path) => dirname(join(git.repositoryRoot, path)));
}

function findLockFile(directories: readonly string[]): { file: string; manager: PackageManager } | undefined {
  for (const directory of directories) {
    const [name, manager] = LOCK_FILES.find(([each]) => existsSync(join(directory, each))) ?? [];
    if (name === undefined || manager === undefined) continue;
    const file = join(directory, name);
    const isBerry = manager === 'yarn-classic' && readIfPresent(file)?.includes('\n__metadata:');
    return { file, manager: isBerry ? 'yarn-berry' : manager };
  }
  return undefined;
}

/** Looks for the package in `cwd` and its parents first, and then anywhere in the repository. */
export function findNodeProject(cwd: string, projectRoot: string, git: GitDirectories | undefined): NodeProject {
  const root = git?.repositoryRoot ?? projectRoot;
  const nearby = [cwd, projectRoot].flatMap((start) => listDirectoriesUpTo(root, start));
  const dependsOnUs = (each: string): boolean => findDependency(readManifest(each), PACKAGE_NAME) !== undefined;
  const directory =
    nearby.find(dependsOnUs) ??
    (git && listPackageDirectories(git).find(dependsOnUs)) ??
    nearby.find((each) => readManifest(each) !== undefined) ??
    root;
  const searchDirectories = listDirectoriesUpTo(root, directory);
  const manifests = searchDirectories.flatMap((each) => readManifest(each) ?? []);
  const lock = findLockFile(searchDirectories);
  return {
    directory,
    searchDirectories,
    manifests,
    dependency: findDependency(manifests[0], PACKAGE_NAME),
    packageManager: lock?.manager ?? 'npm',
    lockFile: lock?.file,
    installDirectory: lock ? dirname(lock.file) : directory,
  };
}
