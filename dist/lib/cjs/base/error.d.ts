import type { Diagnostic, FindingCode } from './diagnostic.js';
/** A finding's code, or what else stopped the work. */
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
/** The one error that schema-ref throws on purpose. Any other is a bug. */
export declare class SchemaRefError extends Error {
    readonly name = "SchemaRefError";
    readonly code: ErrorCode;
    /** What to do about it. */
    readonly hint: string | undefined;
    /** The reference as written, the URI that it resolved to, and the base that it was resolved against. */
    readonly ref: string | undefined;
    readonly uri: string | undefined;
    readonly base: string | undefined;
    /** The path from the root, and the place inside that file. */
    readonly file: string | undefined;
    readonly pointer: string | undefined;
    readonly line: number | undefined;
    readonly column: number | undefined;
    /** Where the target was looked for. */
    readonly tried: string[];
    /** Every finding of the failed operation; the fields above describe the first error among them. */
    readonly diagnostics: Diagnostic[];
    constructor(code: ErrorCode, message: string, details?: ErrorDetails);
}
export declare function usageError(message: string, hint: string): SchemaRefError;
export declare function environmentError(message: string, hint: string, cause?: unknown): SchemaRefError;
export declare function errorFromDiagnostics(diagnostics: Diagnostic[], cause?: unknown): SchemaRefError;
export declare function messageOf(error: unknown): string;
/** The `code` of a Node system error, such as `ENOENT`. */
export declare function systemCode(error: unknown): string | undefined;
