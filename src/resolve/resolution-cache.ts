// Most references of a project repeat one that stands in the same file or folder, and lead where that one led.
import { remember } from '../base/collections.js';
import type { NodeType } from '../dialects/types.js';
import { folderOfUri } from '../uri/uri.js';
import type { Found } from './reference.js';
import { isLocal, resourceAt, type Resource } from './typed-node.js';

interface Trail {
  /** It also tells the referrer's dialect, on which the answer depends. */
  wanted: NodeType;
  found: Found;
}

type TrailsByText = Map<string, Trail>;

/** Those of one resource: its own, and those that it shares with its folder. */
interface HomeTrails {
  own: TrailsByText;
  shared: TrailsByText | undefined;
}

export class Trails {
  private readonly homes = new Map<Resource, HomeTrails>();
  private readonly folders = new Map<string, TrailsByText>();

  find(home: Resource, text: string, wanted: NodeType): Found | undefined {
    const { own, shared } = this.homes.get(home) ?? this.startFor(home);
    const trail = own.get(text) ?? ofNeighbour(shared?.get(text), home);
    return trail?.wanted === wanted ? trail.found : undefined;
  }

  /** `isByUri`: the document was found by its URI alone, whoever had asked. */
  keep(home: Resource, text: string, wanted: NodeType, found: Found, isByUri: boolean): void {
    const trails = this.homes.get(home) ?? this.startFor(home);
    if (isByUri && trails.shared) trails.shared.set(text, { wanted, found });
    else trails.own.set(text, { wanted, found });
  }

  private startFor(home: Resource): HomeTrails {
    const { bases, index } = home;
    const folder = bases.length === 1 && isLocal(index.document) ? folderOfUri(bases[0] ?? '') : undefined;
    const shared = folder === undefined ? undefined : remember(this.folders, folder, () => new Map());
    const trails = { own: new Map<string, Trail>(), shared };
    this.homes.set(home, trails);
    return trails;
  }
}

/** What a document holds itself comes first in the lookup order. */
function ofNeighbour(trail: Trail | undefined, home: Resource): Trail | undefined {
  return trail && !resourceAt(home.index, trail.found.uri) ? trail : undefined;
}
