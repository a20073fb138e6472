import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { getOrInsert } from '../base/collections.js';
import type { FileStatus } from '../resolve/document-store.js';
import { fromNative, toNative } from './native-paths.js';
import { getDirectory, getBaseName } from '../uri/paths.js';

export type EntryKind = 'file' | 'folder' | 'link' | 'special';
export type DirectoryEntries = ReadonlyMap<string, EntryKind>;

export interface Tree {
  readonly root: string;
  readDirectory(directory: string): DirectoryEntries;
  readSymlink(path: string): string;
}

/** Linux follows this many symlinks before it reports a loop. */
const MAX_SYMLINKS = 40;

/**
 * Finds files by comparing names with directory listings, so that the result is the same on every file system: letter
 * case always matters, and Unicode normalization (composed or decomposed accents) never does.
 */
export class TreeLocator {
  private readonly normalizedNames = new WeakMap<DirectoryEntries, Map<string, string>>();

  /** Directories that were reached by their exact path, without a symlink. Files in them need no new walk. */
  private readonly exactDirectories = new Map<string, DirectoryEntries>();

  constructor(private readonly tree: Tree) {}

  locate(path: string, mayRead: (path: string) => boolean): FileStatus {
    const directory = getDirectory(path);
    const isExactFile =
      this.exactDirectories.get(directory)?.get(directory === '' ? path : getBaseName(path)) === 'file';
    if (isExactFile && mayRead(path)) return { status: 'file', path };
    const located = this.walkTo(path, mayRead);
    if (located.status === 'file' && located.path === path)
      this.exactDirectories.set(directory, this.tree.readDirectory(directory));
    return located;
  }

  /** Follows a path segment by segment from the root, and starts over with the new path after each symlink. */
  private walkTo(wanted: string, mayRead: (path: string) => boolean): FileStatus {
    let path = wanted;
    let hasWrongCase = false;
    for (let symlinkCount = 0; symlinkCount <= MAX_SYMLINKS; symlinkCount++) {
      if (!mayRead(path)) return { status: existsSync(toNative(this.tree.root, path)) ? 'outside' : 'missing-outside' };
      const segments = path.split('/');
      let current = '';
      let kind: EntryKind | undefined = 'folder';
      let depth = 0;
      for (; path !== '' && depth < segments.length && kind === 'folder'; depth++) {
        const entries = this.tree.readDirectory(current);
        const written = segments[depth] ?? '';
        const name = written === '..' || entries.has(written) ? written : this.findEquivalentName(entries, written);
        if (name === undefined) return { status: 'missing' };
        hasWrongCase ||= name !== written && name.normalize() !== written.normalize();
        kind = name === '..' ? 'folder' : entries.get(name);
        if (kind === 'link') path = this.followSymlink(current, name, segments.slice(depth + 1));
        current = current === '' ? name : `${current}/${name}`;
      }
      if (kind === 'link') continue;
      if (path !== '' && depth < segments.length) return { status: 'missing' };
      return kind === 'file' ? { status: hasWrongCase ? 'case' : 'file', path: current } : { status: 'folder' };
    }
    return { status: 'missing' };
  }

  private followSymlink(directory: string, name: string, rest: readonly string[]): string {
    const { root } = this.tree;
    return fromNative(
      root,
      resolve(root, directory, this.tree.readSymlink(directory === '' ? name : `${directory}/${name}`), ...rest),
    );
  }

  /** Finds an entry whose name differs only in Unicode normalization (keys with `\0`), or else in letter case too. */
  private findEquivalentName(entries: DirectoryEntries, written: string): string | undefined {
    const index = getOrInsert(this.normalizedNames, entries, () => {
      const names = [...entries.keys()];
      return new Map([
        ...names.map((name): [string, string] => [name.normalize().toLowerCase(), name]),
        ...names.map((name): [string, string] => [`\0${name.normalize()}`, name]),
      ]);
    });
    return index.get(`\0${written.normalize()}`) ?? index.get(written.normalize().toLowerCase());
  }
}
