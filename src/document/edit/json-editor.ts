// Edits JSON text, using the offsets that the JSON parser records.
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

/** Quotes `text` as a JSON string. Slashes are escaped if `old`, the source that it replaces, escapes them. */
export function formatJsonStringLike(old: string, text: string): string {
  const quoted = JSON.stringify(text);
  return old.includes('\\/') ? quoted.replaceAll('/', '\\/') : quoted;
}

export class JsonEditor implements Editor {
  private readonly text: string;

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
    const { keyStart, end, comma } = this.sourceMap.getSpan(tokens);
    if (index < keys.length - 1 && comma !== undefined)
      return {
        start: keyStart,
        end: matchAt(WHITE_SPACE, this.text, comma + 1),
        text: this.text.slice(end, comma).trimStart(),
      };
    // The last member is removed together with the comma before it. Comments between the two are kept.
    const previous = keys[index - 1];
    const isFirst = previous === undefined;
    const previousComma = isFirst ? undefined : this.sourceMap.getSpan([...parent, previous]).comma;
    const start = previousComma ?? this.getObjectSpan(parent).start + 1;
    const comments = this.text.slice(isFirst ? start : start + 1, keyStart).trimEnd();
    const stop = comma === undefined ? end : comma + 1;
    if (comments === '') return { start, end: isFirst ? matchAt(WHITE_SPACE, this.text, stop) : stop, text: '' };
    // If the closing brace is on the same line, add a line break, or a kept `//` comment would hide the brace.
    const endsLine = /^[ \t]*[\r\n]/.test(this.text.slice(stop, stop + 200));
    return { start, end: stop, text: comments + (endsLine ? '' : detectNewline(this.text)) };
  }

  getMemberLines(tokens: readonly string[], name: string): string[] {
    const { keyStart, end } = this.sourceMap.getSpan(tokens);
    const key = this.rename(tokens, name);
    return splitAndDedent(key.text + this.text.slice(key.end, end), this.getIndentAt(keyStart));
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
