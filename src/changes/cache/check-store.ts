// The cached checks, each under the name of the state that it is about.
import { getOrInsert } from '../../base/collections.js';
import { mayBeJsonOrYaml } from '../../document/formats.js';
import { SYMLINK_MODE, parseEntries, SUBMODULE_MODE, type GitEntries } from '../../sources/git/output.js';
import type { OpenOptions } from '../../workspace/open.js';
import { CacheDirectory, computeHash } from './cache-directory.js';
import type { CachedCheck } from './cached-check.js';

/** Enough for a few branches, and for several configs in one repository. */
const KEPT_CHECKS = 12;

/** Past this many changed files, following each of them takes longer than a whole check. */
export const MAX_INCREMENTAL_CHANGES = 300;

export interface StoredCheck {
  check: CachedCheck;
  /** Tells the settings that it was made with from others. */
  settingsKey: string;
}

/** Whether this entry decides where other paths lead. */
function affectsPathLookups(path: string, mode: string | undefined): boolean {
  return mode === SYMLINK_MODE || mode === SUBMODULE_MODE || path.endsWith('.gitignore');
}

/** Whether a change of these paths, between these states, can make others lead elsewhere. */
export function mayRedirectPaths(paths: Iterable<string>, ...states: GitEntries[]): boolean {
  return [...paths].some((path) => states.some((state) => affectsPathLookups(path, state.get(path)?.mode)));
}

/** A state is named after its JSON and YAML files and its links. */
function isInCacheKey(path: string, mode: string): boolean {
  return mayBeJsonOrYaml(path) || affectsPathLookups(path, mode);
}

/** The paths from the top at which two states differ, as far as their names cover them. */
export function listDifferingPaths(left: GitEntries, right: GitEntries): string[] {
  const paths = new Set<string>();
  for (const [these, those] of [
    [left, right],
    [right, left],
  ] as const) {
    these.forEach(({ mode, id }, path) => {
      const other = those.get(path);
      if ((other?.id !== id || other.mode !== mode) && isInCacheKey(path, mode)) paths.add(path);
    });
  }
  return [...paths];
}

/** Whether the check or an output has read the file at a path. */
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
  /** Each command line has checks of its own. */
  private readonly optionsKey: string;
  private readonly loaded = new Map<string, StoredCheck | null>();

  constructor(
    private readonly folder: CacheDirectory,
    { cwd, config, given }: OpenOptions,
  ) {
    this.optionsKey = computeHash(JSON.stringify([cwd, config, given])).slice(0, 12);
  }

  load(entries: GitEntries): StoredCheck | undefined {
    const { name } = this.getListing(entries);
    return (
      getOrInsert(this.loaded, name, () => JSON.parse(this.folder.read(name) ?? 'null') as StoredCheck | null) ??
      undefined
    );
  }

  save(entries: GitEntries, stored: StoredCheck): void {
    const { name, text } = this.getListing(entries);
    this.loaded.set(name, stored);
    this.folder.write(name, JSON.stringify(stored));
    this.folder.write(`latest-${this.optionsKey}`, text);
    for (const prefix of ['verdict-', 'latest-']) this.folder.trim(prefix, KEPT_CHECKS);
  }

  /** The state that was last saved, as far as its name covers it. */
  loadLatestEntries(): GitEntries | undefined {
    const text = this.folder.read(`latest-${this.optionsKey}`);
    return text === undefined ? undefined : parseEntries(text).entries;
  }

  private getListing(entries: GitEntries): { text: string; name: string } {
    return getOrInsert(this.listings, entries, () => {
      const records = [...entries].filter(([path, { mode }]) => isInCacheKey(path, mode));
      const text = records.map(([path, { mode, id }]) => `${mode} ${id} 0\t${path}\0`).join('');
      return { text, name: `verdict-${this.optionsKey}-${computeHash(text)}` };
    });
  }
}
