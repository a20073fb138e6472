import { getOrInsert, once } from '../../base/collections.js';
import { getErrorMessage, getSystemErrorCode, SchemaRefError } from '../../base/error.js';
import { formatCount } from '../../base/wording.js';
import type { Settings } from '../../config/settings.js';
import { decode, type DecodedText } from '../../document/encoding.js';
import { detectFormat } from '../../document/formats.js';
import { createUnparsedContent, isText, parseContent, type Content } from '../../document/parse/content.js';
import { SourceMap } from '../../document/parse/source-map.js';
import { createLimitError, createSyntaxError } from '../../document/parse/syntax.js';
import type { DocumentStore, FileStatus } from '../../resolve/document-store.js';
import type { Source } from '../../sources/source.js';
import { pathToUri } from '../../uri/paths.js';
import { discoverFiles, type Discovery } from './discovery.js';
import { HeapGuard } from './heap-guard.js';
import type { MemoryFile } from './memory-file.js';
import { MENTIONS_BARE_ID, MENTIONS_DEFINITIONS, MENTIONS_ID, MENTIONS_REFERENCE, scanText } from './text-filter.js';

/** Keeps the text flags (see text-filter.ts) and the stripped document of each git blob between runs. */
export interface ContentCache {
  getTextFlags(id: string, path: string): number | undefined;
  loadContent(id: string, path: string, heap: HeapGuard): Content | undefined;
  mayContainWord(id: string, path: string, word: string): boolean;
  add(id: string, path: string, textFlags: number, content?: Content): void;
}

export interface FileStoreOptions {
  /** Documents that are not on disk, by path or URI. They take precedence over files. */
  memory?: ReadonlyMap<string, MemoryFile>;
  loader?: ((uri: string) => MemoryFile | undefined) | undefined;
  contentCache?: ContentCache | undefined;
  /** A store with the same content except at `changedPaths`. Its parsed files are reused. */
  parent?: { store: FileStore; changedPaths: ReadonlySet<string> };
  /** Files to check although the config does not include them, and files to treat as generated. */
  alsoCheck?: readonly string[];
  generated?: readonly string[];
  onProgress?: ((done: number, total: number) => void) | undefined;
}

/** What a run has asked of the store. The hook's cache saves this, to tell later whether a result still holds. */
export interface StoreInputs {
  /** Every path that was looked up, with the result. */
  lookups: ReadonlyMap<string, FileStatus>;
  /** The files that were read with `readExactContent`, for example to compare two schemas. */
  comparedFiles: string[];
  /** Whether files were searched for the draft-04 keyword `id`. */
  usesBareIds: boolean;
}

/** What has been read or computed for one file so far. */
interface FileState {
  text: DecodedText | undefined;
  textFlags: number | undefined;
  parsed: Content | undefined;
  /** The content without the values that no check reads. It is the full content if the cache had no record. */
  stripped: Content | undefined;
}

function createFileState(): FileState {
  return { text: undefined, textFlags: undefined, parsed: undefined, stripped: undefined };
}

/** Unparsed text is kept for the parse that may follow, unless it is large. */
const MAX_KEPT_TEXT_LENGTH = 64 * 1024;

/** The files of a project, each read and parsed at most once. */
export class FileStore implements DocumentStore {
  readonly rootUri: string;
  readonly heap: HeapGuard;

  readonly getDiscovery = once((): Discovery =>
    discoverFiles(this.source, this.settings, (path) => this.locate(path), this.options),
  );
  private readonly lookups = new Map<string, FileStatus>();
  private readonly exactContents = new Map<string, Content>();
  private readonly idFiles = new Map<boolean, string[]>();
  private readonly expectedIdFiles = new Map<boolean, Set<string>>();
  private readonly memory: Map<string, MemoryFile>;
  private readonly files = new Map<string, FileState>();
  private readonly sourceMaps = new Map<string, SourceMap>();
  private readonly unloadable = new Set<string>();

  constructor(
    readonly source: Source,
    readonly settings: Settings,
    private readonly options: FileStoreOptions = {},
  ) {
    this.rootUri = settings.rootUri;
    this.heap = options.parent?.store.heap ?? new HeapGuard();
    this.memory = new Map(options.memory);
  }

  /** Returns the inputs so far. They come from the memoized results, so no lookup can go unrecorded. */
  getInputs(): StoreInputs {
    return {
      lookups: this.lookups,
      comparedFiles: [...this.exactContents.keys()],
      usesBareIds: this.idFiles.has(true),
    };
  }

  /** Returns options for a store that has other settings and reuses the parsed files of this one. */
  createChildOptions(): FileStoreOptions {
    return { ...this.options, onProgress: undefined, parent: { store: this, changedPaths: new Set() } };
  }

  listKnownFiles(): string[] {
    const { candidates, targets } = this.getDiscovery();
    return [...candidates, ...targets];
  }

  /** Lists the files to check: those whose text mentions a reference or an id, and those that the user named. */
  listCheckedFiles(onlyFiles?: ReadonlySet<string>): string[] {
    const { candidates, named } = this.getDiscovery();
    return candidates.filter((path, index) => {
      if (onlyFiles && !onlyFiles.has(path)) return false;
      this.options.onProgress?.(index, candidates.length);
      const isChecked = named.has(path) || (this.getTextFlags(path) & (MENTIONS_REFERENCE | MENTIONS_ID)) !== 0;
      return isChecked && !isText(this.readContent(path));
    });
  }

  /** Lists the files that are not checked, but may contain definitions. */
  listDefinitionFiles(): string[] {
    return this.getDiscovery().candidates.filter((path) => this.getTextFlags(path) === MENTIONS_DEFINITIONS);
  }

  /** False only if the cache knows that no key or anchor of the file is this word. */
  mayContainWord(path: string, word: string): boolean {
    const { contentCache } = this.options;
    const id = contentCache && this.source.getBlobId(path);
    return id === undefined || (contentCache?.mayContainWord(id, path, word) ?? true);
  }

  toUri(path: string): string {
    return this.memory.get(path)?.uri ?? pathToUri(path, this.rootUri);
  }

  locate(path: string): FileStatus {
    if (this.memory.has(path)) return { status: 'file', path };
    return getOrInsert(this.lookups, path, () => this.source.locate(path, this.settings.mayRead));
  }

  /** Returns the stripped document if the cache has one, else the full content. */
  readContent(path: string): Content {
    const { contentCache } = this.options;
    const id = contentCache && this.source.getBlobId(path);
    if (!contentCache || id === undefined) return this.getParsedContent(path);
    return (this.getState(path).stripped ??=
      contentCache.loadContent(id, path, this.heap) ?? this.parseAndCache(path, id, contentCache));
  }

  private parseAndCache(path: string, id: string, contentCache: ContentCache): Content {
    const content = this.getParsedContent(path);
    // Reading can reveal a filtered blob, such as an LFS pointer. Its content came from disk and must not be cached.
    if (this.source.getBlobId(path) === id) contentCache.add(id, path, this.getTextFlags(path), content);
    return content;
  }

  /** Returns the full content, and records the file in `comparedFiles`. */
  readExactContent(path: string): Content {
    return getOrInsert(this.exactContents, path, () => this.getParsedContent(path));
  }

  /** Returns a view of this store that never gives stripped documents, because artifacts need every value. */
  toExactStore(): DocumentStore {
    if (!this.options.contentCache) return this;
    return {
      rootUri: this.rootUri,
      toUri: (path) => this.toUri(path),
      locate: (path) => this.locate(path),
      readContent: (path) => this.getParsedContent(path),
      readExactContent: (path) => this.getParsedContent(path),
      listFilesWithIds: (includeBareId) => this.listFilesWithIds(includeBareId),
      listKnownFiles: () => this.listKnownFiles(),
      findPreloaded: (uri) => this.findPreloaded(uri),
      load: (uri) => this.load(uri),
    };
  }

  listFilesWithIds(includeBareId: boolean): string[] {
    return getOrInsert(this.idFiles, includeBareId, () => {
      const wantedFlags = MENTIONS_ID | (includeBareId ? MENTIONS_BARE_ID : 0);
      const expected = this.expectedIdFiles.get(includeBareId);
      const files = this.listKnownFiles().filter(
        (path) =>
          expected?.has(path) !== false && !this.memory.has(path) && (this.getTextFlags(path) & wantedFlags) !== 0,
      );
      return [...(this.options.memory?.keys() ?? []), ...files];
    });
  }

  /** Limits `listFilesWithIds` to `paths`, so that other files are not scanned. `paths` must cover its result. */
  expectIdsOnlyIn(paths: readonly string[], includeBareId: boolean): void {
    this.expectedIdFiles.set(false, new Set(paths)).set(includeBareId, new Set(paths));
  }

  findPreloaded(uri: string): string | undefined {
    return this.memory.get(uri)?.uri === undefined ? undefined : uri;
  }

  /** Asks the caller's loader for a document. Returns its path in this store, which is the URI. */
  load(uri: string): string | undefined {
    const file = this.unloadable.has(uri) ? undefined : this.options.loader?.(uri);
    if (file) this.memory.set(uri, file);
    else if (this.options.loader) this.unloadable.add(uri);
    return file && uri;
  }

  getSourceMap(path: string): SourceMap {
    return getOrInsert(this.sourceMaps, path, () => {
      const file = this.memory.get(path);
      const state = this.getState(path);
      const text = file?.getText() ?? this.read(path, state);
      const name = file ? `memory.${file.format}` : path;
      const decoded = 'text' in text ? text : decode('');
      return new SourceMap(name, decoded, this.settings.limits, () => this.heap.beforeMappingSource(decoded.text));
    });
  }

  /** Returns the `MENTIONS_` flags of the file's text, without parsing it. */
  getTextFlags(path: string): number {
    const parentStore = this.findParentStore(path);
    if (parentStore) return parentStore.getTextFlags(path);
    const state = this.getState(path);
    return (state.textFlags ??= this.computeTextFlags(path, state));
  }

  private computeTextFlags(path: string, state: FileState): number {
    const { contentCache } = this.options;
    const id = contentCache && this.source.getBlobId(path);
    const cachedFlags = id === undefined ? undefined : contentCache?.getTextFlags(id, path);
    if (cachedFlags !== undefined) return cachedFlags;
    const read = this.memory.get(path)?.getText() ?? this.read(path, state);
    // An unreadable file might contain references. Flagging it gets it checked, and so reported.
    if (!('text' in read)) return MENTIONS_REFERENCE;
    const textFlags = scanText(read.text);
    if (!state.parsed && (textFlags !== 0 || read.text.length <= MAX_KEPT_TEXT_LENGTH)) state.text = read;
    if (id !== undefined && this.source.getBlobId(path) === id) contentCache?.add(id, path, textFlags);
    return textFlags;
  }

  private getState(path: string): FileState {
    return getOrInsert(this.files, path, createFileState);
  }

  private findParentStore(path: string): FileStore | undefined {
    const { parent } = this.options;
    return parent && !parent.changedPaths.has(path) && !this.memory.has(path) ? parent.store : undefined;
  }

  private getParsedContent(path: string): Content {
    const shared = this.memory.get(path)?.content ?? this.findParentStore(path)?.getParsedContent(path);
    if (shared) return shared;
    const state = this.getState(path);
    return (state.parsed ??= this.parse(path, state));
  }

  private parse(path: string, state: FileState): Content {
    const read = this.read(path, state);
    if (!('text' in read)) return read;
    state.text = undefined;
    const tooLarge = this.heap.beforeParsing(read.text, detectFormat(path));
    return tooLarge ? createUnparsedContent(tooLarge) : parseContent(path, read, this.settings.limits);
  }

  /** Returns the file's text or, if it cannot be read, a `Content` that holds only the problem. */
  private read(path: string, { text: kept }: FileState): DecodedText | Content {
    if (kept) return kept;
    const { fileSize } = this.settings.limits;
    try {
      const raw = this.source.read(path, fileSize);
      if (raw === undefined)
        return createUnparsedContent(
          createLimitError(`The file is larger than ${formatCount(fileSize, 'byte')}.`, 'fileSize', 0).problem,
        );
      const tooLarge = this.heap.beforeDecoding(raw.length);
      return tooLarge ? createUnparsedContent(tooLarge) : decode(raw);
    } catch (error) {
      if (error instanceof SchemaRefError) throw error;
      const reason = getSystemErrorCode(error) ?? getErrorMessage(error);
      return createUnparsedContent(
        createSyntaxError(
          `The file cannot be read (${reason}).`,
          path.includes('\uFFFD')
            ? 'Its name is not valid UTF-8: rename it.'
            : 'Check its permissions. Or, if nothing refers to it, exclude it.',
          0,
        ).problem,
      );
    }
  }
}
