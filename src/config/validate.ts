import { ExactNumber, isArray, isObject, type Json, type JsonObject } from '../document/value.js';
import { findNearestName } from '../suggest/typos.js';
import type { OptionSchema } from './options.js';

export interface ValidationError {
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

function hasType(value: Json, { type }: OptionSchema): boolean {
  if (type === 'object') return isObject(value);
  if (type === 'array') return isArray(value);
  return type === 'integer' ? Number.isInteger(value) : type === undefined || typeof value === type;
}

function validateObject(value: JsonObject, schema: OptionSchema, tokens: string[]): ValidationError | undefined {
  const { properties = {}, additionalProperties, required = [] } = schema;
  for (const [key, item] of value) {
    const inner = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (!inner) {
      const hint = `Did you mean "${findNearestName(key, Object.keys(properties))}"?`;
      return { tokens: [...tokens, key], atKey: true, message: `Unknown key "${key}".`, hint };
    }
    const complaint = validate(item, inner, [...tokens, key]);
    if (complaint) return complaint;
  }
  const missing = required.find((key) => !value.has(key));
  if (missing === undefined) return undefined;
  return { tokens, message: `"${missing}" is missing.`, hint: properties[missing]?.description ?? 'Add it.' };
}

/** The first way in which `value` does not fit `schema`. */
export function validate(written: Json, schema: OptionSchema, tokens: string[] = []): ValidationError | undefined {
  // The parser keeps the digits of a number such as 1e6 or 10.0, which is still a whole number.
  const value = written instanceof ExactNumber ? Number(written.text) : written;
  const name = tokens.length > 0 ? `"${tokens.join('.')}"` : 'The config';
  const mustBe = (what: string, hint = schema.description ?? 'Correct the value.'): ValidationError => ({
    tokens,
    message: `${name} must be ${what}.`,
    hint,
  });
  if (schema.anyOf)
    return validate(value, schema.anyOf.find((each) => hasType(value, each)) ?? schema.anyOf[0] ?? {}, tokens);
  if (schema.enum && !schema.enum.some((allowed) => allowed === value))
    return mustBe(`one of: ${schema.enum.join(', ')}`);
  if (schema.type && !hasType(value, schema)) {
    const asList = schema.type === 'array' && typeof value === 'string' ? `Write it as ["${value}"].` : undefined;
    return mustBe(TYPE_NAMES[schema.type], asList);
  }
  if (value === '' && schema.minLength) return mustBe('text that is not empty');
  if (typeof value === 'number' && value < (schema.minimum ?? -Infinity)) return mustBe(`at least ${schema.minimum}`);
  if (typeof value === 'number' && value > (schema.maximum ?? Infinity)) return mustBe(`at most ${schema.maximum}`);
  if (isObject(value)) return validateObject(value, schema, tokens);
  for (const [index, item] of isArray(value) ? value.entries() : []) {
    const complaint = validate(item, schema.items ?? {}, [...tokens, String(index)]);
    if (complaint) return complaint;
  }
  return undefined;
}
