/** Limits on the size and depth of sources and outputs. Set them with the `limits` option. */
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
/** The highest value allowed for `nesting`. Traversals are recursive and must fit in the default call stack. */
export declare const MAX_NESTING_LIMIT = 1000;
