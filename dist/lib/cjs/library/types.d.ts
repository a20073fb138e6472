import type { Diagnostic } from '../base/diagnostic.js';
import type { Config, ReadOptions } from '../config/types.js';
/**
 * A path, URI or `URL`, with an optional `#fragment`, or the document itself. A string is never parsed as a document.
 */
export type Input = string | object | boolean;
/** A document, either already parsed or as JSON or YAML in a string or in bytes. */
export type DocumentSource = string | Uint8Array | object | boolean;
/** Called with each absolute URI that nothing else resolves. Returns its document, or `undefined` if there is none. */
export type Loader = (uri: string) => DocumentSource | undefined;
/** A {@link Loader} that may return a promise. Use it with the functions and methods that end in `Async`. */
export type AsyncLoader = (uri: string) => DocumentSource | undefined | Promise<DocumentSource | undefined>;
/** Where documents come from, and the keys of the config. Paths are relative to `cwd`. */
export interface WorkspaceOptions<Load extends AsyncLoader = Loader> extends Omit<Config, 'outputs' | 'vendor'> {
    /** The directory that relative paths start from. Default: the working directory. */
    cwd?: string;
    /** The directory outside which nothing is read. Default: that of the config, else the repository root, else `cwd`. */
    root?: string;
    /** The config file, or `false` for none. Default: the nearest one, or none if the input is the document itself. */
    config?: string | false;
    /** Set to `false` to stop references from reading any file. Use it for untrusted schemas. Default: `true`. */
    readFiles?: boolean;
    /** Documents that you already have, keyed by the URI or path that references use for them. */
    documents?: Record<string, DocumentSource>;
    /** Called with each URI that nothing else resolves. A document that it returns cannot refer to local files. */
    loader?: Load;
}
/** The options of a single call: how to read the input, and where warnings go. */
export interface InputOptions extends ReadOptions {
    /** Called with each warning from `bundle`, `inline` or `tools`, such as `recursion-cut` or `loosened`. */
    onWarning?: (warning: Diagnostic) => void;
}
/** The options of `dereference` and `lazy`. */
export interface FollowOptions {
    /**
     * What to do with the keys beside a `$ref`.
     * - `spec` (the default) leaves them out, unless they include a constraint that the dialect applies. In that case
     *   they stay, and the target is added to `allOf`.
     * - `merge` sets them on a copy of the target.
     */
    siblings?: 'spec' | 'merge';
}
/** Selects what `materialize` copies. */
export interface MaterializeOptions {
    /** At every level, keep only these keys. */
    include?: readonly string[];
    /** At every level, leave these keys out. References below them are never followed. */
    exclude?: readonly string[];
    /** Replaces each value that is neither an object nor an array with what this function returns. */
    mapValue?: (value: unknown, key: string) => unknown;
}
/** A position in a source document, as returned by `locationOf`. */
export interface NodeLocation {
    /** A path from the project root, or a URI. */
    file: string;
    /** The JSON Pointer inside that file. */
    pointer: string;
    /** Starts at 1. */
    line: number;
    /** Starts at 1. */
    column: number;
}
