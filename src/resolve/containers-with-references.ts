import { keywords } from '../dialects/keywords.js';
import { isContainer, isObject, type Json } from '../document/value.js';

const DOLLAR = 0x24;

function isReference(value: Json): boolean {
  return isObject(value) && value.has('$ref');
}

/**
 * The containers that hold a reference, an id or definitions, at any depth. Most of a schema is none of these, and
 * a traversal can pass over the rest without working out its types.
 */
export class ContainersWithReferences {
  /** Without the references themselves, which are a third of them and can be told at a glance. */
  private readonly others = new Set<Json>();
  private readonly live = keywords().live;
  /** Whether the container that is being read has shown itself to be one. */
  private isWanted = false;

  constructor(root: Json) {
    this.read(root, 0);
  }

  has(value: Json): boolean {
    return isReference(value) || this.others.has(value);
  }

  private readonly read = (value: Json, key: string | number): void => {
    const isLive = typeof key === 'string' && (key.charCodeAt(0) === DOLLAR || this.live.has(key));
    let isWanted = isLive;
    if (typeof value === 'object' && isContainer(value)) {
      const outer = this.isWanted;
      this.isWanted = isLive;
      value.forEach(this.read);
      isWanted = this.isWanted;
      this.isWanted = outer;
      if (isWanted && !isReference(value)) this.others.add(value);
    }
    if (isWanted) this.isWanted = true;
  };
}
