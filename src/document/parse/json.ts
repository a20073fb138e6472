// `JSON.parse` loses digits, key order and repeated keys, and tree-building libraries take four times as long.
import type { Limits } from '../../base/limits.js';
import {
  matchAt,
  createUnexplainedSyntaxError,
  recordSpan,
  createRepeatedKeyProblem,
  createNestingError,
  type Parsed,
  type Spans,
  type SyntaxFailure,
  type SyntaxProblem,
} from './syntax.js';
import { parseNumber, type Json, type JsonObject, type MutableObject } from '../value.js';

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
  private offset = 0;
  private readonly path: (string | number)[] = [];
  private readonly problems: SyntaxProblem[] = [];
  private hasNotedNonstandard = false;

  constructor(
    private readonly text: string,
    private readonly maxNesting: number,
    private readonly spans: Spans | undefined,
  ) {}

  parse(): Parsed {
    this.skipBlanks();
    const start = this.offset;
    const roots = [this.parseValue(0)];
    if (this.spans) recordSpan(this.spans, roots, '0', { keyStart: start, start, end: this.offset });
    this.skipBlanks();
    if (this.offset < this.text.length) throw this.createExpectedError('the end of the file');
    return { roots, problems: this.problems };
  }

  /** Moves past white space and comments, and returns the next character, or '' at the end of the text. */
  private skipBlanks(): string {
    for (;;) {
      const character = this.text.charAt(this.offset);
      if (character === ' ' || character === '\n' || character === '\r' || character === '\t') this.offset++;
      else if (character === '/') this.skipComment();
      else return character;
    }
  }

  private skipComment(): void {
    const { text, offset: start } = this;
    const kind = text[start + 1];
    if (kind !== '/' && kind !== '*') throw this.createExpectedError('a value');
    this.noteNonstandard('Comments are', start);
    this.offset = matchAt(kind === '/' ? LINE_COMMENT : BLOCK_COMMENT, text, start);
    if (this.offset < 0)
      throw createUnexplainedSyntaxError('Invalid JSON: this comment is never closed.', 'Add */ or remove it.', start);
  }

  private parseValue(depth: number): Json {
    const character = this.text[this.offset];
    if (character === '"') return this.parseString();
    if (character !== '{' && character !== '[') return this.parseLiteralOrNumber();
    if (depth >= this.maxNesting) throw createNestingError(this.maxNesting, this.offset);
    this.offset++;
    return character === '{' ? this.parseObject(depth) : this.parseArray(depth);
  }

  private parseObject(depth: number): JsonObject {
    const object: MutableObject = new Map();
    while (this.skipBlanks() !== '}') {
      const keyStart = this.offset;
      if (this.text[keyStart] !== '"') throw this.createExpectedError('a key in double quotes');
      const key = this.parseString();
      const keyEnd = this.offset;
      if (this.skipBlanks() !== ':') throw this.createExpectedError('":"');
      this.offset++;
      this.skipBlanks();
      this.path[depth] = key;
      const start = this.offset;
      const value = this.parseValue(depth + 1);
      if (object.has(key))
        this.problems.push(createRepeatedKeyProblem(this.path.slice(0, depth + 1).map(String), keyStart));
      object.set(key, value);
      const end = this.offset;
      const comma = this.skipComma('}');
      if (this.spans) recordSpan(this.spans, object, key, { keyStart, keyEnd, start, end, comma });
    }
    this.offset++;
    return object;
  }

  private parseArray(depth: number): Json[] {
    const array: Json[] = [];
    while (this.skipBlanks() !== ']') {
      this.path[depth] = array.length;
      const start = this.offset;
      array.push(this.parseValue(depth + 1));
      if (this.spans)
        recordSpan(this.spans, array, String(array.length - 1), { keyStart: start, start, end: this.offset });
      this.skipComma(']');
    }
    this.offset++;
    return array;
  }

  /** Moves to the next member or to the `closing` bracket. Returns the offset of the comma, if there was one. */
  private skipComma(closing: string): number | undefined {
    const character = this.skipBlanks();
    if (character === closing) return undefined;
    if (character !== ',') throw this.createExpectedError(`"," or "${closing}"`);
    const comma = this.offset++;
    if (this.skipBlanks() === closing) this.noteNonstandard('Trailing commas are', comma);
    return comma;
  }

  private parseString(): string {
    const { text, offset: start } = this;
    let end = matchAt(PLAIN_RUN, text, start + 1);
    let hasEscape = false;
    while (text[end] !== '"') {
      const afterEscape = matchAt(ESCAPE, text, end);
      if (afterEscape < 0) throw this.createStringError(end);
      hasEscape = true;
      end = matchAt(PLAIN_RUN, text, afterEscape);
    }
    this.offset = end + 1;
    return hasEscape ? (JSON.parse(text.slice(start, this.offset)) as string) : text.slice(start + 1, end);
  }

  private createStringError(offset: number): SyntaxFailure {
    return this.text[offset] === '\\'
      ? createUnexplainedSyntaxError('Invalid JSON: unknown escape in a string.', 'Write a backslash as \\\\.', offset)
      : createUnexplainedSyntaxError(
          'Invalid JSON: a string is not closed, or holds a raw line break, tab or control character.',
          'Close the string, or write the character as \\n, \\t or \\uXXXX.',
          offset,
        );
  }

  private parseLiteralOrNumber(): Json {
    const start = this.offset;
    const literal = LITERALS.get(this.text.charAt(start));
    if (literal && this.text.startsWith(literal.word, start)) {
      this.offset += literal.word.length;
      return literal.value;
    }
    const end = matchAt(NUMBER, this.text, start);
    if (end < 0) throw this.createExpectedError('a value');
    this.offset = end;
    return parseNumber(this.text.slice(start, end));
  }

  private noteNonstandard(subject: string, offset: number): void {
    if (this.hasNotedNonstandard) return;
    this.hasNotedNonstandard = true;
    this.problems.push({
      code: 'nonstandard-json',
      message: `${subject} not part of JSON, and strict parsers refuse this file.`,
      hint: 'Remove comments and trailing commas. A schema can hold a note in "$comment".',
      offset,
    });
  }

  private createExpectedError(wanted: string): SyntaxFailure {
    const code = this.text.codePointAt(this.offset);
    const codePoint = `U+${code?.toString(16).toUpperCase().padStart(4, '0')}`;
    const found =
      code === undefined
        ? 'the end of the file'
        : `"${String.fromCodePoint(code)}"${code > 0x7e || code < 0x20 ? ` (${codePoint})` : ''}`;
    return createUnexplainedSyntaxError(
      `Invalid JSON: expected ${wanted}, found ${found}.`,
      'Correct the syntax here.',
      this.offset,
    );
  }
}

/** Pass `spans` to learn where each value stands. */
export function parseJson(text: string, limits: Limits, spans?: Spans): Parsed {
  return new JsonParser(text, limits.nesting, spans).parse();
}
