// Turns git's flat list of paths into directory listings. Each is built on first use, since a hook needs only a few.
import { getOrInsert } from '../../base/collections.js';
import { getDirectory } from '../../uri/paths.js';
import type { DirectoryEntries, EntryKind } from '../tree.js';
import { SYMLINK_MODE, SUBMODULE_MODE, type GitEntries } from './output.js';

function toEntryKind(mode: string | undefined): EntryKind {
  if (mode === SYMLINK_MODE) return 'link';
  return mode === SUBMODULE_MODE ? 'folder' : 'file';
}

class DirectoryIndex {
  private readonly entriesByDirectory = new Map<string, DirectoryEntries>();
  /** For each directory that was seen in its parent but is not listed yet, all the paths under it. */
  private readonly pendingPaths = new Map<string, string[]>();

  constructor(private readonly files: GitEntries) {
    if (files.size > 0) this.pendingPaths.set('', [...files.keys()]);
  }

  /** Returns the entries of a directory, or `undefined` if no path lies under it. */
  get(directory: string): DirectoryEntries | undefined {
    const known = this.entriesByDirectory.get(directory);
    if (known) return known;
    // Listing the parent fills in `pendingPaths` for this directory.
    if (directory !== '' && !this.get(getDirectory(directory))) return undefined;
    const paths = this.pendingPaths.get(directory);
    if (!paths) return undefined;
    this.pendingPaths.delete(directory);
    return getOrInsert(this.entriesByDirectory, directory, () =>
      this.splitIntoEntries(paths, directory === '' ? 0 : directory.length + 1),
    );
  }

  /** Lists one directory, and queues the paths of its subdirectories. `start` is the length of its prefix. */
  private splitIntoEntries(paths: readonly string[], start: number): DirectoryEntries {
    const entries = new Map<string, EntryKind>();
    let subdirectory: { prefix: string; paths: string[] } | undefined;
    for (const path of paths) {
      if (!subdirectory || !path.startsWith(subdirectory.prefix)) {
        const slash = path.indexOf('/', start);
        if (slash < 0) {
          entries.set(path.slice(start), toEntryKind(this.files.get(path)?.mode));
          continue;
        }
        entries.set(path.slice(start, slash), 'folder');
        subdirectory = {
          prefix: path.slice(0, slash + 1),
          paths: getOrInsert(this.pendingPaths, path.slice(0, slash), () => []),
        };
      }
      subdirectory.paths.push(path);
    }
    return entries;
  }
}

const indexByListing = new WeakMap<GitEntries, DirectoryIndex>();

export function getDirectoryIndex(files: GitEntries): DirectoryIndex {
  return getOrInsert(indexByListing, files, () => new DirectoryIndex(files));
}
