import { countUpTo, once } from '../../base/collections.js';
import type { Limits } from '../../base/limits.js';
import { parseContent, type Content } from './content.js';
import type { DecodedText } from '../encoding.js';
import type { Span, Spans } from './syntax.js';
import { isContainer, getMember } from '../value.js';

/** Line and column count from 1. Columns count UTF-16 code units, as editors and SARIF do. */
export interface Position {
  line: number;
  column: number;
}

const LINE_BREAK = /\r\n?|\n/g;

/**
 * Maps JSON Pointers to offsets, and offsets to lines and columns. This parses the file a second time, so a source map
 * is created only for files that are reported on or edited.
 */
export class SourceMap {
  private readonly spans: Spans = new Map();
  readonly getContent: () => Content;
  private readonly getLineStarts = once(() => [
    0,
    ...Array.from(this.decoded.text.matchAll(LINE_BREAK), (match) => match.index + match[0].length),
  ]);

  constructor(
    readonly path: string,
    readonly decoded: DecodedText,
    limits: Limits,
    beforeParsing?: () => void,
  ) {
    this.getContent = once(() => {
      beforeParsing?.();
      return parseContent(path, decoded, limits, this.spans);
    });
  }

  /** The span of the value at `tokens`, or of its nearest ancestor that exists. */
  getSpan(tokens: readonly string[], documentNumber = 0): Span {
    let value = this.getContent().roots[documentNumber];
    const start = documentNumber > 0 ? (this.findFirstKeyStart(documentNumber) ?? 0) : 0;
    let span: Span = { keyStart: start, start, end: start };
    for (const token of tokens) {
      span = (isContainer(value) ? this.spans.get(value)?.get(token) : undefined) ?? span;
      value = getMember(value, token);
    }
    return span;
  }

  /** The span of a JSON file's root, without the white space and comments around it. */
  getJsonRootSpan(): Span {
    return this.spans.get(this.getContent().roots)?.get('0') ?? this.getSpan([]);
  }

  private findFirstKeyStart(documentNumber: number): number | undefined {
    const root = this.getContent().roots[documentNumber];
    return isContainer(root) ? this.spans.get(root)?.values().next().value?.keyStart : undefined;
  }

  getPosition(offset: number): Position {
    const starts = this.getLineStarts();
    const line = Math.max(countUpTo(starts, offset), 1);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }

  /** Returns the text from the start of the line up to `offset`. */
  getLineBefore(offset: number): string {
    const { line, column } = this.getPosition(offset);
    return this.getLineText(line).slice(0, column - 1);
  }

  getLineText(line: number): string {
    const { text } = this.decoded;
    const starts = this.getLineStarts();
    let end = starts[line] ?? text.length;
    const start = starts[line - 1] ?? 0;
    while (end > start && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
    return text.slice(start, end);
  }
}
