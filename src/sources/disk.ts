import { readdirSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { sep } from 'node:path';
import { once, getOrInsert } from '../base/collections.js';
import type { FileStatus } from '../resolve/document-store.js';
import { toGitPath, type GitDirectories } from './git/directories.js';
import { listWorkTree } from './git/queries.js';
import loadFastGlob from './load-fast-glob.cjs';
import type { Listing, Source } from './source.js';
import { TreeLocator, type DirectoryEntries, type EntryKind, type Tree } from './tree.js';

/** No wildcard matches a line break, so the name is matched by a group, and such a folder gets a walk of its own. */
const ALL_FILES_GLOB = '**/([\\s\\S]+)';
const LINE_BREAK = /[\n\r\u2028\u2029]/;

/** The work tree. What it has seen of folders it remembers, so it shows one moment. */
export class DiskSource implements Source, Tree {
  private readonly entriesByDirectory = new Map<string, DirectoryEntries>();
  private readonly locator = new TreeLocator(this);

  constructor(
    readonly root: string,
    private readonly git: GitDirectories | undefined,
  ) {}

  readonly list = once((): Listing => {
    const prefix = this.git ? toGitPath(this.git, this.root) : '';
    const listing = this.git && listWorkTree(this.git, prefix);
    // Git lists nothing when the root itself is ignored, yet someone is asking about it.
    if (!listing || listing.files.length === 0) return { files: this.listUnder(''), submodules: [] };
    const fromRoot = (paths: string[]): string[] =>
      prefix ? paths.map((path) => path.slice(prefix.length + 1)) : paths;
    return { files: fromRoot(listing.files), submodules: fromRoot(listing.submodules) };
  });

  /** Links to folders are listed but not followed, so a loop of them is harmless. */
  listUnder(folder: string): string[] {
    const found = loadFastGlob().sync(ALL_FILES_GLOB, {
      cwd: this.toNativePath(folder),
      ignore: ['**/node_modules/**', '**/.git/**'],
      dot: true,
      followSymbolicLinks: false,
      onlyFiles: false,
      objectMode: true,
      suppressErrors: true,
      unique: false,
    });
    return found.flatMap(({ dirent, name, path }) => {
      const fromRoot = folder === '' ? path : `${folder}/${path}`;
      if (dirent.isDirectory()) return LINE_BREAK.test(name) ? this.listUnder(fromRoot) : [];
      return dirent.isFile() || dirent.isSymbolicLink() ? [fromRoot] : [];
    });
  }

  locate(path: string, mayRead: (path: string) => boolean): FileStatus {
    return this.locator.locate(path, mayRead);
  }

  readDirectory(folder: string): DirectoryEntries {
    return getOrInsert(this.entriesByDirectory, folder, () => {
      const entries = new Map<string, EntryKind>();
      try {
        for (const entry of readdirSync(this.toNativePath(folder), { withFileTypes: true })) {
          entries.set(
            entry.name,
            entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : entry.isSymbolicLink() ? 'link' : 'special',
          );
        }
      } catch {
        // A folder that cannot be listed has no files to offer; whatever needs one is reported as dangling.
      }
      return entries;
    });
  }

  readSymlink(path: string): string {
    return readlinkSync(this.toNativePath(path));
  }

  read(path: string, maxBytes: number): Uint8Array | undefined {
    const file = this.toNativePath(path);
    return statSync(file).size > maxBytes ? undefined : readFileSync(file);
  }

  getBlobId(_path: string): string | undefined {
    return undefined;
  }

  preload(_paths: Iterable<string>): Promise<void> {
    return Promise.resolve();
  }

  private toNativePath(path: string): string {
    return this.root + sep + path;
  }
}

/** The disk around a document that belongs to no repository: files are found by reference only, if at all. */
export class UnlistedSource extends DiskSource {
  override readonly list = (): Listing => ({ files: [], submodules: [] });

  constructor(
    root: string,
    private readonly isReadable: boolean,
  ) {
    super(root, undefined);
  }

  override locate(path: string, mayRead: (path: string) => boolean): FileStatus {
    return this.isReadable ? super.locate(path, mayRead) : { status: 'outside' };
  }
}
