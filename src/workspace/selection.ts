// Turns the paths that the user named into the files to check and the findings to report.
import { existsSync } from 'node:fs';
import { createUsageError } from '../base/error.js';
import type { Finding } from '../check/finding.js';
import { scanGlob } from '../config/globs.js';
import { detectFormat, mayBeJsonOrYaml } from '../document/formats.js';
import { isWithin } from '../uri/paths.js';
import { DiskSource } from '../sources/disk.js';
import { toNative } from '../sources/native-paths.js';
import type { Project } from './project.js';

/** Throws if `include` matches nothing. That is nearly always a typo, and would make every check pass. */
export function requireIncludeMatches({ settings, source, root, git }: Project): void {
  const { include } = settings.config;
  if (!include) return;
  const createNoMatchError = (tokens: string[], subject: string): Error =>
    settings.createError({
      tokens,
      message: `${subject} matches no JSON or YAML file.`,
      hint: 'Correct the pattern. It is relative to the folder of the config file.',
    });
  const matchesAny = (files: readonly string[]): boolean =>
    files.some((path) => mayBeJsonOrYaml(path) && path !== settings.configName && settings.isIncluded(path));
  const { files } = source.list();
  include.forEach((pattern, index) => {
    const { base } = scanGlob(pattern);
    const baseExists =
      pattern.startsWith('!') || existsSync(toNative(root, base)) || files.some((path) => isWithin(path, base));
    if (!baseExists) throw createNoMatchError(['include', String(index)], `"${pattern}" in "include"`);
  });
  // A commit may come before the first schema is staged, so a match in the work tree counts too.
  if (!matchesAny(files) && !matchesAny(new DiskSource(root, git).list().files))
    throw createNoMatchError(['include'], '"include"');
}

/**
 * Replaces each directory in `paths` with the files under it. Throws a usage error if a path names nothing to check.
 */
export function expandPaths(project: Project, paths: readonly string[]): string[] {
  const { store, source } = project;
  return paths.flatMap((path) => {
    const located = store.locate(path);
    if (located.status === 'file') return [located.path];
    if (located.status === 'case') throw createUsageError(`${path} does not exist.`, `Did you mean ${located.path}?`);
    if (located.status === 'outside')
      throw createUsageError(`${path} is outside the project root.`, {
        text: 'Run the command in its project, or pass --config.',
        libraryText: 'Set cwd to its project, or pass the option config.',
      });
    if (located.status === 'unstaged') throw createUsageError(`${path} is not staged.`, `Run: git add ${path}`);
    if (located.status !== 'folder') throw createUsageError(`${path} does not exist.`, 'Correct the path.');
    const files = [
      ...store.getDiscovery().candidates,
      ...source.list().files.filter((file) => !detectFormat(file)),
    ].filter((file) => isWithin(file, path));
    if (store.getDiscovery().candidates.some((file) => isWithin(file, path))) return files;
    throw createUsageError(
      `${path || '.'} holds no JSON or YAML file to check.`,
      'Correct the path, or "include" and "exclude" in the config.',
    );
  });
}

/**
 * Returns the findings in `files`, in the files that depend on them, and in their direct targets that do not parse.
 * With `withTargets`, it adds the findings in every file that they reach.
 */
export function selectFindings(project: Project, files: readonly string[], withTargets = false): Finding[] {
  const graph = project.getFileGraph();
  const selectedFiles = new Set([
    ...graph.collectDependents(files),
    ...(withTargets ? graph.collectDependencies(files) : []),
  ]);
  const targets = graph.collectDependencies(files, 1);
  const isUnreadable = (path: string): boolean => project.resolver.registry.getDocuments(path).length === 0;
  return project
    .getFindings()
    .filter(
      ({ location: { path }, related = [], reference }) =>
        selectedFiles.has(path) ||
        (targets.has(path) && isUnreadable(path)) ||
        (!reference && related.some(({ location }) => files.includes(location.path))),
    );
}

export interface CheckScope {
  /** Report only on these paths, from the root, and on the files that depend on them. Default: everything. */
  paths?: readonly string[];
  /** Also report on the files that the paths refer to. */
  withTargets?: boolean;
}

/** Named files are checked even if `include` or git's ignore rules would pass them over. */
export function filterDataPaths(paths: readonly string[]): string[] {
  return paths.filter(mayBeJsonOrYaml);
}
