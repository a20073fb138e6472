import { SchemaRefError } from '../../base/error.js';
import { toUnicodeEscape } from '../encoding.js';
import { isFiniteNumber } from '../plain.js';
import { TextSink } from './text-sink.js';
import { ExactNumber, forEachMember, isArray, isContainer, countMembers, type Json } from '../value.js';

function requireJsonDigits(number: ExactNumber): string {
  if (isFiniteNumber(number)) return number.text;
  throw new SchemaRefError('cannot-preserve', `JSON cannot express the YAML number ${number.text}.`, {
    hint: 'Write the artifact as YAML, or quote the value in the source.',
  });
}

function formatScalar(value: null | boolean | number | string | ExactNumber): string {
  if (value instanceof ExactNumber) return requireJsonDigits(value);
  return typeof value === 'string' ? JSON.stringify(value) : String(value);
}

/** `newline` is a line break and the indentation of the line on which `value` starts. */
function writeValue(value: Json, newline: string, sink: TextSink): void {
  if (!isContainer(value)) return sink.add(formatScalar(value));
  const closing = isArray(value) ? ']' : '}';
  const opening = isArray(value) ? '[' : '{';
  if (countMembers(value) === 0) return sink.add(opening + closing);
  const innerNewline = `${newline}  `;
  let separator = opening + innerNewline;
  forEachMember(value, (item, key) => {
    sink.add(isArray(value) ? separator : `${separator}${JSON.stringify(key)}: `);
    writeValue(item, innerNewline, sink);
    separator = `,${innerNewline}`;
  });
  sink.add(newline + closing);
}

const CONTROLS = /[\u007f-\u009f]/g;

/** Escapes U+007F to U+009F. JSON allows them unescaped, but a terminal would treat them as control codes. */
export function escapeControls(json: string): string {
  return json.replace(CONTROLS, toUnicodeEscape);
}

/** Writes what `JSON.stringify(value, undefined, 2)` would, but with the digits and the key order of the source. */
export function writeJson(value: Json): string {
  const sink = new TextSink();
  writeValue(value, '\n', sink);
  sink.add('\n');
  return escapeControls(sink.toString());
}
