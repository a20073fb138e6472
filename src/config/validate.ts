// Validates a config, or the options of a library call, against the table in options.ts.
import { ExactNumber, getMember, listKeys, isArray, isObject, type Json, type JsonObject } from '../document/value.js';
import { findNearestName } from '../suggest/typos.js';
import type { OptionSchema } from './options.js';

export interface ValidationError {
  /** The path to the invalid setting, such as `['outputs', '0', 'to']`. */
  tokens: string[];
  message: string;
  hint: string;
  /** Report the position of the key instead of the value. */
  atKey?: boolean;
}

const TYPE_NAMES = {
  object: 'a mapping of keys to values',
  array: 'a list',
  string: 'a string',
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
    const itemSchema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties;
    if (!itemSchema) {
      const hint = `Did you mean "${findNearestName(key, Object.keys(properties))}"?`;
      return { tokens: [...tokens, key], atKey: true, message: `Unknown key "${key}".`, hint };
    }
    const error = validate(item, itemSchema, [...tokens, key]);
    if (error) return error;
  }
  const missing = required.find((key) => !value.has(key));
  if (missing === undefined) return undefined;
  return { tokens, message: `"${missing}" is missing.`, hint: properties[missing]?.description ?? 'Add it.' };
}

/** A value of any type is passed on as plain data, in which a number such as `2.10` would lose its digits. */
function validateAnyValue(value: Json, tokens: string[]): ValidationError | undefined {
  if (value instanceof ExactNumber)
    return {
      tokens,
      message: `${value.text} would become the number ${Number(value.text)}.`,
      hint: `Write "${value.text}" in quotes for a string, or ${Number(value.text)} for the number.`,
    };
  for (const key of listKeys(value)) {
    const error = validateAnyValue(getMember(value, key) ?? null, [...tokens, key]);
    if (error) return error;
  }
  return undefined;
}

/** Returns the first error in `input`, or `undefined` if it matches `schema`. */
export function validate(input: Json, schema: OptionSchema, tokens: string[] = []): ValidationError | undefined {
  if (!schema.type && !schema.enum && !schema.anyOf) return validateAnyValue(input, tokens);
  // The parser returns 1e6 or 10.0 as an ExactNumber, but both are valid integers.
  const value = input instanceof ExactNumber ? Number(input.text) : input;
  const name = tokens.length > 0 ? `"${tokens.join('.')}"` : 'The config';
  const createMustBeError = (what: string, hint = schema.description ?? 'Correct the value.'): ValidationError => ({
    tokens,
    message: `${name} must be ${what}.`,
    hint,
  });
  if (schema.anyOf)
    return validate(
      value,
      schema.anyOf.find((alternative) => hasType(value, alternative)) ?? schema.anyOf[0] ?? {},
      tokens,
    );
  if (schema.enum && !schema.enum.some((allowed) => allowed === value))
    return createMustBeError(`one of: ${schema.enum.join(', ')}`);
  if (schema.type && !hasType(value, schema)) {
    const arrayHint = schema.type === 'array' && typeof value === 'string' ? `Write it as ["${value}"].` : undefined;
    return createMustBeError(TYPE_NAMES[schema.type], arrayHint);
  }
  if (value === '' && schema.minLength) return createMustBeError('a non-empty string');
  if (typeof value === 'number' && value < (schema.minimum ?? -Infinity))
    return createMustBeError(`at least ${schema.minimum}`);
  if (typeof value === 'number' && value > (schema.maximum ?? Infinity))
    return createMustBeError(`at most ${schema.maximum}`);
  if (isObject(value)) return validateObject(value, schema, tokens);
  for (const [index, item] of isArray(value) ? value.entries() : []) {
    const error = validate(item, schema.items ?? {}, [...tokens, String(index)]);
    if (error) return error;
  }
  return undefined;
}

/**
 * Reads a config as people type it: a key with nothing under it is left out, and a number or a boolean in quotes is
 * that number or boolean. Everything else is left for `validate` to judge.
 */
export function normalizeTypedValue(value: Json, schema: OptionSchema): Json {
  if (typeof value === 'string') {
    const wantsNumber = schema.type === 'integer' || schema.enum?.some((allowed) => typeof allowed === 'number');
    if (wantsNumber && /^\d+(?:\.\d+)?(?:e\+?\d+)?$/i.test(value)) return Number(value);
    return schema.type === 'boolean' && /^(?:true|false)$/.test(value) ? value === 'true' : value;
  }
  if (isArray(value)) return value.map((item) => normalizeTypedValue(item, schema.items ?? {}));
  if (!isObject(value)) return value;
  const { properties = {} } = schema;
  const members = new Map<string, Json>();
  for (const [key, item] of value) {
    const itemSchema = Object.hasOwn(properties, key) ? properties[key] : undefined;
    if (!itemSchema) members.set(key, item);
    else if (item !== null) members.set(key, normalizeTypedValue(item, itemSchema));
  }
  return members;
}
