// Builds values from js-yaml's event stream, which has offsets and is several times faster than a document tree.
import type { AliasEvent, Event, ScalarEvent } from 'js-yaml';
import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import { getOrInsert } from '../../base/collections.js';
import type { Limits } from '../../base/limits.js';
import { toOriginalRange, standardizeYaml, type StandardizedYaml } from './yaml-lenient.js';
import { parseBlockYaml } from './yaml-fast-path.js';
import type { Parsed, Span, Spans, SyntaxProblem, Tags } from './syntax.js';
import {
  createUnexplainedSyntaxError,
  createLimitError,
  recordSpan,
  createRepeatedKeyProblem,
  createSyntaxError,
  SyntaxFailure,
  createNestingError,
} from './syntax.js';
import {
  isArray,
  isContainer,
  isObject,
  mapMembers,
  type Container,
  type Json,
  type JsonObject,
  type MutableObject,
} from '../value.js';
import { parsePlainScalar } from './yaml-scalar.js';

const TYPING_TAG = /^!(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null)>?$/;

const CORE_TAG = /^!(?:(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null|str|map|seq)>?)?$/;

class YamlBuilder {
  private readonly tags: Tags = new Map();
  private readonly anchorTags = new Map<string, string | undefined>();
  private eventIndex = 0;
  private aliasedValueCount = 0;
  private readonly anchors = new Map<string, Json>();
  private readonly path: (string | number)[] = [];
  private readonly problems: SyntaxProblem[] = [];

  constructor(
    private readonly text: string,
    private readonly events: readonly Event[],
    private readonly limits: Limits,
    private readonly spans: Spans | undefined,
  ) {}

  build(): Parsed {
    const roots: Json[] = [];
    while (this.eventIndex < this.events.length) {
      this.eventIndex++;
      this.anchors.clear();
      while (!this.skipEndEvent()) {
        const tag = this.findCustomTag(this.eventIndex);
        const root = this.readNode(0);
        // A stray `---` makes an empty document, which is not what a reference to the file means.
        if (root !== null) this.recordTag(roots, String(roots.push(root) - 1), tag);
      }
    }
    return { roots, problems: this.problems, ...(this.tags.size > 0 && { tags: this.tags }) };
  }

  private findCustomTag(at: number): string | undefined {
    const event = this.events[at];
    if (event?.type === EVENT_ID.ALIAS) return this.anchorTags.get(this.text.slice(event.anchorStart, event.anchorEnd));
    const tag =
      event && 'tagStart' in event && event.tagStart >= 0 ? this.text.slice(event.tagStart, event.tagEnd) : undefined;
    return tag === undefined || CORE_TAG.test(tag) ? undefined : tag;
  }

  private recordTag(container: Container, key: string, tag: string | undefined): void {
    if (tag !== undefined) getOrInsert(this.tags, container, () => new Map()).set(key, tag);
  }

  private skipEndEvent(): boolean {
    if (this.events[this.eventIndex]?.type !== EVENT_ID.POP) return false;
    this.eventIndex++;
    return true;
  }

  private readNode(depth: number): Json {
    const at = this.eventIndex++;
    const event = this.events[at];
    if (event?.type === EVENT_ID.ALIAS)
      return this.copyAliased(this.requireAnchoredValue(event), depth, event.anchorStart - 1);
    let value: Json;
    if (event?.type === EVENT_ID.SCALAR) value = this.readScalar(event);
    else if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) {
      if (depth >= this.limits.nesting) throw createNestingError(this.limits.nesting, event.start);
      value = event.type === EVENT_ID.MAPPING ? this.readMapping(depth) : this.readSequence(depth);
    } else throw new Error('The YAML event stream is out of order.');
    if (event.anchorStart < 0) return value;
    const anchor = this.text.slice(event.anchorStart, event.anchorEnd);
    this.anchors.set(anchor, value);
    this.anchorTags.set(anchor, this.findCustomTag(at));
    return value;
  }

  private readScalar(event: ScalarEvent): Json {
    const text = getScalarValue(this.text, event);
    const typed =
      event.tagStart < 0
        ? event.style === SCALAR_STYLE.PLAIN
        : TYPING_TAG.test(this.text.slice(event.tagStart, event.tagEnd));
    return typed ? parsePlainScalar(text) : text;
  }

  private readSequence(depth: number): Json[] {
    const array: Json[] = [];
    while (!this.skipEndEvent()) {
      this.path[depth] = array.length;
      if (this.spans)
        recordSpan(this.spans, array, String(array.length), this.getSpan(this.eventIndex, this.eventIndex));
      this.recordTag(array, String(array.length), this.findCustomTag(this.eventIndex));
      array.push(this.readNode(depth + 1));
    }
    return array;
  }

  private readMapping(depth: number): JsonObject {
    const object: MutableObject = new Map();
    let merged: Set<string> | undefined;
    while (!this.skipEndEvent()) {
      const keyAt = this.eventIndex;
      const key = this.readKey();
      const valueAt = this.eventIndex;
      this.path[depth] = key;
      const value = this.readNode(depth + 1);
      if (key === '<<' && this.isPlainScalar(keyAt)) {
        this.applyMergeKey(object, value, (merged ??= new Set()), keyAt);
        continue;
      }
      const sizeBefore = object.size;
      object.set(key, value);
      this.tags.get(object)?.delete(key);
      this.recordTag(object, key, this.findCustomTag(valueAt));
      if (object.size === sizeBefore && !merged?.delete(key)) {
        this.problems.push(
          createRepeatedKeyProblem(this.path.slice(0, depth + 1).map(String), this.getRange(keyAt)[0]),
        );
      }
      if (this.spans) recordSpan(this.spans, object, key, this.getSpan(keyAt, valueAt));
    }
    return object;
  }

  /** Keys are text, as written: `200` and `1.0` are names here, not numbers. */
  private readKey(): string {
    const event = this.events[this.eventIndex];
    if (event?.type === EVENT_ID.SCALAR && event.anchorStart < 0) {
      this.eventIndex++;
      return getScalarValue(this.text, event);
    }
    const [offset] = this.getRange(this.eventIndex);
    const key = this.readNode(0);
    if (!isContainer(key)) return String(key);
    throw createUnexplainedSyntaxError(
      'A key is a list or a mapping, which JSON cannot express.',
      'Quote the text. If this file is a template, exclude it in the config.',
      offset,
    );
  }

  private isPlainScalar(at: number): boolean {
    const event = this.events[at];
    return event?.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
  }

  private applyMergeKey(object: MutableObject, value: Json, merged: Set<string>, keyAt: number): void {
    for (const source of isArray(value) ? value : [value]) {
      if (!isObject(source)) {
        throw createSyntaxError(
          '"<<" merges only mappings.',
          'Point it at a mapping, or quote it.',
          this.getRange(keyAt)[0],
        );
      }
      for (const [key, item] of source) {
        if (object.has(key)) continue;
        object.set(key, item);
        merged.add(key);
        this.recordTag(object, key, this.tags.get(source)?.get(key));
        const span = this.spans?.get(source)?.get(key);
        if (this.spans && span) recordSpan(this.spans, object, key, span);
      }
    }
  }

  private requireAnchoredValue(event: AliasEvent): Json {
    const name = this.text.slice(event.anchorStart, event.anchorEnd);
    const value = this.anchors.get(name);
    if (value !== undefined) return value;
    throw createSyntaxError(
      `The alias *${name} has no anchor that ends before it.`,
      `Define &${name} earlier in the document. For recursion, use $ref.`,
      event.anchorStart - 1,
    );
  }

  /** Aliases are copied, so that each container stands at exactly one place. */
  private copyAliased(value: Json, depth: number, offset: number): Json {
    if (++this.aliasedValueCount > this.limits.aliasGrowth) {
      throw createLimitError(
        `YAML aliases expand to more than ${this.limits.aliasGrowth} values.`,
        'aliasGrowth',
        offset,
      );
    }
    if (!isContainer(value)) return value;
    if (depth >= this.limits.nesting) throw createNestingError(this.limits.nesting, offset);
    const copy: Container = mapMembers(value, (item) => this.copyAliased(item, depth + 1, offset));
    const spans = this.spans?.get(value);
    if (spans) this.spans?.set(copy, spans);
    const tags = this.tags.get(value);
    if (tags) this.tags.set(copy, tags);
    return copy;
  }

  private getSpan(keyAt: number, valueAt: number): Span {
    const key = this.getRange(keyAt);
    const value = this.getRange(valueAt);
    const [start, end] = value[0] < 0 ? key : value;
    return { keyStart: Math.max(key[0], 0), start: Math.max(start, 0), end: Math.max(end, 0) };
  }

  private getRange(at: number): [start: number, end: number] {
    const event = this.events[at];
    if (event?.type === EVENT_ID.ALIAS) return [event.anchorStart - 1, event.anchorEnd];
    if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) return [event.start, event.start + 1];
    if (event?.type !== EVENT_ID.SCALAR) return [-1, -1];
    const quote = Number(event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED);
    return [event.valueStart - quote, event.valueEnd + quote];
  }
}

function readEvents(text: string, limits: Limits): Event[] {
  try {
    // The library counts scalars and keys as levels too; the builder applies the exact limit.
    return parseEvents(text, { maxDepth: limits.nesting + 3 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = error.mark?.position ?? 0;
    if (error.reason.includes('maxDepth')) throw createNestingError(limits.nesting, offset);
    const indentedWithTab = /(?:^|[\r\n]) *\t[^\r\n]*$/.test(text.slice(Math.max(offset - 200, 0), offset + 1));
    const hint = indentedWithTab ? 'YAML allows no tab in indentation: use spaces.' : 'Correct the syntax here.';
    throw createUnexplainedSyntaxError(`Invalid YAML: ${error.reason}.`, hint, offset);
  }
}

function parseYamlEvents(text: string, limits: Limits, spans?: Spans): Parsed {
  return new YamlBuilder(text, readEvents(text, limits), limits, spans).build();
}

function parseFlowLine(line: string, nesting: number, limits: Limits): Json | undefined {
  // An anchor would be needed beyond this line, and what a tab may do depends on the indentation.
  if (/[&\t]/.test(line)) return undefined;
  try {
    const { roots, problems, tags } = parseYamlEvents(line, { ...limits, nesting });
    return problems.length === 0 && !tags ? roots[0] : undefined;
  } catch (error) {
    if (error instanceof SyntaxFailure) return undefined;
    throw error;
  }
}

/** Offsets in the result are those of the original text. */
function parseStandardized(
  { text, violation, offset, toOriginal }: StandardizedYaml,
  limits: Limits,
  spans: Spans | undefined,
): Parsed {
  const moved = (problem: SyntaxProblem): SyntaxProblem => ({ ...problem, offset: toOriginal(problem.offset) });
  try {
    const own: Spans | undefined = spans && new Map();
    const { problems, ...parsed } = parseYamlEvents(text, limits, own);
    own?.forEach((members, container) =>
      members.forEach(({ keyStart, start, end }, key) => {
        const [from, to] = toOriginalRange(start, end, toOriginal);
        if (spans) recordSpan(spans, container, key, { keyStart: toOriginal(keyStart), start: from, end: to });
      }),
    );
    const message = `${violation}, which YAML 1.2 forbids. Most readers accept it, but strict ones refuse this file.`;
    const note: SyntaxProblem = { code: 'nonstandard-yaml', message, hint: 'Run a formatter over the file.', offset };
    return { ...parsed, problems: [...(violation === undefined ? [] : [note]), ...problems.map(moved)] };
  } catch (error) {
    throw error instanceof SyntaxFailure ? new SyntaxFailure(moved(error.problem)) : error;
  }
}

export function parseYaml(text: string, limits: Limits, spans?: Spans): Parsed {
  const root = spans
    ? undefined
    : parseBlockYaml(text, limits.nesting, (line, depth) => parseFlowLine(line, limits.nesting - depth, limits));
  if (root !== undefined) return { roots: [root], problems: [] };
  try {
    return parseYamlEvents(text, limits, spans);
  } catch (error) {
    const respelling = error instanceof SyntaxFailure ? standardizeYaml(text) : undefined;
    if (!respelling) throw error;
    return parseStandardized(respelling, limits, spans);
  }
}
