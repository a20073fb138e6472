import type { Report } from '../base/diagnostic.js';
import type { BundleOptions, InlineOptions } from '../config/types.js';
import type { PlainValue } from '../document/plain.js';
import type { ToolOptions, Tools } from '../operations/tools/types.js';
import type { AsyncLoader, FollowOptions, Input, InputOptions, TextOptions, WorkspaceOptions } from './types.js';
/**
 * Remembers the files that it has parsed and the documents that its loader has returned, until `clear()`. Each method
 * that may need the loader has a twin that ends in `Async`, for a loader that returns promises.
 */
export declare class Workspace {
    #private;
    constructor(options?: WorkspaceOptions<AsyncLoader>);
    /** Forgets everything, so that changed files are read again. */
    clear(): void;
    /** Findings are returned, not thrown. Without `input`, everything below the working directory is checked. */
    check(input?: Input, options?: InputOptions): Report;
    bundle<Result = PlainValue>(input: Input, options?: InputOptions & BundleOptions): Result;
    /** The same bytes as the command writes: source digits and key order are kept. */
    bundleText(input: Input, options?: InputOptions & BundleOptions & TextOptions): string;
    inline<Result = PlainValue>(input: Input, options?: InputOptions & InlineOptions): Result;
    inlineText(input: Input, options?: InputOptions & InlineOptions & TextOptions): string;
    /** Plain objects in which shared targets are shared and recursion is a real cycle. */
    dereference<Result = PlainValue>(input: Input, options?: InputOptions & FollowOptions): Result;
    /** A read-only view that follows a reference, and reads its file, only when it is touched. */
    lazy<Result = PlainValue>(input: Input, options?: InputOptions & FollowOptions): Result;
    /** For each operation of an OpenAPI document, its parameters and request body as one inlined schema. */
    tools(input: Input, options?: InputOptions & ToolOptions): Tools;
    checkAsync(input?: Input, options?: InputOptions): Promise<Report>;
    bundleAsync<Result = PlainValue>(input: Input, options?: InputOptions & BundleOptions): Promise<Result>;
    bundleTextAsync(input: Input, options?: InputOptions & BundleOptions & TextOptions): Promise<string>;
    inlineAsync<Result = PlainValue>(input: Input, options?: InputOptions & InlineOptions): Promise<Result>;
    inlineTextAsync(input: Input, options?: InputOptions & InlineOptions & TextOptions): Promise<string>;
    dereferenceAsync<Result = PlainValue>(input: Input, options?: InputOptions & FollowOptions): Promise<Result>;
    toolsAsync(input: Input, options?: InputOptions & ToolOptions): Promise<Tools>;
}
