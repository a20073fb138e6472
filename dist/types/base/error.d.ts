import type { Diagnostic, FindingCode } from './diagnostic.js';
import { type Hint } from './hint.js';
/** The code of a finding, or of a failure that is not a finding, such as a wrong option. */
export type ErrorCode = FindingCode | 'usage' | 'config' | 'environment' | 'inexact-number' | 'download-failed';
export interface ErrorDetails {
    hint?: string | undefined;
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
export declare class SchemaRefError extends Error {
    readonly name = "SchemaRefError";
    readonly code: ErrorCode;
    /** Advice on how to fix the error. */
    readonly hint: string | undefined;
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
    constructor(code: ErrorCode, message: string, details?: ErrorDetails);
}
export declare function createUsageError(message: string, hint: Hint | string): SchemaRefError;
export declare function createEnvironmentError(message: string, hint: string, cause?: unknown): SchemaRefError;
/** Creates an error that carries all `diagnostics`, with the code and message of the first one that is an error. */
export declare function createErrorFromDiagnostics(diagnostics: Diagnostic[], cause?: unknown): SchemaRefError;
export declare function getErrorMessage(error: unknown): string;
/** The `code` of a Node system error, such as `ENOENT`. */
export declare function getSystemErrorCode(error: unknown): string | undefined;
