import { once, getOrInsert } from '../../base/collections.js';
import type { FileStatus } from '../../resolve/document-store.js';
import {
  getDirectory,
  isInNodeModules,
  isWithin,
  joinKeepingSlash,
  joinPath,
  isOutsideRoot,
  getRelativePath,
} from '../../uri/paths.js';
import { DiskSource } from '../disk.js';
import { toNative } from '../native-paths.js';
import type { Listing, Source } from '../source.js';
import { TreeLocator, type DirectoryEntries, type Tree } from '../tree.js';
import type { BlobCache } from './blob-cache.js';
import { toGitPath } from './directories.js';
import { getDirectoryIndex } from './directory-index.js';
import { SUBMODULE_MODE, type GitEntries, type GitEntry } from './output.js';
import { listIgnored } from './queries.js';
import type { Repository } from './repository.js';

export interface SnapshotOptions {
  /** Only the index can lack a file because nobody has staged it. */
  isIndex: boolean;
  /** The files and folders that the config names. Git may ignore these on purpose. */
  configuredPaths: readonly string[];
  /** Snapshots of one repository share them. */
  blobs: BlobCache;
}

/** The files below `folder`, by their paths from `prefix`, as a walk on disk would list them. */
export function listFilesUnder(files: GitEntries, prefix: string, folder: string): string[] {
  const top = joinPath(prefix, folder);
  return [...files]
    .filter(
      ([path, { mode }]) => mode !== SUBMODULE_MODE && isWithin(path, top) && !isInNodeModules(path.slice(top.length)),
    )
    .map(([path]) => getRelativePath(prefix, path));
}

/**
 * The index or a revision. What git is not meant to hold comes from disk: ignored packages, submodules, filtered
 * content, and folders outside the repository.
 */
export class SnapshotSource implements Source, Tree {
  private readonly prefix: string;
  private readonly disk: DiskSource;
  private readonly locator = new TreeLocator(this);
  private readonly entriesByDirectory = new Map<string, DirectoryEntries>();

  private readonly getIgnoredPaths = once(() => new Set(listIgnored(this.repository.gitDirectories)));

  constructor(
    readonly root: string,
    private readonly repository: Repository,
    readonly files: GitEntries,
    private readonly options: SnapshotOptions,
  ) {
    this.prefix = toGitPath(repository.gitDirectories, root);
    this.disk = new DiskSource(root, undefined);
  }

  /** Another state of the same repository. */
  cloneWithFiles(files: GitEntries): SnapshotSource {
    return new SnapshotSource(this.root, this.repository, files, this.options);
  }

  readonly list = once((): Listing => {
    const listing: Listing = { files: [], submodules: [] };
    const start = this.prefix && `${this.prefix}/`;
    this.files.forEach(({ mode }, path) => {
      if (path.startsWith(start))
        (mode === SUBMODULE_MODE ? listing.submodules : listing.files).push(path.slice(start.length));
    });
    return listing;
  });

  listUnder(folder: string): string[] {
    const held = listFilesUnder(this.files, this.prefix, folder);
    const onDisk = this.isFullyTracked(folder) ? [] : this.disk.listUnder(folder);
    return [...held, ...onDisk.filter((path) => !this.findEntry(path) && this.isReadFromDisk(path))];
  }

  /** Whether git holds this folder, so that no file on disk can count as part of it. */
  isFullyTracked(folder: string): boolean {
    const isHeld = (path: string): boolean =>
      getDirectoryIndex(this.files).get(joinPath(this.prefix, path)) !== undefined ||
      this.findEntry(path)?.mode.startsWith('100') === true;
    const inner = [...this.options.configuredPaths, ...this.list().submodules].filter((path) => isWithin(path, folder));
    return !isInNodeModules(`${folder}/`) && [folder, ...inner].every(isHeld);
  }

  locate(path: string, mayRead: (path: string) => boolean): FileStatus {
    if (this.findEntry(path)?.mode.startsWith('100') && mayRead(path)) return { status: 'file', path };
    const located = this.locator.locate(path, mayRead);
    if (located.status !== 'missing' && located.status !== 'case') return located;
    const onDisk = this.disk.locate(path, mayRead);
    if (onDisk.status !== 'file') return located;
    if (this.isReadFromDisk(path)) return onDisk;
    return located.status === 'case' ? located : { status: this.options.isIndex ? 'unstaged' : 'missing' };
  }

  readDirectory(folder: string): DirectoryEntries {
    return getOrInsert(this.entriesByDirectory, folder, () => {
      const fromTop = joinPath(this.prefix, folder);
      const isOnDisk = isOutsideRoot(fromTop) || this.isInSubmodule(fromTop);
      return isOnDisk ? this.disk.readDirectory(folder) : (getDirectoryIndex(this.files).get(fromTop) ?? new Map());
    });
  }

  readSymlink(path: string): string {
    return this.readBlob(path)?.toString() ?? this.disk.readSymlink(path);
  }

  read(path: string, maxBytes: number): Uint8Array | undefined {
    const bytes = this.readBlob(path);
    if (!bytes || this.isFiltered(path)) return this.disk.read(path, maxBytes);
    return bytes.length > maxBytes ? undefined : bytes;
  }

  getBlobId(path: string): string | undefined {
    return this.isFiltered(path) ? undefined : this.findEntry(path)?.id;
  }

  preload(paths: Iterable<string>): Promise<void> {
    return this.options.blobs.preload([...paths].flatMap((path) => this.findEntry(path)?.id ?? []));
  }

  /** Known only once the blob has been read. */
  private isFiltered(path: string): boolean {
    const id = this.findEntry(path)?.id;
    return (
      id !== undefined && this.options.blobs.needsFilter(id) && this.disk.locate(path, () => true).status === 'file'
    );
  }

  private toRepositoryPath(path: string): string {
    return this.prefix === '' ? path : joinKeepingSlash(this.prefix, path);
  }

  private findEntry(path: string): GitEntry | undefined {
    return this.files.get(this.toRepositoryPath(path));
  }

  private readBlob(path: string): Buffer | undefined {
    const entry = this.findEntry(path);
    return entry && this.options.blobs.read(entry.id, toNative(this.root, path));
  }

  private isInSubmodule(fromTop: string): boolean {
    for (let at = fromTop; at !== ''; at = getDirectory(at))
      if (this.files.get(at)?.mode === SUBMODULE_MODE) return true;
    return false;
  }

  private isReadFromDisk(path: string): boolean {
    const fromTop = joinPath(this.prefix, path);
    if (!isWithin(fromTop, '') || this.isInSubmodule(fromTop)) return true;
    // Any other ignored file would be missing from every clone.
    if (isInNodeModules(path)) return this.isIgnored(path);
    return this.options.configuredPaths.some((named) => isWithin(path, named) && this.isIgnored(named));
  }

  private isIgnored(path: string): boolean {
    for (let at = joinPath(this.prefix, path); at !== ''; at = getDirectory(at))
      if (this.getIgnoredPaths().has(at) || this.getIgnoredPaths().has(`${at}/`)) return true;
    return false;
  }
}
