// Edits of JSON text, by the offsets that its parser records.
import { SourceMap } from '../parse/source-map.js';
import type { Span } from '../parse/syntax.js';
import { endOfMatch } from '../parse/syntax.js';
import { isObject, keysOf, objectOf, valueAt, type Json } from '../value.js';
import { writeJson } from '../write/json.js';
import { indented, newlineOf, notAnObject, withoutMargin, type Edit, type Editor, type NewMember } from './edits.js';

const WHITE_SPACE = /\s*/y;
const COMMENTS_ON_LINE = /(?:[ \t]*(?:\/\/.*|\/\*.*?\*\/))*/y;

export function jsonStringLike(old: string, text: string): string {
  const quoted = JSON.stringify(text);
  return old.includes('\\/') ? quoted.replaceAll('/', '\\/') : quoted;
}

export class JsonEditor implements Editor {
  private readonly text: string;

  constructor(private readonly sourceMap: SourceMap) {
    this.text = sourceMap.decoded.text;
  }

  replaceString(tokens: readonly string[], _documentNumber: number, text: string): Edit {
    const { start, end } = this.sourceMap.spanOf(tokens);
    return { start, end, text: jsonStringLike(this.text.slice(start, end), text) };
  }

  rename(tokens: readonly string[], name: string): Edit {
    const { keyStart: start, keyEnd: end = start } = this.sourceMap.spanOf(tokens);
    return { start, end, text: jsonStringLike(this.text.slice(start, end), name) };
  }

  remove(tokens: readonly string[]): Edit {
    const parent = tokens.slice(0, -1);
    const keys = keysOf(this.valueAt(parent) ?? null);
    const at = keys.indexOf(tokens.at(-1) ?? '');
    const { keyStart, end, comma } = this.sourceMap.spanOf(tokens);
    if (at < keys.length - 1 && comma !== undefined)
      return {
        start: keyStart,
        end: endOfMatch(WHITE_SPACE, this.text, comma + 1),
        text: this.text.slice(end, comma).trimStart(),
      };
    const previous = keys[at - 1];
    const start =
      (previous === undefined ? undefined : this.sourceMap.spanOf([...parent, previous]).comma) ??
      this.spanOfObject(parent).start + 1;
    const comments = this.text.slice(start + Number(previous !== undefined), keyStart).trimEnd();
    const stop = comma === undefined ? end : comma + 1;
    if (comments === '')
      return { start, end: previous === undefined ? endOfMatch(WHITE_SPACE, this.text, stop) : stop, text: '' };
    // A line comment must not swallow a brace that closes on the member's line.
    const endsLine = /^[ \t]*[\r\n]/.test(this.text.slice(stop, stop + 200));
    return { start, end: stop, text: comments + (endsLine ? '' : newlineOf(this.text)) };
  }

  linesOf(tokens: readonly string[], name: string): string[] {
    const { keyStart, end } = this.sourceMap.spanOf(tokens);
    const key = this.rename(tokens, name);
    return withoutMargin(key.text + this.text.slice(key.end, end), this.marginAt(keyStart));
  }

  add(parent: readonly string[], { name, value, lines: own }: NewMember): Edit {
    const lines = own ?? withoutMargin(writeJson(objectOf([name, value])).slice('{\n  '.length, -'\n}\n'.length), '  ');
    const holder = this.valueAt(parent);
    const key = parent.at(-1);
    if (holder === undefined && key !== undefined) {
      const wrapped = [`${JSON.stringify(key)}: {`, ...indented(lines, '  '), '}'];
      return this.add(parent.slice(0, -1), { name: key, value: objectOf([name, value]), lines: wrapped });
    }
    if (!isObject(holder)) throw notAnObject(this.sourceMap.path);
    const newline = newlineOf(this.text);
    const last = keysOf(holder).at(-1);
    if (last === undefined) {
      const { start: open, end: afterClose } = this.spanOfObject(parent);
      const close = afterClose - 1;
      const margin = this.marginAt(open);
      const comments = this.text.slice(open + 1, close).trimEnd();
      return { start: open + 1, end: close, text: [comments, ...indented(lines, `${margin}  `), margin].join(newline) };
    }
    const { keyStart, end: start, comma } = this.sourceMap.spanOf([...parent, last]);
    // A comment at the end of the line stays with the member that it is about.
    const end = comma === undefined ? endOfMatch(COMMENTS_ON_LINE, this.text, start) : start;
    return {
      start,
      end,
      text: [`,${this.text.slice(start, end)}`, ...indented(lines, this.marginAt(keyStart))].join(newline),
    };
  }

  private valueAt(tokens: readonly string[]): Json | undefined {
    return valueAt(this.sourceMap.content().roots[0], tokens);
  }

  /** Unlike `SourceMap.spanOf`, this gives the root its real extent rather than the start of the file. */
  private spanOfObject(tokens: readonly string[]): Span {
    return tokens.length === 0 ? this.sourceMap.jsonRootSpan() : this.sourceMap.spanOf(tokens);
  }

  private marginAt(offset: number): string {
    return /^[ \t]*/.exec(this.sourceMap.lineBefore(offset))?.[0] ?? '';
  }
}
