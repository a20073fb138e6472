import type { Report } from '../base/diagnostic.js';
import type { BundleOptions, InlineOptions, TextOptions } from '../config/types.js';
import type { PlainValue } from '../document/plain.js';
import type { ToolOptions, Tools } from '../llm/tools/types.js';
import type { AsyncLoader, FollowOptions, Input, InputOptions, MaterializeOptions, WorkspaceOptions } from './types.js';
import { Workspace } from './workspace.js';
/**
 * The options that every function takes: the keys of the config, such as `map`, `external` and `rules`; where documents
 * come from, such as `cwd`, `documents` and `loader`; and how the input is read, such as `baseUri` and `numbers`. An
 * unknown option is an error.
 */
export type Options = WorkspaceOptions & InputOptions;
/** The same as {@link Options}, but `loader` may return a promise. */
export type AsyncOptions = WorkspaceOptions<AsyncLoader> & InputOptions;
/**
 * Creates a workspace, which caches parsed files and loaded documents between calls. Use it to process many schemas
 * that share files.
 *
 * @param options - The keys of the config, and where documents come from. They apply to every call.
 * @throws {SchemaRefError} `usage` for an unknown or invalid option.
 * @example
 * ```ts
 * const workspace = createWorkspace({ documents: { 'urn:name': { type: 'string' } } });
 * workspace.inline({ items: { $ref: 'urn:name' } }); // → { items: { type: 'string' } }
 * ```
 */
export declare function createWorkspace(options?: WorkspaceOptions<AsyncLoader>): Workspace;
/**
 * Finds broken and cyclic references in the input and in everything that it refers to. Findings are returned in the
 * report, not thrown.
 *
 * @param input - A file, a directory, a URI, or the document itself. Default: the working directory.
 * @param options - {@link Options}. Use `rules` to change the level of a finding.
 * @throws {SchemaRefError} `usage` for an invalid option or a missing input file; `config` for an invalid config file;
 * `unresolved-document` if the input is a URI that does not resolve; `limit-exceeded` if the input is too large.
 * @example
 * ```ts
 * const report = check({ items: { $ref: '#/$defs/nmae' }, $defs: { name: { type: 'string' } } });
 * report.summary.errors; // → 1
 * report.diagnostics[0].code; // → 'unresolved-pointer'
 * report.diagnostics[0].suggestion; // → '#/$defs/name'
 * ```
 */
export declare function check(input?: Input, options?: Options): Report;
/**
 * Combines the input and everything that it refers to into one document. Targets are embedded once and references are
 * kept, so recursive schemas work.
 *
 * @param input - A path, URI or `URL`, with an optional `#fragment`, or the document itself.
 * @param options - {@link Options} and {@link BundleOptions}, such as `withId`, `withoutId`, `prune` and `as`.
 * @throws {SchemaRefError} `unresolved-document`, `unresolved-pointer`, `unresolved-anchor`, `invalid-ref`, `ref-loop`,
 * `parse-error` or another finding code if a reference or file that is needed is broken; `cannot-preserve` if the
 * result would not mean the same as its sources; `limit-exceeded` if it is too large; `inexact-number` for a number
 * that JavaScript cannot represent, unless `numbers` allows it; `usage` for an invalid option or a missing input file;
 * `config` for an invalid config file.
 * @example
 * ```ts
 * const documents = { 'name.json': { type: 'string' } };
 * const schema = { items: { $ref: 'name.json' } };
 * bundle(schema, { documents }); // → { items: { $ref: '#/$defs/name' }, $defs: { name: { type: 'string' } } }
 * ```
 */
export declare function bundle<Result = PlainValue>(input: Input, options?: Options & BundleOptions): Result;
/**
 * Like {@link bundle}, but returns the JSON or YAML text that `schema-ref bundle` writes. The order of keys and the
 * digits of numbers are kept exactly.
 *
 * @param input - A path, URI or `URL`, with an optional `#fragment`, or the document itself.
 * @param options - The options of {@link bundle}, and `format`.
 * @throws {SchemaRefError} The same codes as {@link bundle}, except `inexact-number`.
 * @example
 * ```ts
 * const documents = { 'urn:id': '{"maximum": 9007199254740993}' };
 * bundleText({ items: { $ref: 'urn:id' } }, { documents, format: 'yaml' }).includes('9007199254740993'); // → true
 * ```
 */
export declare function bundleText(input: Input, options?: Options & BundleOptions & TextOptions): string;
/**
 * Replaces every reference with a copy of its target, and removes the definitions. A recursive schema is an error
 * unless `recursion` or `maxDepth` says what to do with it.
 *
 * @param input - A path, URI or `URL`, with an optional `#fragment`, or the document itself.
 * @param options - {@link Options} and {@link InlineOptions}, such as `recursion`, `drop` and `for`.
 * @throws {SchemaRefError} `recursive-ref` for a recursive schema; `unresolved-document`, `unresolved-pointer`,
 * `unresolved-anchor`, `invalid-ref`, `ref-loop`, `parse-error` or another finding code if a reference or file that is
 * needed is broken; `cannot-preserve` if the result would not mean the same as its sources; `limit-exceeded` if it is
 * too large; `inexact-number` for a number that JavaScript cannot represent, unless `numbers` allows it; `usage` for an
 * invalid option or a missing input file; `config` for an invalid config file.
 * @example
 * ```ts
 * const schema = { items: { $ref: '#/$defs/name' }, $defs: { name: { title: 'Name', type: 'string' } } };
 * inline(schema, { drop: ['title'] }); // → { items: { type: 'string' } }
 * ```
 */
export declare function inline<Result = PlainValue>(input: Input, options?: Options & InlineOptions): Result;
/**
 * Like {@link inline}, but returns the JSON or YAML text that `schema-ref inline` writes. The order of keys and the
 * digits of numbers are kept exactly.
 *
 * @param input - A path, URI or `URL`, with an optional `#fragment`, or the document itself.
 * @param options - The options of {@link inline}, and `format`.
 * @throws {SchemaRefError} The same codes as {@link inline}, except `inexact-number`.
 * @example
 * ```ts
 * const schema = { items: { $ref: '#/$defs/name' }, $defs: { name: { type: 'string' } } };
 * inlineText(schema, { format: 'yaml' }); // → 'items:\n  type: string\n'
 * ```
 */
export declare function inlineText(input: Input, options?: Options & InlineOptions & TextOptions): string;
/**
 * Replaces every `$ref` with its target, as plain objects. Unlike with {@link inline}, references to the same target
 * become the same object, and recursion becomes a cycle, which `JSON.stringify` cannot write. Dynamic and external
 * references stay as written.
 *
 * @param input - A path, URI or `URL`, with an optional `#fragment`, or the document itself.
 * @param options - {@link Options}, and `siblings` for the keys beside a `$ref`.
 * @throws {SchemaRefError} `unresolved-document`, `unresolved-pointer`, `unresolved-anchor`, `invalid-ref`, `ref-loop`,
 * `parse-error` or another finding code if a reference or file that is needed is broken; `inexact-number` for a number
 * that JavaScript cannot represent, unless `numbers` allows it; `usage` for an invalid option or a missing input file;
 * `config` for an invalid config file.
 * @example
 * ```ts
 * type Tree = { items: Tree };
 * const tree = dereference<Tree>({ type: 'array', items: { $ref: '#' } });
 * tree.items === tree; // → true
 * ```
 */
export declare function dereference<Result = PlainValue>(input: Input, options?: Options & FollowOptions): Result;
/**
 * Returns a read-only view of the input that follows a `$ref`, and reads its file, only when you access it. A broken
 * reference throws when it is accessed, and does not affect the rest of the view.
 *
 * @param input - A path, URI or `URL`, with an optional `#fragment`, or the document itself.
 * @param options - {@link Options}, and `siblings` for the keys beside a `$ref`.
 * @throws {SchemaRefError} `usage` for an invalid option or a missing input file; `config` for an invalid config file;
 * a finding code such as `parse-error` if the input itself is broken. Accessing a property throws the same codes as
 * {@link dereference}.
 * @example
 * ```ts
 * type Schema = { items: Schema; type: string };
 * const view = lazy<Schema>({ type: 'array', items: { $ref: '#' }, not: { $ref: '#/missing' } });
 * view.items.items.type; // → 'array'
 * ```
 */
export declare function lazy<Result = PlainValue>(input: Input, options?: Options & FollowOptions): Result;
/**
 * Copies a view from {@link lazy}, or any other input, into plain data, optionally keeping only some keys. As with
 * {@link dereference}, shared targets stay shared and recursion becomes a cycle.
 *
 * @param input - A view or a part of one, or any input that {@link lazy} takes. A string is read as a path or URI.
 * @param selection - `include` and `exclude` select keys at every level, and `mapValue` converts scalar values.
 * @param options - The options of {@link lazy}. They are ignored if `input` is already a view.
 * @throws {SchemaRefError} The same codes as {@link dereference}, but only for references under the selected keys.
 * @example
 * ```ts
 * const view = lazy({ items: { $ref: '#/$defs/name' }, $defs: { name: { title: 'Name', type: 'string' } } });
 * materialize(view, { exclude: ['$defs', 'title'] }); // → { items: { type: 'string' } }
 * ```
 */
export declare function materialize<Result = PlainValue>(input: unknown, selection?: MaterializeOptions, options?: Options & FollowOptions): Result;
/**
 * Turns each operation of an OpenAPI document into a tool definition for a language model. The parameters and the
 * request body become one inlined JSON Schema 2020-12 object. Recursive references are kept by default.
 *
 * @param input - A path, URI or `URL`, with an optional `#fragment`, or the document itself.
 * @param options - {@link Options} and {@link InlineOptions}; `tags` and `operations` select operations, and `for`
 * adapts the tools to a provider.
 * @returns An array of tools. With `for`, an operation that cannot be converted does not throw, and is listed in the
 * `refused` property of the array instead.
 * @throws {SchemaRefError} `usage` if the input is not an OpenAPI document, or for an invalid option; `config` for an
 * invalid config file; `unresolved-document`, `unresolved-pointer`, `unresolved-anchor`, `invalid-ref`, `ref-loop`,
 * `parse-error` or another finding code if a reference or file that is needed is broken; `cannot-preserve` if a schema
 * cannot be translated.
 * @example
 * ```ts
 * const isbn = { name: 'isbn', in: 'path', required: true, schema: { type: 'string' } };
 * const api = { openapi: '3.1.0', paths: { '/books/{isbn}': { get: { operationId: 'getBook', parameters: [isbn] } } }
 * };
 * const [tool] = tools(api);
 * tool.name; // → 'getBook'
 * tool.inputSchema.properties; // → { isbn: { type: 'string' } }
 * ```
 */
export declare function tools(input: Input, options?: Options & ToolOptions): Tools;
/**
 * Like {@link check}, with the same input and options, but `loader` may return a promise.
 *
 * @throws {SchemaRefError} Rejects with the same codes as {@link check}. If the loader fails, the reference is reported
 * as `unresolved-document`.
 * @example
 * ```ts
 * const loader = async (uri: string) => (uri === 'db:name' ? { type: 'string' } : undefined);
 * const report = await checkAsync({ items: { $ref: 'db:name' } }, { loader });
 * report.summary.errors; // → 0
 * ```
 */
export declare function checkAsync(input?: Input, options?: AsyncOptions): Promise<Report>;
/**
 * Like {@link bundle}, with the same input and options, but `loader` may return a promise.
 *
 * @throws {SchemaRefError} Rejects with the same codes as {@link bundle}. If the loader fails, the code is
 * `unresolved-document` and `cause` is the loader's error.
 * @example
 * ```ts
 * const loader = async (uri: string) => (uri === 'db:name' ? { type: 'string' } : undefined);
 * const schema = await bundleAsync<{ $defs: object }>({ items: { $ref: 'db:name' } }, { loader });
 * Object.values(schema.$defs); // → [{ type: 'string' }]
 * ```
 */
export declare function bundleAsync<Result = PlainValue>(input: Input, options?: AsyncOptions & BundleOptions): Promise<Result>;
/**
 * Like {@link inline}, with the same input and options, but `loader` may return a promise.
 *
 * @throws {SchemaRefError} Rejects with the same codes as {@link inline}. If the loader fails, the code is
 * `unresolved-document` and `cause` is the loader's error.
 * @example
 * ```ts
 * const loader = async (uri: string) => (uri === 'db:name' ? { type: 'string' } : undefined);
 * await inlineAsync({ items: { $ref: 'db:name' } }, { loader }); // → { items: { type: 'string' } }
 * ```
 */
export declare function inlineAsync<Result = PlainValue>(input: Input, options?: AsyncOptions & InlineOptions): Promise<Result>;
/**
 * Like {@link dereference}, with the same input and options, but `loader` may return a promise.
 *
 * @throws {SchemaRefError} Rejects with the same codes as {@link dereference}. If the loader fails, the code is
 * `unresolved-document` and `cause` is the loader's error.
 * @example
 * ```ts
 * const loader = async (uri: string) => (uri === 'db:name' ? { type: 'string' } : undefined);
 * await dereferenceAsync({ items: { $ref: 'db:name' } }, { loader }); // → { items: { type: 'string' } }
 * ```
 */
export declare function dereferenceAsync<Result = PlainValue>(input: Input, options?: AsyncOptions & FollowOptions): Promise<Result>;
