// Edits of YAML text. Our parser says which member is meant, and the syntax tree of `yaml` says how far its text
// reaches and in what style it is written.
import type { Pair, YAMLMap } from 'yaml';
import { isCollection, isMap, isNode, isPair, isScalar, isSeq, parseAllDocuments, visit } from 'yaml';
import { once } from '../../base/collections.js';
import { usageError } from '../../base/error.js';
import { originalRange, respellYaml } from '../parse/yaml-lenient.js';
import { formatPointer } from '../../uri/json-pointer.js';
import { SourceMap } from '../parse/source-map.js';
import { endOfMatch } from '../parse/syntax.js';
import { isArray, objectOf, valueAt } from '../value.js';
import { writeJson } from '../write/json.js';
import { writeYaml } from '../write/yaml.js';
import { typedScalar } from '../parse/yaml-scalar.js';
import { indented, newlineOf, notAnObject, withoutMargin, type Edit, type Editor, type NewMember } from './edits.js';
import { jsonStringLike } from './json-editor.js';

interface Tree {
  firstRoot: unknown;
  /** By the offset of the key. */
  pairs: Map<number, { pair: Pair; map: YAMLMap }>;
  /** The scalars in lists, by their offset. */
  items: Map<number, unknown>;
}

/** Safe without quotes in block and in flow style. */
const PLAIN = /^[\w./$][^\s,[\]{}]*(?<!:)$/u;

/** `text` as a scalar, in the quotes of the one that it replaces. */
export function yamlStringLike(old: string, text: string): string {
  if (old.startsWith('"')) return jsonStringLike(old, text);
  const isPlain = !old.startsWith("'") && PLAIN.test(text) && typeof typedScalar(text) === 'string';
  return isPlain ? text : `'${text.replaceAll("'", "''")}'`;
}

function rangeOf(node: unknown): [start: number, end: number] {
  return isNode(node) && node.range ? [node.range[0], node.range[1]] : [0, 0];
}

/** Where the last value ends. The range of a block collection also takes in the comments that follow it. */
function endOf(node: unknown): number {
  if (isCollection(node) && !node.flow) return endOf(node.items.at(-1));
  if (!isPair(node)) return rangeOf(node)[1];
  const [start, end] = rangeOf(node.value);
  return start === end ? rangeOf(node.key)[1] + 1 : endOf(node.value);
}

function treeOf(original: string, isStandard: boolean): Tree {
  const respelling = isStandard ? undefined : respellYaml(original);
  const text = respelling?.text ?? original;
  // The library does not take a lone CR for a line break.
  const documents = parseAllDocuments(text.replace(/\r(?!\n)/g, '\n'), {
    schema: 'failsafe',
    uniqueKeys: false,
    logLevel: 'silent',
  });
  const tree: Tree = { firstRoot: undefined, pairs: new Map(), items: new Map() };
  for (const document of documents) {
    if (isCollection(document.contents)) tree.firstRoot ??= document.contents;
    if (respelling) {
      const { toOriginal } = respelling;
      visit(document, (_, node) => {
        if (!isNode(node) || !node.range) return;
        const [start, end] = originalRange(node.range[0], node.range[1], toOriginal);
        node.range = [start, end, end];
      });
    }
    visit(document, (_, node) => {
      if (isMap(node)) for (const pair of node.items) tree.pairs.set(rangeOf(pair.key)[0], { pair, map: node });
      if (isSeq(node)) for (const item of node.items) if (isScalar(item)) tree.items.set(rangeOf(item)[0], item);
    });
  }
  return tree;
}

export class YamlEditor implements Editor {
  private readonly text: string;
  private readonly tree = once(() =>
    treeOf(
      this.text,
      this.sourceMap.content().problems.every(({ code }) => code !== 'nonstandard-yaml'),
    ),
  );

  constructor(private readonly sourceMap: SourceMap) {
    this.text = sourceMap.decoded.text;
  }

  replaceString(tokens: readonly string[], documentNumber: number, text: string): Edit | undefined {
    const span = this.sourceMap.spanOf(tokens, documentNumber);
    const { pairs, items } = this.tree();
    const node = items.get(span.keyStart) ?? pairs.get(span.keyStart)?.pair.value;
    if (!isScalar(node)) return undefined;
    const [start, end] = rangeOf(node);
    if (start === end) {
      // `$ref: #/a` has no value, only a comment.
      const comment = this.text.indexOf('#', span.end);
      return this.text.startsWith(text, comment)
        ? { start: comment, end: comment + text.length, text: yamlStringLike('', text) }
        : undefined;
    }
    if (!node.type?.startsWith('BLOCK')) return { start, end, text: yamlStringLike(this.text.slice(start, end), text) };
    const content = this.text.slice(span.start, span.end);
    const first = span.start + content.length - content.trimStart().length;
    return { start: first, end: first + content.trim().length, text };
  }

  rename(tokens: readonly string[], name: string): Edit {
    const [start, end] = rangeOf(this.memberAt(tokens).pair.key);
    return { start, end, text: yamlStringLike(this.text.slice(start, end), name) };
  }

  remove(tokens: readonly string[]): Edit {
    const { pair, map } = this.memberAt(tokens);
    const [start] = rangeOf(pair.key);
    const at = map.items.indexOf(pair);
    const [previous, next] = [map.items[at - 1], map.items[at + 1]];
    const margin = this.sourceMap.lineBefore(start);
    // What stands before the key on its line, a brace or a dash, must stay.
    if (next && (map.flow || margin.trim() !== '')) return { start, end: rangeOf(next.key)[0], text: '' };
    if (map.flow)
      return previous
        ? { start: endOf(previous), end: endOf(pair), text: '' }
        : { start: rangeOf(map)[0], end: rangeOf(map)[1], text: '{}' };
    const end = this.endOfLines(pair);
    return map.items.length === 1
      ? { start, end, text: `{}${newlineOf(this.text)}` }
      : { start: start - margin.length, end, text: '' };
  }

  linesOf(tokens: readonly string[], name: string): string[] | undefined {
    const { pair, map } = this.memberAt(tokens);
    const key = this.rename(tokens, name);
    const text =
      key.text + this.text.slice(key.end, map.flow ? endOf(pair) : this.endOfLines(pair)).replace(/(?:\r\n?|\n)$/, '');
    const lines = withoutMargin(text, this.marginOf(pair));
    // In flow style neither the indentation nor the space after a colon need be what block style demands.
    return map.flow && (lines.length > 1 || !text.startsWith(`${key.text}: `)) ? undefined : lines;
  }

  add(parent: readonly string[], { name, value, lines: own }: NewMember): Edit {
    const lines =
      own ??
      writeYaml(objectOf([name, value]))
        .slice(0, -1)
        .split('\n');
    const key = parent.at(-1);
    if (key !== undefined && valueAt(this.sourceMap.content().roots[0], parent) === undefined) {
      const wrapped = [`${yamlStringLike('', key)}:`, ...indented(lines, '  ')];
      return this.add(parent.slice(0, -1), { name: key, value: objectOf([name, value]), lines: wrapped });
    }
    const { pair: owner, map: outer } = this.holderAt(parent);
    const map = owner ? owner.value : outer;
    if (!isMap(map)) throw notAnObject(this.sourceMap.path);
    const newline = newlineOf(this.text);
    const last = map.items.at(-1);
    const [start, end] = rangeOf(map);
    if (last && !map.flow) {
      const after = this.endOfLines(last);
      const separator = /[\r\n]/.test(this.text[after - 1] ?? '') ? '' : newline;
      return {
        start: after,
        end: after,
        text: separator + indented(lines, this.marginOf(last)).join(newline) + newline,
      };
    }
    if (!last && !owner && parent.length === 0) return { start, end, text: lines.join(newline) };
    if (
      !last &&
      owner &&
      isMap(outer) &&
      !outer.flow &&
      !/#/.test(this.text.slice(rangeOf(owner.key)[1], this.endOfLines(owner)))
    ) {
      const text = ['', ...indented(lines, `${this.marginOf(owner)}  `)].join(newline);
      return { start: this.text.slice(0, start).trimEnd().length, end, text };
    }
    const flow = `${yamlStringLike('', name)}: ${writeJson(value).replace(/,\n */g, ', ').replace(/\n */g, '')}`;
    return last
      ? { start: endOf(last), end: endOf(last), text: `, ${flow}` }
      : { start: start + 1, end: start + 1, text: ` ${flow} ` };
  }

  private memberAt(tokens: readonly string[]): { pair: Pair; map: YAMLMap } {
    const found = this.tree().pairs.get(this.sourceMap.spanOf(tokens).keyStart);
    if (found) return found;
    throw usageError(
      `${this.sourceMap.path} writes ${formatPointer(tokens)} in a form that cannot be edited.`,
      'Make the edit by hand.',
    );
  }

  /** The pair whose value is at `tokens`, and the mapping that holds that pair. The root and a list's item have no pair. */
  private holderAt(tokens: readonly string[]): { pair?: Pair; map: unknown } {
    if (tokens.length === 0) return { map: this.tree().firstRoot };
    if (!isArray(valueAt(this.sourceMap.content().roots[0], tokens.slice(0, -1)))) return this.memberAt(tokens);
    const { pair, map } = this.holderAt(tokens.slice(0, -1));
    const list = pair ? pair.value : map;
    return { map: isSeq(list) ? list.items[Number(tokens.at(-1))] : undefined };
  }

  private marginOf({ key }: Pair): string {
    return ' '.repeat(this.sourceMap.lineBefore(rangeOf(key)[0]).length);
  }

  /** After the last line of a member of a block mapping. Comments that are indented below its key belong to it. */
  private endOfLines(pair: Pair): number {
    const rest = new RegExp(
      `[^\\r\\n]*(?:\\r\\n?|\\n|$)(?:${this.marginOf(pair)} +#[^\\r\\n]*(?:\\r\\n?|\\n|$))*`,
      'y',
    );
    // A block scalar ends after its line break.
    const valueEnd = this.text.slice(0, endOf(pair)).replace(/(?:\r\n?|\n)$/, '').length;
    return endOfMatch(rest, this.text, valueEnd);
  }
}
