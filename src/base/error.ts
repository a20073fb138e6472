import type { Diagnostic, FindingCode } from './diagnostic.js';
import { toHintFields, type Hint } from './hint.js';

/** The code of a finding, or of a failure that is not a finding, such as a wrong option. */
export type ErrorCode = FindingCode | 'usage' | 'config' | 'environment' | 'inexact-number' | 'download-failed';

export interface ErrorDetails {
  hint?: string | undefined;
  /** @internal */
  hintData?: Hint | undefined;
  ref?: string | undefined;
  uri?: string | undefined;
  base?: string | undefined;
  file?: string | undefined;
  pointer?: string | undefined;
  line?: number | undefined;
  column?: number | undefined;
  tried?: string[] | undefined;
  diagnostics?: Diagnostic[];
  cause?: unknown;
}

/** The error that schema-ref throws for every expected failure. Any other error is a bug. */
export class SchemaRefError extends Error {
  override readonly name = 'SchemaRefError';
  readonly code: ErrorCode;
  /** Advice on how to fix the error. */
  readonly hint: string | undefined;
  /** @internal The source of `hint`. */
  readonly hintData?: Hint;
  /** The reference as written, the URI that it resolved to, and the base that it was resolved against. */
  readonly ref: string | undefined;
  readonly uri: string | undefined;
  readonly base: string | undefined;
  /** The path relative to the project root. `pointer`, `line` and `column` give the position in that file. */
  readonly file: string | undefined;
  readonly pointer: string | undefined;
  readonly line: number | undefined;
  readonly column: number | undefined;
  /** The places where the target was looked for. */
  readonly tried: string[];
  /** Every finding of the failed operation; the fields above describe the first error among them. */
  readonly diagnostics: Diagnostic[];

  constructor(code: ErrorCode, message: string, details: ErrorDetails = {}) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.hint = details.hint;
    if (details.hintData) this.hintData = details.hintData;
    this.ref = details.ref;
    this.uri = details.uri;
    this.base = details.base;
    this.file = details.file;
    this.pointer = details.pointer;
    this.line = details.line;
    this.column = details.column;
    this.tried = details.tried ?? [];
    this.diagnostics = details.diagnostics ?? [];
  }
}

export function createUsageError(message: string, hint: Hint | string): SchemaRefError {
  return new SchemaRefError('usage', message, toHintFields(hint));
}

export function createEnvironmentError(message: string, hint: string, cause?: unknown): SchemaRefError {
  return new SchemaRefError('environment', message, { hint, cause });
}

/** Creates an error that carries all `diagnostics`, with the code and message of the first one that is an error. */
export function createErrorFromDiagnostics(diagnostics: Diagnostic[], cause?: unknown): SchemaRefError {
  const first = diagnostics.find(({ severity }) => severity === 'error');
  if (!first) throw new Error('A failure came without an error to explain it.');
  const message = `${first.file}:${first.line}:${first.column}: ${first.message}`;
  return new SchemaRefError(first.code, message, { ...first, diagnostics, cause });
}

export function getErrorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a Node system error, such as `ENOENT`. */
export function getSystemErrorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}
