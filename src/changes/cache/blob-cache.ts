// Caches the text flags and the stripped document of each git blob on disk, so that a blob is parsed only once.
import { once } from '../../base/collections.js';
import type { Limits } from '../../base/limits.js';
import type { Content } from '../../document/parse/content.js';
import { getExtension } from '../../uri/paths.js';
import type { ContentCache } from '../../workspace/files/file-store.js';
import { readHeapLimit, type HeapGuard } from '../../workspace/files/heap-guard.js';
import type { Staging } from '../staging.js';
import { computeHash, type CacheDirectory } from './cache-directory.js';
import { parseStripped, serializeStripped } from './stripped-document.js';

/** New records go to a small file, so that a commit does not rewrite all records. Past this many, they are merged. */
const MAX_RECENT_RECORDS = 200;

/** The key includes the extension, because it decides how the same bytes are parsed. */
function getRecordKey(id: string, path: string): string {
  return id + getExtension(path);
}

/** A file that exceeds one set of limits, or one heap size, may parse under another. */
function getLimitsKey({ fileSize, nesting, aliasGrowth }: Limits): string {
  return [fileSize, nesting, aliasGrowth, readHeapLimit()].join();
}

/** Parses `key\0record\0key\0record`. Neither a key nor a record can contain a NUL. */
function parseRecords(text = ''): Map<string, string> {
  const fields = text.split('\0');
  const records = new Map<string, string>();
  for (let index = 1; index < fields.length; index += 2) records.set(fields[index - 1] ?? '', fields[index] ?? '');
  return records;
}

/** A record is one digit for the blob's text flags, followed by its stripped document if it was parsed. */
export class BlobCache implements ContentCache {
  private readonly getMainRecords = once(() => parseRecords(this.directory?.read(this.fileName)));
  private readonly getRecentRecords = once(() => parseRecords(this.directory?.read(`${this.fileName}-recent`)));
  private isDirty = false;
  private readonly fileName: string;

  /** Without a `directory`, nothing is kept beyond this run. */
  constructor(
    private readonly directory: CacheDirectory | undefined,
    root: string,
    private readonly limits: Limits,
  ) {
    this.fileName = `blobs-${computeHash(root + getLimitsKey(limits)).slice(0, 12)}`;
  }

  /** Whether the records were parsed under the same limits, and so can be used. */
  isValidFor(limits: Limits): boolean {
    return getLimitsKey(limits) === getLimitsKey(this.limits);
  }

  findRecord(id: string, path: string): string | undefined {
    const key = getRecordKey(id, path);
    return this.getRecentRecords().get(key) ?? this.getMainRecords().get(key);
  }

  getTextFlags(id: string, path: string): number | undefined {
    const record = this.findRecord(id, path);
    return record === undefined ? undefined : Number(record[0]);
  }

  loadContent(id: string, path: string, heap: HeapGuard): Content | undefined {
    const stripped = this.findRecord(id, path)?.slice(1);
    if (!stripped) return undefined;
    heap.beforeLoadingFromCache(stripped);
    return parseStripped(stripped);
  }

  /** False only if the stripped document lacks the word. A word that JSON might escape is never ruled out. */
  mayContainWord(id: string, path: string, word: string): boolean {
    const record = this.findRecord(id, path) ?? '';
    return record.length < 2 || /[^\w.-]/.test(word) || record.includes(word);
  }

  add(id: string, path: string, textFlags: number, content?: Content): void {
    this.getRecentRecords().set(getRecordKey(id, path), `${textFlags}${content ? serializeStripped(content) : ''}`);
    this.isDirty = true;
  }

  /** Writes the new records. A merge drops the blobs that are in neither the index nor HEAD, to bound the size. */
  save({ index, parents: [head] }: Staging): void {
    if (!this.isDirty) return;
    const recent = this.getRecentRecords();
    if (recent.size > MAX_RECENT_RECORDS) {
      const liveIds = new Set([...index.values(), ...head.entries.values()].map(({ id }) => id));
      const main = this.getMainRecords();
      for (const [key, record] of recent) main.set(key, record);
      this.directory?.write(
        this.fileName,
        [...main]
          .filter(([key]) => liveIds.has(key.replace(/\..*/s, '')))
          .flat()
          .join('\0'),
      );
      recent.clear();
    }
    this.directory?.write(`${this.fileName}-recent`, [...recent].flat().join('\0'));
    this.isDirty = false;
  }
}
