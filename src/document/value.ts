import { copyOf } from './compact-object.js';

/** A number whose source digits a double would not give back, such as `1.0` or `9007199254740993`. */
export class ExactNumber {
  /** The number in JSON syntax; YAML's `.inf`, `-.inf` and `.nan` keep those spellings. */
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  toString(): string {
    return this.text;
  }

  /** As with a bigint, failing is better than writing something else. */
  toJSON(): never {
    throw new TypeError(`JSON.stringify cannot write ${this.text} exactly. Use bundleText or inlineText.`);
  }
}

/** Objects are maps, which keep the order of keys like `"200"` and have no inherited names. */
export type JsonObject = Map<string, Json>;
export type Container = JsonObject | Json[];
export type Json = null | boolean | number | string | ExactNumber | JsonObject | Json[];

export function isObject(value: Json | undefined): value is JsonObject {
  return value instanceof Map;
}

export function isContainer(value: Json | undefined): value is Container {
  return value instanceof Map || Array.isArray(value);
}

export function objectOf(...entries: [string, Json][]): JsonObject {
  return new Map(entries);
}

export function numberFrom(text: string): number | ExactNumber {
  const value = Number(text);
  return String(value) === text ? value : new ExactNumber(text);
}

const ARRAY_INDEX = /^(?:0|[1-9]\d*)$/;

export function member(value: Json | undefined, key: string): Json | undefined {
  if (value instanceof Map) return value.get(key);
  return Array.isArray(value) && ARRAY_INDEX.test(key) ? value[Number(key)] : undefined;
}

export function stringMember(value: Json | undefined, key: string): string | undefined {
  const found = value instanceof Map ? value.get(key) : undefined;
  return typeof found === 'string' ? found : undefined;
}

export function hasAny(object: JsonObject, keys: readonly string[]): boolean {
  for (let at = 0; at < keys.length; at++) if (object.has(keys[at] as string)) return true;
  return false;
}

export function valueAt(root: Json | undefined, tokens: readonly string[]): Json | undefined {
  return tokens.reduce(member, root);
}

export function forEachMember(value: Json, visit: (item: Json, key: string) => void): void {
  if (isObject(value)) value.forEach(visit);
  else if (Array.isArray(value)) value.forEach((item, index) => visit(item, String(index)));
}

/** V8 has six kinds of list, and compiles a caller of `list.forEach` anew for each that turns up. */
export function forEachIn(container: Container, visit: (item: Json, key: string | number) => void): void {
  if (Array.isArray(container)) Array.prototype.forEach.call(container, visit);
  else container.forEach(visit);
}

export function keysOf(value: Json): string[] {
  const keys: string[] = [];
  forEachMember(value, (_, key) => keys.push(key));
  return keys;
}

export function sizeOf(value: Json | undefined): number {
  return isObject(value) ? value.size : Array.isArray(value) ? value.length : 0;
}

/** A new container of the same shape, with each member passed through `change`. */
export function mapMembers(value: Container, change: (item: Json, key: string) => Json): Container {
  if (Array.isArray(value)) return value.map((item, index) => change(item, String(index)));
  const copy: JsonObject = new Map();
  value.forEach((item, key) => copy.set(key, change(item, key)));
  return copy;
}

/** Like `mapMembers`, but returns `value` itself if no member changes. */
export function changeMembers(value: Container, change: (item: Json) => Json): Container {
  let result = value;
  forEachIn(value, (item, key) => {
    const changed = change(item);
    if (changed === item) return;
    if (result === value) result = Array.isArray(value) ? value.slice() : copyOf(value);
    if (Array.isArray(result)) result[Number(key)] = changed;
    else result.set(String(key), changed);
  });
  return result;
}

/** Equality as JSON sees it: the order of keys does not count. */
export function equal(left: Json | undefined, right: Json | undefined): boolean {
  if (left === right) return true;
  if (left instanceof ExactNumber) return right instanceof ExactNumber && left.text === right.text;
  if (Array.isArray(left)) {
    return Array.isArray(right) && left.length === right.length && left.every((item, at) => equal(item, right[at]));
  }
  if (!isObject(left) || !isObject(right) || left.size !== right.size) return false;
  for (const [key, item] of left) if (!equal(item, right.get(key))) return false;
  return true;
}

/**
 * A copy of `root` with `value` at `tokens`, or without that member if there is no value. The containers in `copies`
 * come from earlier calls, and are changed in place.
 */
export function withMember(
  root: Json | undefined,
  [key = '', ...rest]: readonly string[],
  value: Json | undefined,
  copies = new Set<Json>(),
): Json {
  const inner = rest.length === 0 ? value : withMember(member(root, key), rest, value, copies);
  const copy =
    isContainer(root) && copies.has(root)
      ? root
      : Array.isArray(root)
        ? [...root]
        : new Map(isObject(root) ? root : []);
  copies.add(copy);
  if (Array.isArray(copy)) copy[Number(key)] = inner ?? null;
  else if (inner === undefined) copy.delete(key);
  else copy.set(key, inner);
  return copy;
}
