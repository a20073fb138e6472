export declare const FINDING_CODES: readonly ["unresolved-document", "unresolved-pointer", "unresolved-anchor", "invalid-ref", "ref-loop", "recursive-ref", "ambiguous-ref", "case-mismatch", "outside-root", "parse-error", "limit-exceeded", "stale-output", "cannot-preserve", "ignored-siblings", "ref-in-data", "duplicate-id", "invalid-id", "nonstandard-json", "recursion-cut", "unused-definition", "nonstandard-yaml", "wrong-kind", "content-dropped", "loosened", "unused-selector"];
/** The kind of a finding, such as `unresolved-pointer`. docs/findings.md explains each one. */
export type FindingCode = (typeof FINDING_CODES)[number];
/** An error fails the check. A warning is only reported. */
export type Severity = 'error' | 'warning';
/** Another position that a finding involves, such as one reference of a cycle. */
export interface RelatedPlace {
    file: string;
    line: number;
    column: number;
    message: string;
}
/** The change to another file that caused a finding, such as the deletion of a `$ref` target. */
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
/**
 * One finding. Paths are relative to the project root and use `/`. Lines and columns count from 1; `endColumn` is
 * exclusive.
 */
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
    /** The URI that the reference resolved to, and the base URI that was used. A file appears as its path. */
    uri?: string;
    base?: string;
    /** A replacement for the reference. Only a replacement that resolves is suggested. */
    suggestion?: string;
    /** Whether `check --fix` would apply the suggestion. */
    fixable?: boolean;
    hint?: string;
    /** A line of config that would fix this finding and others like it. */
    remedy?: string;
    /** The places where the target was looked for. */
    tried?: string[];
    /** For a cycle, the references of a shortest chain, in order. */
    related?: RelatedPlace[];
    cause?: Cause;
    /** In a report on a change: true if the change introduced this finding. */
    isNew?: boolean;
    excerpt?: Excerpt;
}
/** The result of `check`: the findings, and counts of files, references, errors and warnings. */
export interface Report {
    version: 1;
    diagnostics: Diagnostic[];
    summary: {
        files: number;
        refs: number;
        errors: number;
        warnings: number;
        /** The number of files that could not be read, with or without a finding. Omitted when it is zero. */
        unread?: number;
    };
    /** Remarks that are not about one place, such as a setting that has no effect. Left out when there are none. */
    notes?: string[];
}
/** Returns a key for deduplication: diagnostics with the same key report the same problem. */
export declare function getDiagnosticKey({ file, line, column, code, ref }: Diagnostic): string;
