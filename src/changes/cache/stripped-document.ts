// A stripped document keeps all keys, and replaces each scalar that no check reads with a placeholder:
// `{ "title": "Book", "$ref": "a.json" }` -> `{ "title": "", "$ref": "a.json" }`.
// It is serialized as nested arrays, which `JSON.parse` reads quickly and which keep the order of keys.
import { isReadByChecks } from '../../dialects/keywords.js';
import type { Content } from '../../document/parse/content.js';
import { ExactNumber, isArray, isObject, type Json, type MutableObject } from '../../document/value.js';

/** An object is `[0, key, value, ...]` and an array is `[1, ...items]`. */
type Packed = null | boolean | number | string | Packed[];

/** The placeholder has the same type as the value, because a check may ask what kind of scalar a target is. */
function toPlaceholder(value: Json): Packed {
  if (value === null) return null;
  if (typeof value === 'string') return '';
  return typeof value === 'boolean' ? true : 0;
}

function pack(value: Json, key: string, parentKey: string): Packed {
  if (isArray(value)) return [1, ...value.map((item) => pack(item, '', key))];
  if (isObject(value)) {
    const packed: Packed[] = [0];
    value.forEach((item, name) => packed.push(name, pack(item, name, key)));
    return packed;
  }
  if (!isReadByChecks(key, parentKey)) return toPlaceholder(value);
  return value instanceof ExactNumber ? Number(value.text) || 0 : value;
}

function unpack(packed: Packed): Json {
  if (!Array.isArray(packed)) return packed;
  if (packed[0] === 1) return packed.slice(1).map(unpack);
  const object: MutableObject = new Map();
  for (let index = 1; index < packed.length; index += 2)
    object.set(packed[index] as string, unpack(packed[index + 1] ?? null));
  return object;
}

export function serializeStripped({ format, roots, problems, declaredIds }: Content): string {
  return JSON.stringify([format, roots.map((root) => pack(root, '', '')), problems, declaredIds]);
}

export function parseStripped(serialized: string): Content {
  const [format, roots, problems, declaredIds] = JSON.parse(serialized) as [
    Content['format'],
    Packed[],
    Content['problems'],
    string[],
  ];
  return { format, roots: roots.map(unpack), problems, declaredIds };
}
