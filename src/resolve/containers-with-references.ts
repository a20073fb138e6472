import type { Json } from '../document/value.js';

/** The keys, other than those that start with `$`, that can make a value more than inert under some dialect. */
const LIVE_KEYS = new Set([
  'id',
  'mapping',
  'defaultMapping',
  'discriminator',
  'operationRef',
  'externalValue',
  'unevaluatedItems',
  'definitions',
  'components',
]);
const DOLLAR = 0x24;

/**
 * The containers that hold a reference, an id or definitions, at any depth. Most of a schema is none of these, and
 * every walk can pass over the rest without working out its types.
 */
export function findContainersWithReferences(root: Json): Set<Json> {
  const containersWithReferences = new Set<Json>();
  const visit = (value: Json): boolean => {
    let mayHoldReferences = false;
    if (value instanceof Map) {
      value.forEach((item, key) => {
        const isLive = key.charCodeAt(0) === DOLLAR || LIVE_KEYS.has(key);
        if (typeof item === 'object' && item !== null) {
          if (visit(item)) mayHoldReferences = true;
          else if (isLive) containersWithReferences.add(item);
        }
        mayHoldReferences ||= isLive;
      });
    } else if (Array.isArray(value)) {
      for (const item of value) if (typeof item === 'object' && visit(item)) mayHoldReferences = true;
    }
    if (mayHoldReferences) containersWithReferences.add(value);
    return mayHoldReferences;
  };
  visit(root);
  return containersWithReferences;
}
