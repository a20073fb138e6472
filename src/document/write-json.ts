import { SchemaRefError } from '../base/error.js';
import {
  OPEN_BRACKET,
  CLOSE_BRACKET,
  OPEN_BRACE,
  CLOSE_BRACE,
  QUOTE,
  SPACE,
  DELETE,
  BACKSLASH,
  COLON,
  COMMA,
  NEWLINE,
} from './characters.js';
import { unicodeEscape } from './encoding.js';
import { isFiniteNumber } from './plain.js';
import { ExactNumber, forEachIn, isContainer, type Json } from './value.js';

function digitsOf(number: ExactNumber): string {
  if (isFiniteNumber(number)) return number.text;
  throw new SchemaRefError('cannot-preserve', `JSON cannot express the YAML number ${number.text}.`, {
    hint: 'Write the artifact as YAML, or quote the value in the source.',
  });
}

function wordFor(scalar: null | boolean | number | ExactNumber): string {
  return scalar instanceof ExactNumber ? digitsOf(scalar) : String(scalar);
}

const FOUR_SPACES = 0x20202020;
const MOST_BYTES_PER_UNIT = 3;
/** A longer string is quicker in the hands of the runtime. */
const LONGEST_COPIED = 200;
const [FIRST_CHUNK, LATER_CHUNK] = [1024, 256 * 1024];

/** Writes UTF-8 directly. Joining strings took twice as long on a large API. */
class JsonWriter {
  private bytes = new Uint8Array(FIRST_CHUNK);
  private view = new DataView(this.bytes.buffer);
  private length = 0;
  private depth = 0;
  /** Whether the open container has had no member yet. */
  private isEmpty = true;
  private readonly encoder = new TextEncoder();

  constructor(private readonly take: (chunk: Uint8Array) => void) {}

  write(root: Json): void {
    this.value(root);
    this.newLine(false);
    this.take(this.bytes.subarray(0, this.length));
  }

  private value(value: Json): void {
    if (typeof value === 'string') return this.string(value, false);
    if (!isContainer(value)) return this.ascii(wordFor(value));
    const isList = Array.isArray(value);
    this.open(isList ? OPEN_BRACKET : OPEN_BRACE);
    forEachIn(value, this.member);
    this.close(isList ? CLOSE_BRACKET : CLOSE_BRACE);
  }

  private open(bracket: number): void {
    this.room(1)[this.length++] = bracket;
    this.depth++;
    this.isEmpty = true;
  }

  private close(bracket: number): void {
    this.depth--;
    if (!this.isEmpty) this.newLine(false);
    this.room(1)[this.length++] = bracket;
  }

  private readonly member = (item: Json, key: string | number): void => {
    this.newLine(!this.isEmpty);
    if (typeof key === 'string') this.string(key, true);
    this.value(item);
    this.isEmpty = false;
  };

  private string(text: string, isKey: boolean): void {
    const { length } = text;
    if (length > LONGEST_COPIED) return this.encoded(text, isKey);
    const bytes = this.room(length + 4);
    let end = this.length;
    bytes[end++] = QUOTE;
    for (let at = 0; at < length; at++) {
      const code = text.charCodeAt(at);
      if (code < SPACE || code >= DELETE || code === QUOTE || code === BACKSLASH) return this.encoded(text, isKey);
      bytes[end++] = code;
    }
    bytes[end++] = QUOTE;
    if (isKey) {
      bytes[end++] = COLON;
      bytes[end++] = SPACE;
    }
    this.length = end;
  }

  private encoded(text: string, isKey: boolean): void {
    const json = escapeControls(JSON.stringify(text));
    const free = this.room(MOST_BYTES_PER_UNIT * json.length).subarray(this.length);
    this.length += this.encoder.encodeInto(json, free).written;
    if (isKey) this.ascii(': ');
  }

  private ascii(text: string): void {
    const bytes = this.room(text.length);
    for (let at = 0; at < text.length; at++) bytes[this.length++] = text.charCodeAt(at);
  }

  private newLine(afterMember: boolean): void {
    const width = 2 * this.depth;
    const bytes = this.room(width + 6);
    let at = this.length;
    if (afterMember) bytes[at++] = COMMA;
    bytes[at++] = NEWLINE;
    const end = (this.length = at + width);
    for (const { view } = this; at < end; at += 4) view.setUint32(at, FOUR_SPACES);
  }

  private room(needed: number): Uint8Array {
    if (this.length + needed <= this.bytes.length) return this.bytes;
    this.take(this.bytes.subarray(0, this.length));
    this.length = 0;
    if (this.bytes.length < Math.max(needed, LATER_CHUNK)) {
      this.bytes = new Uint8Array(Math.max(needed, LATER_CHUNK));
      this.view = new DataView(this.bytes.buffer);
    }
    return this.bytes;
  }
}

const CONTROLS = /[\u007f-\u009f]/g;

/** JSON allows these control characters raw, but a terminal would obey them. */
export function escapeControls(json: string): string {
  return json.search(CONTROLS) < 0 ? json : json.replace(CONTROLS, unicodeEscape);
}

/** Each chunk is overwritten by the next. */
export function streamJson(value: Json, take: (chunk: Uint8Array) => void): void {
  new JsonWriter(take).write(value);
}

export function jsonBytes(value: Json): Uint8Array {
  const chunks: Uint8Array[] = [];
  streamJson(value, (chunk) => chunks.push(chunk.slice()));
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, at);
    at += chunk.length;
  }
  return bytes;
}

export function writeJson(value: Json): string {
  return new TextDecoder().decode(jsonBytes(value));
}
