// Each function makes a workspace, uses it once and lets it go.
import type { Report } from '../base/diagnostic.js';
import type { BundleOptions, InlineOptions, TextOptions } from '../config/types.js';
import type { PlainValue } from '../document/plain.js';
import type { ToolOptions, Tools } from '../llm/tools/types.js';
import { findViewState } from './lazy.js';
import { materializeView } from './materialize.js';
import { pickCallOptions } from './options.js';
import type { AsyncLoader, FollowOptions, Input, InputOptions, MaterializeOptions, WorkspaceOptions } from './types.js';
import { Workspace } from './workspace.js';

export type Options = WorkspaceOptions & InputOptions;
export type AsyncOptions = WorkspaceOptions<AsyncLoader> & InputOptions;

export function createWorkspace(options?: WorkspaceOptions<AsyncLoader>): Workspace {
  return new Workspace(options);
}

/** Findings are returned, not thrown. Without `input`, everything below the working directory is checked. */
export function check(input?: Input, options: Options = {}): Report {
  return new Workspace(options).check(input, pickCallOptions(options));
}

/** The input and all that it refers to, as one document. */
export function bundle<Result = PlainValue>(input: Input, options: Options & BundleOptions = {}): Result {
  return new Workspace(options).bundle(input, pickCallOptions(options));
}

/** The same bytes as the command writes: source digits and key order are kept. */
export function bundleText(input: Input, options: Options & BundleOptions & TextOptions = {}): string {
  return new Workspace(options).bundleText(input, pickCallOptions(options));
}

/** The input with every reference replaced by its target, and no definitions left. */
export function inline<Result = PlainValue>(input: Input, options: Options & InlineOptions = {}): Result {
  return new Workspace(options).inline(input, pickCallOptions(options));
}

export function inlineText(input: Input, options: Options & InlineOptions & TextOptions = {}): string {
  return new Workspace(options).inlineText(input, pickCallOptions(options));
}

/** Plain objects in which shared targets are shared and recursion is a real cycle. */
export function dereference<Result = PlainValue>(input: Input, options: Options & FollowOptions = {}): Result {
  return new Workspace(options).dereference(input, pickCallOptions(options));
}

/** A read-only view that follows a reference, and reads its file, only when it is touched. */
export function lazy<Result = PlainValue>(input: Input, options: Options & FollowOptions = {}): Result {
  return new Workspace(options).lazy(input, pickCallOptions(options));
}

/** Plain data from a lazy view, or from any input. `options` are those of `lazy`, and apply when it is no view yet. */
export function materialize<Result = PlainValue>(
  input: unknown,
  selection: MaterializeOptions = {},
  options: Options & FollowOptions = {},
): Result {
  const isInput = typeof input === 'string' || (typeof input === 'object' && input !== null && !findViewState(input));
  return materializeView(isInput ? lazy(input, options) : input, selection) as Result;
}

/** For each operation of an OpenAPI document, its parameters and request body as one inlined schema. */
export function tools(input: Input, options: Options & ToolOptions = {}): Tools {
  return new Workspace(options).tools(input, pickCallOptions(options));
}

export async function checkAsync(input?: Input, options: AsyncOptions = {}): Promise<Report> {
  return new Workspace(options).checkAsync(input, pickCallOptions(options));
}

export async function bundleAsync<Result = PlainValue>(
  input: Input,
  options: AsyncOptions & BundleOptions = {},
): Promise<Result> {
  return new Workspace(options).bundleAsync(input, pickCallOptions(options));
}

export async function inlineAsync<Result = PlainValue>(
  input: Input,
  options: AsyncOptions & InlineOptions = {},
): Promise<Result> {
  return new Workspace(options).inlineAsync(input, pickCallOptions(options));
}

export async function dereferenceAsync<Result = PlainValue>(
  input: Input,
  options: AsyncOptions & FollowOptions = {},
): Promise<Result> {
  return new Workspace(options).dereferenceAsync(input, pickCallOptions(options));
}
