import type { Hint } from './hint.js';

export const FINDING_CODES = [
  'unresolved-document',
  'unresolved-pointer',
  'unresolved-anchor',
  'invalid-ref',
  'ref-loop',
  'recursive-ref',
  'ambiguous-ref',
  'case-mismatch',
  'outside-root',
  'parse-error',
  'limit-exceeded',
  'stale-output',
  'cannot-preserve',
  'ignored-siblings',
  'ref-in-data',
  'duplicate-id',
  'invalid-id',
  'nonstandard-json',
  'recursion-cut',
  'unused-definition',
  'nonstandard-yaml',
  'wrong-kind',
  'content-dropped',
  'loosened',
] as const;

export type FindingCode = (typeof FINDING_CODES)[number];
export type Severity = 'error' | 'warning';

export interface RelatedPlace {
  file: string;
  line: number;
  column: number;
  message: string;
}

/** The change that broke a file which it did not touch. */
export interface Cause {
  file: string;
  change: 'added' | 'modified' | 'deleted' | 'renamed';
  /** The new name of a renamed file. */
  to?: string;
}

/** A part of the source line, with the marked range as offsets into `text`. */
export interface Excerpt {
  text: string;
  start: number;
  end: number;
}

/** Paths are from the root, with `/`. Lines and columns count from 1; `endColumn` is exclusive. */
export interface Diagnostic {
  code: FindingCode;
  severity: Severity;
  message: string;
  file: string;
  line: number;
  column: number;
  endColumn: number;
  pointer: string;
  ref?: string;
  /** What the reference resolved to, and against what. A file appears as its path. */
  uri?: string;
  base?: string;
  /** A replacement for the reference. It is given only if it resolves. */
  suggestion?: string;
  /** Whether `check --fix` would apply the suggestion. */
  fixable?: boolean;
  hint?: string;
  /** @internal What `hint` was formatted from. It is removed before a diagnostic reaches JSON or a library caller. */
  hintData?: Hint;
  /** A line of config that mends this finding together with others. */
  remedy?: string;
  tried?: string[];
  /** For a cycle, the references of a shortest chain, in order. */
  related?: RelatedPlace[];
  cause?: Cause;
  /** In a report on a change: whether the change brought it about. */
  isNew?: boolean;
  excerpt?: Excerpt;
}

export interface Report {
  version: 1;
  diagnostics: Diagnostic[];
  summary: {
    files: number;
    refs: number;
    errors: number;
    warnings: number;
    /** How many of the files could not be read, whether or not that is reported. Left out when there are none. */
    unread?: number;
  };
}

/** Two diagnostics with one key say the same. */
export function getDiagnosticKey({ file, line, column, code, ref }: Diagnostic): string {
  return [file, line, column, code, ref].join('\0');
}
