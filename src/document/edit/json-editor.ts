// Edits of JSON text, by the offsets that its parser records.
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
    const at = keys.indexOf(tokens.at(-1) ?? '');
    const { keyStart, end, comma } = this.sourceMap.getSpan(tokens);
    if (at < keys.length - 1 && comma !== undefined)
      return {
        start: keyStart,
        end: matchAt(WHITE_SPACE, this.text, comma + 1),
        text: this.text.slice(end, comma).trimStart(),
      };
    const previous = keys[at - 1];
    const start =
      (previous === undefined ? undefined : this.sourceMap.getSpan([...parent, previous]).comma) ??
      this.getObjectSpan(parent).start + 1;
    const comments = this.text.slice(start + Number(previous !== undefined), keyStart).trimEnd();
    const stop = comma === undefined ? end : comma + 1;
    if (comments === '')
      return { start, end: previous === undefined ? matchAt(WHITE_SPACE, this.text, stop) : stop, text: '' };
    // A line comment must not swallow a brace that closes on the member's line.
    const endsLine = /^[ \t]*[\r\n]/.test(this.text.slice(stop, stop + 200));
    return { start, end: stop, text: comments + (endsLine ? '' : detectNewline(this.text)) };
  }

  getMemberLines(tokens: readonly string[], name: string): string[] {
    const { keyStart, end } = this.sourceMap.getSpan(tokens);
    const key = this.rename(tokens, name);
    return splitAndDedent(key.text + this.text.slice(key.end, end), this.getIndentAt(keyStart));
  }

  add(parent: readonly string[], { name, value, lines: own }: NewMember): Edit {
    const lines =
      own ?? splitAndDedent(writeJson(createObject([name, value])).slice('{\n  '.length, -'\n}\n'.length), '  ');
    const holder = this.getValue(parent);
    const key = parent.at(-1);
    if (holder === undefined && key !== undefined) {
      const wrapped = [`${JSON.stringify(key)}: {`, ...indentLines(lines, '  '), '}'];
      return this.add(parent.slice(0, -1), { name: key, value: createObject([name, value]), lines: wrapped });
    }
    if (!isObject(holder)) throw createNotAnObjectError(this.sourceMap.path);
    const newline = detectNewline(this.text);
    const last = listKeys(holder).at(-1);
    if (last === undefined) {
      const { start: open, end: afterClose } = this.getObjectSpan(parent);
      const close = afterClose - 1;
      const margin = this.getIndentAt(open);
      const comments = this.text.slice(open + 1, close).trimEnd();
      return {
        start: open + 1,
        end: close,
        text: [comments, ...indentLines(lines, `${margin}  `), margin].join(newline),
      };
    }
    const { keyStart, end: start, comma } = this.sourceMap.getSpan([...parent, last]);
    // A comment at the end of the line stays with the member that it is about.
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

  /** Unlike `SourceMap.spanOf`, this gives the root its real extent rather than the start of the file. */
  private getObjectSpan(tokens: readonly string[]): Span {
    return tokens.length === 0 ? this.sourceMap.getJsonRootSpan() : this.sourceMap.getSpan(tokens);
  }

  private getIndentAt(offset: number): string {
    return /^[ \t]*/.exec(this.sourceMap.getLineBefore(offset))?.[0] ?? '';
  }
}
