// A fast path for the plain block YAML that nearly all schemas use, four times as fast as the event stream of js-yaml.
// This parser never reports an error: on anything unusual it gives up, and the full parser reads the file.
import { CHOMPING_MODE, EVENT_ID, getScalarValue, SCALAR_STYLE, type ScalarEvent } from 'js-yaml';
import { matchAt } from './syntax.js';
import type { Json, JsonObject, MutableObject } from '../value.js';
import { parsePlainScalar } from './yaml-scalar.js';

/* eslint-disable-next-line no-control-regex -- files with these characters go to the full parser */
const UNUSUAL_CHARACTER = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\ufeff\ufffe\uffff]/;
const KEY = /(?:[\w$/][^\n\t:#]*(?<! )|'[^'\n]*'|"[^"\\\n]*"):(?![^ \n])/y;
const PLAIN_START = /[^\s\-?:,[\]{}#&*!|>'"%@`]|-\S/y;
/** Matches a plain scalar up to a comment, a colon that would start a mapping, a tab, or the end of the line. */
const PLAIN_LINE = /[^\n\t:#]*(?:(?::(?=[^ \n\t])|(?<! )#)[^\n\t:#]*)*/y;
const SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;
const DOUBLE_QUOTED = /"[^"\\]*(?:\\(?:["\\/nrt \n]|u[\da-fA-F]{4})[^"\\]*)*"/y;
const BLOCK_HEADER = /[|>][1-9]?[-+]? *\n+(?= +[^\s])/y;
const END_OF_LINE = /(?: +#[^\n]*| *)(?![^\n])/y;
const CHOMPING_BY_INDICATOR = new Map<string | undefined, ScalarEvent['chomping']>([
  ['-', CHOMPING_MODE.STRIP],
  ['+', CHOMPING_MODE.KEEP],
]);

const GIVE_UP = new Error('This input needs the full YAML parser.');

/** Parses a one-line flow collection such as `[a, b]`. Returns `undefined` if the full parser is needed. */
export type FlowReader = (text: string, depth: number) => Json | undefined;

class BlockParser {
  private offset = 0;
  /** The column of the content at `offset`, or -1 at the end of the text. */
  private indent = 0;

  constructor(
    private readonly text: string,
    private readonly maxNesting: number,
    private readonly readFlow: FlowReader,
  ) {}

  parse(): Json {
    this.skipToContent(0);
    if (this.indent === 0 && this.text.startsWith('---\n', this.offset)) this.skipToContent(this.offset + 4);
    if (this.indent < 0 || (!this.isAtItem() && matchAt(KEY, this.text, this.offset) < 0)) throw GIVE_UP;
    const root = this.parseNode(-1, 0);
    if (this.indent >= 0) throw GIVE_UP;
    return root;
  }

  private findEndOfSpaces(start: number): number {
    const { text } = this;
    let end = start;
    while (text[end] === ' ') end++;
    return end;
  }

  /** Returns a line break for an offset past the end, so that the last line needs no special case. */
  private getCharacter(offset: number): string {
    return this.text[offset] ?? '\n';
  }

  /** Skips blank lines, comment lines and indentation, and updates `indent`. `start` is the start of a line. */
  private skipToContent(start: number): void {
    const { text } = this;
    for (let line = start; line < text.length;) {
      const content = this.findEndOfSpaces(line);
      const character = this.getCharacter(content);
      if (character !== '\n' && character !== '#') {
        this.offset = content;
        this.indent = content - line;
        return;
      }
      line = text.indexOf('\n', content) + 1 || text.length;
    }
    this.indent = -1;
  }

  /** Moves to the next line with content. Gives up if anything but spaces or a comment follows `end`. */
  private finishLine(end: number): void {
    const lineEnd = this.getCharacter(end) === '\n' ? end : matchAt(END_OF_LINE, this.text, end);
    if (lineEnd < 0) throw GIVE_UP;
    this.skipToContent(lineEnd + 1);
  }

  private isAtItem(): boolean {
    const { text, offset } = this;
    return text[offset] === '-' && (text[offset + 1] === ' ' || text[offset + 1] === '\n');
  }

  private parseNode(parentIndent: number, depth: number): Json {
    if (this.isAtItem()) return this.parseSequence(depth);
    const afterKey = matchAt(KEY, this.text, this.offset);
    return afterKey < 0 ? this.parseScalarOrFlow(parentIndent, depth) : this.parseMapping(afterKey, depth);
  }

  private parseMapping(afterFirstKey: number, depth: number): JsonObject {
    const { text, indent } = this;
    const object: MutableObject = new Map();
    if (depth >= this.maxNesting) throw GIVE_UP;
    for (let end = afterFirstKey; ; end = matchAt(KEY, this.text, this.offset)) {
      if (end < 0) throw GIVE_UP;
      const first = text[this.offset];
      const key =
        first === '"' || first === "'" ? text.slice(this.offset + 1, end - 2) : text.slice(this.offset, end - 1);
      const isOnLine = this.skipToValue(end);
      const value = isOnLine ? this.parseScalarOrFlow(indent, depth + 1) : this.parseValueBelow(indent, depth + 1, ':');
      if (object.has(key)) throw GIVE_UP;
      object.set(key, value);
      if (this.indent !== indent) break;
    }
    if (this.indent > indent) throw GIVE_UP;
    return object;
  }

  private parseSequence(depth: number): Json[] {
    const { indent } = this;
    const array: Json[] = [];
    if (depth >= this.maxNesting) throw GIVE_UP;
    while (this.indent === indent && this.isAtItem()) {
      const dash = this.offset;
      const isOnLine = this.skipToValue(dash + 1);
      if (isOnLine) this.indent += this.offset - dash;
      array.push(isOnLine ? this.parseNode(indent, depth + 1) : this.parseValueBelow(indent, depth + 1, '-'));
    }
    if (this.indent > indent) throw GIVE_UP;
    return array;
  }

  /** Moves to the value after a `:` or `-`. Returns true if the value is on the same line. */
  private skipToValue(afterIndicator: number): boolean {
    this.offset = this.findEndOfSpaces(afterIndicator);
    const character = this.getCharacter(this.offset);
    if (character !== '\n' && character !== '#') return true;
    this.finishLine(afterIndicator);
    return false;
  }

  /** Parses a value that starts on a later line than its `:` or `-`. A sequence may have its key's indentation. */
  private parseValueBelow(parentIndent: number, depth: number, indicator: ':' | '-'): Json {
    const hasValue =
      this.indent > parentIndent || (indicator === ':' && this.indent === parentIndent && this.isAtItem());
    return hasValue ? this.parseNode(parentIndent, depth) : null;
  }

  private parseScalarOrFlow(parentIndent: number, depth: number): Json {
    const first = this.text[this.offset];
    if (first === "'") return this.parseQuoted(SINGLE_QUOTED, SCALAR_STYLE.SINGLE_QUOTED, "'", parentIndent);
    if (first === '"') return this.parseQuoted(DOUBLE_QUOTED, SCALAR_STYLE.DOUBLE_QUOTED, '\\', parentIndent);
    if (first === '|' || first === '>') return this.parseBlockScalar(parentIndent);
    return first === '[' || first === '{' ? this.parseFlow(depth) : this.parsePlain(parentIndent);
  }

  private parsePlain(parentIndent: number): Json {
    const { text, offset: start } = this;
    if (matchAt(PLAIN_START, this.text, start) < 0) throw GIVE_UP;
    for (let isFirstLine = true; ; isFirstLine = false) {
      let end = matchAt(PLAIN_LINE, this.text, this.offset);
      const lineEnd = end;
      if (end === this.offset) throw GIVE_UP;
      while (text[end - 1] === ' ') end--;
      this.finishLine(end);
      if (this.indent <= parentIndent) {
        return isFirstLine ? parsePlainScalar(text.slice(start, end)) : this.decode(start, end, SCALAR_STYLE.PLAIN);
      }
      if (text.slice(lineEnd, this.offset).includes('#')) throw GIVE_UP;
    }
  }

  private parseQuoted(pattern: RegExp, style: ScalarEvent['style'], escape: string, parentIndent: number): string {
    const start = this.offset + 1;
    const end = matchAt(pattern, this.text, this.offset) - 1;
    if (end < 0) throw GIVE_UP;
    const raw = this.text.slice(start, end);
    let lineBreak = raw.indexOf('\n');
    const isLiteral = lineBreak < 0 && !raw.includes(escape);
    for (; lineBreak >= 0; lineBreak = raw.indexOf('\n', lineBreak + 1)) {
      const line = start + lineBreak + 1;
      const content = this.findEndOfSpaces(line);
      if (content - line <= parentIndent && this.text[content] !== '\n') throw GIVE_UP;
    }
    this.finishLine(end + 1);
    return isLiteral ? raw : this.decode(start, end, style);
  }

  private parseBlockScalar(parentIndent: number): string {
    const { text, offset: header } = this;
    const start = text.indexOf('\n', header) + 1;
    let end = matchAt(BLOCK_HEADER, this.text, header);
    const actualIndent = end < 0 ? -1 : this.findEndOfSpaces(end) - end;
    const explicitIndent = parseInt(text[header + 1] ?? '', 10);
    const indent = explicitIndent ? parentIndent + explicitIndent : actualIndent;
    if (indent <= parentIndent || actualIndent < indent) throw GIVE_UP;
    while (end < text.length) {
      const content = this.findEndOfSpaces(end);
      if (content === text.length) throw GIVE_UP;
      if (content - end < indent && text[content] !== '\n') break;
      end = text.indexOf('\n', content) + 1 || text.length;
    }
    this.skipToContent(end);
    const chomping = CHOMPING_BY_INDICATOR.get(text[header + (explicitIndent ? 2 : 1)]) ?? CHOMPING_MODE.CLIP;
    const style = text[header] === '|' ? SCALAR_STYLE.LITERAL_BLOCK : SCALAR_STYLE.FOLDED_BLOCK;
    return this.decode(start, end, style, indent, chomping);
  }

  private parseFlow(depth: number): Json {
    const end = this.text.indexOf('\n', this.offset);
    const line = this.text.slice(this.offset, end < 0 ? undefined : end);
    const value = this.readFlow(line, depth);
    if (value === undefined) throw GIVE_UP;
    this.skipToContent(this.offset + line.length + 1);
    return value;
  }

  /** Returns the value of a scalar. js-yaml does the line folding and the unescaping. */
  private decode(
    valueStart: number,
    valueEnd: number,
    style: ScalarEvent['style'],
    indent = -1,
    chomping: ScalarEvent['chomping'] = CHOMPING_MODE.CLIP,
  ): string {
    return getScalarValue(this.text, {
      type: EVENT_ID.SCALAR,
      valueStart,
      valueEnd,
      anchorStart: -1,
      anchorEnd: -1,
      tagStart: -1,
      tagEnd: -1,
      style,
      chomping,
      indent,
      fast: false,
    });
  }
}

/** Parses a text with a single document. Returns `undefined` if the full parser is needed. */
export function parseBlockYaml(text: string, maxNesting: number, readFlow: FlowReader): Json | undefined {
  const lfText = text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
  try {
    return UNUSUAL_CHARACTER.test(lfText) ? undefined : new BlockParser(lfText, maxNesting, readFlow).parse();
  } catch (error) {
    // A regular expression with a repeated group can overflow the stack on a huge scalar, which is a RangeError.
    if (error === GIVE_UP || error instanceof RangeError) return undefined;
    throw error;
  }
}
