// Which files and findings a list of paths stands for.
import { existsSync } from 'node:fs';
import { createUsageError } from '../base/error.js';
import type { Finding } from '../check/finding.js';
import { scanGlob } from '../config/globs.js';
import { detectFormat, mayBeJsonOrYaml } from '../document/formats.js';
import { isWithin } from '../uri/paths.js';
import { DiskSource } from '../sources/disk.js';
import { toNative } from '../sources/native-paths.js';
import type { Project } from './project.js';

/** An `include` that matches nothing is nearly always a typo, and would make every check pass. */
export function requireIncludeMatches({ settings, source, root, git }: Project): void {
  const { include } = settings.config;
  if (!include) return;
  const fail = (tokens: string[], what: string): Error =>
    settings.createError({
      tokens,
      message: `${what} matches no JSON or YAML file.`,
      hint: 'Correct the pattern. It starts at the folder of the config.',
    });
  const matchesAny = (files: readonly string[]): boolean =>
    files.some((path) => mayBeJsonOrYaml(path) && path !== settings.configName && settings.isIncluded(path));
  const { files } = source.list();
  include.forEach((pattern, index) => {
    const { base } = scanGlob(pattern);
    const isThere =
      pattern.startsWith('!') || existsSync(toNative(root, base)) || files.some((path) => isWithin(path, base));
    if (!isThere) throw fail(['include', String(index)], `"${pattern}" in "include"`);
  });
  // A commit may come before the first schema is staged, so the work tree has a say too.
  if (!matchesAny(files) && !matchesAny(new DiskSource(root, git).list().files)) throw fail(['include'], '"include"');
}

/** The files that `paths` name. Each path must name something. */
export function expandPaths(project: Project, paths: readonly string[]): string[] {
  const { store, source } = project;
  return paths.flatMap((path) => {
    const located = store.locate(path);
    if (located.status === 'file') return [located.path];
    if (located.status === 'case') throw createUsageError(`${path} does not exist.`, `Did you mean ${located.path}?`);
    if (located.status === 'outside')
      throw createUsageError(`${path} is outside the root.`, {
        text: 'Run the command in its project, or pass --config.',
        libraryText: 'Set cwd to its project, or pass the option config.',
      });
    if (located.status === 'unstaged') throw createUsageError(`${path} is not staged.`, `Run: git add ${path}`);
    if (located.status !== 'folder') throw createUsageError(`${path} does not exist.`, 'Correct the path.');
    const files = [
      ...store.getDiscovery().candidates,
      ...source.list().files.filter((each) => !detectFormat(each)),
    ].filter((each) => isWithin(each, path));
    if (store.getDiscovery().candidates.some((each) => isWithin(each, path))) return files;
    throw createUsageError(
      `${path || '.'} holds no JSON or YAML file to check.`,
      'Correct the path, or "include" and "exclude" in the config.',
    );
  });
}

/**
 * The findings in these files, in all that depends on them, and in any target of theirs that does not parse. With
 * `withTargets`, also those in all that they reach.
 */
export function selectFindings(project: Project, files: readonly string[], withTargets = false): Finding[] {
  const graph = project.getFileGraph();
  const concerned = new Set([
    ...graph.collectDependents(files),
    ...(withTargets ? graph.collectDependencies(files) : []),
  ]);
  const targets = graph.collectDependencies(files, 1);
  const isUnreadable = (path: string): boolean => project.resolver.registry.getDocuments(path).length === 0;
  return project
    .getFindings()
    .filter(
      ({ location: { path }, related = [], reference }) =>
        concerned.has(path) ||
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
