// What each blob contains, so that it is parsed once.
import { once } from '../../base/collections.js';
import type { Limits } from '../../base/limits.js';
import type { Content } from '../../document/parse/content.js';
import { extensionOf } from '../../uri/paths.js';
import type { Outlines } from '../../workspace/files/file-store.js';
import { readHeapLimit, type HeapGuard } from '../../workspace/files/heap-guard.js';
import type { Staging } from '../staging.js';
import { digest, type CacheFolder } from './cache-folder.js';
import { contentFromOutline, outlineOf } from './outline.js';

/** New records go to a small file of their own, so that a commit does not rewrite all the others. */
const MOST_RECENT = 200;

/** The same bytes read differently under another extension. */
function keyOf(id: string, path: string): string {
  return id + extensionOf(path);
}

/** A file that was refused under one set of limits, or in one heap, may be read under another. */
function limitsKey({ fileSize, nesting, aliasGrowth }: Limits): string {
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
export class BlobCache implements Outlines {
  private readonly settled = once(() => parseRecords(this.folder?.read(this.name)));
  private readonly recent = once(() => parseRecords(this.folder?.read(`${this.name}-recent`)));
  private isDirty = false;
  private readonly name: string;

  /** Without a `folder`, nothing is kept beyond this run. */
  constructor(
    private readonly folder: CacheFolder | undefined,
    root: string,
    private readonly limits: Limits,
  ) {
    this.name = `blobs-${digest(root + limitsKey(limits)).slice(0, 12)}`;
  }

  /** Outlines depend on the limits under which they were parsed. */
  fits(limits: Limits): boolean {
    return limitsKey(limits) === limitsKey(this.limits);
  }

  record(id: string, path: string): string | undefined {
    const key = keyOf(id, path);
    return this.recent().get(key) ?? this.settled().get(key);
  }

  mentions(id: string, path: string): number | undefined {
    const record = this.record(id, path);
    return record === undefined ? undefined : Number(record[0]);
  }

  content(id: string, path: string, heap: HeapGuard): Content | undefined {
    const outline = this.record(id, path)?.slice(1);
    if (!outline) return undefined;
    heap.beforeLoadingFromCache(outline);
    return contentFromOutline(outline);
  }

  mayHold(id: string, path: string, word: string): boolean {
    const record = this.record(id, path) ?? '';
    return record.length < 2 || /[^\w.-]/.test(word) || record.includes(word);
  }

  keep(id: string, path: string, mentions: number, content?: Content): void {
    this.recent().set(keyOf(id, path), `${mentions}${content ? outlineOf(content) : ''}`);
    this.isDirty = true;
  }

  /** Blobs in neither the index nor HEAD are dropped now and then, which keeps the cache to the repository's size. */
  save({ index, parents: [head] }: Staging): void {
    if (!this.isDirty) return;
    const recent = this.recent();
    if (recent.size > MOST_RECENT) {
      const live = new Set([...index.values(), ...head.entries.values()].map(({ id }) => id));
      const settled = this.settled();
      for (const [key, record] of recent) settled.set(key, record);
      this.folder?.write(
        this.name,
        [...settled]
          .filter(([key]) => live.has(key.replace(/\..*/s, '')))
          .flat()
          .join('\0'),
      );
      recent.clear();
    }
    this.folder?.write(`${this.name}-recent`, [...recent].flat().join('\0'));
    this.isDirty = false;
  }
}
