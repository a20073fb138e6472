import type { Report } from '../base/diagnostic.js';
import type { BundleOptions, InlineOptions } from '../config/types.js';
import type { PlainValue } from '../document/plain.js';
import type { ToolOptions, Tools } from '../operations/tools/types.js';
import type { AsyncLoader, FollowOptions, Input, InputOptions, MaterializeOptions, TextOptions, WorkspaceOptions } from './types.js';
import { Workspace } from './workspace.js';
export type Options = WorkspaceOptions & InputOptions;
export type AsyncOptions = WorkspaceOptions<AsyncLoader> & InputOptions;
export declare function createWorkspace(options?: WorkspaceOptions<AsyncLoader>): Workspace;
/** Findings are returned, not thrown. Without `input`, everything below the working directory is checked. */
export declare function check(input?: Input, options?: Options): Report;
/** The input and all that it refers to, as one document. */
export declare function bundle<Result = PlainValue>(input: Input, options?: Options & BundleOptions): Result;
/** The same bytes as the command writes: source digits and key order are kept. */
export declare function bundleText(input: Input, options?: Options & BundleOptions & TextOptions): string;
/** The input with every reference replaced by its target, and no definitions left. */
export declare function inline<Result = PlainValue>(input: Input, options?: Options & InlineOptions): Result;
export declare function inlineText(input: Input, options?: Options & InlineOptions & TextOptions): string;
/** Plain objects in which shared targets are shared and recursion is a real cycle. */
export declare function dereference<Result = PlainValue>(input: Input, options?: Options & FollowOptions): Result;
/** A read-only view that follows a reference, and reads its file, only when it is touched. */
export declare function lazy<Result = PlainValue>(input: Input, options?: Options & FollowOptions): Result;
/** Plain data from a lazy view, or from any input. `options` are those of `lazy`, and apply when it is no view yet. */
export declare function materialize<Result = PlainValue>(input: unknown, selection?: MaterializeOptions, options?: Options & FollowOptions): Result;
/** For each operation of an OpenAPI document, its parameters and request body as one inlined schema. */
export declare function tools(input: Input, options?: Options & ToolOptions): Tools;
export declare function checkAsync(input?: Input, options?: AsyncOptions): Promise<Report>;
export declare function bundleAsync<Result = PlainValue>(input: Input, options?: AsyncOptions & BundleOptions): Promise<Result>;
export declare function inlineAsync<Result = PlainValue>(input: Input, options?: AsyncOptions & InlineOptions): Promise<Result>;
export declare function dereferenceAsync<Result = PlainValue>(input: Input, options?: AsyncOptions & FollowOptions): Promise<Result>;
