// Block-style YAML that 1.1 and 1.2 readers read alike. General-purpose writers spend longer on a large API than the
// whole of reading and bundling takes.
import { unicodeEscape } from '../encoding.js';
import type { Tags } from '../parse/syntax.js';
import { TextSink } from './text-sink.js';
import { ExactNumber, forEachMember, isArray, isContainer, isObject, type Json } from '../value.js';

const RETYPED_WORD = /^(?:y|n|yes|no|on|off|true|false|null|e[-+]?\d+)$/i;
const PLAIN_START = /^[A-Za-z_$/(\u00c0-\u1fff]/;
const BREAKS_PLAIN = /: | #|[: ]$|[\t\n]/;
/* eslint-disable no-control-regex -- these are the characters that YAML cannot hold raw */
const NEEDS_ESCAPE = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]|\p{Surrogate}/u;
/* eslint-enable no-control-regex */
const RAW_IN_JSON = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;
const UNFIT_FOR_BLOCK = /^\s|\n[ \t]+(?:\n|$)|\n\n$/;
/** Longer keys must be marked with `?`. */
const LONGEST_IMPLICIT_KEY = 1000;

function oneLine(text: string): string {
  if (NEEDS_ESCAPE.test(text) || text.includes('\n') || text.includes('\t')) {
    return JSON.stringify(text).replace(RAW_IN_JSON, unicodeEscape);
  }
  const plain = PLAIN_START.test(text) && !BREAKS_PLAIN.test(text) && !RETYPED_WORD.test(text);
  return plain ? text : `'${text.replaceAll("'", "''")}'`;
}

function string(text: string, newline: string): string {
  if (!text.includes('\n') || NEEDS_ESCAPE.test(text) || UNFIT_FOR_BLOCK.test(text)) return oneLine(text);
  const [header, body] = text.endsWith('\n') ? ['|', text.slice(0, -1)] : ['|-', text];
  return header + newline + body.replace(/\n(?!\n)/g, newline);
}

/** YAML 1.1 reads `1e3` as a string: it wants a point and a signed exponent. */
function number(text: string): string {
  return text.replace(/^(-?\d+)(\.\d+)?([eE])([-+]?)/, (_, whole: string, fraction = '.0', e: string, sign: string) =>
    [whole, fraction, e, sign || '+'].join(''),
  );
}

function isBlock(value: Json): boolean {
  return isObject(value) ? value.size > 0 : isArray(value) && value.length > 0;
}

function scalar(value: Json, newline: string): string {
  if (typeof value === 'string') return string(value, newline);
  if (typeof value === 'number' || value instanceof ExactNumber) return number(String(value));
  return isObject(value) ? '{}' : isArray(value) ? '[]' : String(value);
}

/** `lead` comes before the first line, and `newline` starts each further one. */
function write(value: Json, lead: string, newline: string, sink: TextSink, tags: Tags | undefined): void {
  if (!isContainer(value) || !isBlock(value)) return sink.add(lead + scalar(value, newline));
  const inner = `${newline}  `;
  let before = lead;
  forEachMember(value, (item, key) => {
    const name = isObject(value) ? oneLine(key) : undefined;
    const label = name !== undefined && name.length > LONGEST_IMPLICIT_KEY ? `? ${name}${newline}` : name;
    const tag = tags?.get(value)?.get(key);
    const gap = isBlock(item) ? inner : ' ';
    const start = label === undefined ? `${before}-${tag ? '' : ' '}` : `${before}${label}:${tag ? '' : gap}`;
    write(item, tag ? `${start} ${tag}${gap}` : start, inner, sink, tags);
    before = newline;
  });
}

export function writeYaml(value: Json, tags?: Tags): string {
  if (typeof value === 'string') return `${oneLine(value)}\n`;
  const sink = new TextSink();
  write(value, '', '\n', sink, tags);
  sink.add('\n');
  return sink.text();
}
