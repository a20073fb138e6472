// Most references of a project repeat one that stands in the same file or folder, and lead where that one led.
import { remember } from '../base/collections.js';
import type { NodeType } from '../dialects/types.js';
import { folderOfUri } from '../document/uri.js';
import type { Found } from './reference.js';
import { isLocal, type Resource } from './typed-node.js';

interface Trail {
  /** It also tells the referrer's dialect, on which the answer depends. */
  wanted: NodeType;
  found: Found;
}

type TrailsByText = Map<string, Trail>;

export class Trails {
  private readonly own = new Map<Resource, TrailsByText>();
  private readonly shared = new Map<Resource, TrailsByText | null>();
  private readonly folders = new Map<string, TrailsByText>();

  find(home: Resource, text: string, wanted: NodeType): Found | undefined {
    const trail = this.own.get(home)?.get(text) ?? this.ofNeighbour(home, text);
    return trail?.wanted === wanted ? trail.found : undefined;
  }

  /** `isByUri`: the document was found by its URI alone, whoever had asked. */
  keep(home: Resource, text: string, wanted: NodeType, found: Found, isByUri: boolean): void {
    const trails = (isByUri ? this.inFolderOf(home) : null) ?? remember(this.own, home, () => new Map());
    trails.set(text, { wanted, found });
  }

  private ofNeighbour(home: Resource, text: string): Trail | undefined {
    const trail = text.startsWith('#') ? undefined : this.inFolderOf(home)?.get(text);
    // What a document holds itself comes first in the lookup order.
    return trail && !home.index.byUri.has(trail.found.uri) ? trail : undefined;
  }

  private inFolderOf(home: Resource): TrailsByText | null {
    const known = this.shared.get(home);
    if (known !== undefined) return known;
    const { bases, index } = home;
    const folder = bases.length === 1 && isLocal(index.document) ? folderOfUri(bases[0] ?? '') : undefined;

    const trails = folder === undefined ? null : remember(this.folders, folder, () => new Map());
    this.shared.set(home, trails);
    return trails;
  }
}
