import type { Diagnostic, Report } from '../base/diagnostic.js';
import type { BundleOptions, InlineOptions, TextOptions } from '../config/types.js';
import { resolveEntry, resolveEntryOrMetaSchema } from '../diagnose/resolve-entry.js';
import type { PlainValue } from '../document/plain.js';
import { makeTools } from '../llm/tools/tool-maker.js';
import type { ToolOptions, Tools } from '../llm/tools/types.js';
import { formatArtifact, makeArtifact, type Artifact } from '../operations/build/artifact.js';
import { toNamedTargets } from '../operations/build/component-names.js';
import { checkProject } from '../operations/check/check.js';
import { Dereferencer } from '../operations/dereferencer.js';
import { getDocument } from '../resolve/typed-node.js';
import type { Project } from '../workspace/project.js';
import { toLibraryDiagnostic } from './hints.js';
import { ViewFactory } from './lazy.js';
import { materializeView } from './materialize.js';
import { assertCallOptions, assertNoPublishOptions } from './options.js';
import { toPlainArtifact } from './plain-artifact.js';
import { Session } from './session.js';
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
export class Workspace {
  readonly #session: Session;

  constructor(options: WorkspaceOptions<AsyncLoader> = {}) {
    this.#session = new Session(options);
  }

  /** Empties the caches, so that files are read and the loader is called again. */
  clear(): void {
    this.#session.clear();
  }

  /**
   * Finds broken and cyclic references, and returns them in a report. The default input is the working directory.
   *
   * @throws {SchemaRefError} The same codes as the `check` function.
   */
  check(input: Input = '.', options: InputOptions = {}): Report {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const path = 'path' in entry ? entry.path : getDocument(resolveEntry(project, project.resolver, entry)).path;
      const report = checkProject(project, { paths: path === '' ? [] : [path], withTargets: true }).createReport();
      return {
        ...report,
        diagnostics: report.diagnostics.map((diagnostic) => ({
          ...toLibraryDiagnostic(diagnostic),
          message: diagnostic.message + this.#session.describeLoaderFailure(diagnostic.uri),
        })),
      };
    });
  }

  /**
   * Combines the input and everything that it refers to into one document, which keeps its references.
   *
   * @throws {SchemaRefError} The same codes as the `bundle` function.
   */
  bundle<Result = PlainValue>(input: Input, options: InputOptions & BundleOptions = {}): Result {
    return toPlainArtifact(this.#buildArtifact('bundle', input, options), options.numbers) as Result;
  }

  /**
   * Like {@link Workspace.bundle}, but returns JSON or YAML text, with the exact key order and digits of the sources.
   *
   * @throws {SchemaRefError} The same codes as the `bundleText` function.
   */
  bundleText(input: Input, options: InputOptions & BundleOptions & TextOptions = {}): string {
    return formatArtifact(this.#buildArtifact('bundle', input, options));
  }

  /**
   * Replaces every reference with a copy of its target, and removes the definitions.
   *
   * @throws {SchemaRefError} The same codes as the `inline` function.
   */
  inline<Result = PlainValue>(input: Input, options: InputOptions & InlineOptions = {}): Result {
    return toPlainArtifact(this.#buildArtifact('inline', input, options), options.numbers) as Result;
  }

  /**
   * Like {@link Workspace.inline}, but returns JSON or YAML text, with the exact key order and digits of the sources.
   *
   * @throws {SchemaRefError} The same codes as the `inlineText` function.
   */
  inlineText(input: Input, options: InputOptions & InlineOptions & TextOptions = {}): string {
    return formatArtifact(this.#buildArtifact('inline', input, options));
  }

  /**
   * Replaces every `$ref` with its target. Shared targets become the same object, and recursion becomes a cycle.
   *
   * @throws {SchemaRefError} The same codes as the `dereference` function.
   */
  dereference<Result = PlainValue>(input: Input, options: InputOptions & FollowOptions = {}): Result {
    return materializeView(this.#createView(input, options, { diskFirst: false })) as Result;
  }

  /**
   * Returns a read-only view that follows a `$ref`, and reads its file, only when you access it.
   *
   * @throws {SchemaRefError} The same codes as the `lazy` function.
   */
  lazy<Result = PlainValue>(input: Input, options: InputOptions & FollowOptions = {}): Result {
    return this.#createView(input, options, { diskFirst: true }) as Result;
  }

  /**
   * Turns each operation of an OpenAPI document into a tool definition for a language model.
   *
   * @throws {SchemaRefError} The same codes as the `tools` function.
   */
  tools(input: Input, options: InputOptions & ToolOptions = {}): Tools {
    return this.#run(options, () => {
      assertNoPublishOptions(options);
      const { project, entry } = this.#session.open(input, options);
      const { tools, warnings } = makeTools(project, entry, options);
      this.#reportWarnings(warnings, options);
      for (const tool of tools.refused) tool.diagnostics = tool.diagnostics.map(toLibraryDiagnostic);
      return tools;
    });
  }

  /** Like {@link Workspace.check}, but the loader may return a promise. */
  checkAsync(input?: Input, options?: InputOptions): Promise<Report> {
    return this.#session.runAsync(() => this.check(input, options));
  }

  /** Like {@link Workspace.bundle}, but the loader may return a promise. */
  bundleAsync<Result = PlainValue>(input: Input, options?: InputOptions & BundleOptions): Promise<Result> {
    return this.#session.runAsync(() => this.bundle<Result>(input, options));
  }

  /** Like {@link Workspace.bundleText}, but the loader may return a promise. */
  bundleTextAsync(input: Input, options?: InputOptions & BundleOptions & TextOptions): Promise<string> {
    return this.#session.runAsync(() => this.bundleText(input, options));
  }

  /** Like {@link Workspace.inline}, but the loader may return a promise. */
  inlineAsync<Result = PlainValue>(input: Input, options?: InputOptions & InlineOptions): Promise<Result> {
    return this.#session.runAsync(() => this.inline<Result>(input, options));
  }

  /** Like {@link Workspace.inlineText}, but the loader may return a promise. */
  inlineTextAsync(input: Input, options?: InputOptions & InlineOptions & TextOptions): Promise<string> {
    return this.#session.runAsync(() => this.inlineText(input, options));
  }

  /** Like {@link Workspace.dereference}, but the loader may return a promise. */
  dereferenceAsync<Result = PlainValue>(input: Input, options?: InputOptions & FollowOptions): Promise<Result> {
    return this.#session.runAsync(() => this.dereference<Result>(input, options));
  }

  /** Like {@link Workspace.tools}, but the loader may return a promise. */
  toolsAsync(input: Input, options?: InputOptions & ToolOptions): Promise<Tools> {
    return this.#session.runAsync(() => this.tools(input, options));
  }

  #run<Result>(options: object, work: () => Result): Result {
    assertCallOptions(options);
    return this.#session.run(work);
  }

  #reportWarnings(warnings: readonly Diagnostic[], { onWarning }: InputOptions): void {
    // A run with pending loads will be repeated, so reporting its warnings would duplicate them.
    if (!this.#session.hasPendingLoads()) for (const warning of warnings) onWarning?.(toLibraryDiagnostic(warning));
  }

  #buildArtifact(
    mode: 'bundle' | 'inline',
    input: Input,
    options: InputOptions & BundleOptions & InlineOptions & TextOptions,
  ): Artifact & { project: Project } {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const namedTargets = toNamedTargets(options.names, {
        root: project.root,
        cwd: this.#session.options.cwd ?? process.cwd(),
      });
      const artifact = makeArtifact(project, entry, { ...options, namedTargets, mode });
      this.#reportWarnings(artifact.warnings, options);
      return { ...artifact, project };
    });
  }

  /** `diskFirst` prefers a file on disk to a schema with that path as its id, to avoid reading the whole project. */
  #createView(input: Input, options: InputOptions & FollowOptions, { diskFirst }: { diskFirst: boolean }): unknown {
    return this.#run(options, () => {
      assertNoPublishOptions(options);
      const { project, entry } = this.#session.open(input, options);
      const resolver = project.createArtifactResolver({ diskFirst });
      const root = resolveEntryOrMetaSchema(project, resolver, entry);
      const dereferencer = new Dereferencer(project, resolver.scopeToEntries([root]), options.siblings ?? 'spec');
      const factory = new ViewFactory(dereferencer, options.numbers ?? 'strict', (work) => this.#session.run(work));
      return factory.getView(root);
    });
  }
}
