import { getOrInsert } from '../../base/collections.js';
import { getDirectory, joinPath, getBaseName } from '../../uri/paths.js';
import { DiskSource } from '../disk.js';
import type { DirectoryEntries } from '../tree.js';
import { BlobReader } from './blob-reader.js';
import { toGitPath } from './directories.js';
import { getDirectoryIndex } from './directory-index.js';
import { SUBMODULE_MODE, type GitEntries } from './output.js';
import type { Repository } from './repository.js';
import { listFilesUnder } from './snapshot.js';

/** A sparse work tree, with the files that are not checked out read from git. */
export class SparseSource extends DiskSource {
  private readonly prefix: string;
  private readonly blobs: BlobReader;
  private readonly mergedEntries = new Map<string, DirectoryEntries>();

  constructor(
    root: string,
    repository: Repository,
    private readonly notCheckedOut: GitEntries,
  ) {
    super(root, repository.gitDirectories);
    this.blobs = new BlobReader(repository);
    this.prefix = toGitPath(repository.gitDirectories, root);
  }

  override listUnder(directory: string): string[] {
    return [...new Set([...super.listUnder(directory), ...listFilesUnder(this.notCheckedOut, this.prefix, directory)])];
  }

  override readDirectory(directory: string): DirectoryEntries {
    const gitEntries = getDirectoryIndex(this.notCheckedOut).get(joinPath(this.prefix, directory)) ?? [];
    return getOrInsert(
      this.mergedEntries,
      directory,
      () => new Map([...gitEntries, ...super.readDirectory(directory)]),
    );
  }

  override readSymlink(path: string): string {
    return this.readBlob(path)?.toString() ?? super.readSymlink(path);
  }

  override read(path: string, maxBytes: number): Uint8Array | undefined {
    const bytes = this.readBlob(path);
    if (!bytes) return super.read(path, maxBytes);
    return bytes.length > maxBytes ? undefined : bytes;
  }

  override getBlobId(path: string): string | undefined {
    const entry = this.notCheckedOut.get(joinPath(this.prefix, path));
    return entry && entry.mode !== SUBMODULE_MODE && !super.readDirectory(getDirectory(path)).has(getBaseName(path))
      ? entry.id
      : undefined;
  }

  override preload(paths: Iterable<string>): Promise<void> {
    return this.blobs.preload([...paths].flatMap((path) => this.getBlobId(path) ?? []));
  }

  private readBlob(path: string): Buffer | undefined {
    const id = this.getBlobId(path);
    return id === undefined ? undefined : this.blobs.read(id);
  }
}
