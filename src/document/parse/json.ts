// A JSON parser that also accepts comments and trailing commas. `JSON.parse` would lose digits, key order and repeated
// keys, and libraries that build a syntax tree take four times as long.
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
const UNESCAPED_CHARACTERS = /[^"\\\u0000-\u001f]*/y;
/* eslint-enable no-control-regex */
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LINE_COMMENT = /\/\/[^\r\n]*/y;
const BLOCK_COMMENT = /\/\*[^]*?\*\//y;
/** `true`, `false` and `null`, by their first letter. */
const LITERALS = new Map([true, false, null].map((value) => [String(value).charAt(0), { word: String(value), value }]));

/** Quotes a character for a message, and adds its code point unless it is printable ASCII. */
function describeCharacter(code: number | undefined): string {
  if (code === undefined) return 'the end of the file';
  const quoted = `"${String.fromCodePoint(code)}"`;
  return code > 0x7e || code < 0x20 ? `${quoted} (U+${code.toString(16).toUpperCase().padStart(4, '0')})` : quoted;
}

class JsonParser {
  private offset = 0;
  private readonly path: (string | number)[] = [];
  private readonly problems: SyntaxProblem[] = [];
  private hasReportedNonstandard = false;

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
    this.reportNonstandardOnce('Comments are', start);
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
    if (this.skipBlanks() === closing) this.reportNonstandardOnce('Trailing commas are', comma);
    return comma;
  }

  private parseString(): string {
    const { text, offset: start } = this;
    let end = matchAt(UNESCAPED_CHARACTERS, text, start + 1);
    let hasEscape = false;
    while (text[end] !== '"') {
      const afterEscape = matchAt(ESCAPE, text, end);
      if (afterEscape < 0) throw this.createStringError(end);
      hasEscape = true;
      end = matchAt(UNESCAPED_CHARACTERS, text, afterEscape);
    }
    this.offset = end + 1;
    return hasEscape ? (JSON.parse(text.slice(start, this.offset)) as string) : text.slice(start + 1, end);
  }

  private createStringError(offset: number): SyntaxFailure {
    return this.text[offset] === '\\'
      ? createUnexplainedSyntaxError('Invalid JSON: unknown escape in a string.', 'Write a backslash as \\\\.', offset)
      : createUnexplainedSyntaxError(
          'Invalid JSON: a string is not closed, or contains an unescaped line break, tab or control character.',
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

  private reportNonstandardOnce(subject: string, offset: number): void {
    if (this.hasReportedNonstandard) return;
    this.hasReportedNonstandard = true;
    this.problems.push({
      code: 'nonstandard-json',
      message: `${subject} not part of JSON, and strict parsers reject this file.`,
      hint: 'Remove comments and trailing commas. A schema can hold a note in "$comment".',
      offset,
    });
  }

  private createExpectedError(expected: string): SyntaxFailure {
    const found = describeCharacter(this.text.codePointAt(this.offset));
    return createUnexplainedSyntaxError(
      `Invalid JSON: expected ${expected}, found ${found}.`,
      'Correct the syntax here.',
      this.offset,
    );
  }
}

/** Throws a `SyntaxFailure` for invalid JSON. Pass `spans` to collect the offsets of each value. */
export function parseJson(text: string, limits: Limits, spans?: Spans): Parsed {
  return new JsonParser(text, limits.nesting, spans).parse();
}
