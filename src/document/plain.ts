// Converts between `Json` values, whose objects are maps, and ordinary JavaScript data.
import { SchemaRefError, createUsageError } from '../base/error.js';
import { formatPointer } from '../uri/json-pointer.js';
import { ExactNumber, isArray, isObject, type Json } from './value.js';

export type PlainScalar = null | boolean | number | string | ExactNumber;
/** JSON as ordinary JavaScript data. It contains an `ExactNumber` only with `numbers: 'exact'`. */
export type PlainValue = PlainScalar | PlainValue[] | { [key: string]: PlainValue };

/** What to do with a number that a double cannot hold: throw, return an `ExactNumber`, or round it. */
export type NumberPolicy = 'strict' | 'exact' | 'round';

const NOT_FINITE = new Map([
  ['.inf', Infinity],
  ['-.inf', -Infinity],
  ['.nan', NaN],
]);

export function isFiniteNumber(number: ExactNumber): boolean {
  return !NOT_FINITE.has(number.text);
}

/** Returns the significant digits and the exponent, without the sign: `1.50` and `15e-1` both -> `15e-1`. */
function normalizeMagnitude(text: string): string {
  const [, whole = '', fraction = '', exponent = '0'] = /^-?(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(text) ?? [];
  const digits = (whole + fraction).replace(/^0+/, '');
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return end === 0 ? '0' : `${digits.slice(0, end)}e${Number(exponent) - fraction.length + digits.length - end}`;
}

export function toPlainNumber(
  number: ExactNumber,
  policy: NumberPolicy,
  getPointer: () => string,
): number | ExactNumber {
  const special = NOT_FINITE.get(number.text);
  if (special !== undefined) return special;
  const double = Number(number.text);
  if (
    policy === 'round' ||
    (Number.isFinite(double) && normalizeMagnitude(String(double)) === normalizeMagnitude(number.text))
  ) {
    return double;
  }
  if (policy === 'exact') return number;
  throw new SchemaRefError('inexact-number', `A JavaScript number cannot hold ${number.text} (at ${getPointer()}).`, {
    hint: "Pass numbers: 'exact' to get an ExactNumber, or numbers: 'round', or use bundleText or inlineText.",
    pointer: getPointer(),
  });
}

/** Like `target[key] = value`, but safe for the key `__proto__`, where an assignment would set the prototype. */
export function defineMember(target: object, key: string, value: unknown): void {
  Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

export function toPlain(root: Json, policy: NumberPolicy): PlainValue {
  const path: string[] = [];
  const convertMember = (key: string, item: Json): PlainValue => {
    path.push(key);
    const plain = convert(item);
    path.pop();
    return plain;
  };
  const convert = (value: Json): PlainValue => {
    if (value instanceof ExactNumber) return toPlainNumber(value, policy, () => formatPointer(path));
    if (isArray(value)) return value.map((item, index) => convertMember(String(index), item));
    return isObject(value)
      ? Object.fromEntries(Array.from(value, ([key, item]) => [key, convertMember(key, item)]))
      : value;
  };
  return convert(root);
}

function hasToJson(value: object): value is { toJSON(): unknown } {
  return 'toJSON' in value && typeof value.toJSON === 'function';
}

/**
 * True for a schema object of zod, valibot or yup. Tests for methods rather than a marker property, because the JSON
 * Schema that such an object converts to can have the marker too.
 */
function isValidator(value: object): boolean {
  return ['safeParse', '~run', 'validateSync'].some((key) => typeof Reflect.get(value, key) === 'function');
}

/** Converts a library caller's data. Throws for a cycle and for any value that JSON cannot express. */
export function fromPlain(root: unknown, maxNesting: number): Json {
  const path: string[] = [];
  const ancestors = new Set<object>();
  const createError = (problem: string, hint: string): SchemaRefError =>
    createUsageError(`The value at ${formatPointer(path) || 'the root'} ${problem}.`, hint);

  const convertMember = (key: string, item: unknown): Json => {
    path.push(key);
    const value = convert(item);
    path.pop();
    return value;
  };
  const convertContainer = (value: object): Json => {
    if (Array.isArray(value)) return Array.from(value, (item, index) => convertMember(String(index), item ?? null));
    const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
    const defined = entries.filter(([, item]) => item !== undefined);
    return new Map(defined.map(([key, item]) => [String(key), convertMember(String(key), item)]));
  };
  const convert = (value: unknown): Json => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (value instanceof ExactNumber || (typeof value === 'number' && Number.isFinite(value))) return value;
    if (typeof value === 'bigint') return new ExactNumber(String(value));
    if (typeof value !== 'object') throw createError('is not JSON data', 'Pass only what JSON can express.');
    if (isValidator(value))
      throw createError('is a validator, not JSON data', 'Convert it first, as with z.toJSONSchema(schema).');
    if (hasToJson(value)) return convert(JSON.parse(JSON.stringify(value)));
    const kind = Object.prototype.toString.call(value).slice('[object '.length, -1);
    if (!['Object', 'Array', 'Map', 'Module'].includes(kind))
      throw createError(`is a ${kind}, not JSON data`, 'Pass its text, or the parsed value.');
    if (ancestors.has(value)) throw createError('contains itself', 'Express recursion with $ref.');
    if (ancestors.size >= maxNesting) {
      throw new SchemaRefError('limit-exceeded', `Values are nested more than ${maxNesting} levels deep.`, {
        hint: 'Raise limits.nesting.',
      });
    }
    ancestors.add(value);
    const converted = convertContainer(value);
    ancestors.delete(value);
    return converted;
  };
  return convert(root);
}
