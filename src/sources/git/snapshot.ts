import { once, remember } from '../../base/collections.js';
import {
  folderOf,
  isInNodeModules,
  isWithin,
  joinKeepingSlash,
  joinPath,
  leavesRoot,
  nameOf,
} from '../../document/paths.js';
import type { FileStatus } from '../../resolve/document-store.js';
import { DiskSource, textOrBytes } from '../disk.js';
import { fromNative } from '../native-paths.js';
import type { Listing, Source } from '../source.js';
import { TreeLocator, walkTree, type Entries, type EntryKind, type Tree } from '../tree.js';
import { LINK_MODE, SUBMODULE_MODE, type GitEntries, type GitEntry } from './output.js';
import { listIgnored, readBlob } from './queries.js';
import type { Repository } from './repository.js';

/** How blobs start whose content only a filter can give: LFS pointers, and what git-crypt has encrypted. */
const FILTERED = ['version https://git-lfs.github.com/spec/', '\0GITCRYPT\0'];

/**
 * The index or a revision. What git is not meant to hold comes from disk: ignored packages, submodules, filtered
 * content, and folders outside the repository.
 */
export class SnapshotSource implements Source, Tree {
  /** Whether anything came from disk, in which case blob ids no longer tell the whole story. */
  usedDisk = false;
  /** Only the index can lack a file because nobody has staged it. */
  isIndex = true;
  /** The files and folders that the config names. Git may ignore these on purpose. */
  namedPaths: readonly string[] = [];
  private readonly prefix: string;
  private readonly disk: DiskSource;
  private readonly locator = new TreeLocator(this);
  private readonly merged = new Map<string, Entries>();
  private readonly readFromDisk = new Set<string>();
  private readonly ignored = once(() => new Set(listIgnored(this.repository.gitFolders)));

  private readonly folders = once(() => {
    const folders = new Map<string, Map<string, EntryKind>>();
    const add = (path: string, kind: EntryKind): void => {
      const folder = folderOf(path);
      if (folder !== '' && !folders.has(folder)) add(folder, 'folder');
      remember(folders, folder, () => new Map()).set(nameOf(path), kind);
    };
    this.files.forEach(({ mode }, path) =>
      add(path, mode === LINK_MODE ? 'link' : mode === SUBMODULE_MODE ? 'folder' : 'file'),
    );
    return folders;
  });

  constructor(
    readonly root: string,
    private readonly repository: Repository,
    private readonly files: GitEntries,
    /** Blobs by id; snapshots of one repository share them. */
    private readonly blobs = new Map<string, Buffer>(),
  ) {
    this.prefix = fromNative(repository.gitFolders.top, root);
    this.disk = new DiskSource(root, undefined);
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
    const unseen = this.disk.listUnder(folder).filter((path) => !this.entryAt(path));
    const fromDisk = unseen.filter((path) => this.belongsOnDisk(path));
    // Files may yet appear in a folder that git does not hold.
    this.usedDisk ||= unseen.length > 0 || !this.folders().has(joinPath(this.prefix, folder));
    return [...new Set([...walkTree(this, folder), ...fromDisk])];
  }

  locate(path: string, mayRead: (path: string) => boolean): FileStatus {
    if (this.entryAt(path)?.mode.startsWith('100') && mayRead(path)) return { status: 'file', path };
    const located = this.locator.locate(path, mayRead);
    if (located.status !== 'missing' && located.status !== 'case') return located;
    const onDisk = this.disk.locate(path, mayRead);
    if (onDisk.status !== 'file') return located;
    if (this.belongsOnDisk(path)) return onDisk;
    return located.status === 'case' ? located : { status: this.isIndex ? 'unstaged' : 'missing' };
  }

  entries(folder: string): Entries {
    return remember(this.merged, folder, () => {
      const fromTop = joinPath(this.prefix, folder);
      if (!leavesRoot(fromTop) && !this.isInSubmodule(fromTop)) return this.folders().get(fromTop) ?? new Map();
      this.usedDisk = true;
      return this.disk.entries(folder);
    });
  }

  readLink(path: string): string {
    const entry = this.entryAt(path);
    return entry ? this.blob(entry.id).toString() : this.disk.readLink(path);
  }

  read(path: string, maxBytes: number): string | Uint8Array | undefined {
    const entry = this.entryAt(path);
    const bytes = entry && this.blob(entry.id);
    const isPointer = FILTERED.some((start) => bytes?.toString('latin1', 0, start.length) === start);
    if (bytes && !(isPointer && this.disk.locate(path, () => true).status === 'file')) {
      return bytes.length > maxBytes ? undefined : textOrBytes(bytes);
    }
    this.usedDisk = true;
    this.readFromDisk.add(path);
    return this.disk.read(path, maxBytes);
  }

  blobId(path: string): string | undefined {
    return this.readFromDisk.has(path) ? undefined : this.entryAt(path)?.id;
  }

  async preload(paths: Iterable<string>): Promise<void> {
    const ids = new Set(
      Array.from(paths, (path) => this.entryAt(path)?.id ?? '').filter((id) => id && !this.blobs.has(id)),
    );
    for (const [id, bytes] of await this.repository.blobs([...ids])) this.blobs.set(id, bytes);
  }

  private entryAt(path: string): GitEntry | undefined {
    return this.files.get(this.prefix === '' ? path : joinKeepingSlash(this.prefix, path));
  }

  private blob(id: string): Buffer {
    return remember(this.blobs, id, () => readBlob(this.repository.gitFolders, id));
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
    return this.namedPaths.some((named) => isWithin(path, named) && this.isIgnored(named));
  }

  private isIgnored(path: string): boolean {
    for (let at = joinPath(this.prefix, path); at !== ''; at = folderOf(at))
      if (this.ignored().has(at) || this.ignored().has(`${at}/`)) return true;
    return false;
  }
}
