import { keywords } from '../dialects/keywords.js';
import type { Json } from '../document/value.js';

const DOLLAR = 0x24;

/**
 * The containers that hold a reference, an id or definitions, at any depth. Most of a schema is none of these, and
 * a traversal can pass over the rest without working out its types.
 */
export function findContainersWithReferences(root: Json): Set<Json> {
  const { live } = keywords();
  const containers = new Set<Json>();
  const visit = (value: Json): boolean => {
    let isWanted = false;
    if (value instanceof Map) {
      value.forEach((item, key) => {
        const isLive = key.charCodeAt(0) === DOLLAR || live.has(key);
        if (typeof item === 'object' && item !== null) {
          if (visit(item)) isWanted = true;
          else if (isLive) containers.add(item);
        }
        isWanted ||= isLive;
      });
    } else if (Array.isArray(value)) {
      for (const item of value) if (typeof item === 'object' && visit(item)) isWanted = true;
    }
    if (isWanted) containers.add(value);
    return isWanted;
  };
  visit(root);
  return containers;
}
