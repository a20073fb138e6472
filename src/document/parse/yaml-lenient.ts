// YAML that version 1.2 forbids but libyaml or js-yaml 4 reads. It is respelt as standard YAML with the same value.
import { countUpTo } from '../../base/collections.js';
import { applyEdits, type Edit } from '../edit/edits.js';
import { endOfMatch } from './syntax.js';

export interface Respelling {
  text: string;
  /** What the original has, and where, at the first place that is not standard. */
  form: string | undefined;
  offset: number;
  /** From an offset in `text` to the one in the original. */
  toOriginal(offset: number): number;
}

interface Patch extends Edit {
  /** Unset for a tab beside brackets, which is standard but trips our parser. */
  form: string | undefined;
}

const UNDER_INDENTED = 'A line inside brackets or quotes is not indented further than its key';
const BLANKS = /[ \t]*/y;
const REST_OF_LINE = /[^\r\n]*/y;
const LINE_BREAK = /\r\n?|\n/y;
const INDICATOR = /(?:[-?:]|---)(?![^ \t\r\n])/y;
const PROPERTY = /[&!*][^\s]*/y;
const FLOW_PROPERTY = /!<[^\s>]*>|[&!*][^\s,[\]{}]*/y;
const BLOCK_HEADER = /[|>][-+\d]{0,2}/y;
const BLOCK_PLAIN = /(?:[^\r\n:#]+|:(?![ \t\r\n]|$)|(?<![ \t])#)*/y;
const FLOW_PLAIN = /(?:[^\r\n:#,[\]{}]+|:(?![ \t\r\n,[\]{}]|$)|(?<![ \t\r\n])#)*/y;
const DOCUMENT_MARKER = /(?:---|\.\.\.)(?![^ \t\r\n])/y;

/** Knows just enough of block structure to tell where brackets and quotes begin. */
class Scanner {
  readonly patches: Patch[] = [];
  private at = 0;
  /** The column of the key or dash that the next value belongs to. */
  private parent = -1;

  constructor(private readonly text: string) {}

  scan(): void {
    while (this.at < this.text.length) {
      this.line();
      this.skip(REST_OF_LINE);
      this.skip(LINE_BREAK);
    }
  }

  private skip(pattern: RegExp): boolean {
    const end = endOfMatch(pattern, this.text, this.at);
    if (end >= 0) this.at = end;
    return end >= 0;
  }

  private patch(start: number, end: number, text: string, form?: string): void {
    this.patches.push({ start, end, text, form });
  }

  private line(): void {
    const { text, at: lineStart } = this;
    let nodeStart: number | undefined;
    for (this.skip(BLANKS); this.at < text.length && !/[#\r\n]/.test(text[this.at] ?? ''); this.skip(BLANKS)) {
      const start = this.at;
      const first = text[start] ?? '';
      if (this.skip(INDICATOR)) {
        const isOnMarkerLine =
          first === ':' && nodeStart !== undefined && /^---[ \t]+$/.test(text.slice(lineStart, nodeStart));
        if (isOnMarkerLine) this.patch(lineStart + 3, lineStart + 3, '\n   ', 'A mapping starts on the line of "---"');
        this.parent = this.at - start === 3 ? -1 : (first === ':' ? (nodeStart ?? start) : start) - lineStart;
        nodeStart = undefined;
        continue;
      }
      nodeStart ??= start;
      if (this.skip(PROPERTY)) continue;
      if (this.skip(BLOCK_HEADER)) {
        if (start - lineStart === this.parent)
          this.patch(start, start, ' ', 'A "|" or ">" is not indented further than its key');
        this.separateComment();
        return this.skipDeeperLines(true);
      }
      if (first === '"' || first === "'") this.quoted(first);
      else if (first === '[' || first === '{') {
        const tab = text.slice(lineStart, start).search(/(?<=\S[ \t]*)\t[ \t]*$/);
        if (tab >= 0) this.patch(lineStart + tab, start, ' ');
        this.flow();
      } else if (this.skip(BLOCK_PLAIN) && text[this.at] !== ':') return this.skipDeeperLines(false);
      this.separateComment();
    }
  }

  private separateComment(): void {
    if (this.text[this.at] === '#' && /\S/.test(this.text[this.at - 1] ?? ''))
      this.patch(this.at, this.at, ' ', 'A comment has no space before it');
  }

  /** The further lines of a block scalar or a plain one, in which brackets and quotes are only text. */
  private skipDeeperLines(isBlock: boolean): void {
    for (this.skip(REST_OF_LINE); ; this.skip(REST_OF_LINE)) {
      const end = this.at;
      if (!this.skip(LINE_BREAK)) return;
      const lineStart = this.at;
      const isMarker = this.skip(DOCUMENT_MARKER);
      const indent = this.skip(/ */y) ? this.at - lineStart : 0;
      this.skip(BLANKS);
      const isBlank = /^[\r\n]?$/.test(this.text[this.at] ?? '');
      if (isBlock && isBlank && indent <= this.parent && this.at > lineStart + indent)
        this.patch(lineStart, this.at, '', 'A blank line in a block of text holds a tab');
      if (!isMarker && (isBlank || (indent > this.parent && (isBlock || this.text[this.at] !== '#')))) continue;
      this.at = end;
      return;
    }
  }

  /** Leading blanks mean nothing on the further lines of brackets and quotes, so any number can be added. */
  private indentNextLine(): boolean {
    if (!this.skip(LINE_BREAK)) return false;
    const start = this.at;
    if (this.skip(DOCUMENT_MARKER)) return true;
    this.skip(/ */y);
    const missing = this.parent + 1 - (this.at - start);
    if (missing > 0 && !/^[\r\n]?$/.test(this.text[this.at] ?? ''))
      this.patch(start, start, ' '.repeat(missing), UNDER_INDENTED);
    return true;
  }

  private quoted(quote: string): void {
    const { text } = this;
    for (this.at++; this.at < text.length;) {
      const character = text[this.at];
      if ((character === '\n' || character === '\r') && this.indentNextLine()) continue;
      this.at++;
      if (character === quote && (quote === '"' || text[this.at] !== quote)) return;
      if (character === quote || (character === '\\' && quote === '"' && !/[\r\n]/.test(text[this.at] ?? '')))
        this.at++;
    }
  }

  private flow(): void {
    const { text } = this;
    let isInPlain = false;
    for (let depth = 0; this.at < text.length;) {
      if (this.indentNextLine() || this.skip(/ +/y)) continue;
      const start = this.at;
      if (this.skip(/\t+/y)) {
        this.patch(start, this.at, ' ');
        continue;
      }
      const character = text[start] ?? '';
      const isIndicator =
        /[,[\]{}]/.test(character) ||
        (character === ':' && (!isInPlain || /^[\s,[\]{}]?$/.test(text[start + 1] ?? '')));
      if (character === '#') {
        this.separateComment();
        this.skip(REST_OF_LINE);
      } else if (isIndicator) {
        this.at++;
        depth += Number('[{'.includes(character)) - Number(']}'.includes(character));
        if (depth === 0) return;
      } else if (!isInPlain && (character === '"' || character === "'")) this.quoted(character);
      else if (isInPlain || !(this.skip(FLOW_PROPERTY) || this.skip(/\?(?=\s)/y))) {
        if (!isInPlain && /^-[,\]}]/.test(text.slice(start, start + 2)))
          this.patch(start, start + 1, "'-'", 'A dash stands alone inside brackets');
        this.skip(FLOW_PLAIN);
        isInPlain = true;
        continue;
      }
      isInPlain = false;
    }
  }
}

/** `from` and `to` hold the ends of the patches in the two texts. */
function translate(offset: number, from: readonly number[], to: readonly number[]): number {
  const at = countUpTo(from, offset);
  return Math.min(offset + (to[at - 1] ?? 0) - (from[at - 1] ?? 0), to[at] ?? Infinity);
}

/** `undefined` if the text has none of the forms that are known here. */
export function respellYaml(original: string): Respelling | undefined {
  const scanner = new Scanner(original);
  scanner.scan();
  const patches = scanner.patches.sort((a, b) => a.start - b.start);
  const first = patches.find(({ form }) => form) ?? patches[0];
  const text = first && applyEdits(original, patches);
  if (!first || text === undefined) return undefined;
  let growth = 0;
  const before = patches.map(({ end }) => end);
  const after = patches.map((patch) => patch.end + (growth += patch.text.length - (patch.end - patch.start)));
  return {
    text,
    form: first.form,
    offset: first.start,
    toOriginal: (offset) => translate(offset, after, before),
  };
}

/** The end is that of the last character, so that what was inserted after it does not count. */
export function originalRange(start: number, end: number, toOriginal: Respelling['toOriginal']): [number, number] {
  return [toOriginal(start), end > start ? toOriginal(end - 1) + 1 : toOriginal(end)];
}
