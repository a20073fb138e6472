// Keeps in memory the bytes of the git blobs that a run has read. The cache on disk is in changes/cache.
import { createHash } from 'node:crypto';
import { lstatSync, readFileSync } from 'node:fs';
import { getOrInsert } from '../../base/collections.js';
import { LFS_POINTER_START } from '../../document/formats.js';
import { readBlob } from './queries.js';
import type { Repository } from './repository.js';

/** Prefixes of blobs whose real content needs a git filter: LFS pointers, and files encrypted by git-crypt. */
const FILTERED_PREFIXES = [LFS_POINTER_START, '\0GITCRYPT\0'];

function readIfSameAsBlob(file: string, id: string): Buffer | undefined {
  try {
    if (!lstatSync(file).isFile()) return undefined;
    const bytes = readFileSync(file);
    const hash = createHash(id.length === 40 ? 'sha1' : 'sha256')
      .update(`blob ${bytes.length}\0`)
      .update(bytes);
    return hash.digest('hex') === id ? bytes : undefined;
  } catch {
    return undefined;
  }
}

export class BlobReader {
  private readonly bytesById = new Map<string, Buffer>();

  constructor(private readonly repository: Repository) {}

  /** Whether the blob is an LFS pointer or encrypted. False for a blob that has not been read yet. */
  needsFilter(id: string): boolean {
    const bytes = this.bytesById.get(id);
    return FILTERED_PREFIXES.some((start) => bytes?.toString('latin1', 0, start.length) === start);
  }

  /**
   * A blob that was not preloaded, such as a Markdown file that a reference includes, costs a git process. So `file`,
   * its path in the work tree, is tried first.
   */
  read(id: string, file?: string): Buffer {
    return getOrInsert(
      this.bytesById,
      id,
      () => (file && readIfSameAsBlob(file, id)) || readBlob(this.repository.gitDirectories, id),
    );
  }

  /** Reads many blobs with one git process. */
  async preload(ids: readonly string[]): Promise<void> {
    const missing = new Set(ids.filter((id) => !this.bytesById.has(id)));
    for (const [id, bytes] of await this.repository.readBlobs([...missing])) this.bytesById.set(id, bytes);
  }
}
