// Edits JSON text, using the offsets that the JSON parser records.
import { once } from '../../base/collections.js';
import { SourceMap } from '../parse/source-map.js';
import type { Span } from '../parse/syntax.js';
import { matchAt } from '../parse/syntax.js';
import { isObject, listKeys, createObject, getValueAt, type Json } from '../value.js';
import { writeJson } from '../write/json.js';
import {
  indentLines,
  detectNewline,
  createNotAnObjectError,
  splitAndDedent,
  type Edit,
  type Editor,
  type NewMember,
} from './edits.js';

const WHITE_SPACE = /\s*/y;
const COMMENTS_ON_LINE = /(?:[ \t]*(?:\/\/.*|\/\*.*?\*\/))*/y;

/** Strings are matched too, so that the `//` of a URL does not start a comment. */
const STRING_OR_COMMENT = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/[^\r\n]*|\/\*[^]*?\*\//g;
const ENDS_LINE = /[ \t]*[\r\n]/y;

/** Quotes `text` as a JSON string. Slashes are escaped if `old`, the source that it replaces, escapes them. */
export function formatJsonStringLike(old: string, text: string): string {
  const quoted = JSON.stringify(text);
  return old.includes('\\/') ? quoted.replaceAll('/', '\\/') : quoted;
}

export class JsonEditor implements Editor {
  private readonly text: string;
  private readonly getComments = once((): Edit[] =>
    Array.from(this.text.matchAll(STRING_OR_COMMENT))
      .filter(([text]) => text.startsWith('/'))
      .map(({ 0: text, index }) => ({ start: index, end: index + text.length, text })),
  );

  constructor(private readonly sourceMap: SourceMap) {
    this.text = sourceMap.decoded.text;
  }

  replaceString(tokens: readonly string[], _documentNumber: number, text: string): Edit {
    const { start, end } = this.sourceMap.getSpan(tokens);
    return { start, end, text: formatJsonStringLike(this.text.slice(start, end), text) };
  }

  rename(tokens: readonly string[], name: string): Edit {
    const { keyStart: start, keyEnd: end = start } = this.sourceMap.getSpan(tokens);
    return { start, end, text: formatJsonStringLike(this.text.slice(start, end), name) };
  }

  remove(tokens: readonly string[]): Edit {
    const parent = tokens.slice(0, -1);
    const keys = listKeys(this.getValue(parent) ?? null);
    const index = keys.indexOf(tokens.at(-1) ?? '');
    const span = this.sourceMap.getSpan(tokens);
    const { end, comma } = span;
    const memberStart = this.getStartWithComments(span);
    const stop = this.getTrailingComment(span).end;
    if (index < keys.length - 1 && comma !== undefined)
      return {
        start: memberStart,
        end: matchAt(WHITE_SPACE, this.text, stop),
        text: this.text.slice(end, comma).trimStart(),
      };
    // The last member is removed together with the comma before it. Comments between the two are kept.
    const previous = keys[index - 1];
    const isFirst = previous === undefined;
    const previousComma = isFirst ? undefined : this.sourceMap.getSpan([...parent, previous]).comma;
    const start = previousComma ?? this.getObjectSpan(parent).start + 1;
    const comments = this.text.slice(isFirst ? start : start + 1, memberStart).trimEnd();
    if (comments === '') return { start, end: isFirst ? matchAt(WHITE_SPACE, this.text, stop) : stop, text: '' };
    // If the closing brace is on the same line, add a line break, or a kept `//` comment would hide the brace.
    return { start, end: stop, text: comments + (this.endsLine(stop) ? '' : detectNewline(this.text)) };
  }

  getMemberLines(tokens: readonly string[], name: string): string[] {
    const span = this.sourceMap.getSpan(tokens);
    const key = this.rename(tokens, name);
    const above = this.text.slice(this.getStartWithComments(span), key.start);
    const lines = splitAndDedent(above + key.text + this.text.slice(key.end, span.end), this.getIndentAt(key.start));
    // A comment after the member goes above it, where it cannot hide a comma or a brace.
    const trailing = this.getTrailingComment(span).text;
    return trailing === '' ? lines : [trailing, ...lines];
  }

  listComments(): string[] {
    return this.getComments()
      .map(({ text }) => (text.startsWith('//') ? text.slice(2) : text.slice(2, -2)))
      .flatMap((text) => text.split(/[\r\n]/))
      .map((line) => line.trim())
      .filter(Boolean);
  }

  add(parent: readonly string[], { name, value, lines: sourceLines }: NewMember): Edit {
    const lines =
      sourceLines ??
      splitAndDedent(writeJson(createObject([name, value])).slice('{\n  '.length, -'\n}\n'.length), '  ');
    const object = this.getValue(parent);
    const key = parent.at(-1);
    if (object === undefined && key !== undefined) {
      const wrapped = [`${JSON.stringify(key)}: {`, ...indentLines(lines, '  '), '}'];
      return this.add(parent.slice(0, -1), { name: key, value: createObject([name, value]), lines: wrapped });
    }
    if (!isObject(object)) throw createNotAnObjectError(this.sourceMap.path);
    const newline = detectNewline(this.text);
    const last = listKeys(object).at(-1);
    if (last === undefined) {
      const { start: open, end: afterClose } = this.getObjectSpan(parent);
      const close = afterClose - 1;
      const indent = this.getIndentAt(open);
      const comments = this.text.slice(open + 1, close).trimEnd();
      return {
        start: open + 1,
        end: close,
        text: [comments, ...indentLines(lines, `${indent}  `), indent].join(newline),
      };
    }
    const { keyStart, end: start, comma } = this.sourceMap.getSpan([...parent, last]);
    // Insert after any comment at the end of the line, so that the comment stays with its member.
    const end = comma === undefined ? matchAt(COMMENTS_ON_LINE, this.text, start) : start;
    return {
      start,
      end,
      text: [`,${this.text.slice(start, end)}`, ...indentLines(lines, this.getIndentAt(keyStart))].join(newline),
    };
  }

  /** Returns where the comments directly above a member start, or where its key does if it has none. */
  private getStartWithComments({ keyStart }: Span): number {
    let start = keyStart;
    for (const comment of this.getComments().toReversed()) {
      if (comment.end > start) continue;
      const isAdjacent = /^[ \t]*(?:\r\n?|\n)?[ \t]*$/.test(this.text.slice(comment.end, start));
      if (!isAdjacent || this.sourceMap.getLineBefore(comment.start).trim() !== '') break;
      start = comment.start;
    }
    return start;
  }

  /** Returns the comment that ends a member's last line. If there is none, it is empty and ends with the member. */
  private getTrailingComment({ end, comma }: Span): Edit {
    const start = comma === undefined ? end : comma + 1;
    const commentEnd = matchAt(COMMENTS_ON_LINE, this.text, start);
    const stop = this.endsLine(commentEnd) ? commentEnd : start;
    return { start, end: stop, text: this.text.slice(start, stop).trim() };
  }

  private endsLine(offset: number): boolean {
    ENDS_LINE.lastIndex = offset;
    return ENDS_LINE.test(this.text);
  }

  private getValue(tokens: readonly string[]): Json | undefined {
    return getValueAt(this.sourceMap.getContent().roots[0], tokens);
  }

  /** Unlike `SourceMap.getSpan`, this gives the root its real extent rather than the start of the file. */
  private getObjectSpan(tokens: readonly string[]): Span {
    return tokens.length === 0 ? this.sourceMap.getJsonRootSpan() : this.sourceMap.getSpan(tokens);
  }

  private getIndentAt(offset: number): string {
    return /^[ \t]*/.exec(this.sourceMap.getLineBefore(offset))?.[0] ?? '';
  }
}
