// The cached checks, each under the name of the state that it is about. Nothing here needs the engine.
import { once, remember } from '../../base/collections.js';
import type { Limits } from '../../base/limits.js';
import { mayBeData } from '../../document/formats.js';
import { LINK_MODE, SUBMODULE_MODE, type GitEntries } from '../../sources/git/output.js';
import type { OpenOptions } from '../../workspace/open.js';
import { CacheFolder, digest } from './cache-folder.js';
import type { CachedCheck } from './cached-check.js';

/** Enough for a few branches, and for several configs in one repository. */
const CHECKS_KEPT = 12;

/** Past this many changed files, following each of them takes longer than a whole check. */
export const MOST_CHANGES_FOLLOWED = 300;

export interface StoredCheck {
  check: CachedCheck;
  /** Tells the settings that it was made with from others. */
  settings: string;
  /** Set if those follow from the state alone, and so need not be worked out again. */
  known: { root: string; limits: Limits } | undefined;
}

/** Whether this entry decides where other paths lead. */
export function steersPaths(path: string, mode: string | undefined): boolean {
  return mode === LINK_MODE || mode === SUBMODULE_MODE || path.endsWith('.gitignore');
}

/** Whether the check or an output has read the file at a path. */
export function dependenceOf({ dependencies, outputSources, compared }: CachedCheck): (path: string) => boolean {
  const read = once(() => new Set([...dependencies.files.paths, ...outputSources.paths, ...compared]));
  return (path) => read().has(path);
}

export class CheckStore {
  private readonly names = new Map<GitEntries, string>();
  private readonly loaded = new Map<string, StoredCheck | null>();

  constructor(
    readonly folder: CacheFolder,
    private readonly options: OpenOptions,
  ) {}

  load(entries: GitEntries): StoredCheck | undefined {
    const name = this.nameOf(entries);
    return (
      remember(this.loaded, name, () => JSON.parse(this.folder.read(name) ?? 'null') as StoredCheck | null) ?? undefined
    );
  }

  save(entries: GitEntries, stored: StoredCheck): void {
    this.loaded.set(this.nameOf(entries), stored);
    this.folder.write(this.nameOf(entries), () => JSON.stringify(stored));
    this.folder.trim('verdict-', CHECKS_KEPT);
  }

  /** Names a state by its JSON and YAML files, its links and the command line. */
  private nameOf(entries: GitEntries): string {
    return remember(this.names, entries, () => {
      const { cwd, config, given } = this.options;
      const listing = [JSON.stringify([cwd, config, given])];
      entries.forEach(({ mode, id }, path) => {
        if (mayBeData(path) || steersPaths(path, mode)) listing.push(mode, id, path);
      });
      return `verdict-${digest(listing.join('\0'))}`;
    });
  }
}
