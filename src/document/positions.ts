import { countUpTo, once } from '../base/collections.js';
import type { Limits } from '../base/limits.js';
import { parseContent, readsAsJson, type Content } from './content.js';
import type { Decoded } from './encoding.js';
import { JsonSpans } from './json-spans.js';
import type { Span, Spans } from './syntax.js';
import { isContainer, member } from './value.js';

/** Both count from 1. Columns count UTF-16 units, as editors and SARIF do. */
export interface Position {
  line: number;
  column: number;
}

const LINE_BREAK = /\r\n?|\n/g;

/** A file's text, read again for offsets. Made only for files that are reported on or edited. */
export class SourceMap {
  private readonly spans: Spans = new Map();
  readonly content: () => Content;
  /** As far as the text has been searched. */
  private readonly lineStarts = [0];
  private readonly hasCarriageReturns = once(() => this.decoded.text.includes('\r'));
  private isSearched = false;
  private readonly json = once(() =>
    readsAsJson(this.path, this.decoded.text) ? new JsonSpans(this.decoded.text, this.mayRepeatKeys) : undefined,
  );

  constructor(
    readonly path: string,
    readonly decoded: Decoded,
    limits: Limits,
    /** False if the text is known to have none, which spares looking past the first match. */
    private readonly mayRepeatKeys = true,
  ) {
    this.content = once(() => parseContent(path, decoded, limits, { spans: this.spans }));
  }

  /** The span of the value at `tokens`, or of its nearest ancestor that exists. */
  spanOf(tokens: readonly string[], documentNumber = 0): Span {
    const json = this.json();
    if (json) return json.spanOf(tokens);
    let value = this.content().roots[documentNumber];
    const start = (isContainer(value) && documentNumber > 0 && this.firstKeyStart(documentNumber)) || 0;
    let span: Span = { keyStart: start, start, end: start };
    for (const token of tokens) {
      span = (isContainer(value) ? this.spans.get(value)?.get(token) : undefined) ?? span;
      value = member(value, token);
    }
    return span;
  }

  private firstKeyStart(documentNumber: number): number | undefined {
    const root = this.content().roots[documentNumber];
    return isContainer(root) ? this.spans.get(root)?.values().next().value?.keyStart : undefined;
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts;
    while ((starts.at(-1) ?? 0) <= offset && this.findsLine());
    const line = Math.max(countUpTo(starts, offset), 1);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }

  private findsLine(): boolean {
    const start = this.isSearched ? 0 : this.afterLineBreak(this.lineStarts.at(-1) ?? 0);
    if (start > 0) this.lineStarts.push(start);
    else this.isSearched = true;
    return start > 0;
  }

  /** 0 if there is none. */
  private afterLineBreak(from: number): number {
    const { text } = this.decoded;
    if (!this.hasCarriageReturns()) return text.indexOf('\n', from) + 1;
    LINE_BREAK.lastIndex = from;
    return LINE_BREAK.test(text) ? LINE_BREAK.lastIndex : 0;
  }

  /** The part of its line that comes before `offset`. */
  lineBefore(offset: number): string {
    const { line, column } = this.positionAt(offset);
    return this.lineText(line).slice(0, column - 1);
  }

  lineText(line: number): string {
    const { text } = this.decoded;
    const starts = this.lineStarts;
    while (starts.length <= line && this.findsLine());
    let end = starts[line] ?? text.length;
    const start = starts[line - 1] ?? 0;
    while (end > start && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
    return text.slice(start, end);
  }
}
