import { once, remember } from '../../base/collections.js';
import { messageOf, SchemaRefError, systemCode } from '../../base/error.js';
import { plural } from '../../base/wording.js';
import type { Settings } from '../../config/settings.js';
import { decode, type Decoded } from '../../document/encoding.js';
import { formatOf } from '../../document/formats.js';
import { brokenContent, isText, parseContent, type Content } from '../../document/parse/content.js';
import { SourceMap } from '../../document/parse/source-map.js';
import { limitError, syntaxError } from '../../document/parse/syntax.js';
import type { DocumentStore, FileStatus } from '../../resolve/document-store.js';
import type { Source } from '../../sources/source.js';
import { pathToUri } from '../../uri/paths.js';
import { discover, type Discovery } from './discovery.js';
import { HeapGuard } from './heap-guard.js';
import type { MemoryFile } from './memory-file.js';
import { MENTIONS_BARE_ID, MENTIONS_DEFINITIONS, MENTIONS_ID, MENTIONS_REFERENCE, mentionsIn } from './text-filter.js';

/** What is remembered of blobs between runs. */
export interface Outlines {
  mentions(id: string, path: string): number | undefined;
  content(id: string, path: string, heap: HeapGuard): Content | undefined;
  mayHold(id: string, path: string, word: string): boolean;
  keep(id: string, path: string, mentions: number, content?: Content): void;
}

export interface FileStoreOptions {
  memory?: ReadonlyMap<string, MemoryFile>;
  loader?: ((uri: string) => MemoryFile | undefined) | undefined;
  outlines?: Outlines | undefined;
  /** A store that has the same content for all paths but those named, so that they are parsed once. */
  twin?: { store: FileStore; differing: ReadonlySet<string> };
  /** Files to check although the config does not include them, and files to treat as generated. */
  alsoCheck?: readonly string[];
  generated?: readonly string[];
  onProgress?: ((done: number, total: number) => void) | undefined;
}

export interface StoreInputs {
  /** Every path that was looked for, with the answer. */
  located: ReadonlyMap<string, FileStatus>;
  /** The files whose exact values were asked for. */
  compared: string[];
  usesBareIds: boolean;
}

/** What has been worked out about a file so far. */
interface FileState {
  text: Decoded | undefined;
  mentions: number | undefined;
  parsed: Content | undefined;
  /** Without the values that no check reads. */
  outline: Content | undefined;
}

function unreadFile(): FileState {
  return { text: undefined, mentions: undefined, parsed: undefined, outline: undefined };
}

/** Unparsed text is kept for the parse that may follow, unless it is large. */
const LARGEST_TEXT_KEPT = 64 * 1024;

/** The files of a project, each read and parsed at most once. */
export class FileStore implements DocumentStore {
  readonly rootUri: string;
  readonly heap: HeapGuard;

  readonly discovery = once((): Discovery =>
    discover(this.source, this.settings, (path) => this.locate(path), this.options),
  );
  private readonly located = new Map<string, FileStatus>();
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
    this.heap = options.twin?.store.heap ?? new HeapGuard();
    this.memory = new Map(options.memory);
  }

  /** All that has been asked so far. It is read off the remembered answers, so no question can go unrecorded. */
  inputs(): StoreInputs {
    return { located: this.located, compared: [...this.exactContents.keys()], usesBareIds: this.idFiles.has(true) };
  }

  /** For a store of the same files under other settings. */
  optionsForTwin(): FileStoreOptions {
    return { ...this.options, onProgress: undefined, twin: { store: this, differing: new Set() } };
  }

  knownFiles(): string[] {
    const { candidates, targets } = this.discovery();
    return [...candidates, ...targets];
  }

  /** The files to check: those that mention a reference or an id, and any that were named. */
  checkedFiles(among?: ReadonlySet<string>): string[] {
    const { candidates, named } = this.discovery();
    return candidates.filter((path, at) => {
      if (among && !among.has(path)) return false;
      this.options.onProgress?.(at, candidates.length);
      const isChecked = named.has(path) || (this.mentionsOf(path) & (MENTIONS_REFERENCE | MENTIONS_ID)) !== 0;
      return isChecked && !isText(this.content(path));
    });
  }

  /** The files that are not checked, but may hold definitions. */
  definitionFiles(): string[] {
    return this.discovery().candidates.filter((path) => this.mentionsOf(path) === MENTIONS_DEFINITIONS);
  }

  /** False only if the cache knows that no key or anchor of the file is this word. */
  mayHold(path: string, word: string): boolean {
    const { outlines } = this.options;
    const id = outlines && this.source.blobId(path);
    return id === undefined || (outlines?.mayHold(id, path, word) ?? true);
  }

  uriOf(path: string): string {
    return this.memory.get(path)?.uri ?? pathToUri(path, this.rootUri);
  }

  locate(path: string): FileStatus {
    if (this.memory.has(path)) return { status: 'file', path };
    return remember(this.located, path, () => this.source.locate(path, this.settings.mayRead));
  }

  content(path: string): Content {
    const { outlines } = this.options;
    const id = outlines && this.source.blobId(path);
    if (!outlines || id === undefined) return this.parsed(path);
    return (this.stateOf(path).outline ??=
      outlines.content(id, path, this.heap) ?? this.parsedAndKept(path, id, outlines));
  }

  private parsedAndKept(path: string, id: string, outlines: Outlines): Content {
    const content = this.parsed(path);
    if (this.source.blobId(path) === id) outlines.keep(id, path, this.mentionsOf(path), content);
    return content;
  }

  exactContent(path: string): Content {
    return remember(this.exactContents, path, () => this.parsed(path));
  }

  /** The same store without outlines, as artifacts need it. */
  exact(): DocumentStore {
    if (!this.options.outlines) return this;
    return {
      rootUri: this.rootUri,
      uriOf: (path) => this.uriOf(path),
      locate: (path) => this.locate(path),
      content: (path) => this.parsed(path),
      exactContent: (path) => this.parsed(path),
      filesWithIds: (includeBareId) => this.filesWithIds(includeBareId),
      knownFiles: () => this.knownFiles(),
      preloaded: (uri) => this.preloaded(uri),
      load: (uri) => this.load(uri),
    };
  }

  filesWithIds(includeBareId: boolean): string[] {
    return remember(this.idFiles, includeBareId, () => {
      const wanted = MENTIONS_ID | (includeBareId ? MENTIONS_BARE_ID : 0);
      const expected = this.expectedIdFiles.get(includeBareId);
      const files = this.knownFiles().filter(
        (path) => expected?.has(path) !== false && !this.memory.has(path) && (this.mentionsOf(path) & wanted) !== 0,
      );
      return [...(this.options.memory?.keys() ?? []), ...files];
    });
  }

  /** `paths` hold all the files that `filesWithIds(includeBareId)` would find. */
  expectIdsOnlyIn(paths: readonly string[], includeBareId: boolean): void {
    this.expectedIdFiles.set(false, new Set(paths)).set(includeBareId, new Set(paths));
  }

  preloaded(uri: string): string | undefined {
    return this.memory.get(uri)?.uri === undefined ? undefined : uri;
  }

  load(uri: string): string | undefined {
    const file = this.unloadable.has(uri) ? undefined : this.options.loader?.(uri);
    if (file) this.memory.set(uri, file);
    else if (this.options.loader) this.unloadable.add(uri);
    return file && uri;
  }

  sourceMap(path: string): SourceMap {
    return remember(this.sourceMaps, path, () => {
      const file = this.memory.get(path);
      const state = this.stateOf(path);
      const text = file?.text() ?? this.read(path, state);
      const name = file ? `memory.${file.format}` : path;
      const decoded = 'text' in text ? text : decode('');
      return new SourceMap(name, decoded, this.settings.limits, () => this.heap.beforeMappingSource(decoded.text));
    });
  }

  mentionsOf(path: string): number {
    const twin = this.twinFor(path);
    if (twin) return twin.mentionsOf(path);
    const state = this.stateOf(path);
    return (state.mentions ??= this.findMentions(path, state));
  }

  private findMentions(path: string, state: FileState): number {
    const { outlines } = this.options;
    const id = outlines && this.source.blobId(path);
    const known = id === undefined ? undefined : outlines?.mentions(id, path);
    if (known !== undefined) return known;
    const read = this.memory.get(path)?.text() ?? this.read(path, state);
    // A file that cannot be read might mention anything, so it must not pass in silence.
    if (!('text' in read)) return MENTIONS_REFERENCE;
    const mentions = mentionsIn(read.text);
    if (!state.parsed && (mentions !== 0 || read.text.length <= LARGEST_TEXT_KEPT)) state.text = read;
    if (id !== undefined && this.source.blobId(path) === id) outlines?.keep(id, path, mentions);
    return mentions;
  }

  private stateOf(path: string): FileState {
    return remember(this.files, path, unreadFile);
  }

  private twinFor(path: string): FileStore | undefined {
    const { twin } = this.options;
    return twin && !twin.differing.has(path) && !this.memory.has(path) ? twin.store : undefined;
  }

  private parsed(path: string): Content {
    const ready = this.memory.get(path)?.content ?? this.twinFor(path)?.parsed(path);
    if (ready) return ready;
    const state = this.stateOf(path);
    return (state.parsed ??= this.parse(path, state));
  }

  private parse(path: string, state: FileState): Content {
    const read = this.read(path, state);
    if (!('text' in read)) return read;
    state.text = undefined;
    const tooLarge = this.heap.beforeParsing(read.text, formatOf(path));
    return tooLarge ? brokenContent(tooLarge) : parseContent(path, read, this.settings.limits);
  }

  private read(path: string, { text: kept }: FileState): Decoded | Content {
    if (kept) return kept;
    const { fileSize } = this.settings.limits;
    try {
      const raw = this.source.read(path, fileSize);
      if (raw === undefined)
        return brokenContent(limitError(`The file is larger than ${plural(fileSize, 'byte')}.`, 'fileSize', 0).problem);
      const tooLarge = this.heap.beforeDecoding(raw.length);
      return tooLarge ? brokenContent(tooLarge) : decode(raw);
    } catch (error) {
      if (error instanceof SchemaRefError) throw error;
      const reason = systemCode(error) ?? messageOf(error);
      return brokenContent(
        syntaxError(
          `The file cannot be read (${reason}).`,
          path.includes('\uFFFD') ? 'Its name is not valid UTF-8: rename it.' : 'Check its permissions, or exclude it.',
          0,
        ).problem,
      );
    }
  }
}
