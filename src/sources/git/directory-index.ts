// The folders of a listing. Each is sorted out when it is first asked for, and a hook asks for few.
import { getOrInsert } from '../../base/collections.js';
import { getDirectory } from '../../uri/paths.js';
import type { DirectoryEntries, EntryKind } from '../tree.js';
import { SYMLINK_MODE, SUBMODULE_MODE, type GitEntries } from './output.js';

export class DirectoryIndex {
  private readonly entriesByDirectory = new Map<string, DirectoryEntries>();
  /** For each folder that has been met but not read, all the paths below it. */
  private readonly pendingPaths = new Map<string, string[]>();

  constructor(private readonly files: GitEntries) {
    if (files.size > 0) this.pendingPaths.set('', [...files.keys()]);
  }

  /** `undefined` if no path lies below it. */
  get(folder: string): DirectoryEntries | undefined {
    const known = this.entriesByDirectory.get(folder);
    if (known || (folder !== '' && !this.get(getDirectory(folder)))) return known;
    const paths = this.pendingPaths.get(folder);
    if (!paths) return undefined;
    this.pendingPaths.delete(folder);
    return getOrInsert(this.entriesByDirectory, folder, () =>
      this.splitIntoEntries(paths, folder === '' ? 0 : folder.length + 1),
    );
  }

  /** Names begin at `start` in each path. */
  private splitIntoEntries(paths: readonly string[], start: number): DirectoryEntries {
    const entries = new Map<string, EntryKind>();
    let inner: { prefix: string; paths: string[] } | undefined;
    for (const path of paths) {
      if (!inner || !path.startsWith(inner.prefix)) {
        const slash = path.indexOf('/', start);
        if (slash < 0) {
          const mode = this.files.get(path)?.mode;
          entries.set(path.slice(start), mode === SYMLINK_MODE ? 'link' : mode === SUBMODULE_MODE ? 'folder' : 'file');
          continue;
        }
        entries.set(path.slice(start, slash), 'folder');
        inner = {
          prefix: path.slice(0, slash + 1),
          paths: getOrInsert(this.pendingPaths, path.slice(0, slash), () => []),
        };
      }
      inner.paths.push(path);
    }
    return entries;
  }
}

const indexByListing = new WeakMap<GitEntries, DirectoryIndex>();

export function getDirectoryIndex(files: GitEntries): DirectoryIndex {
  return getOrInsert(indexByListing, files, () => new DirectoryIndex(files));
}
