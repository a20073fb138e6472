import type { Dialect } from '../dialects/types.js';
import type { Content } from '../document/parse/content.js';

export type FileStatus =
  /** `path` is the real path, after following symlinks. For `case`, it is the file that differs only in letter case. */
  | { status: 'file' | 'case'; path: string }
  /** `outside` and `missing-outside`: the path may not be read. `unstaged`: only in the working tree. */
  | { status: 'missing' | 'folder' | 'outside' | 'missing-outside' | 'unstaged' };

/** The resolver's only access to files and other documents. */
export interface DocumentStore {
  /** The normalized `file:` URI of the project root, with a trailing slash. */
  readonly rootUri: string;
  toUri(path: string): string;
  locate(path: string): FileStatus;
  /** Parses a file. The result may be a stripped document, which lacks the values that do not affect references. */
  readContent(path: string): Content;
  /** Like `readContent`, but never stripped. */
  readExactContent(path: string): Content;
  /** Lists the files that may declare an id. The key `id` is so common that it only counts when a draft needs it. */
  listFilesWithIds(includeBareId: boolean): readonly string[];
  /** Lists the files that are checked, and those that only supply targets. */
  listKnownFiles(): readonly string[];
  /** The path of a document that the caller supplied for this URI. */
  findPreloaded(uri: string): string | undefined;
  /** Asks the caller's loader for a URI that nothing else matched. Returns the path of the loaded document. */
  load(uri: string): string | undefined;
}

export interface MapEntry {
  /** A normalized URI prefix, or a full URI if `isFile` is set. */
  prefix: string;
  path: string;
  isFile: boolean;
  /** True for a vendored file. It gets no `file:` URI, so its relative references cannot reach local files. */
  isRemote?: boolean;
}

/** Marks a partial file: one that belongs to a larger, merged document. */
export interface PartOfSetting {
  /** The path of the merged document, or just a label if it is not a file. */
  mergedName: string;
  /** The pointer tokens at which the file's members are merged in. Unset if the file only refers into the document. */
  at: readonly string[] | undefined;
  /** The index of the override that says so. */
  overrideIndex: number;
}

export interface ResolveSettings {
  map: readonly MapEntry[];
  searchPath: readonly string[];
  /** Normalized URI prefixes, or paths that start with `/`. References that start with one are not resolved. */
  external: readonly string[];
  /** The default dialect, as a name or as the URI of a meta-schema. */
  dialect: string;
  findDialectOverride(path: string): Dialect | undefined;
  mergedDocumentNames: readonly string[];
  /** Lists the documents that a partial file belongs to. */
  listPartOf(path: string): readonly PartOfSetting[];
  /** Returns the file's `base` setting: a second directory against which its relative references are tried. */
  findBaseDirectory(path: string): string | undefined;
  /**
   * Replaces each main document with its merged form, and skips an overlay's references into the document it extends.
   */
  forArtifacts?: boolean;
  followExamples: boolean;
  dataKeywords: ReadonlySet<string>;
  /** Looks on disk before looking at declared ids, which avoids reading the whole project. */
  diskFirst?: boolean;
}
