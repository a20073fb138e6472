// Most references of a project repeat one that stands in the same file or folder, and lead where that one led.
import { getOrInsert } from '../base/collections.js';
import type { NodeType } from '../dialects/types.js';
import { findDirectoryUri } from '../uri/uri.js';
import type { Found } from './reference.js';
import { isLocal, findResource, type Resource } from './typed-node.js';

interface CacheEntry {
  /** It also tells the referrer's dialect, on which the answer depends. */
  wanted: NodeType;
  found: Found;
}

type EntriesByText = Map<string, CacheEntry>;

/** Those of one resource: its own, and those that it shares with its folder. */
interface ResourceEntries {
  own: EntriesByText;
  shared: EntriesByText | undefined;
}

export class ResolutionCache {
  private readonly byResource = new Map<Resource, ResourceEntries>();
  private readonly byDirectory = new Map<string, EntriesByText>();

  find(home: Resource, text: string, wanted: NodeType): Found | undefined {
    const { own, shared } = this.byResource.get(home) ?? this.createEntries(home);
    const trail = own.get(text) ?? dropIfShadowed(shared?.get(text), home);
    return trail?.wanted === wanted ? trail.found : undefined;
  }

  /** `isByUri`: the document was found by its URI alone, whoever had asked. */
  add(home: Resource, text: string, wanted: NodeType, found: Found, isByUri: boolean): void {
    const trails = this.byResource.get(home) ?? this.createEntries(home);
    if (isByUri && trails.shared) trails.shared.set(text, { wanted, found });
    else trails.own.set(text, { wanted, found });
  }

  private createEntries(home: Resource): ResourceEntries {
    const { bases, index } = home;
    const folder = bases.length === 1 && isLocal(index.document) ? findDirectoryUri(bases[0] ?? '') : undefined;
    const shared = folder === undefined ? undefined : getOrInsert(this.byDirectory, folder, () => new Map());
    const trails = { own: new Map<string, CacheEntry>(), shared };
    this.byResource.set(home, trails);
    return trails;
  }
}

/** What a document holds itself comes first in the lookup order. */
function dropIfShadowed(trail: CacheEntry | undefined, home: Resource): CacheEntry | undefined {
  return trail && !findResource(home.index, trail.found.uri) ? trail : undefined;
}
