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
import type { BlobReader } from './blob-reader.js';
import { toGitPath } from './directories.js';
import { getDirectoryIndex } from './directory-index.js';
import { SUBMODULE_MODE, type GitEntries, type GitEntry } from './output.js';
import { listIgnored } from './queries.js';
import type { Repository } from './repository.js';

export interface SnapshotOptions {
  /** If true, a file that exists only on disk has the status `unstaged` rather than `missing`. */
  isIndex: boolean;
  /** The files and directories that the config names. Git may ignore these on purpose. */
  configuredPaths: readonly string[];
  /** Shared by all snapshots of one repository. */
  blobs: BlobReader;
}

/** Lists the files under `directory` as a walk on disk would. `prefix` is the project root's path in the repository. */
export function listFilesUnder(files: GitEntries, prefix: string, directory: string): string[] {
  const repositoryDirectory = joinPath(prefix, directory);
  return [...files]
    .filter(
      ([path, { mode }]) =>
        mode !== SUBMODULE_MODE &&
        isWithin(path, repositoryDirectory) &&
        !isInNodeModules(path.slice(repositoryDirectory.length)),
    )
    .map(([path]) => getRelativePath(prefix, path));
}

/**
 * The files of the index or of a revision. What git is not meant to store is read from disk: ignored packages,
 * submodules, filtered content such as LFS files, and directories outside the repository.
 */
export class SnapshotSource implements Source, Tree {
  /** The path of the project root in the repository, or '' if it is the repository root. */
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

  /** Returns a source for another state of the same repository. */
  cloneWithFiles(files: GitEntries): SnapshotSource {
    return new SnapshotSource(this.root, this.repository, files, this.options);
  }

  readonly list = once((): Listing => {
    const listing: Listing = { files: [], submodules: [] };
    const start = this.prefix && `${this.prefix}/`;
    this.files.forEach(({ mode }, path) => {
      if (!path.startsWith(start)) return;
      const paths = mode === SUBMODULE_MODE ? listing.submodules : listing.files;
      paths.push(path.slice(start.length));
    });
    return listing;
  });

  listUnder(directory: string): string[] {
    const tracked = listFilesUnder(this.files, this.prefix, directory);
    const onDisk = this.isFullyTracked(directory) ? [] : this.disk.listUnder(directory);
    return [...tracked, ...onDisk.filter((path) => !this.findEntry(path) && this.isReadFromDisk(path))];
  }

  /** Whether the directory's files all come from git, so that the disk need not be searched for more. */
  isFullyTracked(directory: string): boolean {
    const isTracked = (path: string): boolean =>
      getDirectoryIndex(this.files).get(joinPath(this.prefix, path)) !== undefined ||
      this.findEntry(path)?.mode.startsWith('100') === true;
    const nestedPaths = [...this.options.configuredPaths, ...this.list().submodules].filter((path) =>
      isWithin(path, directory),
    );
    return !isInNodeModules(`${directory}/`) && [directory, ...nestedPaths].every(isTracked);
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

  readDirectory(directory: string): DirectoryEntries {
    return getOrInsert(this.entriesByDirectory, directory, () => {
      const repositoryPath = joinPath(this.prefix, directory);
      const isOnDisk = isOutsideRoot(repositoryPath) || this.isInSubmodule(repositoryPath);
      return isOnDisk
        ? this.disk.readDirectory(directory)
        : (getDirectoryIndex(this.files).get(repositoryPath) ?? new Map());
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

  /** Whether the work tree's file stands in for an LFS pointer or encrypted blob. False until the blob is read. */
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

  private isInSubmodule(repositoryPath: string): boolean {
    for (let ancestor = repositoryPath; ancestor !== ''; ancestor = getDirectory(ancestor))
      if (this.files.get(ancestor)?.mode === SUBMODULE_MODE) return true;
    return false;
  }

  /** Whether a file that git does not have at this path may be read from disk instead. */
  private isReadFromDisk(path: string): boolean {
    const repositoryPath = joinPath(this.prefix, path);
    if (!isWithin(repositoryPath, '') || this.isInSubmodule(repositoryPath)) return true;
    // Any other ignored file would be missing from every clone.
    if (isInNodeModules(path)) return this.isIgnored(path);
    return this.options.configuredPaths.some((configured) => isWithin(path, configured) && this.isIgnored(configured));
  }

  private isIgnored(path: string): boolean {
    for (let ancestor = joinPath(this.prefix, path); ancestor !== ''; ancestor = getDirectory(ancestor))
      if (this.getIgnoredPaths().has(ancestor) || this.getIgnoredPaths().has(`${ancestor}/`)) return true;
    return false;
  }
}
