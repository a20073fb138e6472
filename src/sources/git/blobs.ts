// The blobs of one repository that a run has read. Hashing a file is quicker than asking git, so the work tree stands
// in wherever it has the very same bytes.
import { hash } from 'node:crypto';
import { constants } from 'node:fs';
import { remember } from '../../base/collections.js';
import { peekAtFile } from '../read.js';
import { readBlob } from './queries.js';
import { Repository } from './repository.js';

/** Where a filter or the line ends make every file differ from its blob, trying more would only cost time. */
const MOST_MISSES = 50;
const LARGEST_FROM_DISK = 64 * 1024 * 1024;

/** A blob, and the path from the top at which the work tree may have the same bytes. */
export interface WantedBlob {
  id: string;
  path: string;
}

/** How blobs start whose content only a filter can give: LFS pointers, and what git-crypt has encrypted. */
const FILTERED = ['version https://git-lfs.github.com/spec/', '\0GITCRYPT\0'];

export function needsFilter(bytes: Buffer): boolean {
  return FILTERED.some(
    (start) => bytes[0] === start.charCodeAt(0) && bytes.toString('latin1', 0, start.length) === start,
  );
}

export class Blobs {
  private readonly known = new Map<string, Buffer>();

  constructor(private readonly repository: Repository) {}

  ifLoaded(id: string): Buffer | undefined {
    return this.known.get(id);
  }

  get(wanted: WantedBlob): Buffer {
    return remember(
      this.known,
      wanted.id,
      () => this.fromDisk(wanted) ?? readBlob(this.repository.gitFolders, wanted.id),
    );
  }

  async preload(all: readonly WantedBlob[]): Promise<void> {
    const isMissing = ({ id }: WantedBlob): boolean => !this.known.has(id);
    const wanted = all.filter(isMissing);
    let misses = 0;
    for (const each of wanted) {
      const bytes = this.fromDisk(each);
      if (bytes) this.known.set(each.id, bytes);
      else if (++misses > MOST_MISSES) break;
    }
    const ids = new Set(wanted.filter(isMissing).map(({ id }) => id));
    (await this.repository.blobs([...ids])).forEach((bytes, id) => this.known.set(id, bytes));
  }

  private fromDisk({ id, path }: WantedBlob): Buffer | undefined {
    try {
      // Anything may be at that path, such as a pipe that would keep us waiting.
      const flags = constants.O_NONBLOCK | constants.O_NOFOLLOW;
      const bytes = peekAtFile(`${this.repository.gitFolders.top}/${path}`, LARGEST_FROM_DISK, flags);
      if (!bytes) return undefined;
      const header = Buffer.from(`blob ${bytes.length}\0`);
      const object = Buffer.concat([header, bytes]);
      return hash(id.length === 40 ? 'sha1' : 'sha256', object) === id ? object.subarray(header.length) : undefined;
    } catch {
      return undefined;
    }
  }
}
