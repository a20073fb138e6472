import type { Report } from '../base/diagnostic.js';
import type { BundleOptions, InlineOptions, TextOptions } from '../config/types.js';
import type { PlainValue } from '../document/plain.js';
import type { ToolOptions, Tools } from '../llm/tools/types.js';
import type { AsyncLoader, FollowOptions, Input, InputOptions, WorkspaceOptions } from './types.js';
/**
 * Has the library's functions as methods, and caches parsed files and loaded documents between calls, until `clear()`.
 * Create one with `createWorkspace`, which takes the keys of the config and the options that say where documents come
 * from. Passing those to a method is a `usage` error.
 *
 * If the loader returns promises, use the methods that end in `Async`. The others throw a `usage` error.
 *
 * @example
 * ```ts
 * const loader = async (uri: string) => (uri === 'db:name' ? { type: 'string' } : undefined);
 * const workspace = createWorkspace({ loader });
 * await workspace.inlineAsync({ items: { $ref: 'db:name' } }); // → { items: { type: 'string' } }
 * workspace.clear();
 * ```
 */
export declare class Workspace {
    #private;
    constructor(options?: WorkspaceOptions<AsyncLoader>);
    /** Empties the caches, so that files are read and the loader is called again. */
    clear(): void;
    /**
     * Finds broken and cyclic references, and returns them in a report. The default input is the working directory.
     *
     * @throws {SchemaRefError} The same codes as the `check` function.
     */
    check(input?: Input, options?: InputOptions): Report;
    /**
     * Combines the input and everything that it refers to into one document, which keeps its references.
     *
     * @throws {SchemaRefError} The same codes as the `bundle` function.
     */
    bundle<Result = PlainValue>(input: Input, options?: InputOptions & BundleOptions): Result;
    /**
     * Like {@link Workspace.bundle}, but returns JSON or YAML text, with the exact key order and digits of the sources.
     *
     * @throws {SchemaRefError} The same codes as the `bundleText` function.
     */
    bundleText(input: Input, options?: InputOptions & BundleOptions & TextOptions): string;
    /**
     * Replaces every reference with a copy of its target, and removes the definitions.
     *
     * @throws {SchemaRefError} The same codes as the `inline` function.
     */
    inline<Result = PlainValue>(input: Input, options?: InputOptions & InlineOptions): Result;
    /**
     * Like {@link Workspace.inline}, but returns JSON or YAML text, with the exact key order and digits of the sources.
     *
     * @throws {SchemaRefError} The same codes as the `inlineText` function.
     */
    inlineText(input: Input, options?: InputOptions & InlineOptions & TextOptions): string;
    /**
     * Replaces every `$ref` with its target. Shared targets become the same object, and recursion becomes a cycle.
     *
     * @throws {SchemaRefError} The same codes as the `dereference` function.
     */
    dereference<Result = PlainValue>(input: Input, options?: InputOptions & FollowOptions): Result;
    /**
     * Returns a read-only view that follows a `$ref`, and reads its file, only when you access it.
     *
     * @throws {SchemaRefError} The same codes as the `lazy` function.
     */
    lazy<Result = PlainValue>(input: Input, options?: InputOptions & FollowOptions): Result;
    /**
     * Turns each operation of an OpenAPI document into a tool definition for a language model.
     *
     * @throws {SchemaRefError} The same codes as the `tools` function.
     */
    tools(input: Input, options?: InputOptions & ToolOptions): Tools;
    /** Like {@link Workspace.check}, but the loader may return a promise. */
    checkAsync(input?: Input, options?: InputOptions): Promise<Report>;
    /** Like {@link Workspace.bundle}, but the loader may return a promise. */
    bundleAsync<Result = PlainValue>(input: Input, options?: InputOptions & BundleOptions): Promise<Result>;
    /** Like {@link Workspace.bundleText}, but the loader may return a promise. */
    bundleTextAsync(input: Input, options?: InputOptions & BundleOptions & TextOptions): Promise<string>;
    /** Like {@link Workspace.inline}, but the loader may return a promise. */
    inlineAsync<Result = PlainValue>(input: Input, options?: InputOptions & InlineOptions): Promise<Result>;
    /** Like {@link Workspace.inlineText}, but the loader may return a promise. */
    inlineTextAsync(input: Input, options?: InputOptions & InlineOptions & TextOptions): Promise<string>;
    /** Like {@link Workspace.dereference}, but the loader may return a promise. */
    dereferenceAsync<Result = PlainValue>(input: Input, options?: InputOptions & FollowOptions): Promise<Result>;
    /** Like {@link Workspace.tools}, but the loader may return a promise. */
    toolsAsync(input: Input, options?: InputOptions & ToolOptions): Promise<Tools>;
}
