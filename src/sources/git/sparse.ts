import { remember } from '../../base/collections.js';
import { folderOf, joinPath, nameOf } from '../../uri/paths.js';
import { DiskSource } from '../disk.js';
import type { Entries } from '../tree.js';
import { Blobs } from './blobs.js';
import { pathInGit } from './folders.js';
import { foldersOf } from './listed-folders.js';
import { SUBMODULE_MODE, type GitEntries } from './output.js';
import type { Repository } from './repository.js';
import { filesUnder } from './snapshot.js';

/** A sparse work tree, with the files that are not checked out read from git. */
export class SparseSource extends DiskSource {
  private readonly prefix: string;
  private readonly blobs: Blobs;
  private readonly merged = new Map<string, Entries>();

  constructor(
    root: string,
    repository: Repository,
    private readonly absent: GitEntries,
  ) {
    super(root, repository.gitFolders);
    this.blobs = new Blobs(repository);
    this.prefix = pathInGit(repository.gitFolders, root);
  }

  override listUnder(folder: string): string[] {
    return [...new Set([...super.listUnder(folder), ...filesUnder(this.absent, this.prefix, folder)])];
  }

  override entries(folder: string): Entries {
    const held = foldersOf(this.absent).get(joinPath(this.prefix, folder)) ?? [];
    return remember(this.merged, folder, () => new Map([...held, ...super.entries(folder)]));
  }

  override readLink(path: string): string {
    return this.blobAt(path)?.toString() ?? super.readLink(path);
  }

  override read(path: string, maxBytes: number): Uint8Array | undefined {
    const bytes = this.blobAt(path);
    if (!bytes) return super.read(path, maxBytes);
    return bytes.length > maxBytes ? undefined : bytes;
  }

  override blobId(path: string): string | undefined {
    const entry = this.absent.get(joinPath(this.prefix, path));
    return entry && entry.mode !== SUBMODULE_MODE && !super.entries(folderOf(path)).has(nameOf(path))
      ? entry.id
      : undefined;
  }

  override preload(paths: Iterable<string>): Promise<void> {
    return this.blobs.preload([...paths].flatMap((path) => this.blobId(path) ?? []));
  }

  private blobAt(path: string): Buffer | undefined {
    const id = this.blobId(path);
    return id === undefined ? undefined : this.blobs.get(id);
  }
}
