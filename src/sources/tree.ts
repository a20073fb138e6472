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
  readDirectory(folder: string): DirectoryEntries;
  readSymlink(path: string): string;
}

/** As many as Linux follows before it reports a loop. */
const MAX_SYMLINKS = 40;

/**
 * Finds files by their listed names rather than by asking the file system, so that letter case matters on every
 * system, and composed and decomposed accents on none.
 */
export class TreeLocator {
  private readonly normalizedNames = new WeakMap<DirectoryEntries, Map<string, string>>();

  /** The folders that have been reached by their very names, without a link. */
  private readonly exactDirectories = new Map<string, DirectoryEntries>();

  constructor(private readonly tree: Tree) {}

  locate(path: string, mayRead: (path: string) => boolean): FileStatus {
    const folder = getDirectory(path);
    const isPlain = this.exactDirectories.get(folder)?.get(folder === '' ? path : getBaseName(path)) === 'file';
    if (isPlain && mayRead(path)) return { status: 'file', path };
    const located = this.walkTo(path, mayRead);
    if (located.status === 'file' && located.path === path)
      this.exactDirectories.set(folder, this.tree.readDirectory(folder));
    return located;
  }

  private walkTo(wanted: string, mayRead: (path: string) => boolean): FileStatus {
    let path = wanted;
    let wrongCase = false;
    for (let links = 0; links <= MAX_SYMLINKS; links++) {
      if (!mayRead(path)) return { status: existsSync(toNative(this.tree.root, path)) ? 'outside' : 'beyond' };
      const segments = path.split('/');
      let [at, kind]: [string, EntryKind | undefined] = ['', 'folder'];
      let taken = 0;
      for (; path !== '' && taken < segments.length && kind === 'folder'; taken++) {
        const entries = this.tree.readDirectory(at);
        const written = segments[taken] ?? '';
        const name = written === '..' || entries.has(written) ? written : this.findEquivalentName(entries, written);
        if (name === undefined) return { status: 'missing' };
        wrongCase ||= name !== written && name.normalize() !== written.normalize();
        kind = name === '..' ? 'folder' : entries.get(name);
        if (kind === 'link') path = this.followSymlink(at, name, segments.slice(taken + 1));
        at = at === '' ? name : `${at}/${name}`;
      }
      if (kind === 'link') continue;
      if (path !== '' && taken < segments.length) return { status: 'missing' };
      return kind === 'file' ? { status: wrongCase ? 'case' : 'file', path: at } : { status: 'folder' };
    }
    return { status: 'missing' };
  }

  private followSymlink(folder: string, name: string, rest: readonly string[]): string {
    const { root } = this.tree;
    return fromNative(
      root,
      resolve(root, folder, this.tree.readSymlink(folder === '' ? name : `${folder}/${name}`), ...rest),
    );
  }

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
