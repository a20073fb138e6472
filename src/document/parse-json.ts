// `JSON.parse` loses digits, key order and repeated keys, and tree-building libraries take four times as long.
import type { Limits } from '../base/limits.js';
import { noteGrowth } from '../base/memory.js';
import {
  SPACE,
  NEWLINE,
  RETURN,
  TAB,
  SLASH,
  QUOTE,
  OPEN_BRACE,
  OPEN_BRACKET,
  CLOSE_BRACE,
  COLON,
  CLOSE_BRACKET,
  COMMA,
} from './characters.js';
import { ObjectMaker } from './compact-object.js';
import { interned } from './interned.js';
import {
  repeatedKey,
  syntaxError,
  tooDeep,
  type Parsed,
  type StringFilter,
  type SyntaxFailure,
  type SyntaxProblem,
} from './syntax.js';
import { numberFrom, type Json, type JsonObject } from './value.js';

const END = -1;

/* eslint-disable no-control-regex -- JSON forbids raw control characters in strings */
const PLAIN_RUN = /[^"\\\u0000-\u001f]*/y;
/* eslint-enable no-control-regex */
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const REST_OF_LINE = /[^\r\n]*/y;
/** By their first letter. */
const LITERALS = new Map([true, false, null].map((value) => [String(value).charAt(0), { word: String(value), value }]));

class JsonParser {
  private at = 0;
  private readonly path: (string | number)[] = [];
  private readonly problems: SyntaxProblem[] = [];
  private readonly objects = new ObjectMaker();
  private nonstandard = false;

  constructor(
    private readonly text: string,
    private readonly nesting: number,
    private readonly wants: StringFilter | undefined,
  ) {}

  parse(): Parsed {
    const root = this.value(this.peek(), 0);
    this.peek();
    if (this.at < this.text.length) throw this.expected('the end of the file');
    return { roots: [root], problems: this.problems };
  }

  /** Moves past blanks and comments, and returns the code of the next character. */
  private peek(): number {
    const { text } = this;
    let at = this.at;
    // One read past the end would make V8 give up its quick way of reading a character.
    while (at < text.length) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === NEWLINE || code === RETURN || code === TAB) at++;
      else if (code === SLASH) at = this.afterComment(at);
      else {
        this.at = at;
        return code;
      }
    }
    this.at = at;
    return END;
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

  private value(code: number, depth: number): Json {
    if (code === QUOTE) return this.wants && depth > 0 ? this.stringIfWanted(depth, this.wants) : this.string();
    if (code !== OPEN_BRACE && code !== OPEN_BRACKET) return this.scalar();
    if (depth >= this.nesting) throw tooDeep(this.nesting, this.at);
    this.at++;
    return code === OPEN_BRACE ? this.object(depth) : this.array(depth);
  }

  private object(depth: number): JsonObject {
    const { objects } = this;
    const object = objects.open();
    for (let code = this.peek(); code !== CLOSE_BRACE; code = this.afterMember(CLOSE_BRACE)) {
      const keyStart = this.at;
      if (code !== QUOTE) throw this.expected('a key in double quotes');
      const key = this.string();
      if (this.peek() !== COLON) throw this.expected('":"');
      this.at++;
      this.path[depth] = key;
      if (!objects.add(object, key, this.value(this.peek(), depth + 1)))
        this.problems.push(repeatedKey(this.path.slice(0, depth + 1).map(String), keyStart));
    }
    this.at++;
    return objects.close(object);
  }

  private array(depth: number): Json[] {
    const array: Json[] = [];
    for (let code = this.peek(); code !== CLOSE_BRACKET; code = this.afterMember(CLOSE_BRACKET)) {
      this.path[depth] = array.length;
      noteGrowth();
      array.push(this.value(code, depth + 1));
    }
    this.at++;
    // A list that has grown holds room for sixteen more.
    return array.slice();
  }

  /** Moves to the next member or to `closer`, and returns the code there. */
  private afterMember(closer: number): number {
    const code = this.peek();
    if (code === closer) return code;
    if (code !== COMMA) throw this.expected(`"," or "${String.fromCharCode(closer)}"`);
    const comma = this.at++;
    const next = this.peek();
    if (next === closer) this.noteNonstandard('Trailing commas are', comma);
    return next;
  }

  /** Neither answer is a slice of the text, which can then be let go. */
  private stringIfWanted(depth: number, wants: StringFilter): string {
    const key = this.path[depth - 1];
    const parentKey = depth > 1 ? this.path[depth - 2] : '';
    if (wants(typeof key === 'string' ? key : '', typeof parentKey === 'string' ? parentKey : ''))
      return interned(this.string());
    this.passString();
    return '';
  }

  private string(): string {
    const { text, at: start } = this;
    return this.passString() ? (JSON.parse(text.slice(start, this.at)) as string) : text.slice(start + 1, this.at - 1);
  }

  /** Returns whether it has an escape. */
  private passString(): boolean {
    let end = this.endOf(PLAIN_RUN, this.at + 1);
    let escaped = false;
    while (this.text.charCodeAt(end) !== QUOTE) {
      const afterEscape = this.endOf(ESCAPE, end);
      if (afterEscape < 0) throw this.badString(end);
      escaped = true;
      end = this.endOf(PLAIN_RUN, afterEscape);
    }
    this.at = end + 1;
    return escaped;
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
    const literal = LITERALS.get(this.text.charAt(start));
    if (literal && this.text.startsWith(literal.word, start)) {
      this.at += literal.word.length;
      return literal.value;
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

/** The strings that `wants` turns down come out empty. */
export function parseJson(text: string, limits: Limits, wants?: StringFilter): Parsed {
  return new JsonParser(text, limits.nesting, wants).parse();
}
