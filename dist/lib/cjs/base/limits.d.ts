export interface Limits {
    /** Bytes in one source file. */
    fileSize: number;
    /** Levels of objects and arrays, in a source or an artifact. */
    nesting: number;
    /** Values that YAML aliases may add to one file. */
    aliasGrowth: number;
    /** Bytes in one artifact, estimated before it is written. */
    inlinedSize: number;
    /** Findings that the terminal report prints. */
    findingsShown: number;
}
export declare const DEFAULT_LIMITS: Readonly<Limits>;
/** Walks inside one document recurse, so nesting must stay well inside the default call stack. */
export declare const HIGHEST_NESTING = 1000;
