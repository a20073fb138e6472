// Memoizes resolved `$ref` strings per resource, and per directory when the result does not depend on the referring
// file. Most references in a project repeat another one in the same file or directory.
import { getOrInsert } from '../base/collections.js';
import type { NodeType } from '../dialects/types.js';
import { findDirectoryUri } from '../uri/uri.js';
import type { Found } from './reference.js';
import { isLocal, findResource, type Resource } from './typed-node.js';

interface CacheEntry {
  /** The type that the reference expects. A type belongs to one dialect, so this also covers the referrer's dialect. */
  expectedType: NodeType;
  found: Found;
}

type EntriesByText = Map<string, CacheEntry>;

/** The entries that one resource can use: its own, and those that it shares with its directory. */
interface ResourceEntries {
  own: EntriesByText;
  shared: EntriesByText | undefined;
}

export class ResolutionCache {
  private readonly byResource = new Map<Resource, ResourceEntries>();
  private readonly byDirectory = new Map<string, EntriesByText>();

  find(base: Resource, text: string, expectedType: NodeType): Found | undefined {
    const { own, shared } = this.byResource.get(base) ?? this.createEntries(base);
    const entry = own.get(text) ?? dropIfShadowed(shared?.get(text), base);
    return entry?.expectedType === expectedType ? entry.found : undefined;
  }

  /** Caches a result. With `isFoundByUri` (see `Lookup`), other files in the same directory can use it too. */
  add(base: Resource, text: string, expectedType: NodeType, found: Found, isFoundByUri: boolean): void {
    const entries = this.byResource.get(base) ?? this.createEntries(base);
    if (isFoundByUri && entries.shared) entries.shared.set(text, { expectedType, found });
    else entries.own.set(text, { expectedType, found });
  }

  private createEntries(base: Resource): ResourceEntries {
    const { bases, index } = base;
    const directory = bases.length === 1 && isLocal(index.document) ? findDirectoryUri(bases[0] ?? '') : undefined;
    const shared = directory === undefined ? undefined : getOrInsert(this.byDirectory, directory, () => new Map());
    const entries = { own: new Map<string, CacheEntry>(), shared };
    this.byResource.set(base, entries);
    return entries;
  }
}

/** Drops a shared entry if the referring document declares that URI itself, because its own resources come first. */
function dropIfShadowed(entry: CacheEntry | undefined, base: Resource): CacheEntry | undefined {
  return entry && !findResource(base.index, entry.found.uri) ? entry : undefined;
}
