// `JSON.parse` loses digits, key order and repeated keys, and tree-building libraries take four times as long.
import type { Limits } from '../base/limits.js';
import { noteGrowth } from '../base/memory.js';
import { ObjectMaker } from './compact-object.js';
import { repeatedKey, syntaxError, tooDeep, type Parsed, type SyntaxFailure, type SyntaxProblem } from './syntax.js';
import { numberFrom, type Json, type JsonObject } from './value.js';

const QUOTE = 0x22;
const COMMA = 0x2c;
const SLASH = 0x2f;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/* eslint-disable no-control-regex -- JSON forbids raw control characters in strings */
const PLAIN_RUN = /[^"\\\u0000-\u001f]*/y;
/* eslint-enable no-control-regex */
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const REST_OF_LINE = /[^\r\n]*/y;
const LITERALS: readonly [string, Json][] = [
  ['true', true],
  ['false', false],
  ['null', null],
];

class JsonParser {
  private at = 0;
  private readonly path: (string | number)[] = [];
  private readonly problems: SyntaxProblem[] = [];
  private readonly objects = new ObjectMaker();
  private nonstandard = false;

  constructor(
    private readonly text: string,
    private readonly nesting: number,
  ) {}

  parse(): Parsed {
    this.peek();
    const root = this.value(0);
    this.peek();
    if (this.at < this.text.length) throw this.expected('the end of the file');
    return { roots: [root], problems: this.problems };
  }

  /** Moves past blanks and comments, and returns the code of the next character. */
  private peek(): number {
    const { text } = this;
    let at = this.at;
    for (;;) {
      const code = text.charCodeAt(at);
      if (code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09) at++;
      else if (code === SLASH) at = this.afterComment(at);
      else {
        this.at = at;
        return code;
      }
    }
  }

  private afterComment(start: number): number {
    this.at = start;
    const kind = this.text[start + 1];
    if (kind !== '/' && kind !== '*') throw this.expected('a value');
    this.noteNonstandard('Comments are', start);
    if (kind === '/') return this.endOf(REST_OF_LINE, start);
    const end = this.text.indexOf('*/', start + 2);
    if (end < 0) throw syntaxError('Invalid JSON: this comment is never closed.', 'Add */ or remove it.', start);
    return end + 2;
  }

  /** Where a match of `pattern` at `start` ends, or -1. */
  private endOf(pattern: RegExp, start: number): number {
    pattern.lastIndex = start;
    return pattern.test(this.text) ? pattern.lastIndex : -1;
  }

  private value(depth: number): Json {
    const code = this.text.charCodeAt(this.at);
    if (code === QUOTE) return this.string();
    if (code !== OPEN_BRACE && code !== OPEN_BRACKET) return this.scalar();
    if (depth >= this.nesting) throw tooDeep(this.nesting, this.at);
    this.at++;
    return code === OPEN_BRACE ? this.object(depth) : this.array(depth);
  }

  private object(depth: number): JsonObject {
    const { objects } = this;
    const object = objects.open();
    for (let more = !this.closes(CLOSE_BRACE); more; more = this.continues(CLOSE_BRACE)) {
      const keyStart = this.at;
      if (this.text.charCodeAt(keyStart) !== QUOTE) throw this.expected('a key in double quotes');
      const key = this.string();
      if (this.peek() !== COLON) throw this.expected('":"');
      this.at++;
      this.peek();
      this.path[depth] = key;
      if (!objects.add(object, key, this.value(depth + 1)))
        this.problems.push(repeatedKey(this.path.slice(0, depth + 1).map(String), keyStart));
    }
    return objects.close(object);
  }

  private array(depth: number): Json[] {
    const array: Json[] = [];
    for (let more = !this.closes(CLOSE_BRACKET); more; more = this.continues(CLOSE_BRACKET)) {
      this.path[depth] = array.length;
      noteGrowth();
      array.push(this.value(depth + 1));
    }
    // A list that has grown holds room for sixteen more.
    return array.slice();
  }

  private closes(closer: number): boolean {
    if (this.peek() !== closer) return false;
    this.at++;
    return true;
  }

  private continues(closer: number): boolean {
    if (this.closes(closer)) return false;
    const comma = this.at;
    if (this.text.charCodeAt(comma) !== COMMA) throw this.expected(`"," or "${String.fromCharCode(closer)}"`);
    this.at++;
    if (!this.closes(closer)) return true;
    this.noteNonstandard('Trailing commas are', comma);
    return false;
  }

  private string(): string {
    const start = this.at;
    let end = this.endOf(PLAIN_RUN, start + 1);
    let escaped = false;
    while (this.text.charCodeAt(end) !== QUOTE) {
      const afterEscape = this.endOf(ESCAPE, end);
      if (afterEscape < 0) throw this.badString(end);
      escaped = true;
      end = this.endOf(PLAIN_RUN, afterEscape);
    }
    this.at = end + 1;
    return escaped ? (JSON.parse(this.text.slice(start, end + 1)) as string) : this.text.slice(start + 1, end);
  }

  private badString(offset: number): SyntaxFailure {
    return this.text[offset] === '\\'
      ? syntaxError('Invalid JSON: unknown escape in a string.', 'Write a backslash as \\\\.', offset)
      : syntaxError(
          'Invalid JSON: a string is not closed, or holds a raw line break, tab or control character.',
          'Close the string, or write the character as \\n, \\t or \\uXXXX.',
          offset,
        );
  }

  private scalar(): Json {
    const start = this.at;
    for (const [word, value] of LITERALS) {
      if (!this.text.startsWith(word, start)) continue;
      this.at += word.length;
      return value;
    }
    const end = this.endOf(NUMBER, start);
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
    return syntaxError(`Invalid JSON: expected ${wanted}, found ${found}.`, 'Correct the syntax here.', this.at);
  }
}

export function parseJson(text: string, limits: Limits): Parsed {
  return new JsonParser(text, limits.nesting).parse();
}
