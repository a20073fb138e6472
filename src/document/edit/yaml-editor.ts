// Edits YAML text. The source map gives the offset of a member, and the syntax tree of the `yaml` package gives its
// extent and its style.
import type { Pair, YAMLMap } from 'yaml';
import {
  CST,
  isCollection,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  Lexer,
  parseAllDocuments,
  Schema,
  visit,
} from 'yaml';
import { once } from '../../base/collections.js';
import { createUsageError } from '../../base/error.js';
import { toOriginalRange, standardizeYaml } from '../parse/yaml-lenient.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { SourceMap } from '../parse/source-map.js';
import { matchAt } from '../parse/syntax.js';
import { isArray, isObject, createObject, getValueAt, type Json } from '../value.js';
import { writeYaml } from '../write/yaml.js';
import { parsePlainScalar } from '../parse/yaml-scalar.js';
import {
  indentLines,
  detectNewline,
  createNotAnObjectError,
  splitAndDedent,
  type Edit,
  type Editor,
  type NewMember,
} from './edits.js';
import { formatJsonStringLike } from './json-editor.js';

interface SyntaxTree {
  firstRoot: unknown;
  /** Every key-value pair and its mapping, by the offset of the key. */
  pairs: Map<number, { pair: Pair; map: YAMLMap }>;
  /** The scalar items of sequences, by their offset. */
  items: Map<number, unknown>;
}

/** Matches strings that need no quotes in either block or flow style. */
const SAFE_PLAIN_SCALAR = /^[\w./$][^\s,[\]{}]*(?<!:)$/u;

/** A comment at the top of a file that is about the file, and not about its first member. */
const FILE_HEADER = /copyright|licen[cs]e|spdx|yaml-language-server|do not edit/i;

const getYaml11Tags = once(() => new Schema({ schema: 'yaml-1.1' }).tags);

/** Many tools still read YAML 1.1, in which `NO` is a boolean, `1_000` a number and `2024-01-01` a date. */
function isReadAsString(text: string): boolean {
  return typeof parsePlainScalar(text) === 'string' && !getYaml11Tags().some(({ test }) => test?.test(text));
}

/** Formats `text` as a scalar with the same quotes as `old`, the source that it replaces. Adds quotes if needed. */
function formatYamlStringLike(old: string, text: string): string {
  if (old.startsWith('"')) return formatJsonStringLike(old, text);
  const isPlain = !old.startsWith("'") && SAFE_PLAIN_SCALAR.test(text) && isReadAsString(text);
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

function formatFlowValue(value: Json): string {
  if (isArray(value)) return `[${value.map(formatFlowValue).join(', ')}]`;
  if (!isObject(value)) return typeof value === 'string' ? JSON.stringify(value) : writeYaml(value).trimEnd();
  return `{${Array.from(value, ([key, item]) => `${JSON.stringify(key)}: ${formatFlowValue(item)}`).join(', ')}}`;
}

function getRange(node: unknown): [start: number, end: number] {
  return isNode(node) && node.range ? [node.range[0], node.range[1]] : [0, 0];
}

/** Returns the offset after a node's last value. A block collection's own range would include trailing comments. */
function getValueEnd(node: unknown): number {
  if (isCollection(node) && !node.flow) return getValueEnd(node.items.at(-1));
  if (!isPair(node)) return getRange(node)[1];
  const [start, end] = getRange(node.value);
  return start === end ? getRange(node.key)[1] + 1 : getValueEnd(node.value);
}

function parseSyntaxTree(original: string, isStandard: boolean): SyntaxTree {
  const standardized = isStandard ? undefined : standardizeYaml(original);
  const text = standardized?.text ?? original;
  // The `yaml` package does not treat a lone CR as a line break.
  const documents = parseAllDocuments(text.replace(/\r(?!\n)/g, '\n'), {
    schema: 'failsafe',
    uniqueKeys: false,
    logLevel: 'silent',
  });
  const tree: SyntaxTree = { firstRoot: undefined, pairs: new Map(), items: new Map() };
  for (const document of documents) {
    if (isCollection(document.contents)) tree.firstRoot ??= document.contents;
    if (standardized) {
      const { toOriginal } = standardized;
      visit(document, (_, node) => {
        if (!isNode(node) || !node.range) return;
        const [start, end] = toOriginalRange(node.range[0], node.range[1], toOriginal);
        node.range = [start, end, end];
      });
    }
    visit(document, (_, node) => {
      if (isMap(node)) for (const pair of node.items) tree.pairs.set(getRange(pair.key)[0], { pair, map: node });
      if (isSeq(node)) for (const item of node.items) if (isScalar(item)) tree.items.set(getRange(item)[0], item);
    });
  }
  return tree;
}

export class YamlEditor implements Editor {
  private readonly text: string;
  private readonly getTree = once(() =>
    parseSyntaxTree(
      this.text,
      this.sourceMap.getContent().problems.every(({ code }) => code !== 'nonstandard-yaml'),
    ),
  );

  constructor(private readonly sourceMap: SourceMap) {
    this.text = sourceMap.decoded.text;
  }

  replaceString(tokens: readonly string[], documentNumber: number, text: string): Edit | undefined {
    const span = this.sourceMap.getSpan(tokens, documentNumber);
    const { pairs, items } = this.getTree();
    const node = items.get(span.keyStart) ?? pairs.get(span.keyStart)?.pair.value;
    if (!isScalar(node)) return undefined;
    const [start, end] = getRange(node);
    if (start === end) {
      // In `$ref: #/a`, YAML reads the reference as a comment and the value as empty. Replace the comment.
      const comment = this.text.indexOf('#', span.end);
      return this.text.startsWith(text, comment)
        ? { start: comment, end: comment + text.length, text: formatYamlStringLike('', text) }
        : undefined;
    }
    if (!node.type?.startsWith('BLOCK'))
      return { start, end, text: formatYamlStringLike(this.text.slice(start, end), text) };
    const content = this.text.slice(span.start, span.end);
    const first = span.start + content.length - content.trimStart().length;
    return { start: first, end: first + content.trim().length, text };
  }

  rename(tokens: readonly string[], name: string): Edit {
    const [start, end] = getRange(this.requireMember(tokens).pair.key);
    return { start, end, text: formatYamlStringLike(this.text.slice(start, end), name) };
  }

  remove(tokens: readonly string[]): Edit {
    const { pair, map } = this.requireMember(tokens);
    const [start] = getRange(pair.key);
    const index = map.items.indexOf(pair);
    const [previous, next] = [map.items[index - 1], map.items[index + 1]];
    const beforeKey = this.sourceMap.getLineBefore(start);
    // If a brace or a dash may precede the key, keep it and let the next member move up.
    if (next && (map.flow || beforeKey.trim() !== '')) return { start, end: getRange(next.key)[0], text: '' };
    if (map.flow)
      return previous
        ? { start: getValueEnd(previous), end: getValueEnd(pair), text: '' }
        : { start: getRange(map)[0], end: getRange(map)[1], text: '{}' };
    const end = this.getEndOfLines(pair);
    const memberStart = this.getStartWithComments(pair);
    return map.items.length === 1
      ? { start: memberStart, end, text: `{}${detectNewline(this.text)}` }
      : { start: memberStart - beforeKey.length, end, text: '' };
  }

  getMemberLines(tokens: readonly string[], name: string): string[] | undefined {
    const { pair, map } = this.requireMember(tokens);
    const key = this.rename(tokens, name);
    const text =
      key.text +
      this.text.slice(key.end, map.flow ? getValueEnd(pair) : this.getEndOfLines(pair)).replace(/(?:\r\n?|\n)$/, '');
    if (!map.flow)
      return splitAndDedent(this.text.slice(this.getStartWithComments(pair), key.start) + text, this.getIndent(pair));
    // Flow-style text may lack the indentation, or the space after the colon, that block style requires.
    return /[\r\n]/.test(text) || !text.startsWith(`${key.text}: `) ? undefined : [text];
  }

  listComments(): string[] {
    const comments: string[] = [];
    let previous = '';
    for (const token of new Lexer().lex(this.text.replace(/\r(?!\n)/g, '\n'))) {
      // The text of a scalar follows a marker, and may start with `#` too.
      if (previous !== CST.SCALAR && CST.tokenType(token) === 'comment') comments.push(token.slice(1).trim());
      previous = token;
    }
    return comments.filter(Boolean);
  }

  add(parent: readonly string[], { name, value, lines: sourceLines, comments = [] }: NewMember): Edit {
    const lines = sourceLines ?? [
      ...comments.map((comment) => `# ${comment}`),
      ...writeYaml(createObject([name, value]))
        .slice(0, -1)
        .split('\n'),
    ];
    const key = parent.at(-1);
    if (key !== undefined && getValueAt(this.sourceMap.getContent().roots[0], parent) === undefined) {
      const wrapped = [`${formatYamlStringLike('', key)}:`, ...indentLines(lines, '  ')];
      return this.add(parent.slice(0, -1), { name: key, value: createObject([name, value]), lines: wrapped });
    }
    const { pair: parentPair, map: outer } = this.findNode(parent);
    const map = parentPair ? parentPair.value : outer;
    if (!isMap(map)) throw createNotAnObjectError(this.sourceMap.path);
    const newline = detectNewline(this.text);
    const last = map.items.at(-1);
    const [start, end] = getRange(map);
    if (last && !map.flow) {
      const after = this.getEndOfLines(last);
      const separator = /[\r\n]/.test(this.text[after - 1] ?? '') ? '' : newline;
      return {
        start: after,
        end: after,
        text: separator + indentLines(lines, this.getIndent(last)).join(newline) + newline,
      };
    }
    if (!last && !parentPair && parent.length === 0) return { start, end, text: lines.join(newline) };
    if (!last && parentPair && isMap(outer) && !outer.flow && !this.hasComment(parentPair)) {
      // `key: {}` in a block mapping becomes a block mapping itself.
      const text = ['', ...indentLines(lines, `${this.getIndent(parentPair)}  `)].join(newline);
      return { start: this.text.slice(0, start).trimEnd().length, end, text };
    }
    const flow = `${formatYamlStringLike('', name)}: ${formatFlowValue(value)}`;
    return last
      ? { start: getValueEnd(last), end: getValueEnd(last), text: `, ${flow}` }
      : { start: start + 1, end: start + 1, text: ` ${flow} ` };
  }

  private requireMember(tokens: readonly string[]): { pair: Pair; map: YAMLMap } {
    const found = this.getTree().pairs.get(this.sourceMap.getSpan(tokens).keyStart);
    if (found) return found;
    throw createUsageError(
      `${formatPointer(tokens)} in ${this.sourceMap.path} is written in a form of YAML that schema-ref cannot edit.`,
      'Make the edit by hand.',
    );
  }

  /**
   * Returns the pair whose value is at `tokens`, and the mapping that contains the pair. The root and sequence items
   * have no pair; for those, `map` is the node itself.
   */
  private findNode(tokens: readonly string[]): { pair?: Pair; map: unknown } {
    if (tokens.length === 0) return { map: this.getTree().firstRoot };
    if (!isArray(getValueAt(this.sourceMap.getContent().roots[0], tokens.slice(0, -1))))
      return this.requireMember(tokens);
    const { pair, map } = this.findNode(tokens.slice(0, -1));
    const sequence = pair ? pair.value : map;
    return { map: isSeq(sequence) ? sequence.items[Number(tokens.at(-1))] : undefined };
  }

  /** Returns where the comment lines directly above a key start, if they are indented like it, or else the key's start. */
  private getStartWithComments(pair: Pair): number {
    const [keyStart] = getRange(pair.key);
    const indent = this.getIndent(pair);
    if (this.sourceMap.getLineBefore(keyStart) !== indent) return keyStart;
    let start = keyStart;
    let line = this.sourceMap.getPosition(keyStart).line - 1;
    for (; line >= 1 && this.sourceMap.getLineText(line).startsWith(`${indent}#`); line--)
      start = this.text.lastIndexOf(this.sourceMap.getLineText(line), start - indent.length - 1) + indent.length;
    return line === 0 && FILE_HEADER.test(this.text.slice(start, keyStart)) ? keyStart : start;
  }

  private hasComment(pair: Pair): boolean {
    return this.text.slice(getRange(pair.key)[1], this.getEndOfLines(pair)).includes('#');
  }

  private getIndent({ key }: Pair): string {
    return ' '.repeat(this.sourceMap.getLineBefore(getRange(key)[0]).length);
  }

  /** Returns the offset after a block mapping member's last line, including comments indented under its key. */
  private getEndOfLines(pair: Pair): number {
    const restOfLines = new RegExp(
      `[^\\r\\n]*(?:\\r\\n?|\\n|$)(?:${this.getIndent(pair)} +#[^\\r\\n]*(?:\\r\\n?|\\n|$))*`,
      'y',
    );
    // The range of a block scalar includes its final line break. Start the match before that.
    const valueEnd = this.text.slice(0, getValueEnd(pair)).replace(/(?:\r\n?|\n)$/, '').length;
    return matchAt(restOfLines, this.text, valueEnd);
  }
}
