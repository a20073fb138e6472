// Builds values from js-yaml's event stream, which has offsets and is several times faster than a document tree.
import type { AliasEvent, Event, ScalarEvent } from 'js-yaml';
import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import { getOrInsert } from '../../base/collections.js';
import type { Limits } from '../../base/limits.js';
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
import {
  createLimitError,
  createNestingError,
  createRepeatedKeyProblem,
  createSyntaxError,
  createUnexplainedSyntaxError,
  recordSpan,
  SyntaxFailure,
  type Parsed,
  type Span,
  type Spans,
  type SyntaxProblem,
  type Tags,
} from './syntax.js';
import { parseBlockYaml } from './yaml-fast-path.js';
import { standardizeYaml, toOriginalRange, type StandardizedYaml } from './yaml-lenient.js';
import { parsePlainScalar } from './yaml-scalar.js';

/** Tags such as `!!int`, which make a scalar a number, a boolean or null even if it is quoted. */
const TYPING_TAG = /^!(?:!|<tag:yaml\.org,2002:)(?:int|float|bool|null)>?$/;
/** The tags of the YAML core schema, and a bare `!`. Any other tag is a custom tag. */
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
        // Skip the empty document that a stray `---` creates: a reference to the file does not mean that one.
        if (root === null) continue;
        this.recordTag(roots, String(roots.length), tag);
        roots.push(root);
      }
    }
    return { roots, problems: this.problems, ...(this.tags.size > 0 && { tags: this.tags }) };
  }

  private findCustomTag(index: number): string | undefined {
    const event = this.events[index];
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
    const index = this.eventIndex++;
    const event = this.events[index];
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
    this.anchorTags.set(anchor, this.findCustomTag(index));
    return value;
  }

  private readScalar(event: ScalarEvent): Json {
    const text = getScalarValue(this.text, event);
    const mayBeNonString =
      event.tagStart < 0
        ? event.style === SCALAR_STYLE.PLAIN
        : TYPING_TAG.test(this.text.slice(event.tagStart, event.tagEnd));
    return mayBeNonString ? parsePlainScalar(text) : text;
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
    let mergedKeys: Set<string> | undefined;
    while (!this.skipEndEvent()) {
      const keyIndex = this.eventIndex;
      const key = this.readKey();
      const valueIndex = this.eventIndex;
      this.path[depth] = key;
      const value = this.readNode(depth + 1);
      if (key === '<<' && this.isPlainScalar(keyIndex)) {
        mergedKeys ??= new Set();
        this.applyMergeKey(object, value, mergedKeys, keyIndex);
        continue;
      }
      const sizeBefore = object.size;
      // A key may override one that came from `<<`, but only once.
      const overridesMerged = mergedKeys?.delete(key);
      object.set(key, value);
      this.tags.get(object)?.delete(key);
      this.recordTag(object, key, this.findCustomTag(valueIndex));
      if (object.size === sizeBefore && !overridesMerged) {
        this.problems.push(
          createRepeatedKeyProblem(this.path.slice(0, depth + 1).map(String), this.getRange(keyIndex)[0]),
        );
      }
      if (this.spans) recordSpan(this.spans, object, key, this.getSpan(keyIndex, valueIndex));
    }
    return object;
  }

  /** Reads a key as the string that was written: `200` and `1.0` are names here, not numbers. */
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
      'If the key is meant as text, quote it.',
      offset,
    );
  }

  private isPlainScalar(index: number): boolean {
    const event = this.events[index];
    return event?.type === EVENT_ID.SCALAR && event.style === SCALAR_STYLE.PLAIN;
  }

  private applyMergeKey(object: MutableObject, value: Json, mergedKeys: Set<string>, keyIndex: number): void {
    for (const source of isArray(value) ? value : [value]) {
      if (!isObject(source)) {
        throw createSyntaxError(
          'The merge key "<<" needs a mapping, or a list of mappings, as its value.',
          'Give it a mapping, or quote "<<" to make it an ordinary key.',
          this.getRange(keyIndex)[0],
        );
      }
      for (const [key, item] of source) {
        if (object.has(key)) continue;
        object.set(key, item);
        mergedKeys.add(key);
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
      `The alias *${name} has no matching anchor before it, or is inside the value that it refers to.`,
      `Define &${name} earlier in the document. For recursion, use $ref.`,
      event.anchorStart - 1,
    );
  }

  /** Deep-copies the value of an alias, so that each container has exactly one location in the document. */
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

  private getSpan(keyIndex: number, valueIndex: number): Span {
    const key = this.getRange(keyIndex);
    const value = this.getRange(valueIndex);
    const [start, end] = value[0] < 0 ? key : value;
    return { keyStart: Math.max(key[0], 0), start: Math.max(start, 0), end: Math.max(end, 0) };
  }

  private getRange(index: number): [start: number, end: number] {
    const event = this.events[index];
    if (event?.type === EVENT_ID.ALIAS) return [event.anchorStart - 1, event.anchorEnd];
    if (event?.type === EVENT_ID.MAPPING || event?.type === EVENT_ID.SEQUENCE) return [event.start, event.start + 1];
    if (event?.type !== EVENT_ID.SCALAR) return [-1, -1];
    const isQuoted = event.style === SCALAR_STYLE.SINGLE_QUOTED || event.style === SCALAR_STYLE.DOUBLE_QUOTED;
    return isQuoted ? [event.valueStart - 1, event.valueEnd + 1] : [event.valueStart, event.valueEnd];
  }
}

function readEvents(text: string, limits: Limits): Event[] {
  try {
    // js-yaml also counts scalars and keys as levels, so allow a few more. `YamlBuilder` applies the exact limit.
    return parseEvents(text, { maxDepth: limits.nesting + 3 });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const offset = error.mark?.position ?? 0;
    if (error.reason.includes('maxDepth')) throw createNestingError(limits.nesting, offset);
    const indentedWithTab = /(?:^|[\r\n]) *\t[^\r\n]*$/.test(text.slice(Math.max(offset - 200, 0), offset + 1));
    const hint = indentedWithTab
      ? 'YAML allows no tab in indentation: use spaces.'
      : 'Correct the syntax here, or look for an unclosed bracket or quote above.';
    throw createUnexplainedSyntaxError(`Invalid YAML: ${error.reason}.`, hint, offset);
  }
}

function parseYamlEvents(text: string, limits: Limits, spans?: Spans): Parsed {
  return new YamlBuilder(text, readEvents(text, limits), limits, spans).build();
}

/** Parses a one-line flow collection for the fast path. Returns `undefined` if the full parser is needed. */
function parseFlowLine(line: string, nesting: number, limits: Limits): Json | undefined {
  // An anchor may be used on later lines, and whether a tab is allowed depends on the indentation.
  if (/[&\t]/.test(line)) return undefined;
  try {
    const { roots, problems, tags } = parseYamlEvents(line, { ...limits, nesting });
    return problems.length === 0 && !tags ? roots[0] : undefined;
  } catch (error) {
    if (error instanceof SyntaxFailure) return undefined;
    throw error;
  }
}

/** Parses rewritten YAML and reports the violation. Offsets in the result refer to the original text. */
function parseStandardized(
  { text, violation, offset, toOriginal }: StandardizedYaml,
  limits: Limits,
  spans: Spans | undefined,
): Parsed {
  const toOriginalProblem = (problem: SyntaxProblem): SyntaxProblem => ({
    ...problem,
    offset: toOriginal(problem.offset),
  });
  try {
    const patchedSpans: Spans | undefined = spans && new Map();
    const { problems, ...parsed } = parseYamlEvents(text, limits, patchedSpans);
    patchedSpans?.forEach((members, container) =>
      members.forEach(({ keyStart, start, end }, key) => {
        const [from, to] = toOriginalRange(start, end, toOriginal);
        if (spans) recordSpan(spans, container, key, { keyStart: toOriginal(keyStart), start: from, end: to });
      }),
    );
    const message = `${violation}, which YAML 1.2 forbids. Most parsers accept it, but strict ones reject this file.`;
    const warning: SyntaxProblem = {
      code: 'nonstandard-yaml',
      message,
      hint: 'Run a formatter over the file.',
      offset,
    };
    return { ...parsed, problems: [...(violation === undefined ? [] : [warning]), ...problems.map(toOriginalProblem)] };
  } catch (error) {
    throw error instanceof SyntaxFailure ? new SyntaxFailure(toOriginalProblem(error.problem)) : error;
  }
}

/** Tries the fast path (unless `spans` is wanted), then the full parser, then a rewrite of nonstandard YAML. */
export function parseYaml(text: string, limits: Limits, spans?: Spans): Parsed {
  const root = spans
    ? undefined
    : parseBlockYaml(text, limits.nesting, (line, depth) => parseFlowLine(line, limits.nesting - depth, limits));
  if (root !== undefined) return { roots: [root], problems: [] };
  try {
    return parseYamlEvents(text, limits, spans);
  } catch (error) {
    const standardized = error instanceof SyntaxFailure ? standardizeYaml(text) : undefined;
    if (!standardized) throw error;
    return parseStandardized(standardized, limits, spans);
  }
}
