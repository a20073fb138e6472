import type { Diagnostic, Report } from '../base/diagnostic.js';
import type { BundleOptions, InlineOptions, TextOptions } from '../config/types.js';
import { resolveEntry } from '../diagnose/resolve-entry.js';
import type { PlainValue } from '../document/plain.js';
import { makeTools } from '../llm/tools/tool-maker.js';
import type { ToolOptions, Tools } from '../llm/tools/types.js';
import { formatArtifact, makeArtifact, type Artifact } from '../operations/build/artifact.js';
import { checkProject } from '../operations/check/check.js';
import { Follower } from '../operations/follower.js';
import { getDocument } from '../resolve/typed-node.js';
import type { Project } from '../workspace/project.js';
import { toLibraryDiagnostic } from './hints.js';
import { ViewFactory } from './lazy.js';
import { materializeView } from './materialize.js';
import { assertCallOptions } from './options.js';
import { toPlainArtifact } from './plain-artifact.js';
import { Session } from './session.js';
import type { AsyncLoader, FollowOptions, Input, InputOptions, WorkspaceOptions } from './types.js';

/**
 * Remembers the files that it has parsed and the documents that its loader has returned, until `clear()`. Each method
 * that may need the loader has a twin that ends in `Async`, for a loader that returns promises.
 */
export class Workspace {
  readonly #session: Session;

  constructor(options: WorkspaceOptions<AsyncLoader> = {}) {
    this.#session = new Session(options);
  }

  /** Forgets everything, so that changed files are read again. */
  clear(): void {
    this.#session.clear();
  }

  /** Findings are returned, not thrown. Without `input`, everything below the working directory is checked. */
  check(input: Input = '.', options: InputOptions = {}): Report {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const path = 'path' in entry ? entry.path : getDocument(resolveEntry(project, project.resolver, entry)).path;
      const report = checkProject(project, { paths: path === '' ? [] : [path], withTargets: true }).createReport();
      return {
        ...report,
        diagnostics: report.diagnostics.map((each) => ({
          ...toLibraryDiagnostic(each),
          message: each.message + this.#session.describeLoaderFailure(each.uri),
        })),
      };
    });
  }

  bundle<Result = PlainValue>(input: Input, options: InputOptions & BundleOptions = {}): Result {
    return toPlainArtifact(this.#artifact('bundle', input, options), options.numbers) as Result;
  }

  /** The same bytes as the command writes: source digits and key order are kept. */
  bundleText(input: Input, options: InputOptions & BundleOptions & TextOptions = {}): string {
    return formatArtifact(this.#artifact('bundle', input, options));
  }

  inline<Result = PlainValue>(input: Input, options: InputOptions & InlineOptions = {}): Result {
    return toPlainArtifact(this.#artifact('inline', input, options), options.numbers) as Result;
  }

  inlineText(input: Input, options: InputOptions & InlineOptions & TextOptions = {}): string {
    return formatArtifact(this.#artifact('inline', input, options));
  }

  /** Plain objects in which shared targets are shared and recursion is a real cycle. */
  dereference<Result = PlainValue>(input: Input, options: InputOptions & FollowOptions = {}): Result {
    return materializeView(this.#view(input, options, false)) as Result;
  }

  /** A read-only view that follows a reference, and reads its file, only when it is touched. */
  lazy<Result = PlainValue>(input: Input, options: InputOptions & FollowOptions = {}): Result {
    return this.#view(input, options, true) as Result;
  }

  /** For each operation of an OpenAPI document, its parameters and request body as one inlined schema. */
  tools(input: Input, options: InputOptions & ToolOptions = {}): Tools {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const { tools, warnings } = makeTools(project, entry, options);
      this.#warn(warnings, options);
      for (const tool of tools.refused) tool.diagnostics = tool.diagnostics.map(toLibraryDiagnostic);
      return tools;
    });
  }

  checkAsync(input?: Input, options?: InputOptions): Promise<Report> {
    return this.#session.runAsync(() => this.check(input, options));
  }

  bundleAsync<Result = PlainValue>(input: Input, options?: InputOptions & BundleOptions): Promise<Result> {
    return this.#session.runAsync(() => this.bundle<Result>(input, options));
  }

  bundleTextAsync(input: Input, options?: InputOptions & BundleOptions & TextOptions): Promise<string> {
    return this.#session.runAsync(() => this.bundleText(input, options));
  }

  inlineAsync<Result = PlainValue>(input: Input, options?: InputOptions & InlineOptions): Promise<Result> {
    return this.#session.runAsync(() => this.inline<Result>(input, options));
  }

  inlineTextAsync(input: Input, options?: InputOptions & InlineOptions & TextOptions): Promise<string> {
    return this.#session.runAsync(() => this.inlineText(input, options));
  }

  dereferenceAsync<Result = PlainValue>(input: Input, options?: InputOptions & FollowOptions): Promise<Result> {
    return this.#session.runAsync(() => this.dereference<Result>(input, options));
  }

  toolsAsync(input: Input, options?: InputOptions & ToolOptions): Promise<Tools> {
    return this.#session.runAsync(() => this.tools(input, options));
  }

  #run<Result>(options: object, work: () => Result): Result {
    assertCallOptions(options);
    return this.#session.run(work);
  }

  #warn(warnings: readonly Diagnostic[], { onWarning }: InputOptions): void {
    if (!this.#session.hasPendingLoads()) for (const warning of warnings) onWarning?.(toLibraryDiagnostic(warning));
  }

  #artifact(
    mode: 'bundle' | 'inline',
    input: Input,
    options: InputOptions & BundleOptions & InlineOptions & TextOptions,
  ): Artifact & { project: Project } {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const artifact = makeArtifact(project, entry, { ...options, mode });
      this.#warn(artifact.warnings, options);
      return { ...artifact, project };
    });
  }

  #view(input: Input, options: InputOptions & FollowOptions, diskFirst: boolean): unknown {
    return this.#run(options, () => {
      const { project, entry } = this.#session.open(input, options);
      const resolver = project.createArtifactResolver({ diskFirst });
      const follower = new Follower(project, resolver, options.siblings === 'merge');
      const viewer = new ViewFactory(follower, options.numbers ?? 'strict', (work) => this.#session.run(work));
      return viewer.getView(resolveEntry(project, resolver, entry));
    });
  }
}
