// Types and errors that the JSON and YAML parsers share.
import { getOrInsert } from '../../base/collections.js';
import type { Container, Json } from '../value.js';

/** The position of a member, as offsets into the text. A quoted key or value includes its quotes. */
export interface Span {
  keyStart: number;
  start: number;
  end: number;
  /** For JSON only: where the key ends, and the comma that follows the value, if there is one. */
  keyEnd?: number;
  comma?: number | undefined;
}

/**
 * The span of each member of each container. Collected only when there is something to report or edit. The root of a
 * JSON file is recorded as member `0` of `Parsed.roots`.
 */
export type Spans = Map<Container, Map<string, Span>>;

/** For each container, the YAML tags of its members that have no JSON equivalent, such as `!GetAtt`. */
export type Tags = Map<Container, Map<string, string>>;

export interface SyntaxProblem {
  code: 'parse-error' | 'limit-exceeded' | 'nonstandard-json' | 'nonstandard-yaml';
  message: string;
  hint: string;
  offset: number;
  /** Set for a repeated key: the tokens that lead to it. */
  repeatedKeyTokens?: string[];
  /** True if the message only says where the parser stopped. `explainCause` then looks for the cause nearby. */
  isCauseUnknown?: boolean;
  /** True if the file fails to parse because it is a template. */
  isTemplate?: boolean;
}

export interface Parsed {
  /** One value for each document in the text. */
  roots: Json[];
  /** Problems that did not stop the parser. */
  problems: readonly SyntaxProblem[];
  /** Set if the file has custom YAML tags. A root's tag is recorded as that of a member of `roots`. */
  tags?: Tags | undefined;
}

/** Thrown by a parser that cannot continue. `parseContent` catches it. */
export class SyntaxFailure extends Error {
  constructor(readonly problem: SyntaxProblem) {
    super(problem.message);
  }
}

export function createSyntaxError(message: string, hint: string, offset: number): SyntaxFailure {
  return new SyntaxFailure({ code: 'parse-error', message, hint, offset });
}

/** Creates a syntax error for the offset where the parser stopped, which may be some way after the cause. */
export function createUnexplainedSyntaxError(message: string, hint: string, offset: number): SyntaxFailure {
  return new SyntaxFailure({ code: 'parse-error', message, hint, offset, isCauseUnknown: true });
}

export function createLimitError(message: string, limit: string, offset: number): SyntaxFailure {
  const hint = `Raise limits.${limit} in the config. Or, if nothing refers to the file, exclude it.`;
  return new SyntaxFailure({ code: 'limit-exceeded', message, hint, offset });
}

export function createNestingError(nesting: number, offset: number): SyntaxFailure {
  return createLimitError(`Values are nested more than ${nesting} levels deep.`, 'nesting', offset);
}

export function createRepeatedKeyProblem(tokens: string[], offset: number): SyntaxProblem {
  return {
    code: 'parse-error',
    message: `The key "${tokens.at(-1)}" is repeated in this object.`,
    hint: 'Keep one of the two. Most parsers silently drop the first.',
    offset,
    repeatedKeyTokens: tokens,
  };
}

export function recordSpan(spans: Spans, container: Container, key: string, span: Span): void {
  getOrInsert(spans, container, () => new Map()).set(key, span);
}

/** Returns where a match of the sticky `pattern` at `start` ends, or -1 if there is no match. */
export function matchAt(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

interface KnownCause {
  pattern: RegExp;
  message: string;
  hint: string;
  isTemplate?: boolean;
}

/** The number of lines to search for the cause of an error. YAML often fails a line or two after the cause. */
const MAX_LINES_BACK = 3;

const CODE_FENCE = /^\s*(?:```|~~~)/;
const KNOWN_CAUSES: readonly KnownCause[] = [
  {
    pattern: /(?<=^[ \t]*|:["']?|^[ \t]*-)[\u00a0\u2007\u202f]/m,
    message: 'There is a no-break space here, which looks like a space but does not count as one.',
    hint: 'Replace it with a plain space. It usually comes from a web page or a word processor.',
  },
  {
    pattern: /\{\{[^\r\n]*\}\}|\{%[^\r\n]*%\}/,
    message: 'This looks like a template, which is not JSON or YAML until it is rendered.',
    hint: 'If the placeholder is meant as text, quote it.',
    isTemplate: true,
  },
];

/** Improves a generic syntax error if the text shows a common cause, such as a Markdown fence or a template. */
export function explainCause(problem: SyntaxProblem, text: string): SyntaxProblem {
  const { code, offset } = problem;
  if (!problem.isCauseUnknown) return problem;
  if (CODE_FENCE.test(text)) {
    const message = 'The file starts with a Markdown code fence.';
    return { code, message, hint: 'Remove the fence at its start and at its end.', offset: text.search(/\S/) };
  }
  const word = /^-?(?:NaN|Infinity)\b/.exec(text.slice(offset, offset + 10))?.[0];
  if (word)
    return {
      code,
      message: `Invalid JSON: ${word} is not a JSON number.`,
      hint: 'Write null or a string instead.',
      offset,
    };

  let start = offset;
  for (let line = 0; line < MAX_LINES_BACK && start > 0; line++) start = Math.max(text.lastIndexOf('\n', start - 1), 0);
  const end = text.indexOf('\n', offset);
  const nearbyStart = Math.max(start, offset - 1000);
  const nearby = text.slice(nearbyStart, Math.min(end < 0 ? text.length : end, offset + 200));
  for (const { pattern, message, ...rest } of KNOWN_CAUSES) {
    const index = nearby.search(pattern);
    if (index >= 0) return { code, message: `${problem.message} ${message}`, ...rest, offset: nearbyStart + index };
  }
  return problem;
}
