import { getKeywords } from '../dialects/keywords.js';
import { forEachMember, isContainer, type Container, type Json } from '../document/value.js';

/** The keys that can make a schema a resource, or give it a name or a dialect. */
export const IDENTIFYING_KEYWORDS = ['$id', 'id', '$schema', '$anchor', '$dynamicAnchor'];

/** The parts of a document that a traversal needs to visit, found in one pass over its keys. */
export interface KeywordSubtrees {
  /**
   * The objects and arrays that contain a reference, an id or definitions, at any depth. Most of a schema has none of
   * these, and a traversal can skip it without computing its types.
   */
  containers: ReadonlySet<Json>;
  /** True if one of the `IDENTIFYING_KEYWORDS` appears anywhere below the root. */
  hasInnerIds: boolean;
}

export function collectKeywordSubtrees(root: Json): KeywordSubtrees {
  const { traversed } = getKeywords();
  const containers = new Set<Json>();
  let hasInnerIds = false;
  /** Adds `container` to `containers` if it contains a keyword or is the value of one. Returns true if it was added. */
  const visit = (container: Container, isUnderKeyword: boolean): boolean => {
    let isWanted = isUnderKeyword;
    forEachMember(container, (item, key) => {
      const isKeyword = key.startsWith('$') || traversed.has(key);
      if (isKeyword && container !== root && IDENTIFYING_KEYWORDS.includes(key)) hasInnerIds = true;
      const containsKeyword = isContainer(item) && visit(item, isKeyword);
      isWanted ||= isKeyword || containsKeyword;
    });
    if (isWanted) containers.add(container);
    return isWanted;
  };
  if (isContainer(root)) visit(root, false);
  return { containers, hasInnerIds };
}
