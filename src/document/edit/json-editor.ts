// Text edits that rename, remove or add one member of an object.
import { usageError } from '../../base/error.js';
import type { SourceMap } from '../positions.js';
import { isObject, keysOf, objectOf, valueAt, type Json } from '../value.js';
import { writeJson } from '../write-json.js';
import { writeYaml } from '../write-yaml.js';
import { scalarLike, type Edit } from './edits.js';

const KEY = /"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|.+?(?=[ \t]*:(?:\s|$))/y;

export class MemberEditor {
  private readonly text: string;
  private readonly isJson: boolean;
  private readonly root: Json | undefined;
  private readonly newline: string;

  constructor(
    private readonly sourceMap: SourceMap,
    private readonly path: string,
  ) {
    this.text = sourceMap.decoded.text;
    this.isJson = sourceMap.content().format === 'json';
    [this.root] = sourceMap.content().roots;
    this.newline = /\r\n?|\n/.exec(this.text)?.[0] ?? '\n';
  }

  rename(tokens: readonly string[], name: string): Edit {
    const { keyStart } = this.sourceMap.spanOf(tokens);
    const old = this.keyAt(keyStart);
    return { start: keyStart, end: keyStart + old.length, text: scalarLike(old, name, this.isJson ? 'json' : 'yaml') };
  }

  remove(tokens: readonly string[]): Edit {
    const parent = tokens.slice(0, -1);
    const keys = keysOf(valueAt(this.root, parent) ?? null);
    const at = keys.indexOf(tokens.at(-1) ?? '');
    const span = this.sourceMap.spanOf(tokens);
    const neighbour = (key: string | undefined) =>
      key === undefined ? undefined : this.sourceMap.spanOf([...parent, key]);
    if (this.isJson) {
      const [previous, next] = [neighbour(keys[at - 1]), neighbour(keys[at + 1])];
      if (next) return { start: span.keyStart, end: next.keyStart, text: '' };
      const start = previous?.end ?? this.text.lastIndexOf('{', span.keyStart) + 1;
      return { start, end: previous ? span.end : this.text.indexOf('}', span.end), text: '' };
    }
    const { start, end, indent } = this.block(span.keyStart);
    return { start, end, text: keys.length === 1 ? `${indent}{}${this.newline}` : '' };
  }

  /** The member's own lines under another name, so that its comments and its layout move with it. */
  linesOf(tokens: readonly string[], name: string): string[] {
    const span = this.sourceMap.spanOf(tokens);
    const key = this.rename(tokens, name);
    const end = this.isJson ? span.end : this.block(span.keyStart).end;
    const margin = /^[ \t]*/.exec(this.lineBefore(span.keyStart))?.[0] ?? '';
    const lines = (key.text + this.text.slice(key.end, end)).trimEnd().split(/\r\n?|\n/);
    return lines.map((line, at) => (at > 0 && line.startsWith(margin) ? line.slice(margin.length) : line));
  }

  hasFormatOf(other: MemberEditor): boolean {
    return this.isJson === other.isJson;
  }

  /** The lines of a member in this file's format. */
  linesFor(name: string, value: Json): string[] {
    const holder = objectOf([name, value]);
    const lines = (this.isJson ? writeJson(holder) : writeYaml(holder)).trimEnd().split('\n');
    return this.isJson ? lines.slice(1, -1).map((line) => line.slice(2)) : lines;
  }

  /** Adds a member to the object at `parent`, and any objects on the way that are missing. */
  add(parent: readonly string[], lines: readonly string[]): Edit {
    const holder = valueAt(this.root, parent);
    const key = parent.at(-1);
    if (holder === undefined && key !== undefined) {
      const inner = lines.map((line) => line && `  ${line}`);
      const opened = this.isJson
        ? [`${JSON.stringify(key)}: {`, ...inner, '}']
        : [`${scalarLike('', key, 'yaml')}:`, ...inner];
      return this.add(parent.slice(0, -1), opened);
    }
    if (!isObject(holder))
      throw usageError(`The new place in ${this.path} is not inside an object.`, 'Name a place such as #/$defs/name.');
    const last = keysOf(holder).at(-1);
    const indented = (indent: string): string => lines.map((line) => line && indent + line).join(this.newline);
    if (last === undefined) return this.fillEmpty(parent, indented);
    const span = this.sourceMap.spanOf([...parent, last]);
    if (this.isJson) {
      const indent = /^[ \t]*/.exec(this.lineBefore(span.keyStart))?.[0] ?? '';
      return { start: span.end, end: span.end, text: `,${this.newline}${indented(indent)}` };
    }
    const { end, indent } = this.block(span.keyStart);
    const separator = /[\r\n]/.test(this.text[end - 1] ?? '') ? '' : this.newline;
    return { start: end, end, text: separator + indented(indent) + this.newline };
  }

  private fillEmpty(tokens: readonly string[], indented: (indent: string) => string): Edit {
    const { keyStart, start: from } = this.sourceMap.spanOf(tokens);
    const open = this.text.indexOf('{', from);
    const end = this.text.indexOf('}', open) + 1;
    const outer = /^[ \t]*/.exec(this.lineBefore(keyStart))?.[0] ?? '';
    if (this.isJson) return { start: open, end, text: ['{', indented(`${outer}  `), `${outer}}`].join(this.newline) };
    if (tokens.length === 0) return { start: open, end, text: indented('') };
    return { start: this.text.slice(0, open).trimEnd().length, end, text: this.newline + indented(`${outer}  `) };
  }

  private keyAt(start: number): string {
    KEY.lastIndex = start;
    return KEY.exec(this.text)?.[0] ?? '';
  }

  private lineBefore(offset: number): string {
    const { line, column } = this.sourceMap.positionAt(offset);
    return this.sourceMap.lineText(line).slice(0, column - 1);
  }

  /** The whole lines of a member of a YAML block mapping. */
  private block(keyStart: number): { start: number; end: number; indent: string } {
    const indent = this.lineBefore(keyStart);
    if (/\S/.test(indent)) {
      throw usageError(
        `${this.path} has this mapping in flow style, or in a list.`,
        'Write it in block style, or move the definition by hand.',
      );
    }
    const inside = new RegExp(
      `[^\\r\\n]*(?:\\r\\n?|\\n|$)(?:(?:[ \\t]*(?:\\r\\n?|\\n))*${indent}(?: +\\S|- )[^\\r\\n]*(?:\\r\\n?|\\n|$))*`,
      'y',
    );
    inside.lastIndex = keyStart;
    return { start: keyStart - indent.length, end: keyStart + (inside.exec(this.text)?.[0].length ?? 0), indent };
  }
}
