import { once, remember } from '../../base/collections.js';
import type { FileStatus } from '../../resolve/document-store.js';
import {
  folderOf,
  isInNodeModules,
  isWithin,
  joinKeepingSlash,
  joinPath,
  leavesRoot,
  relativePath,
} from '../../uri/paths.js';
import { DiskSource } from '../disk.js';
import { toNative } from '../native-paths.js';
import type { Listing, Source } from '../source.js';
import { TreeLocator, type Entries, type Tree } from '../tree.js';
import type { Blobs } from './blobs.js';
import { pathInGit } from './folders.js';
import { foldersOf } from './listed-folders.js';
import { SUBMODULE_MODE, type GitEntries, type GitEntry } from './output.js';
import { listIgnored } from './queries.js';
import type { Repository } from './repository.js';

export interface SnapshotOptions {
  /** Only the index can lack a file because nobody has staged it. */
  isIndex: boolean;
  /** The files and folders that the config names. Git may ignore these on purpose. */
  namedPaths: readonly string[];
  /** Snapshots of one repository share them. */
  blobs: Blobs;
}

/** The files below `folder`, by their paths from `prefix`, as a walk on disk would list them. */
export function filesUnder(files: GitEntries, prefix: string, folder: string): string[] {
  const top = joinPath(prefix, folder);
  return [...files]
    .filter(
      ([path, { mode }]) => mode !== SUBMODULE_MODE && isWithin(path, top) && !isInNodeModules(path.slice(top.length)),
    )
    .map(([path]) => relativePath(prefix, path));
}

/**
 * The index or a revision. What git is not meant to hold comes from disk: ignored packages, submodules, filtered
 * content, and folders outside the repository.
 */
export class SnapshotSource implements Source, Tree {
  private readonly prefix: string;
  private readonly disk: DiskSource;
  private readonly locator = new TreeLocator(this);
  private readonly merged = new Map<string, Entries>();

  private readonly ignored = once(() => new Set(listIgnored(this.repository.gitFolders)));

  constructor(
    readonly root: string,
    private readonly repository: Repository,
    readonly files: GitEntries,
    private readonly options: SnapshotOptions,
  ) {
    this.prefix = pathInGit(repository.gitFolders, root);
    this.disk = new DiskSource(root, undefined);
  }

  /** Another state of the same repository. */
  showing(files: GitEntries): SnapshotSource {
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
    const held = filesUnder(this.files, this.prefix, folder);
    const onDisk = this.holdsWhole(folder) ? [] : this.disk.listUnder(folder);
    return [...held, ...onDisk.filter((path) => !this.entryAt(path) && this.belongsOnDisk(path))];
  }

  /** Whether git holds this folder, so that no file on disk can count as part of it. */
  holdsWhole(folder: string): boolean {
    const isHeld = (path: string): boolean =>
      foldersOf(this.files).get(joinPath(this.prefix, path)) !== undefined ||
      this.entryAt(path)?.mode.startsWith('100') === true;
    const inner = [...this.options.namedPaths, ...this.list().submodules].filter((path) => isWithin(path, folder));
    return !isInNodeModules(`${folder}/`) && [folder, ...inner].every(isHeld);
  }

  locate(path: string, mayRead: (path: string) => boolean): FileStatus {
    if (this.entryAt(path)?.mode.startsWith('100') && mayRead(path)) return { status: 'file', path };
    const located = this.locator.locate(path, mayRead);
    if (located.status !== 'missing' && located.status !== 'case') return located;
    const onDisk = this.disk.locate(path, mayRead);
    if (onDisk.status !== 'file') return located;
    if (this.belongsOnDisk(path)) return onDisk;
    return located.status === 'case' ? located : { status: this.options.isIndex ? 'unstaged' : 'missing' };
  }

  entries(folder: string): Entries {
    return remember(this.merged, folder, () => {
      const fromTop = joinPath(this.prefix, folder);
      const isOnDisk = leavesRoot(fromTop) || this.isInSubmodule(fromTop);
      return isOnDisk ? this.disk.entries(folder) : (foldersOf(this.files).get(fromTop) ?? new Map());
    });
  }

  readLink(path: string): string {
    return this.blobAt(path)?.toString() ?? this.disk.readLink(path);
  }

  read(path: string, maxBytes: number): Uint8Array | undefined {
    const bytes = this.blobAt(path);
    if (!bytes || this.isFiltered(path)) return this.disk.read(path, maxBytes);
    return bytes.length > maxBytes ? undefined : bytes;
  }

  blobId(path: string): string | undefined {
    return this.isFiltered(path) ? undefined : this.entryAt(path)?.id;
  }

  preload(paths: Iterable<string>): Promise<void> {
    return this.options.blobs.preload([...paths].flatMap((path) => this.entryAt(path)?.id ?? []));
  }

  /** Known only once the blob has been read. */
  private isFiltered(path: string): boolean {
    const id = this.entryAt(path)?.id;
    return (
      id !== undefined && this.options.blobs.needsFilter(id) && this.disk.locate(path, () => true).status === 'file'
    );
  }

  private fromTop(path: string): string {
    return this.prefix === '' ? path : joinKeepingSlash(this.prefix, path);
  }

  private entryAt(path: string): GitEntry | undefined {
    return this.files.get(this.fromTop(path));
  }

  private blobAt(path: string): Buffer | undefined {
    const entry = this.entryAt(path);
    return entry && this.options.blobs.get(entry.id, toNative(this.root, path));
  }

  private isInSubmodule(fromTop: string): boolean {
    for (let at = fromTop; at !== ''; at = folderOf(at)) if (this.files.get(at)?.mode === SUBMODULE_MODE) return true;
    return false;
  }

  private belongsOnDisk(path: string): boolean {
    const fromTop = joinPath(this.prefix, path);
    if (!isWithin(fromTop, '') || this.isInSubmodule(fromTop)) return true;
    // Any other ignored file would be missing from every clone.
    if (isInNodeModules(path)) return this.isIgnored(path);
    return this.options.namedPaths.some((named) => isWithin(path, named) && this.isIgnored(named));
  }

  private isIgnored(path: string): boolean {
    for (let at = joinPath(this.prefix, path); at !== ''; at = folderOf(at))
      if (this.ignored().has(at) || this.ignored().has(`${at}/`)) return true;
    return false;
  }
}
