// The blobs of one repository that a run has read. Hashing a file is quicker than asking git, so the work tree stands
// in wherever it has the very same bytes.
import { createHash, hash } from 'node:crypto';
import { constants } from 'node:fs';
import { remember } from '../../base/collections.js';
import { isPlainAscii, lasting, peekAtFile } from '../read.js';
import { readBlob } from './queries.js';
import { Repository } from './repository.js';

/** Where a filter or the line ends make every file differ from its blob, trying more would only cost time. */
const MOST_MISSES = 50;
/** A larger file may well be an output, which is wanted as bytes. */
const LARGEST_AS_TEXT = 64 * 1024;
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
  /** Plain text is kept as a string: its readers would make one anyway. */
  private readonly known = new Map<string, Buffer | string>();

  constructor(private readonly repository: Repository) {}

  /** False also for one that has not been read. */
  needsFilter(id: string): boolean {
    const content = this.known.get(id);
    return typeof content === 'object' && needsFilter(content);
  }

  /** A string is all ASCII, and needs no filter. */
  content(wanted: WantedBlob): Buffer | string {
    return remember(
      this.known,
      wanted.id,
      () => this.fromDisk(wanted) ?? readBlob(this.repository.gitFolders, wanted.id),
    );
  }

  get(wanted: WantedBlob): Buffer {
    const content = this.content(wanted);
    return typeof content === 'string' ? Buffer.from(content, 'latin1') : content;
  }

  async preload(all: readonly WantedBlob[]): Promise<void> {
    const isMissing = ({ id }: WantedBlob): boolean => !this.known.has(id);
    const wanted = all.filter(isMissing);
    let misses = 0;
    for (const each of wanted) {
      const content = this.fromDisk(each);
      if (content !== undefined) this.known.set(each.id, content);
      else if (++misses > MOST_MISSES) break;
    }
    const ids = new Set(wanted.filter(isMissing).map(({ id }) => id));
    (await this.repository.blobs([...ids])).forEach((bytes, id) => this.known.set(id, bytes));
  }

  private fromDisk({ id, path }: WantedBlob): Buffer | string | undefined {
    try {
      // Anything may be at that path, such as a pipe that would keep us waiting.
      const flags = constants.O_NONBLOCK | constants.O_NOFOLLOW;
      const bytes = peekAtFile(`${this.repository.gitFolders.top}/${path}`, LARGEST_FROM_DISK, flags);
      if (!bytes) return undefined;
      const algorithm = id.length === 40 ? 'sha1' : 'sha256';
      const header = `blob ${bytes.length}\0`;
      if (bytes.length <= LARGEST_AS_TEXT && isPlainAscii(bytes) && !needsFilter(bytes)) {
        const text = bytes.toString('latin1');
        return hash(algorithm, header + text) === id ? text : undefined;
      }
      return createHash(algorithm).update(header).update(bytes).digest('hex') === id ? lasting(bytes) : undefined;
    } catch {
      return undefined;
    }
  }
}
