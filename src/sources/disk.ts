import { readdirSync, readFileSync, readlinkSync, statSync, type Dirent } from 'node:fs';
import { sep } from 'node:path';
import { once, getOrInsert } from '../base/collections.js';
import type { FileStatus } from '../resolve/document-store.js';
import { toGitPath, type GitDirectories } from './git/directories.js';
import { listWorkTree } from './git/queries.js';
import loadFastGlob from './load-fast-glob.cjs';
import type { Listing, Source } from './source.js';
import { TreeLocator, type DirectoryEntries, type EntryKind, type Tree } from './tree.js';

/** Wildcards do not match line breaks. So a group matches the name, and `listUnder` recurses into such directories. */
const ALL_FILES_GLOB = '**/([\\s\\S]+)';
const LINE_BREAK = /[\n\r\u2028\u2029]/;

function toEntryKind(entry: Dirent): EntryKind {
  if (entry.isFile()) return 'file';
  if (entry.isDirectory()) return 'folder';
  return entry.isSymbolicLink() ? 'link' : 'special';
}

/** The work tree. Directory listings are memoized, so a file that is created later in the run is not seen. */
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
    // Git lists nothing if the project root itself is ignored. The user still wants it checked, so walk the disk.
    if (!listing || listing.files.length === 0) return { files: this.listUnder(''), submodules: [] };
    const toProjectPaths = (paths: string[]): string[] =>
      prefix ? paths.map((path) => path.slice(prefix.length + 1)) : paths;
    return { files: toProjectPaths(listing.files), submodules: toProjectPaths(listing.submodules) };
  });

  /** Symlinks to directories are listed but not followed, so a symlink loop is harmless. */
  listUnder(directory: string): string[] {
    const found = loadFastGlob().sync(ALL_FILES_GLOB, {
      cwd: this.toNativePath(directory),
      ignore: ['**/node_modules/**', '**/.git/**'],
      dot: true,
      followSymbolicLinks: false,
      onlyFiles: false,
      objectMode: true,
      suppressErrors: true,
      unique: false,
    });
    return found.flatMap(({ dirent, name, path }) => {
      const projectPath = directory === '' ? path : `${directory}/${path}`;
      if (dirent.isDirectory()) return LINE_BREAK.test(name) ? this.listUnder(projectPath) : [];
      return dirent.isFile() || dirent.isSymbolicLink() ? [projectPath] : [];
    });
  }

  locate(path: string, mayRead: (path: string) => boolean): FileStatus {
    return this.locator.locate(path, mayRead);
  }

  readDirectory(directory: string): DirectoryEntries {
    return getOrInsert(this.entriesByDirectory, directory, () => {
      const entries = new Map<string, EntryKind>();
      try {
        for (const entry of readdirSync(this.toNativePath(directory), { withFileTypes: true }))
          entries.set(entry.name, toEntryKind(entry));
      } catch {
        // A directory that cannot be listed counts as empty, so references into it are reported as unresolved.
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

/** A source that lists no files, for a document outside any project. If `isReadable`, references still find files. */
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
