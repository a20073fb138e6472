// Handles YAML that version 1.2 forbids but libyaml or js-yaml 4 accepts, by rewriting it as standard YAML with the
// same value. For example, `a: "b"# note` becomes `a: "b" # note`.
import { countUpTo } from '../../base/collections.js';
import { applyEdits, type Edit } from '../edit/edits.js';
import { matchAt } from './syntax.js';

export interface StandardizedYaml {
  text: string;
  /** A description of the first nonstandard construct. `offset` is its position in the original. */
  violation: string | undefined;
  offset: number;
  /** Converts an offset in `text` to the offset in the original. */
  toOriginal(offset: number): number;
}

interface Patch extends Edit {
  /** The rule that the original breaks. Unset for a tab next to brackets, which is valid but which js-yaml rejects. */
  violation: string | undefined;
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

/** Collects the patches for a text. Tracks just enough block structure to tell where brackets and quotes begin. */
class Scanner {
  readonly patches: Patch[] = [];
  private offset = 0;
  /** The column of the key or dash that the next value belongs to. */
  private parentColumn = -1;

  constructor(private readonly text: string) {}

  scan(): void {
    while (this.offset < this.text.length) {
      this.scanLine();
      this.skip(REST_OF_LINE);
      this.skip(LINE_BREAK);
    }
  }

  /** Moves past `pattern` if it matches at the current offset, and returns whether it did. */
  private skip(pattern: RegExp): boolean {
    const end = matchAt(pattern, this.text, this.offset);
    if (end >= 0) this.offset = end;
    return end >= 0;
  }

  private addPatch(start: number, end: number, text: string, violation?: string): void {
    this.patches.push({ start, end, text, violation });
  }

  private scanLine(): void {
    const { text, offset: lineStart } = this;
    let nodeStart: number | undefined;
    for (this.skip(BLANKS); this.offset < text.length && !/[#\r\n]/.test(text[this.offset] ?? ''); this.skip(BLANKS)) {
      const start = this.offset;
      const first = text[start] ?? '';
      if (this.skip(INDICATOR)) {
        const isOnMarkerLine =
          first === ':' && nodeStart !== undefined && /^---[ \t]+$/.test(text.slice(lineStart, nodeStart));
        if (isOnMarkerLine)
          this.addPatch(lineStart + 3, lineStart + 3, '\n   ', 'A mapping starts on the line of "---"');
        const isDocumentMarker = this.offset - start === '---'.length;
        const parentStart = first === ':' ? (nodeStart ?? start) : start;
        this.parentColumn = isDocumentMarker ? -1 : parentStart - lineStart;
        nodeStart = undefined;
        continue;
      }
      nodeStart ??= start;
      if (this.skip(PROPERTY)) continue;
      if (this.skip(BLOCK_HEADER)) {
        if (start - lineStart === this.parentColumn)
          this.addPatch(start, start, ' ', 'A "|" or ">" is not indented further than its key');
        this.separateComment();
        return this.skipContinuationLines('block');
      }
      if (first === '"' || first === "'") this.scanQuoted(first);
      else if (first === '[' || first === '{') {
        const tab = text.slice(lineStart, start).search(/(?<=\S[ \t]*)\t[ \t]*$/);
        if (tab >= 0) this.addPatch(lineStart + tab, start, ' ');
        this.scanFlow();
      } else if (this.skip(BLOCK_PLAIN) && text[this.offset] !== ':') return this.skipContinuationLines('plain');
      this.separateComment();
    }
  }

  private separateComment(): void {
    if (this.text[this.offset] === '#' && /\S/.test(this.text[this.offset - 1] ?? ''))
      this.addPatch(this.offset, this.offset, ' ', 'A comment has no space before it');
  }

  /** Skips the continuation lines of a block or plain scalar, where brackets and quotes have no special meaning. */
  private skipContinuationLines(style: 'block' | 'plain'): void {
    const isBlock = style === 'block';
    for (this.skip(REST_OF_LINE); ; this.skip(REST_OF_LINE)) {
      const end = this.offset;
      if (!this.skip(LINE_BREAK)) return;
      const lineStart = this.offset;
      const isMarker = this.skip(DOCUMENT_MARKER);
      this.skip(/ */y);
      const indent = this.offset - lineStart;
      this.skip(BLANKS);
      const isBlank = /^[\r\n]?$/.test(this.text[this.offset] ?? '');
      if (isBlock && isBlank && indent <= this.parentColumn && this.offset > lineStart + indent)
        this.addPatch(lineStart, this.offset, '', 'A blank line in a block scalar contains a tab');
      const continuesScalar = indent > this.parentColumn && (isBlock || this.text[this.offset] !== '#');
      if (!isMarker && (isBlank || continuesScalar)) continue;
      this.offset = end;
      return;
    }
  }

  /**
   * At a line break inside brackets or quotes, moves to the next line and indents it if it is under-indented. That is
   * safe because leading spaces have no meaning there. Returns false if the offset is not at a line break.
   */
  private indentNextLine(): boolean {
    if (!this.skip(LINE_BREAK)) return false;
    const start = this.offset;
    if (this.skip(DOCUMENT_MARKER)) return true;
    this.skip(/ */y);
    const missing = this.parentColumn + 1 - (this.offset - start);
    if (missing > 0 && !/^[\r\n]?$/.test(this.text[this.offset] ?? ''))
      this.addPatch(start, start, ' '.repeat(missing), UNDER_INDENTED);
    return true;
  }

  private scanQuoted(quote: string): void {
    const { text } = this;
    for (this.offset++; this.offset < text.length;) {
      const character = text[this.offset];
      if ((character === '\n' || character === '\r') && this.indentNextLine()) continue;
      this.offset++;
      if (character === quote && (quote === '"' || text[this.offset] !== quote)) return;
      if (character === quote || (character === '\\' && quote === '"' && !/[\r\n]/.test(text[this.offset] ?? '')))
        this.offset++;
    }
  }

  private scanFlow(): void {
    const { text } = this;
    let isInPlain = false;
    for (let depth = 0; this.offset < text.length;) {
      if (this.indentNextLine() || this.skip(/ +/y)) continue;
      const start = this.offset;
      if (this.skip(/\t+/y)) {
        this.addPatch(start, this.offset, ' ');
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
        this.offset++;
        if ('[{'.includes(character)) depth++;
        else if (']}'.includes(character)) depth--;
        if (depth === 0) return;
      } else if (!isInPlain && (character === '"' || character === "'")) this.scanQuoted(character);
      else if (isInPlain || !(this.skip(FLOW_PROPERTY) || this.skip(/\?(?=\s)/y))) {
        if (!isInPlain && /^-[,\]}]/.test(text.slice(start, start + 2)))
          this.addPatch(start, start + 1, "'-'", 'A dash stands alone inside brackets');
        this.skip(FLOW_PLAIN);
        isInPlain = true;
        continue;
      }
      isInPlain = false;
    }
  }
}

/** Maps an offset from one text to the other. `from` and `to` hold the end offset of each patch in each text. */
function translateOffset(offset: number, from: readonly number[], to: readonly number[]): number {
  const patchCount = countUpTo(from, offset);
  return Math.min(offset + (to[patchCount - 1] ?? 0) - (from[patchCount - 1] ?? 0), to[patchCount] ?? Infinity);
}

/** Rewrites nonstandard YAML as standard YAML. Returns `undefined` if none of the known constructs is found. */
export function standardizeYaml(original: string): StandardizedYaml | undefined {
  const scanner = new Scanner(original);
  scanner.scan();
  const patches = scanner.patches.sort((a, b) => a.start - b.start);
  const first = patches.find(({ violation }) => violation) ?? patches[0];
  const text = first && applyEdits(original, patches);
  if (!first || text === undefined) return undefined;
  let growth = 0;
  const originalEnds = patches.map(({ end }) => end);
  const patchedEnds = patches.map((patch) => {
    growth += patch.text.length - (patch.end - patch.start);
    return patch.end + growth;
  });
  return {
    text,
    violation: first.violation,
    offset: first.start,
    toOriginal: (offset) => translateOffset(offset, patchedEnds, originalEnds),
  };
}

/** Maps a range to the original text. Maps its last character, so that text inserted after the range is left out. */
export function toOriginalRange(
  start: number,
  end: number,
  toOriginal: StandardizedYaml['toOriginal'],
): [number, number] {
  return [toOriginal(start), end > start ? toOriginal(end - 1) + 1 : toOriginal(end)];
}
