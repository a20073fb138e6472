import { countUpTo, once } from '../../base/collections.js';
import type { Limits } from '../../base/limits.js';
import { parseContent, type Content } from './content.js';
import type { Decoded } from '../encoding.js';
import type { Span, Spans } from './syntax.js';
import { isContainer, member } from '../value.js';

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
  private readonly lineStarts = once(() => [
    0,
    ...Array.from(this.decoded.text.matchAll(LINE_BREAK), (match) => match.index + match[0].length),
  ]);

  constructor(
    readonly path: string,
    readonly decoded: Decoded,
    limits: Limits,
    beforeParsing?: () => void,
  ) {
    this.content = once(() => {
      beforeParsing?.();
      return parseContent(path, decoded, limits, this.spans);
    });
  }

  /** The span of the value at `tokens`, or of its nearest ancestor that exists. */
  spanOf(tokens: readonly string[], documentNumber = 0): Span {
    let value = this.content().roots[documentNumber];
    const start = (isContainer(value) && documentNumber > 0 && this.firstKeyStart(documentNumber)) || 0;
    let span: Span = { keyStart: start, start, end: start };
    for (const token of tokens) {
      span = (isContainer(value) ? this.spans.get(value)?.get(token) : undefined) ?? span;
      value = member(value, token);
    }
    return span;
  }

  /** The span of a JSON file's root, without the white space and comments around it. */
  jsonRootSpan(): Span {
    return this.spans.get(this.content().roots)?.get('0') ?? this.spanOf([]);
  }

  private firstKeyStart(documentNumber: number): number | undefined {
    const root = this.content().roots[documentNumber];
    return isContainer(root) ? this.spans.get(root)?.values().next().value?.keyStart : undefined;
  }

  positionAt(offset: number): Position {
    const starts = this.lineStarts();
    const line = Math.max(countUpTo(starts, offset), 1);
    return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
  }

  /** The part of its line that comes before `offset`. */
  lineBefore(offset: number): string {
    const { line, column } = this.positionAt(offset);
    return this.lineText(line).slice(0, column - 1);
  }

  lineText(line: number): string {
    const { text } = this.decoded;
    const starts = this.lineStarts();
    let end = starts[line] ?? text.length;
    const start = starts[line - 1] ?? 0;
    while (end > start && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
    return text.slice(start, end);
  }
}
