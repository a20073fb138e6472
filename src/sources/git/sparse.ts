import { remember } from '../../base/collections.js';
import { folderOf, isInNodeModules, isWithin, joinPath, nameOf, relativePath } from '../../document/paths.js';
import { DiskSource, textOrBytes } from '../disk.js';
import type { Entries } from '../tree.js';
import { pathInGit } from './folders.js';
import { SUBMODULE_MODE, type GitEntries } from './output.js';
import { readBlob } from './queries.js';
import { Repository } from './repository.js';
import { foldersOf } from './snapshot.js';

/** A sparse work tree, with the files that are not checked out read from git. */
export class SparseSource extends DiskSource {
  private readonly prefix: string;
  private readonly blobs = new Map<string, Buffer>();
  private readonly merged = new Map<string, Entries>();

  constructor(
    root: string,
    private readonly repository: Repository,
    private readonly absent: GitEntries,
  ) {
    super(root, repository.gitFolders);
    this.prefix = pathInGit(repository.gitFolders, root);
  }

  override listUnder(folder: string): string[] {
    const top = joinPath(this.prefix, folder);
    const held = [...this.absent].filter(
      ([path, { mode }]) => mode !== SUBMODULE_MODE && isWithin(path, top) && !isInNodeModules(path.slice(top.length)),
    );
    return [...new Set([...super.listUnder(folder), ...held.map(([path]) => relativePath(this.prefix, path))])];
  }

  override entries(folder: string): Entries {
    const held = foldersOf(this.absent).get(joinPath(this.prefix, folder)) ?? [];
    return remember(this.merged, folder, () => new Map([...held, ...super.entries(folder)]));
  }

  override readLink(path: string): string {
    return this.blobAt(path)?.toString() ?? super.readLink(path);
  }

  override read(path: string, maxBytes: number): string | Uint8Array | undefined {
    const bytes = this.blobAt(path);
    if (!bytes) return super.read(path, maxBytes);
    return bytes.length > maxBytes ? undefined : textOrBytes(bytes);
  }

  override blobId(path: string): string | undefined {
    const entry = this.absent.get(joinPath(this.prefix, path));
    return entry && entry.mode !== SUBMODULE_MODE && !super.entries(folderOf(path)).has(nameOf(path))
      ? entry.id
      : undefined;
  }

  override async preload(paths: Iterable<string>): Promise<void> {
    const ids = Array.from(paths)
      .flatMap((path) => this.blobId(path) ?? [])
      .filter((id) => !this.blobs.has(id));
    for (const [id, bytes] of await this.repository.blobs([...new Set(ids)])) this.blobs.set(id, bytes);
  }

  private blobAt(path: string): Buffer | undefined {
    const id = this.blobId(path);
    return id === undefined ? undefined : remember(this.blobs, id, () => readBlob(this.repository.gitFolders, id));
  }
}
