// Most objects of a schema have two or three members, and a Map takes 184 bytes for those. These take half of that.
import { noteGrowth } from '../base/memory.js';
import { interned } from './interned.js';
import type { Json, JsonObject } from './value.js';

/** Members are searched one by one, so an object with more gets a Map. */
const MOST_MEMBERS = 16;
/** Beyond this many, the keys of an object are names that stand nowhere else. */
const MOST_KEYWORDS = 50;
/** A longer list would be copied whole each time that it grows. */
const LONGEST_LIST = 4096;

/** Its keys and values take turns in a stretch of a list. Only a copy has a list to itself, and can be changed. */
class CompactObject {
  constructor(
    private readonly list: Json[],
    private readonly start: number,
    public size: number,
  ) {}

  get(key: string): Json | undefined {
    const { list, start, size } = this;
    for (let at = start, end = start + 2 * size; at < end; at += 2) if (list[at] === key) return list[at + 1];
    return undefined;
  }

  has(key: string): boolean {
    const { list, start, size } = this;
    for (let at = start, end = start + 2 * size; at < end; at += 2) if (list[at] === key) return true;
    return false;
  }

  forEach(visit: (value: Json, key: string) => void): void {
    const { list, start, size } = this;
    for (let at = start, end = start + 2 * size; at < end; at += 2) visit(list[at + 1] as Json, list[at] as string);
  }

  isParsed(): boolean {
    return this.start > 0;
  }

  copy(): CompactObject {
    const { list, start, size } = this;
    return new CompactObject(list.slice(start, start + 2 * size), 0, size);
  }

  set(key: string, value: Json): this {
    const at = this.placeToChange(key);
    if (at === this.list.length) this.size = this.list.push(key, value) / 2;
    else this.list[at + 1] = value;
    return this;
  }

  delete(key: string): boolean {
    const wasThere = this.list.splice(this.placeToChange(key), 2).length > 0;
    if (wasThere) this.size--;
    return wasThere;
  }

  clear(): void {
    for (const key of this.each((_, each) => each)) this.delete(key);
  }

  private placeToChange(key: string): number {
    const { list } = this;
    if (this.isParsed()) throw new TypeError('A parsed object cannot be changed.');
    let at = 0;
    while (at < list.length && list[at] !== key) at += 2;
    return at;
  }

  keys(): Iterator<string> {
    return this.each((_, key) => key);
  }

  values(): Iterator<Json> {
    return this.each((value) => value);
  }

  entries(): Iterator<[string, Json]> {
    return this.each((value, key) => [key, value]);
  }

  [Symbol.iterator](): Iterator<[string, Json]> {
    return this.entries();
  }

  private each<Item>(pick: (value: Json, key: string) => Item): ArrayIterator<Item> {
    const items: Item[] = [];
    this.forEach((value, key) => items.push(pick(value, key)));
    return items.values();
  }
}
// It passes for a Map, whose `size` would refuse to be assigned.
Object.setPrototypeOf(CompactObject.prototype, Map.prototype);
Object.defineProperty(CompactObject.prototype, 'size', { writable: true });

/** If so, nothing in it has been changed either. */
export function isAsParsed(value: Json): boolean {
  return value instanceof CompactObject && (value as CompactObject).isParsed();
}

/** A shallow copy that may be changed. */
export function copyOf(object: JsonObject): JsonObject {
  if (object instanceof CompactObject) return (object as CompactObject).copy() as unknown as JsonObject;
  const copy: JsonObject = new Map();
  object.forEach((value, key) => copy.set(key, value));
  return copy;
}

/** Makes the objects of one document. Those that are open at a time lie inside each other. */
export class ObjectMaker {
  /** For each open object, its Map if it has needed one, and else `null` and its members so far. */
  private readonly stack: Json[] = [];
  private height = 0;
  /** No stretch of it starts at 0, which is how an object knows that it shares its list. */
  private list: Json[] = [null];

  /** Returns the handle of a new object. */
  open(): number {
    this.stack[this.height] = null;
    return this.height++;
  }

  /** False if the key was there already. Its value is replaced then. */
  add(handle: number, name: string, given: Json): boolean {
    const { stack, height } = this;
    let map = stack[handle] as JsonObject | null;
    noteGrowth();
    const key = map !== null && map.size > MOST_KEYWORDS ? name : interned(name);
    // The names of types recur as often as keywords do.
    const value = key === 'type' && typeof given === 'string' ? interned(given) : given;
    if (map === null) {
      let at = handle + 1;
      while (at < height && stack[at] !== key) at += 2;
      if (at === height && height - handle < 2 * MOST_MEMBERS) {
        stack[height] = key;
        stack[height + 1] = value;
        this.height += 2;
        return true;
      }
      stack[handle] = map = new Map();
      for (at = handle + 1; at < height; at += 2) map.set(stack[at] as string, stack[at + 1] as Json);
    }
    return map.size < map.set(key, value).size;
  }

  close(handle: number): JsonObject {
    const { stack, height } = this;
    this.height = handle;
    if (stack[handle] !== null) return stack[handle] as JsonObject;
    // Assigned every time: the first run of a rare store would make V8 compile this anew.
    const list = (this.list = this.list.length > LONGEST_LIST ? [null] : this.list);
    const object = new CompactObject(list, list.length, (height - handle - 1) >> 1);
    for (let at = handle + 1; at < height; at++) list.push(stack[at] as Json);
    return object as unknown as JsonObject;
  }
}
