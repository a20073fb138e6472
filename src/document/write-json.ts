import { SchemaRefError } from '../base/error.js';
import { unicodeEscape } from './encoding.js';
import { isFiniteNumber } from './plain.js';
import { TextSink } from './text-sink.js';
import { ExactNumber, isContainer, type Json } from './value.js';

function digitsOf(number: ExactNumber): string {
  if (isFiniteNumber(number)) return number.text;
  throw new SchemaRefError('cannot-preserve', `JSON cannot express the YAML number ${number.text}.`, {
    hint: 'Write the artifact as YAML, or quote the value in the source.',
  });
}

/* eslint-disable-next-line no-control-regex -- these need an escape */
const NEEDS_ESCAPE = /[\u0000-\u001f"\\\u007f-\u009f\ud800-\udfff]/;

function quoted(text: string): string {
  return NEEDS_ESCAPE.test(text) ? escapeControls(JSON.stringify(text)) : `"${text}"`;
}

/** `lead` is all that comes before the value since the last one. */
function write(value: Json, lead: string, newline: string, sink: TextSink): void {
  if (typeof value === 'string') return sink.add(lead + quoted(value));
  if (!isContainer(value)) return sink.add(lead + (value instanceof ExactNumber ? digitsOf(value) : String(value)));
  const isList = Array.isArray(value);
  const inner = `${newline}  `;
  const separator = `,${inner}`;
  let before = lead + (isList ? '[' : '{') + inner;
  value.forEach((item: Json, key: string | number) => {
    write(item, typeof key === 'string' ? `${before}${quoted(key)}: ` : before, inner, sink);
    before = separator;
  });
  sink.add(before === separator ? newline + (isList ? ']' : '}') : lead + (isList ? '[]' : '{}'));
}

/** JSON allows these control characters raw, but a terminal would obey them. */
export function escapeControls(json: string): string {
  return json.replace(/[\u007f-\u009f]/g, unicodeEscape);
}

export function writeJson(value: Json): string {
  const sink = new TextSink();
  write(value, '', '\n', sink);
  sink.add('\n');
  return sink.text();
}
