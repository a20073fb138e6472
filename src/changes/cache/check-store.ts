// Stores cached checks on disk, keyed by a hash of the command's options and a hash of the index entries.
import { getOrInsert } from '../../base/collections.js';
import { mayBeJsonOrYaml } from '../../document/formats.js';
import { SYMLINK_MODE, parseEntries, SUBMODULE_MODE, type GitEntries } from '../../sources/git/output.js';
import type { OpenOptions } from '../../workspace/open.js';
import { CacheDirectory, computeHash } from './cache-directory.js';
import type { CachedCheck } from './cached-check.js';

/** Enough for a few branches, and for several configs in one repository. */
const KEPT_CHECKS = 12;

/** Past this many changed files, an incremental check takes longer than a full one. */
export const MAX_INCREMENTAL_CHANGES = 300;

export interface StoredCheck {
  check: CachedCheck;
  /** Identifies the settings that the check ran with. It is not used under other settings. */
  settingsKey: string;
}

/** Whether this entry can change what is found at other paths: a symlink, a submodule or a .gitignore file. */
function affectsPathLookups(path: string, mode: string | undefined): boolean {
  return mode === SYMLINK_MODE || mode === SUBMODULE_MODE || path.endsWith('.gitignore');
}

/** Whether any of `paths` is a symlink, a submodule or a .gitignore file in one of the states. */
export function mayRedirectPaths(paths: Iterable<string>, ...states: GitEntries[]): boolean {
  return [...paths].some((path) => states.some((state) => affectsPathLookups(path, state.get(path)?.mode)));
}

/** The cache key hashes the index entries of JSON and YAML files, symlinks, submodules and .gitignore files. */
function isInCacheKey(path: string, mode: string): boolean {
  return mayBeJsonOrYaml(path) || affectsPathLookups(path, mode);
}

/** Lists the repository paths at which two states differ, among the entries that are in the cache key. */
export function listDifferingPaths(left: GitEntries, right: GitEntries): string[] {
  const paths = new Set<string>();
  for (const [entries, otherEntries] of [
    [left, right],
    [right, left],
  ] as const) {
    entries.forEach(({ mode, id }, path) => {
      const other = otherEntries.get(path);
      if ((other?.id !== id || other.mode !== mode) && isInCacheKey(path, mode)) paths.add(path);
    });
  }
  return [...paths];
}

/** Returns a test for whether the check or an output has read the file at a path. */
export function createWasReadTest({
  dependencies,
  outputSources,
  comparedFiles,
}: CachedCheck): (path: string) => boolean {
  const read = new Set([...dependencies.files.paths, ...outputSources.paths, ...comparedFiles]);
  return (path) => read.has(path);
}

export class CheckStore {
  private readonly listings = new Map<GitEntries, { text: string; name: string }>();
  /** A hash of the working directory and the options, so that each command line has its own cached checks. */
  private readonly optionsKey: string;
  private readonly loaded = new Map<string, StoredCheck | null>();

  constructor(
    private readonly directory: CacheDirectory,
    { cwd, config, given }: OpenOptions,
  ) {
    this.optionsKey = computeHash(JSON.stringify([cwd, config, given])).slice(0, 12);
  }

  load(entries: GitEntries): StoredCheck | undefined {
    const { name } = this.getListing(entries);
    return (
      getOrInsert(this.loaded, name, () => JSON.parse(this.directory.read(name) ?? 'null') as StoredCheck | null) ??
      undefined
    );
  }

  save(entries: GitEntries, stored: StoredCheck): void {
    const { name, text } = this.getListing(entries);
    this.loaded.set(name, stored);
    this.directory.write(name, JSON.stringify(stored));
    this.directory.write(`latest-${this.optionsKey}`, text);
    for (const prefix of ['check-', 'latest-']) this.directory.trim(prefix, KEPT_CHECKS);
  }

  /** Returns the state that was saved last. It has only the entries that are in the cache key. */
  loadLatestEntries(): GitEntries | undefined {
    const text = this.directory.read(`latest-${this.optionsKey}`);
    return text === undefined ? undefined : parseEntries(text).entries;
  }

  /** Returns the entries of the cache key in the format of `ls-files --stage -z`, and the check's file name. */
  private getListing(entries: GitEntries): { text: string; name: string } {
    return getOrInsert(this.listings, entries, () => {
      const records = [...entries].filter(([path, { mode }]) => isInCacheKey(path, mode));
      const text = records.map(([path, { mode, id }]) => `${mode} ${id} 0\t${path}\0`).join('');
      return { text, name: `check-${this.optionsKey}-${computeHash(text)}` };
    });
  }
}
