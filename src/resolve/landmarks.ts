import { keywords } from '../dialects/keywords.js';
import { forEachIn, isContainer, isObject, type Json } from '../document/value.js';

const DOLLAR = 0x24;
const NONE: ReadonlySet<Json> = new Set();

/** The keys that can make a schema a resource, or give it a name or a dialect. */
export const IDENTIFYING = ['$id', 'id', '$schema', '$anchor', '$dynamicAnchor'];

export function isReference(value: Json): boolean {
  return isObject(value) && value.has('$ref');
}

/** What one pass over a document's keys tells. */
export interface Landmarks {
  /**
   * The containers that hold a reference, an id or definitions, at any depth. Most of a schema is none of these, and
   * a traversal can pass over the rest without working out its types. The references themselves are left out: they
   * are a third of them, and can be told at a glance.
   */
  containers: ReadonlySet<Json>;
  /** Whether an identifying key stands anywhere below the root. */
  hasInnerIds: boolean;
}

const NO_LANDMARKS: Landmarks = { containers: NONE, hasInnerIds: false };

class Search {
  found: Set<Json> | undefined;
  hasInnerIds = false;
  private readonly live = keywords().live;
  private depth = 0;
  /** Whether the container that is being read has shown itself to be one. */
  private isWanted = false;

  readonly read = (value: Json, key: string | number): void => {
    let isWanted = typeof key === 'string' && (key.charCodeAt(0) === DOLLAR || this.live.has(key));
    // Not `||=`: the first run of a rare store would make V8 compile this anew.
    if (isWanted) this.hasInnerIds = (IDENTIFYING.includes(key as string) && this.depth > 1) || this.hasInnerIds;
    if (typeof value === 'object' && isContainer(value)) {
      const outer = this.isWanted;
      this.isWanted = isWanted;
      this.depth++;
      forEachIn(value, this.read);
      this.depth--;
      isWanted = this.isWanted;
      this.isWanted = outer;
      if (isWanted && !isReference(value)) (this.found ??= new Set()).add(value);
    }
    if (isWanted) this.isWanted = true;
  };
}

export function findLandmarks(root: Json): Landmarks {
  const search = new Search();
  search.read(root, 0);
  const { found, hasInnerIds } = search;
  return found || hasInnerIds ? { containers: found ?? NONE, hasInnerIds } : NO_LANDMARKS;
}
