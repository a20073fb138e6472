import { keywords } from '../dialects/keywords.js';
import { isContainer, isObject, type Json } from '../document/value.js';

const DOLLAR = 0x24;
const NONE: ReadonlySet<Json> = new Set();

export function isReference(value: Json): boolean {
  return isObject(value) && value.has('$ref');
}

class Search {
  found: Set<Json> | undefined;
  private readonly live = keywords().live;
  /** Whether the container that is being read has shown itself to be one. */
  private isWanted = false;

  readonly read = (value: Json, key: string | number): void => {
    let isWanted = typeof key === 'string' && (key.charCodeAt(0) === DOLLAR || this.live.has(key));
    if (typeof value === 'object' && isContainer(value)) {
      const outer = this.isWanted;
      this.isWanted = isWanted;
      value.forEach(this.read);
      isWanted = this.isWanted;
      this.isWanted = outer;
      if (isWanted && !isReference(value)) (this.found ??= new Set()).add(value);
    }
    if (isWanted) this.isWanted = true;
  };
}

/**
 * The containers that hold a reference, an id or definitions, at any depth. Most of a schema is none of these, and
 * a traversal can pass over the rest without working out its types. The references themselves are left out: they are a
 * third of them, and can be told at a glance.
 */
export function containersWithReferences(root: Json): ReadonlySet<Json> {
  const search = new Search();
  search.read(root, 0);
  return search.found ?? NONE;
}
