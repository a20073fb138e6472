import { isArray, isObject, type Json, type JsonObject } from '../document/value.js';
import { nearestName } from '../suggest/similar.js';
import type { Shape } from './schema.js';

export interface Complaint {
  tokens: string[];
  message: string;
  hint: string;
  atKey?: boolean;
}

const TYPE_NAMES = {
  object: 'a mapping of keys to values',
  array: 'a list',
  string: 'text',
  boolean: 'true or false',
  integer: 'a whole number',
};

function hasType(value: Json, { type }: Shape): boolean {
  if (type === 'object') return isObject(value);
  if (type === 'array') return isArray(value);
  return type === 'integer' ? Number.isInteger(value) : type === undefined || typeof value === type;
}

function objectComplaint(value: JsonObject, shape: Shape, tokens: string[]): Complaint | undefined {
  const { properties = {}, additionalProperties, required = [] } = shape;
  for (const [key, item] of value) {
    const inner = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (!inner) {
      const hint = `Did you mean "${nearestName(key, Object.keys(properties))}"?`;
      return { tokens: [...tokens, key], atKey: true, message: `Unknown key "${key}".`, hint };
    }
    const complaint = validate(item, inner, [...tokens, key]);
    if (complaint) return complaint;
  }
  const missing = required.find((key) => !value.has(key));
  if (missing === undefined) return undefined;
  return { tokens, message: `"${missing}" is missing.`, hint: properties[missing]?.description ?? 'Add it.' };
}

/** The first way in which `value` does not fit `shape`. */
export function validate(value: Json, shape: Shape, tokens: string[] = []): Complaint | undefined {
  const name = tokens.length > 0 ? `"${tokens.join('.')}"` : 'The config';
  const mustBe = (what: string, hint = shape.description ?? 'Correct the value.'): Complaint => ({
    tokens,
    message: `${name} must be ${what}.`,
    hint,
  });
  if (shape.anyOf)
    return validate(value, shape.anyOf.find((each) => hasType(value, each)) ?? shape.anyOf[0] ?? {}, tokens);
  if (shape.enum && !shape.enum.some((allowed) => allowed === value)) return mustBe(`one of: ${shape.enum.join(', ')}`);
  if (shape.type && !hasType(value, shape)) {
    const asList = shape.type === 'array' && typeof value === 'string' ? `Write it as ["${value}"].` : undefined;
    return mustBe(TYPE_NAMES[shape.type], asList);
  }
  if (value === '' && shape.minLength) return mustBe('text that is not empty');
  if (typeof value === 'number' && value < (shape.minimum ?? -Infinity)) return mustBe(`at least ${shape.minimum}`);
  if (typeof value === 'number' && value > (shape.maximum ?? Infinity)) return mustBe(`at most ${shape.maximum}`);
  if (isObject(value)) return objectComplaint(value, shape, tokens);
  for (const [index, item] of isArray(value) ? value.entries() : []) {
    const complaint = validate(item, shape.items ?? {}, [...tokens, String(index)]);
    if (complaint) return complaint;
  }
  return undefined;
}
