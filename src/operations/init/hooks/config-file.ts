// Edits another tool's JSON or YAML config, and leaves its comments and format as they are.
import { readFileSync } from 'node:fs';
import { SchemaRefError } from '../../../base/error.js';
import { DEFAULT_LIMITS } from '../../../base/limits.js';
import { applyEdits, indentLines, detectNewline, splitAndDedent, type Edit } from '../../../document/edit/edits.js';
import { JsonEditor } from '../../../document/edit/json-editor.js';
import { YamlEditor } from '../../../document/edit/yaml-editor.js';
import { decode, encode } from '../../../document/encoding.js';
import { parseContent } from '../../../document/parse/content.js';
import { SourceMap } from '../../../document/parse/source-map.js';
import { toPlain } from '../../../document/plain.js';
import {
  isJsonEqual,
  isArray,
  isContainer,
  createObject,
  getValueAt,
  copyWithMember,
  type Json,
} from '../../../document/value.js';
import { writeYaml } from '../../../document/write/yaml.js';
import type { FileChange } from '../changes.js';
import { HookRefusal } from './refusal.js';
import { showPath } from './repository.js';

/** A line of YAML that starts the next top-level key or ends the document. */
const TOP_LEVEL_LINE = /^(?:[^\s#-]|---)/m;
/** Blank lines and unindented comments at the end of a text. They belong to the key that follows. */
const TRAILING_COMMENTS = /(?<=\n)(?:(?:#.*|[ \t]*)(?:\r?\n|$))*$/;

function nestUnder(keys: readonly string[], value: Json): Json {
  return keys.reduceRight((inner, key) => createObject([key, inner]), value);
}

function formatYamlLines(value: Json): string[] {
  return writeYaml(value).trimEnd().split('\n');
}

/** Every edit is verified by parsing its result, and refused with a `HookRefusal` unless just that value changed. */
export class ToolConfigFile {
  /** The parsed content, or `undefined` if the file holds only comments. */
  readonly content: Json | undefined;
  private readonly path: string;
  private readonly isJson: boolean;
  private readonly sourceMap: SourceMap;
  private readonly text: string;

  constructor(
    root: string,
    readonly file: string,
  ) {
    this.path = showPath({ root }, file);
    this.isJson = /\.jsonc?$/.test(file);
    this.sourceMap = new SourceMap(this.isJson ? 'a.json' : 'a.yaml', decode(readFileSync(file)), DEFAULT_LIMITS);
    this.text = this.sourceMap.decoded.text;
    if (!this.isJson && isBlankYaml(this.text)) return;
    const { roots, problems } = this.sourceMap.getContent();
    const problem = problems.find(({ code }) => !code.startsWith('nonstandard-'));
    if (problem) {
      const { line, column } = this.sourceMap.getPosition(problem.offset);
      throw new HookRefusal(`${this.path}:${line}:${column}: ${problem.message}`, problem.hint);
    }
    this.content = roots[0];
  }

  /** Adds the member at `keys` with any missing parents, or replaces the string that is there. */
  set(keys: readonly string[], value: Json): FileChange {
    try {
      return this.applyFirstCorrect([this.proposeMember(keys, value) ?? []].flat(), keys, value);
    } catch (error) {
      // The editors throw when a parent is not an object, or is an alias.
      throw error instanceof SchemaRefError ? this.refuse(keys) : error;
    }
  }

  /** Appends `item` to the YAML sequence under the top-level `key`. */
  append(key: string, item: Json): FileChange {
    const items = getValueAt(this.content, [key]);
    if (!isArray(items)) throw this.refuse([key]);
    const { keyStart } = this.sourceMap.getSpan([key]);
    const edits = [this.proposeBlockItem(keyStart, item), ...this.proposeFlowItems(item)];
    return this.applyFirstCorrect(edits, [key], [...items, item]);
  }

  private proposeMember(keys: readonly string[], value: Json): Edit | undefined {
    if (this.content === undefined) return this.insertLines(this.text.length, formatYamlLines(nestUnder(keys, value)));
    const editor = this.isJson ? new JsonEditor(this.sourceMap) : new YamlEditor(this.sourceMap);
    const depth = keys.findIndex((_, index) => getValueAt(this.content, keys.slice(0, index + 1)) === undefined);
    const name = keys[depth];
    if (name === undefined) return typeof value === 'string' ? editor.replaceString(keys, 0, value) : undefined;
    const nested = nestUnder(keys.slice(depth + 1), value);
    return editor.add(keys.slice(0, depth), { name, value: nested, lines: this.formatMember(name, nested) });
  }

  /** Writes `- item` below the last item of the key at `keyStart`, or in the place of its `[]`. */
  private proposeBlockItem(keyStart: number, item: Json): Edit {
    const lines = formatYamlLines([item]);
    const [emptyList, key] = /^([^:\n]*:) *\[ *\]/.exec(this.text.slice(keyStart)) ?? [];
    if (emptyList !== undefined) {
      const text = [key, ...indentLines(lines, '  ')].join(detectNewline(this.text));
      return { start: keyStart, end: keyStart + emptyList.length, text };
    }
    const itemsStart = this.text.indexOf('\n', keyStart) + 1;
    const rest = this.text.slice(itemsStart);
    const block = rest.slice(0, TOP_LEVEL_LINE.exec(rest)?.index).replace(TRAILING_COMMENTS, '');
    return this.insertLines(itemsStart + block.length, indentLines(lines, /^ *(?=-)/m.exec(block)?.[0] ?? ''));
  }

  /** The parser does not record where a `[...]` ends, so this proposes to insert `item` before each closing bracket. */
  private proposeFlowItems(item: Json): Edit[] {
    const json = JSON.stringify(toPlain(item, 'round'));
    return Array.from(this.text.matchAll(/(?<=\S)\s*\]/g), ({ index }) => {
      const separator = /[[,]/.test(this.text.charAt(index - 1)) ? ' ' : ', ';
      return { start: index, end: index, text: separator + json };
    });
  }

  /** Formats `name: value` with the indentation that the file uses. */
  private formatMember(name: string, value: Json): string[] {
    const indent = /^[ \t]+(?=[^\s#])/m.exec(this.text)?.[0] ?? '  ';
    const member = createObject([name, value]);
    if (!this.isJson) return formatYamlLines(member).map((line) => line.replace(/ {2}/gy, indent));
    return splitAndDedent(JSON.stringify(toPlain(member, 'round'), undefined, indent), indent).slice(1, -1);
  }

  private insertLines(offset: number, lines: readonly string[]): Edit {
    const newline = detectNewline(this.text);
    const separator = offset === 0 || this.text[offset - 1] === '\n' ? '' : newline;
    return { start: offset, end: offset, text: separator + lines.join(newline) + newline };
  }

  /** Applies the first of `edits` that puts `value` at `keys` and changes no other value. */
  private applyFirstCorrect(edits: readonly Edit[], keys: readonly string[], value: Json): FileChange {
    const expected = [copyWithMember(this.content ?? createObject(), keys, value)];
    for (const edit of edits) {
      const edited = { ...this.sourceMap.decoded, text: applyEdits(this.text, [edit]) ?? this.text };
      if (isJsonEqual(parseContent(this.sourceMap.path, edited, DEFAULT_LIMITS).roots, expected))
        return { file: this.file, outcome: 'edited', content: encode(edited) };
    }
    throw this.refuse(keys);
  }

  private refuse(keys: readonly string[]): HookRefusal {
    const { line } = this.sourceMap.getPosition(this.sourceMap.getSpan(keys).keyStart);
    return new HookRefusal(
      `${this.path}:${line}: "${keys.join('.')}" cannot be set without changing the meaning of the rest of the file.`,
      'Edit the file by hand.',
    );
  }
}

export function isBlankYaml(text: string): boolean {
  return text.split('\n').every((line) => /^\s*(?:#|---\s*$|$)/.test(line));
}

/** Lists the strings in `value`, at any depth. */
export function listStrings(value: Json | undefined): string[] {
  if (typeof value === 'string') return [value];
  return isContainer(value) ? [...value.values()].flatMap(listStrings) : [];
}
