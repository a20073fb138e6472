// Describes a set of files by as few globs as possible, to keep the config short.
import { groupBy } from '../../base/collections.js';
import { escapeGlob, getDirectory, isWithin, listParentDirectories } from '../../uri/paths.js';

export function findCommonDirectory(paths: readonly string[]): string {
  const findShared = (common: string, directory: string): string =>
    listParentDirectories(`${common}/`).find((parent) => isWithin(directory, parent)) ?? '';
  return paths.map(getDirectory).reduce(findShared);
}

/** Returns globs that match all of `files` and none of `others`: a directory where possible, else the file itself. */
export function computeCoveringGlobs(files: Iterable<string>, others: Iterable<string>): string[] {
  const blocked = new Set([...others].flatMap(listParentDirectories));
  const groups = groupBy(
    files,
    (path) => listParentDirectories(path).findLast((directory) => directory !== '' && !blocked.has(directory)) ?? path,
  );
  return Array.from(groups, ([cover, paths]) => (paths.includes(cover) ? cover : findCommonDirectory(paths)))
    .sort()
    .map(escapeGlob);
}

/** `['a']` -> `'a'`, for the config keys that take either a string or an array. */
export function unwrapSingle(values: string[]): string | string[] {
  return values.length === 1 ? (values[0] ?? '') : values;
}
