// What each blob contains, and the verdict on recent states of the index, kept in the git directory.
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { Content } from '../../document/content.js';
import type { Limits } from '../../document/limits.js';
import { extensionOf } from '../../document/paths.js';
import type { GitLocation } from '../../sources/git-location.js';
import { readIfPresent, writeFiles } from '../../sources/write.js';
import type { Outlines } from '../shelf.js';
import { VERSION } from '../version.js';
import { contentFromOutline, outlineOf } from './outline.js';

/** The build replaces this with a hash of the source, so that no build trusts what another one wrote. */
const BUILD = 'SCHEMA_REF_SOURCE_HASH';

export function digest(text: string | Buffer): string {
  return createHash('sha1').update(text).digest('hex');
}

/** A file with a checksum. One that is damaged, from another version or unreadable counts as empty. */
export class CacheFile {
  private readonly file: string | undefined;

  /** Without `git`, nothing is read or written. */
  constructor(
    git: GitLocation | undefined,
    name: string,
    private readonly salt = '',
  ) {
    this.file = git && join(git.gitDir, 'schema-ref', name);
  }

  read(): string {
    try {
      const bytes = this.file === undefined ? undefined : readIfPresent(this.file);
      const body = bytes?.subarray(bytes.indexOf('\n') + 1);
      return bytes && body && bytes.toString('utf8', 0, bytes.length - body.length) === this.header(body)
        ? body.toString()
        : '';
    } catch {
      return '';
    }
  }

  /** Written beside its place and renamed, so that of two writers one wins whole. */
  write(body: string): void {
    try {
      if (this.file !== undefined) writeFiles([{ file: this.file, content: this.header(body) + body }]);
    } catch {
      // A cache that cannot be written only costs time.
    }
  }

  private header(body: string | Buffer): string {
    return `schema-ref ${VERSION} ${BUILD} ${this.salt} ${digest(body)}\n`;
  }
}

/** One line for each blob: its key, a tab, a digit for its mentions, and its outline if it was parsed. */
export class BlobCache implements Outlines {
  private readonly file: CacheFile;
  private records: Map<string, string> | undefined;
  private isDirty = false;

  constructor(
    git: GitLocation | undefined,
    root: string,
    private readonly limits: Limits,
  ) {
    this.file = new CacheFile(git, `blobs-${digest(root).slice(0, 12)}`, saltOf(limits));
  }

  fits(limits: Limits): boolean {
    return saltOf(limits) === saltOf(this.limits);
  }

  /** All that the checks can see of a blob, if it is known. */
  record(id: string, path: string): string | undefined {
    return this.all().get(keyOf(id, path));
  }

  mentions(id: string, path: string): number | undefined {
    const record = this.record(id, path);
    return record === undefined ? undefined : Number(record[0]);
  }

  content(id: string, path: string): Content | undefined {
    const outline = this.record(id, path)?.slice(1);
    return outline ? contentFromOutline(outline) : undefined;
  }

  keep(id: string, path: string, mentions: number, content?: Content): void {
    this.all().set(keyOf(id, path), `${mentions}${content ? outlineOf(content) : ''}`);
    this.isDirty = true;
  }

  /** Blobs that `isLive` rejects are dropped, which bounds the file by the size of the repository. */
  save(isLive: (id: string) => boolean): void {
    if (!this.isDirty) return;
    const lines: string[] = [];
    this.all().forEach((record, key) => isLive(key.slice(key.indexOf(' ') + 1)) && lines.push(`${key}\t${record}`));
    this.file.write(lines.join('\n'));
    this.isDirty = false;
  }

  private all(): Map<string, string> {
    if (this.records) return this.records;
    this.records = new Map();
    for (const line of this.file.read().split('\n')) {
      const tab = line.indexOf('\t');
      if (tab > 0) this.records.set(line.slice(0, tab), line.slice(tab + 1));
    }
    return this.records;
  }
}

/** The same bytes read differently under another extension. */
function keyOf(id: string, path: string): string {
  return `${extensionOf(path).replace(/\s/g, '_')} ${id}`;
}

function saltOf({ fileSize, nesting, aliasGrowth }: Limits): string {
  return [fileSize, nesting, aliasGrowth].join();
}
