import { SchemaRefError } from './error.js';
import { isFiniteNumber } from './plain.js';
import { ExactNumber, isObject, type Json } from './value.js';

function digitsOf(number: ExactNumber): string {
  if (isFiniteNumber(number)) return number.text;
  throw new SchemaRefError('cannot-preserve', `JSON cannot express the YAML number ${number.text}.`, {
    hint: 'Write the artifact as YAML, or quote the value in the source.',
  });
}

function write(value: Json, newline: string): string {
  if (value instanceof ExactNumber) return digitsOf(value);
  const inner = `${newline}  `;
  let body = '';
  if (isObject(value)) {
    for (const [key, item] of value) body += `${body && ','}${inner}${JSON.stringify(key)}: ${write(item, inner)}`;
    return body ? `{${body}${newline}}` : '{}';
  }
  if (!Array.isArray(value)) return JSON.stringify(value);
  for (const item of value) body += `${body && ','}${inner}${write(item, inner)}`;
  return body ? `[${body}${newline}]` : '[]';
}

/** JSON allows these control characters raw, but a terminal would obey them. */
export function escapeControls(json: string): string {
  return json.replace(/[\u007f-\u009f]/g, (raw) => `\\u00${raw.charCodeAt(0).toString(16)}`);
}

export function writeJson(value: Json): string {
  return `${escapeControls(write(value, '\n'))}\n`;
}
