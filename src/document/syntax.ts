import type { Container, Json } from './value.js';

/** Offsets into the text. A quoted value includes its quotes. */
export interface Span {
  keyStart: number;
  start: number;
  end: number;
}

/** Where each member of each container stands. Only collected when there is something to report or edit. */
export type Spans = Map<Container, Map<string, Span>>;

/** For each container, the YAML tags of its members that JSON has no word for, such as `!GetAtt`. */
export type Tags = Map<Container, Map<string, string>>;

export interface SyntaxProblem {
  code: 'parse-error' | 'limit-exceeded' | 'nonstandard-json' | 'nonstandard-yaml';
  message: string;
  hint: string;
  offset: number;
  /** Set for a repeated key: the tokens that lead to it. */
  repeated?: string[];
}

export interface Parsed {
  /** One value for each document in the text. */
  roots: Json[];
  /** Problems that did not stop the parser. */
  problems: readonly SyntaxProblem[];
  /** Set if there are any. A root's is that of its member of `roots`. */
  tags?: Tags | undefined;
}

/** Whether the string under `key` is wanted. An item of a list has the empty key. */
export type StringFilter = (key: string, parentKey: string) => boolean;

/** Thrown by a parser that cannot go on. */
export class SyntaxFailure extends Error {
  constructor(readonly problem: SyntaxProblem) {
    super(problem.message);
  }
}

export function syntaxError(message: string, hint: string, offset: number): SyntaxFailure {
  return new SyntaxFailure({ code: 'parse-error', message, hint, offset });
}

export function limitError(message: string, limit: string, offset: number): SyntaxFailure {
  const hint = `Raise limits.${limit} in the config, or exclude the file.`;
  return new SyntaxFailure({ code: 'limit-exceeded', message, hint, offset });
}

export function tooDeep(nesting: number, offset: number): SyntaxFailure {
  return limitError(`Values are nested more than ${nesting} levels deep.`, 'nesting', offset);
}

export function repeatedKey(tokens: string[], offset: number): SyntaxProblem {
  return {
    code: 'parse-error',
    message: `The key "${tokens.at(-1)}" is repeated in this object.`,
    hint: 'Keep one of the two. Most parsers silently drop the first.',
    offset,
    repeated: tokens,
  };
}

export function recordSpan(spans: Spans, container: Container, key: string, span: Span): void {
  const known = spans.get(container);
  if (known) known.set(key, span);
  else spans.set(container, new Map([[key, span]]));
}
