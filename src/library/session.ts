// The state that a library workspace keeps between calls: parsed files, and the documents that its loader returned.
import { fileURLToPath } from 'node:url';
import { getOrInsert } from '../base/collections.js';
import { getErrorMessage, SchemaRefError, createUsageError } from '../base/error.js';
import type { Limits } from '../base/limits.js';
import { resolveSettings } from '../config/settings.js';
import type { Config } from '../config/types.js';
import { decode } from '../document/encoding.js';
import { fromPlain } from '../document/plain.js';
import { writeJson } from '../document/write/json.js';
import { DiskSource, UnlistedSource } from '../sources/disk.js';
import { findGit } from '../sources/git/directories.js';
import { isFileUri, normalizeUri, URI_START } from '../uri/uri.js';
import { toEntry, parseEntry, type Entry } from '../workspace/entry.js';
import { createMemoryFile, type MemoryFile } from '../workspace/files/memory-file.js';
import { findProjectRoot, toProjectPath, type ProjectRoot } from '../workspace/open.js';
import { Project } from '../workspace/project.js';
import { toLibraryError } from './hints.js';
import { parseWorkspaceOptions } from './options.js';
import type { AsyncLoader, DocumentSource, Input, InputOptions, WorkspaceOptions } from './types.js';

export interface OpenedInput {
  project: Project;
  entry: Entry;
}

const INPUT_VALUE_NAME = '<input>';

function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && value !== null && 'then' in value && typeof value.then === 'function';
}

function toMemoryFile(source: DocumentSource, name: string, limits: Limits, uri?: string): MemoryFile {
  if (typeof source === 'string' || source instanceof Uint8Array) return createMemoryFile(name, source, limits, uri);
  const root = fromPlain(source, limits.nesting);
  return {
    uri,
    format: 'json',
    content: { format: 'json', roots: [root], problems: [], declaredIds: [] },
    getText: () => decode(writeJson(root)),
  };
}

export class Session {
  /** Set during `runAsync`: the URIs that need the loader are collected here instead of being loaded. */
  private pendingUris: Set<string> | undefined;
  private readonly optionsConfig: Config;
  /** One project per root, whose parsed files are shared by the projects that `open` creates for each call. */
  private readonly baseProjects = new Map<string, { base: Project; documents: Map<string, MemoryFile> }>();
  private readonly loaded = new Map<string, DocumentSource | undefined>();
  private readonly parsed = new Map<string, MemoryFile>();
  private readonly loaderErrors = new Map<string, unknown>();

  constructor(readonly options: WorkspaceOptions<AsyncLoader>) {
    this.optionsConfig = parseWorkspaceOptions(options);
  }

  clear(): void {
    for (const cache of [this.baseProjects, this.loaded, this.parsed, this.loaderErrors]) cache.clear();
  }

  /** Opens a project for one call, and returns it with the entry that the input names. */
  open(rawInput: Input, { baseUri, fragment }: InputOptions): OpenedInput {
    const input = rawInput instanceof URL ? rawInput.href : rawInput;
    const { cwd = process.cwd(), root, config } = this.options;
    const parsedEntry =
      typeof input === 'string'
        ? parseEntry(isFileUri(input) ? fileUrlToPathWithFragment(input) : input, cwd)
        : undefined;
    const isPath = parsedEntry !== undefined && !parsedEntry.isUri;
    // For a document passed as a value, no config or other files are searched for unless the options ask for it.
    const isStandalone =
      parsedEntry === undefined && root === undefined && typeof config !== 'string' && !this.optionsConfig.include;
    const projectRoot = findProjectRoot({
      cwd,
      root: isStandalone ? cwd : root,
      config: isStandalone ? false : config,
      inputPaths: isPath ? [parsedEntry.name] : [],
    });
    const { base, documents } = getOrInsert(this.baseProjects, `${isStandalone} ${projectRoot.root}`, () =>
      this.openBaseProject(projectRoot, isStandalone),
    );

    const memory = new Map(documents);
    let entry: Entry;
    if (parsedEntry) entry = toEntry(parsedEntry, projectRoot);
    else {
      const [path, uri] = this.resolveDocumentName(baseUri ?? INPUT_VALUE_NAME, projectRoot);
      memory.set(path, toMemoryFile(input, path, base.settings.limits, uri));
      entry = { path, fragment: '' };
    }
    if (fragment !== undefined) entry.fragment = fragment.replace(/^#/, '');
    const project = Project.open(base.source, base.settings, base.git, {
      memory,
      alsoCheck: 'path' in entry ? [entry.path] : [],
      loader: this.options.loader && ((uri) => this.load(uri, base.settings.limits)),
      parent: { store: base.store, changedPaths: new Set() },
    });
    return { project, entry };
  }

  /** True if the current run will be repeated after more documents are loaded. */
  hasPendingLoads(): boolean {
    return Boolean(this.pendingUris?.size);
  }

  /** Returns a sentence to append to a message about `uri` if the loader threw for it, otherwise ''. */
  describeLoaderFailure(uri = ''): string {
    return this.loaderErrors.has(uri) ? ` The loader failed: ${getErrorMessage(this.loaderErrors.get(uri))}` : '';
  }

  /**
   * Runs `work`, and rewrites the hints of any error for the library. A loader failure behind it becomes its `cause`.
   */
  run<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof SchemaRefError) || error.uri === undefined || !this.loaderErrors.has(error.uri))
        throw toLibraryError(error);
      const details = { ...error, cause: this.loaderErrors.get(error.uri) };
      throw toLibraryError(
        new SchemaRefError(error.code, error.message + this.describeLoaderFailure(error.uri), details),
      );
    }
  }

  /**
   * Runs the synchronous `work` with an asynchronous loader. Each run collects the URIs that it is missing. Those are
   * loaded in parallel and `work` runs again, until a run needs no new URI.
   */
  async runAsync<Result>(work: () => Result): Promise<Result> {
    for (const uri of this.loaderErrors.keys()) this.loaded.delete(uri);
    for (;;) {
      const missingUris = new Set<string>();
      this.pendingUris = missingUris;
      try {
        const result = this.run(work);
        if (missingUris.size === 0) return result;
      } catch (error) {
        if (missingUris.size === 0) throw error;
      } finally {
        this.pendingUris = undefined;
      }
      await Promise.all(Array.from(missingUris, (uri) => this.loadAsync(uri)));
    }
  }

  private async loadAsync(uri: string): Promise<void> {
    try {
      this.loaded.set(uri, await this.options.loader?.(uri));
      this.loaderErrors.delete(uri);
    } catch (error) {
      this.loaded.set(uri, undefined);
      this.loaderErrors.set(uri, error);
    }
  }

  private load(uri: string, limits: Limits): MemoryFile | undefined {
    if (this.pendingUris && !this.loaded.has(uri)) this.pendingUris.add(uri);
    else if (!this.loaded.has(uri)) this.loadSync(uri);
    const source = this.loaded.get(uri) ?? undefined;
    return source === undefined
      ? undefined
      : getOrInsert(this.parsed, uri, () => toMemoryFile(source, uri, limits, uri));
  }

  private loadSync(uri: string): void {
    let source: ReturnType<AsyncLoader>;
    try {
      source = this.options.loader?.(uri);
    } catch (error) {
      this.loaderErrors.set(uri, error);
      return;
    }
    if (isPromise(source)) {
      source.catch(() => undefined);
      throw createUsageError('The loader returned a promise.', 'Use an async form, such as bundleAsync.');
    }
    this.loaded.set(uri, source);
    this.loaderErrors.delete(uri);
  }

  /**
   * Converts a `baseUri` or a key of `documents` to the path that identifies the document, and its URI if not a file.
   */
  private resolveDocumentName(name: string, projectRoot: ProjectRoot): [path: string, uri: string | undefined] {
    if (URI_START.test(name) && !isFileUri(name)) return [normalizeUri(name), normalizeUri(name)];
    const file = isFileUri(name) ? fileUrlToPathWithFragment(name) : name;
    return [toProjectPath(projectRoot, /[\\/]$/.test(file) ? file + INPUT_VALUE_NAME : file), undefined];
  }

  private openBaseProject(
    projectRoot: ProjectRoot,
    isStandalone: boolean,
  ): { base: Project; documents: Map<string, MemoryFile> } {
    const { readFiles = true, documents = {} } = this.options;
    const shouldListFiles = readFiles && !isStandalone;
    const git = shouldListFiles ? findGit(projectRoot.root) : undefined;
    const source = shouldListFiles
      ? new DiskSource(projectRoot.root, git)
      : new UnlistedSource(projectRoot.root, readFiles);
    const settings = resolveSettings(source, {
      file: projectRoot.file,
      given: this.optionsConfig,
      cwd: projectRoot.cwd,
    });
    const { limits } = settings;
    const files = Object.entries(documents).map(([name, document]): [string, MemoryFile] => {
      const [path, uri] = this.resolveDocumentName(name, projectRoot);
      return [path, toMemoryFile(document, path, limits, uri)];
    });
    return { base: Project.open(source, settings, git), documents: new Map(files) };
  }
}

/** `file:///api/a.json#/b` -> `/api/a.json#/b`. */
function fileUrlToPathWithFragment(url: string): string {
  try {
    return fileURLToPath(url) + new URL(url).hash;
  } catch (error) {
    throw createUsageError(`${url} is not a valid file URL on this system: ${getErrorMessage(error)}.`, 'Pass a path.');
  }
}
