// Writes block-style YAML that means the same to YAML 1.1 and 1.2 parsers. A general-purpose library would take longer
// to write a large API than reading and bundling it takes.
import { toUnicodeEscape } from '../encoding.js';
import type { Tags } from '../parse/syntax.js';
import { TextSink } from './text-sink.js';
import { ExactNumber, forEachMember, isArray, isContainer, isObject, type Json } from '../value.js';

const NON_STRING_WORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const PLAIN_START = /^[A-Za-z_$/(\u00c0-\u1fff]/;
const BREAKS_PLAIN = /: | #|[: ]$|[\t\n]/;
/* eslint-disable no-control-regex -- these are the characters that YAML cannot hold raw */
const NEEDS_ESCAPE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/u;
/* eslint-enable no-control-regex */
const RAW_IN_JSON = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
const UNFIT_FOR_BLOCK = /^\s|\n[ \t]+(?:\n|$)|\n\n$/;
/** Longer keys must be marked with `?`. */
const MAX_IMPLICIT_KEY_LENGTH = 1000;

function formatSingleLine(text: string): string {
  if (NEEDS_ESCAPE.test(text) || text.includes('\n') || text.includes('\t')) {
    return JSON.stringify(text).replace(RAW_IN_JSON, toUnicodeEscape);
  }
  const isPlain = PLAIN_START.test(text) && !BREAKS_PLAIN.test(text) && !NON_STRING_WORD.test(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

function formatString(text: string, newline: string): string {
  if (!text.includes('\n') || NEEDS_ESCAPE.test(text) || UNFIT_FOR_BLOCK.test(text)) return formatSingleLine(text);
  const [header, body] = text.endsWith('\n') ? ['|', text.slice(0, -1)] : ['|-', text];
  return header + newline + body.replace(/\n(?!\n)/g, newline);
}

/** `1e3` -> `1.0e+3`. YAML 1.1 reads the former as a string, because it requires a point and a signed exponent. */
function formatYamlNumber(text: string): string {
  return text.replace(/^(-?\d+)(\.\d+)?([eE])([-+]?)/, (_, whole: string, fraction = '.0', e: string, sign: string) =>
    [whole, fraction, e, sign || '+'].join(''),
  );
}

function formatKey(key: string, newline: string): string {
  const name = formatSingleLine(key);
  return name.length > MAX_IMPLICIT_KEY_LENGTH ? `? ${name}${newline}:` : `${name}:`;
}

function isNonEmptyContainer(value: Json): boolean {
  return isObject(value) ? value.size > 0 : isArray(value) && value.length > 0;
}

function formatScalar(value: Json, newline: string): string {
  if (typeof value === 'string') return formatString(value, newline);
  if (typeof value === 'number' || value instanceof ExactNumber) return formatYamlNumber(String(value));
  if (isObject(value)) return '{}';
  return isArray(value) ? '[]' : String(value);
}

/** `prefix` is written before the first line. `newline`, a line break plus indentation, starts each further line. */
function writeValue(value: Json, prefix: string, newline: string, sink: TextSink, tags: Tags | undefined): void {
  if (!isContainer(value) || !isNonEmptyContainer(value)) return sink.add(prefix + formatScalar(value, newline));
  const innerNewline = `${newline}  `;
  let separator = prefix;
  forEachMember(value, (item, key) => {
    const label = isObject(value) ? formatKey(key, newline) : '-';
    const tag = tags?.get(value)?.get(key);
    // A collection starts on a new line, except directly after a dash.
    const gap = isNonEmptyContainer(item) && (tag || isObject(value)) ? innerNewline : ' ';
    writeValue(item, separator + label + (tag ? ` ${tag}` : '') + gap, innerNewline, sink, tags);
    separator = newline;
  });
}

export function writeYaml(value: Json, tags?: Tags): string {
  if (typeof value === 'string') return `${formatSingleLine(value)}\n`;
  const sink = new TextSink();
  writeValue(value, '', '\n', sink, tags);
  sink.add('\n');
  return sink.toString();
}
