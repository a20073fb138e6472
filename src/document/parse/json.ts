// `JSON.parse` loses digits, key order and repeated keys, and tree-building libraries take four times as long.
import type { Limits } from '../../base/limits.js';
import {
  endOfMatch,
  invalidSyntax,
  recordSpan,
  repeatedKey,
  tooDeep,
  type Parsed,
  type Spans,
  type SyntaxFailure,
  type SyntaxProblem,
} from './syntax.js';
import { numberFrom, type Json, type JsonObject, type MutableObject } from '../value.js';

/* eslint-disable no-control-regex -- JSON forbids raw control characters in strings */
const PLAIN_RUN = /[^"\\\u0000-\u001f]*/y;
/* eslint-enable no-control-regex */
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
const BLOCK_COMMENT = /\/\*[^]*?\*\//y;
/** By their first letter. */
const LITERALS = new Map([true, false, null].map((value) => [String(value).charAt(0), { word: String(value), value }]));

class JsonParser {
  private at = 0;
  private readonly path: (string | number)[] = [];
  private readonly problems: SyntaxProblem[] = [];
  private nonstandard = false;

  constructor(
    private readonly text: string,
    private readonly nesting: number,
    private readonly spans: Spans | undefined,
  ) {}

  parse(): Parsed {
    this.skipBlanks();
    const start = this.at;
    const roots = [this.value(0)];
    if (this.spans) recordSpan(this.spans, roots, '0', { keyStart: start, start, end: this.at });
    this.skipBlanks();
    if (this.at < this.text.length) throw this.expected('the end of the file');
    return { roots, problems: this.problems };
  }

  /** Moves past white space and comments, and returns the next character, or '' at the end of the text. */
  private skipBlanks(): string {
    for (;;) {
      const character = this.text.charAt(this.at);
      if (character === ' ' || character === '\n' || character === '\r' || character === '\t') this.at++;
      else if (character === '/') this.skipComment();
      else return character;
    }
  }

  private skipComment(): void {
    const { text, at: start } = this;
    const kind = text[start + 1];
    if (kind !== '/' && kind !== '*') throw this.expected('a value');
    this.noteNonstandard('Comments are', start);
    this.at = endOfMatch(kind === '/' ? LINE_COMMENT : BLOCK_COMMENT, text, start);
    if (this.at < 0) throw invalidSyntax('Invalid JSON: this comment is never closed.', 'Add */ or remove it.', start);
  }

  private value(depth: number): Json {
    const character = this.text[this.at];
    if (character === '"') return this.string();
    if (character !== '{' && character !== '[') return this.scalar();
    if (depth >= this.nesting) throw tooDeep(this.nesting, this.at);
    this.at++;
    return character === '{' ? this.object(depth) : this.array(depth);
  }

  private object(depth: number): JsonObject {
    const object: MutableObject = new Map();
    while (this.skipBlanks() !== '}') {
      const keyStart = this.at;
      if (this.text[keyStart] !== '"') throw this.expected('a key in double quotes');
      const key = this.string();
      const keyEnd = this.at;
      if (this.skipBlanks() !== ':') throw this.expected('":"');
      this.at++;
      this.skipBlanks();
      this.path[depth] = key;
      const start = this.at;
      const value = this.value(depth + 1);
      if (object.has(key)) this.problems.push(repeatedKey(this.path.slice(0, depth + 1).map(String), keyStart));
      object.set(key, value);
      const end = this.at;
      const comma = this.skipComma('}');
      if (this.spans) recordSpan(this.spans, object, key, { keyStart, keyEnd, start, end, comma });
    }
    this.at++;
    return object;
  }

  private array(depth: number): Json[] {
    const array: Json[] = [];
    while (this.skipBlanks() !== ']') {
      this.path[depth] = array.length;
      const start = this.at;
      array.push(this.value(depth + 1));
      if (this.spans) recordSpan(this.spans, array, String(array.length - 1), { keyStart: start, start, end: this.at });
      this.skipComma(']');
    }
    this.at++;
    return array;
  }

  /** Moves to the next member or to the `closing` bracket. Returns the offset of the comma, if there was one. */
  private skipComma(closing: string): number | undefined {
    const character = this.skipBlanks();
    if (character === closing) return undefined;
    if (character !== ',') throw this.expected(`"," or "${closing}"`);
    const comma = this.at++;
    if (this.skipBlanks() === closing) this.noteNonstandard('Trailing commas are', comma);
    return comma;
  }

  private string(): string {
    const { text, at: start } = this;
    let end = endOfMatch(PLAIN_RUN, text, start + 1);
    let hasEscape = false;
    while (text[end] !== '"') {
      const afterEscape = endOfMatch(ESCAPE, text, end);
      if (afterEscape < 0) throw this.badString(end);
      hasEscape = true;
      end = endOfMatch(PLAIN_RUN, text, afterEscape);
    }
    this.at = end + 1;
    return hasEscape ? (JSON.parse(text.slice(start, this.at)) as string) : text.slice(start + 1, end);
  }

  private badString(offset: number): SyntaxFailure {
    return this.text[offset] === '\\'
      ? invalidSyntax('Invalid JSON: unknown escape in a string.', 'Write a backslash as \\\\.', offset)
      : invalidSyntax(
          'Invalid JSON: a string is not closed, or holds a raw line break, tab or control character.',
          'Close the string, or write the character as \\n, \\t or \\uXXXX.',
          offset,
        );
  }

  private scalar(): Json {
    const start = this.at;
    const literal = LITERALS.get(this.text.charAt(start));
    if (literal && this.text.startsWith(literal.word, start)) {
      this.at += literal.word.length;
      return literal.value;
    }
    const end = endOfMatch(NUMBER, this.text, start);
    if (end < 0) throw this.expected('a value');
    this.at = end;
    return numberFrom(this.text.slice(start, end));
  }

  private noteNonstandard(subject: string, offset: number): void {
    if (this.nonstandard) return;
    this.nonstandard = true;
    this.problems.push({
      code: 'nonstandard-json',
      message: `${subject} not part of JSON, and strict parsers refuse this file.`,
      hint: 'Remove comments and trailing commas. A schema can hold a note in "$comment".',
      offset,
    });
  }

  private expected(wanted: string): SyntaxFailure {
    const code = this.text.codePointAt(this.at);
    const codePoint = `U+${code?.toString(16).toUpperCase().padStart(4, '0')}`;
    const found =
      code === undefined
        ? 'the end of the file'
        : `"${String.fromCodePoint(code)}"${code > 0x7e || code < 0x20 ? ` (${codePoint})` : ''}`;
    return invalidSyntax(`Invalid JSON: expected ${wanted}, found ${found}.`, 'Correct the syntax here.', this.at);
  }
}

/** Pass `spans` to learn where each value stands. */
export function parseJson(text: string, limits: Limits, spans?: Spans): Parsed {
  return new JsonParser(text, limits.nesting, spans).parse();
}
