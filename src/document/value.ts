/** A number kept as a string, because a double would change its digits, as with `1.0` or `9007199254740993`. */
export class ExactNumber {
  /** The number in JSON syntax; YAML's `.inf`, `-.inf` and `.nan` keep those spellings. */
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  toString(): string {
    return this.text;
  }

  /** Always throws, as `JSON.stringify` does for a bigint, so that the digits are never changed silently. */
  toJSON(): never {
    throw new TypeError(`JSON.stringify cannot write ${this.text} exactly. Use bundleText or inlineText.`);
  }
}

/**
 * Objects are maps, which keep the order of keys like `"200"` and have no inherited names. They are read-only because
 * a file is parsed once and its values are shared: to change one, copy it with `new Map(object)`.
 */
export type JsonObject = ReadonlyMap<string, Json>;
export type JsonArray = readonly Json[];
export type Container = JsonObject | JsonArray;
export type Json = null | boolean | number | string | ExactNumber | JsonObject | JsonArray;

/** An object that is still being built, or a copy that its owner may change. */
export type MutableObject = Map<string, Json>;

export function isObject(value: Json | undefined): value is JsonObject {
  return value instanceof Map;
}

/** Use this instead of `Array.isArray`, which narrows a read-only array to `any[]`. */
export function isArray(value: Json | undefined): value is JsonArray {
  return Array.isArray(value);
}

export function isContainer(value: Json | undefined): value is Container {
  return value instanceof Map || isArray(value);
}

export function createObject(...entries: [string, Json][]): MutableObject {
  return new Map(entries);
}

export function parseNumber(text: string): number | ExactNumber {
  const value = Number(text);
  return String(value) === text ? value : new ExactNumber(text);
}

const ARRAY_INDEX = /^(?:0|[1-9]\d*)$/;

export function getMember(value: Json | undefined, key: string): Json | undefined {
  if (isObject(value)) return value.get(key);
  return isArray(value) && ARRAY_INDEX.test(key) ? value[Number(key)] : undefined;
}

export function getStringMember(value: Json | undefined, key: string): string | undefined {
  const found = isObject(value) ? value.get(key) : undefined;
  return typeof found === 'string' ? found : undefined;
}

export function hasAnyKey(object: JsonObject, keys: readonly string[]): boolean {
  return keys.some((key) => object.has(key));
}

export function getValueAt(root: Json | undefined, tokens: readonly string[]): Json | undefined {
  return tokens.reduce(getMember, root);
}

export function forEachMember(value: Json, visit: (item: Json, key: string) => void): void {
  if (isObject(value)) value.forEach(visit);
  else if (isArray(value)) value.forEach((item, index) => visit(item, String(index)));
}

export function listKeys(value: Json): string[] {
  const keys: string[] = [];
  forEachMember(value, (_, key) => keys.push(key));
  return keys;
}

export function countMembers(value: Json | undefined): number {
  if (isObject(value)) return value.size;
  return isArray(value) ? value.length : 0;
}

/** Returns a new object or array with each member passed through `change`. */
export function mapMembers(value: Container, change: (item: Json, key: string) => Json): MutableObject | Json[] {
  if (isArray(value)) return value.map((item, index) => change(item, String(index)));
  const copy: MutableObject = new Map();
  value.forEach((item, key) => copy.set(key, change(item, key)));
  return copy;
}

/** Like `mapMembers`, but returns `value` itself if no member changes. */
export function mapMembersIfChanged(value: Container, change: (item: Json) => Json): Container {
  let isChanged = false;
  const result = mapMembers(value, (item) => {
    const changed = change(item);
    isChanged ||= changed !== item;
    return changed;
  });
  return isChanged ? result : value;
}

/** Deep equality that ignores the order of keys. Numbers are compared as written, so `1.0` differs from `1`. */
export function isJsonEqual(left: Json | undefined, right: Json | undefined): boolean {
  return compareJson(left, right, haveSameDigits);
}

function haveSameDigits(left: Json | undefined, right: Json | undefined): boolean {
  return left instanceof ExactNumber && right instanceof ExactNumber && left.text === right.text;
}

function compareJson(left: Json | undefined, right: Json | undefined, areSameNumber: typeof haveSameDigits): boolean {
  if (left === right) return true;
  if (isArray(left)) {
    return (
      isArray(right) &&
      left.length === right.length &&
      left.every((item, index) => compareJson(item, right[index], areSameNumber))
    );
  }
  if (!isObject(left)) return areSameNumber(left, right);
  if (!isObject(right) || left.size !== right.size) return false;
  for (const [key, item] of left) if (!compareJson(item, right.get(key), areSameNumber)) return false;
  return true;
}

/** Writes a number in one form for each value: `1.0`, `1` and `10e-1` all give `1e0`. */
function normalizeNumber(number: number | ExactNumber): string {
  const text = String(number);
  const [match, sign = '', whole = '', fraction = '', exponent = '0'] =
    /^(-?)(\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  if (match === undefined) return text;
  const digits = (whole + fraction).replace(/^0+/, '');
  let length = digits.length;
  while (digits[length - 1] === '0') length--;
  const power = Number(exponent) - fraction.length + digits.length - length;
  return length === 0 ? '0' : `${sign}${digits.slice(0, length)}e${power}`;
}

/** Like `isJsonEqual`, but compares numbers by their value, as JSON Schema does, and not by how they are written. */
export function isJsonEquivalent(left: Json | undefined, right: Json | undefined): boolean {
  const isNumber = (value: Json | undefined): value is number | ExactNumber =>
    typeof value === 'number' || value instanceof ExactNumber;
  return compareJson(left, right, (a, b) => isNumber(a) && isNumber(b) && normalizeNumber(a) === normalizeNumber(b));
}

/** Returns a copy of `root` with `value` at `tokens`, or without that member if `value` is undefined. */
export function copyWithMember(root: Json | undefined, tokens: readonly string[], value: Json | undefined): Json {
  return new CopyOnWrite().setMember(root, tokens, value);
}

/** Makes changed copies of values. Each container is copied once, however many of its members are changed. */
export class CopyOnWrite {
  private readonly objects = new Map<Json | undefined, MutableObject>();
  private readonly arrays = new Map<Json, Json[]>();

  /** Returns `value` if this instance created it, and otherwise a copy. A non-object becomes an empty object. */
  toMutableObject(value: Json | undefined): MutableObject {
    const copy = this.objects.get(value) ?? new Map(isObject(value) ? value : []);
    this.objects.set(copy, copy);
    return copy;
  }

  /** Like `copyWithMember`, but containers that this instance created are changed in place. */
  setMember(root: Json | undefined, [key = '', ...rest]: readonly string[], value: Json | undefined): Json {
    const inner = rest.length === 0 ? value : this.setMember(getMember(root, key), rest, value);
    if (isArray(root)) {
      const array = this.arrays.get(root) ?? [...root];
      this.arrays.set(array, array);
      array[Number(key)] = inner ?? null;
      return array;
    }
    const object = this.toMutableObject(root);
    if (inner === undefined) object.delete(key);
    else object.set(key, inner);
    return object;
  }
}
