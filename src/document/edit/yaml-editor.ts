// Edits of YAML text. Our parser says which member is meant, and the syntax tree of `yaml` says how far its text
// reaches and in what style it is written.
import type { Pair, YAMLMap } from 'yaml';
import { isCollection, isMap, isNode, isPair, isScalar, isSeq, parseAllDocuments, visit } from 'yaml';
import { once } from '../../base/collections.js';
import { createUsageError } from '../../base/error.js';
import { toOriginalRange, standardizeYaml } from '../parse/yaml-lenient.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { SourceMap } from '../parse/source-map.js';
import { matchAt } from '../parse/syntax.js';
import { isArray, createObject, getValueAt } from '../value.js';
import { writeJson } from '../write/json.js';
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
  /** By the offset of the key. */
  pairs: Map<number, { pair: Pair; map: YAMLMap }>;
  /** The scalars in lists, by their offset. */
  items: Map<number, unknown>;
}

/** Safe without quotes in block and in flow style. */
const SAFE_PLAIN_SCALAR = /^[\w./$][^\s,[\]{}]*(?<!:)$/u;

/** `text` as a scalar, in the quotes of the one that it replaces. */
export function formatYamlStringLike(old: string, text: string): string {
  if (old.startsWith('"')) return formatJsonStringLike(old, text);
  const isPlain = !old.startsWith("'") && SAFE_PLAIN_SCALAR.test(text) && typeof parsePlainScalar(text) === 'string';
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

function getRange(node: unknown): [start: number, end: number] {
  return isNode(node) && node.range ? [node.range[0], node.range[1]] : [0, 0];
}

/** Where the last value ends. The range of a block collection also takes in the comments that follow it. */
function getValueEnd(node: unknown): number {
  if (isCollection(node) && !node.flow) return getValueEnd(node.items.at(-1));
  if (!isPair(node)) return getRange(node)[1];
  const [start, end] = getRange(node.value);
  return start === end ? getRange(node.key)[1] + 1 : getValueEnd(node.value);
}

function parseSyntaxTree(original: string, isStandard: boolean): SyntaxTree {
  const respelling = isStandard ? undefined : standardizeYaml(original);
  const text = respelling?.text ?? original;
  // The library does not take a lone CR for a line break.
  const documents = parseAllDocuments(text.replace(/\r(?!\n)/g, '\n'), {
    schema: 'failsafe',
    uniqueKeys: false,
    logLevel: 'silent',
  });
  const tree: SyntaxTree = { firstRoot: undefined, pairs: new Map(), items: new Map() };
  for (const document of documents) {
    if (isCollection(document.contents)) tree.firstRoot ??= document.contents;
    if (respelling) {
      const { toOriginal } = respelling;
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
      // `$ref: #/a` has no value, only a comment.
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
    const at = map.items.indexOf(pair);
    const [previous, next] = [map.items[at - 1], map.items[at + 1]];
    const margin = this.sourceMap.getLineBefore(start);
    // What stands before the key on its line, a brace or a dash, must stay.
    if (next && (map.flow || margin.trim() !== '')) return { start, end: getRange(next.key)[0], text: '' };
    if (map.flow)
      return previous
        ? { start: getValueEnd(previous), end: getValueEnd(pair), text: '' }
        : { start: getRange(map)[0], end: getRange(map)[1], text: '{}' };
    const end = this.getEndOfLines(pair);
    return map.items.length === 1
      ? { start, end, text: `{}${detectNewline(this.text)}` }
      : { start: start - margin.length, end, text: '' };
  }

  getMemberLines(tokens: readonly string[], name: string): string[] | undefined {
    const { pair, map } = this.requireMember(tokens);
    const key = this.rename(tokens, name);
    const text =
      key.text +
      this.text.slice(key.end, map.flow ? getValueEnd(pair) : this.getEndOfLines(pair)).replace(/(?:\r\n?|\n)$/, '');
    const lines = splitAndDedent(text, this.getIndent(pair));
    // In flow style neither the indentation nor the space after a colon need be what block style demands.
    return map.flow && (lines.length > 1 || !text.startsWith(`${key.text}: `)) ? undefined : lines;
  }

  add(parent: readonly string[], { name, value, lines: own }: NewMember): Edit {
    const lines =
      own ??
      writeYaml(createObject([name, value]))
        .slice(0, -1)
        .split('\n');
    const key = parent.at(-1);
    if (key !== undefined && getValueAt(this.sourceMap.getContent().roots[0], parent) === undefined) {
      const wrapped = [`${formatYamlStringLike('', key)}:`, ...indentLines(lines, '  ')];
      return this.add(parent.slice(0, -1), { name: key, value: createObject([name, value]), lines: wrapped });
    }
    const { pair: owner, map: outer } = this.findNode(parent);
    const map = owner ? owner.value : outer;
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
    if (!last && !owner && parent.length === 0) return { start, end, text: lines.join(newline) };
    if (
      !last &&
      owner &&
      isMap(outer) &&
      !outer.flow &&
      !/#/.test(this.text.slice(getRange(owner.key)[1], this.getEndOfLines(owner)))
    ) {
      const text = ['', ...indentLines(lines, `${this.getIndent(owner)}  `)].join(newline);
      return { start: this.text.slice(0, start).trimEnd().length, end, text };
    }
    const flow = `${formatYamlStringLike('', name)}: ${writeJson(value).replace(/,\n */g, ', ').replace(/\n */g, '')}`;
    return last
      ? { start: getValueEnd(last), end: getValueEnd(last), text: `, ${flow}` }
      : { start: start + 1, end: start + 1, text: ` ${flow} ` };
  }

  private requireMember(tokens: readonly string[]): { pair: Pair; map: YAMLMap } {
    const found = this.getTree().pairs.get(this.sourceMap.getSpan(tokens).keyStart);
    if (found) return found;
    throw createUsageError(
      `${this.sourceMap.path} writes ${formatPointer(tokens)} in a form that cannot be edited.`,
      'Make the edit by hand.',
    );
  }

  /** The pair whose value is at `tokens`, and the mapping that holds that pair. The root and a list's item have no pair. */
  private findNode(tokens: readonly string[]): { pair?: Pair; map: unknown } {
    if (tokens.length === 0) return { map: this.getTree().firstRoot };
    if (!isArray(getValueAt(this.sourceMap.getContent().roots[0], tokens.slice(0, -1))))
      return this.requireMember(tokens);
    const { pair, map } = this.findNode(tokens.slice(0, -1));
    const list = pair ? pair.value : map;
    return { map: isSeq(list) ? list.items[Number(tokens.at(-1))] : undefined };
  }

  private getIndent({ key }: Pair): string {
    return ' '.repeat(this.sourceMap.getLineBefore(getRange(key)[0]).length);
  }

  /** After the last line of a member of a block mapping. Comments that are indented below its key belong to it. */
  private getEndOfLines(pair: Pair): number {
    const rest = new RegExp(
      `[^\\r\\n]*(?:\\r\\n?|\\n|$)(?:${this.getIndent(pair)} +#[^\\r\\n]*(?:\\r\\n?|\\n|$))*`,
      'y',
    );
    // A block scalar ends after its line break.
    const valueEnd = this.text.slice(0, getValueEnd(pair)).replace(/(?:\r\n?|\n)$/, '').length;
    return matchAt(rest, this.text, valueEnd);
  }
}
