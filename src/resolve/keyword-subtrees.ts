import { getKeywords } from '../dialects/keywords.js';
import { forEachMember, isContainer, type Container, type Json } from '../document/value.js';

/** The keys that can make a schema a resource, or give it a name or a dialect. */
export const IDENTIFYING_KEYWORDS = ['$id', 'id', '$schema', '$anchor', '$dynamicAnchor'];

/** What one pass over a document's keys tells. */
export interface KeywordSubtrees {
  /**
   * The containers that hold a reference, an id or definitions, at any depth. Most of a schema is none of these, and
   * a traversal can pass over the rest without working out its types.
   */
  containers: ReadonlySet<Json>;
  /** Whether an identifying key stands anywhere below the root. */
  hasInnerIds: boolean;
}

export function collectKeywordSubtrees(root: Json): KeywordSubtrees {
  const { traversed } = getKeywords();
  const containers = new Set<Json>();
  let hasInnerIds = false;
  /** Returns whether `container` is one of the `containers`. */
  const search = (container: Container, isUnderKeyword: boolean): boolean => {
    let isWanted = isUnderKeyword;
    forEachMember(container, (item, key) => {
      const isKeyword = key.startsWith('$') || traversed.has(key);
      if (isKeyword && container !== root && IDENTIFYING_KEYWORDS.includes(key)) hasInnerIds = true;
      const holdsKeyword = isContainer(item) && search(item, isKeyword);
      isWanted ||= isKeyword || holdsKeyword;
    });
    if (isWanted) containers.add(container);
    return isWanted;
  };
  if (isContainer(root)) search(root, false);
  return { containers, hasInnerIds };
}
