// What each blob contains, so that it is parsed once.
import { once } from '../../base/collections.js';
import type { Limits } from '../../base/limits.js';
import type { Content } from '../../document/parse/content.js';
import { getExtension } from '../../uri/paths.js';
import type { ContentCache } from '../../workspace/files/file-store.js';
import { readHeapLimit, type HeapGuard } from '../../workspace/files/heap-guard.js';
import type { Staging } from '../staging.js';
import { computeHash, type CacheDirectory } from './cache-directory.js';
import { parseStripped, serializeStripped } from './stripped-document.js';

/** New records go to a small file of their own, so that a commit does not rewrite all the others. */
const MAX_RECENT_RECORDS = 200;

/** The same bytes read differently under another extension. */
function getRecordKey(id: string, path: string): string {
  return id + getExtension(path);
}

/** A file that was refused under one set of limits, or in one heap, may be read under another. */
function getLimitsKey({ fileSize, nesting, aliasGrowth }: Limits): string {
  return [fileSize, nesting, aliasGrowth, readHeapLimit()].join();
}

/** Keys and records take turns, divided by a character that neither can hold. */
function parseRecords(text = ''): Map<string, string> {
  const fields = text.split('\0');
  const records = new Map<string, string>();
  for (let at = 1; at < fields.length; at += 2) records.set(fields[at - 1] ?? '', fields[at] ?? '');
  return records;
}

/** A record is a digit for the blob's mentions, followed by its outline if it was parsed. */
export class BlobCache implements ContentCache {
  private readonly getMainRecords = once(() => parseRecords(this.directory?.read(this.fileName)));
  private readonly getRecentRecords = once(() => parseRecords(this.directory?.read(`${this.fileName}-recent`)));
  private isDirty = false;
  private readonly fileName: string;

  /** Without a `folder`, nothing is kept beyond this run. */
  constructor(
    private readonly directory: CacheDirectory | undefined,
    root: string,
    private readonly limits: Limits,
  ) {
    this.fileName = `blobs-${computeHash(root + getLimitsKey(limits)).slice(0, 12)}`;
  }

  /** Outlines depend on the limits under which they were parsed. */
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
    const outline = this.findRecord(id, path)?.slice(1);
    if (!outline) return undefined;
    heap.beforeLoadingFromCache(outline);
    return parseStripped(outline);
  }

  mayContainWord(id: string, path: string, word: string): boolean {
    const record = this.findRecord(id, path) ?? '';
    return record.length < 2 || /[^\w.-]/.test(word) || record.includes(word);
  }

  add(id: string, path: string, mentions: number, content?: Content): void {
    this.getRecentRecords().set(getRecordKey(id, path), `${mentions}${content ? serializeStripped(content) : ''}`);
    this.isDirty = true;
  }

  /** Blobs in neither the index nor HEAD are dropped now and then, which keeps the cache to the repository's size. */
  save({ index, parents: [head] }: Staging): void {
    if (!this.isDirty) return;
    const recent = this.getRecentRecords();
    if (recent.size > MAX_RECENT_RECORDS) {
      const live = new Set([...index.values(), ...head.entries.values()].map(({ id }) => id));
      const settled = this.getMainRecords();
      for (const [key, record] of recent) settled.set(key, record);
      this.directory?.write(
        this.fileName,
        [...settled]
          .filter(([key]) => live.has(key.replace(/\..*/s, '')))
          .flat()
          .join('\0'),
      );
      recent.clear();
    }
    this.directory?.write(`${this.fileName}-recent`, [...recent].flat().join('\0'));
    this.isDirty = false;
  }
}
