import { SchemaRefError } from '../base/error.js';
import { unicodeEscape } from './encoding.js';
import { isFiniteNumber } from './plain.js';
import { ExactNumber, isContainer, type Json } from './value.js';

function digitsOf(number: ExactNumber): string {
  if (isFiniteNumber(number)) return number.text;
  throw new SchemaRefError('cannot-preserve', `JSON cannot express the YAML number ${number.text}.`, {
    hint: 'Write the artifact as YAML, or quote the value in the source.',
  });
}

/* eslint-disable-next-line no-control-regex -- these need an escape */

const [NEWLINE, SPACE, QUOTE, BACKSLASH, DELETE] = [0x0a, 0x20, 0x22, 0x5c, 0x7f];
/** The most that one UTF-16 unit takes, as `\u0000`. */
const LONGEST_ESCAPE = 6;

/** Writes UTF-8 directly. Joining the same text from strings takes three times as long, most of it for their garbage. */
class JsonWriter {
  private bytes = new Uint8Array(1024);
  private length = 0;
  private readonly encoder = new TextEncoder();

  write(root: Json): Uint8Array {
    this.value(root, 0);
    this.newLine(0);
    return this.bytes.subarray(0, this.length);
  }

  private value(value: Json, depth: number): void {
    if (typeof value === 'string') return this.string(value);
    if (!isContainer(value)) return this.ascii(value instanceof ExactNumber ? digitsOf(value) : String(value));
    const isList = Array.isArray(value);
    this.ascii(isList ? '[' : '{');
    const start = this.length;
    value.forEach((item: Json, key: string | number) => {
      if (this.length > start) this.ascii(',');
      this.newLine(depth + 1);
      if (typeof key === 'string') {
        this.string(key);
        this.ascii(': ');
      }
      this.value(item, depth + 1);
    });
    if (this.length > start) this.newLine(depth);
    this.ascii(isList ? ']' : '}');
  }

  private string(text: string): void {
    const bytes = this.room(text.length + 2);
    let end = this.length;
    bytes[end++] = QUOTE;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < SPACE || code >= DELETE || code === QUOTE || code === BACKSLASH) return this.escaped(text);
      bytes[end++] = code;
    }
    bytes[end++] = QUOTE;
    this.length = end;
  }

  private escaped(text: string): void {
    const free = this.room(text.length * LONGEST_ESCAPE + 2).subarray(this.length);
    this.length += this.encoder.encodeInto(escapeControls(JSON.stringify(text)), free).written;
  }

  private ascii(text: string): void {
    const bytes = this.room(text.length);
    for (let at = 0; at < text.length; at++) bytes[this.length++] = text.charCodeAt(at);
  }

  private newLine(depth: number): void {
    const bytes = this.room(1 + 2 * depth);
    let at = this.length;
    bytes[at++] = NEWLINE;
    for (const end = at + 2 * depth; at < end;) bytes[at++] = SPACE;
    this.length = at;
  }

  private room(needed: number): Uint8Array {
    if (this.length + needed <= this.bytes.length) return this.bytes;
    // Memory that is never touched costs nothing, so it grows in large steps.
    const grown = new Uint8Array(4 * this.length + needed);
    grown.set(this.bytes.subarray(0, this.length));
    return (this.bytes = grown);
  }
}

/** JSON allows these control characters raw, but a terminal would obey them. */
export function escapeControls(json: string): string {
  return json.replace(/[\u007f-\u009f]/g, unicodeEscape);
}

export function jsonBytes(value: Json): Uint8Array {
  return new JsonWriter().write(value);
}

export function writeJson(value: Json): string {
  return new TextDecoder().decode(jsonBytes(value));
}
