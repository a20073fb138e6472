import type { Dialect } from '../dialects/types.js';
import type { Content } from '../document/parse/content.js';

export type FileStatus =
  /** `path` is the real one, after symbolic links. For `case` it is the file that differs only in letter case. */
  | { status: 'file' | 'case'; path: string }
  /** `outside` is there but off limits; `beyond` is off limits and not there; `unstaged` is only in the work tree. */
  | { status: 'missing' | 'folder' | 'outside' | 'beyond' | 'unstaged' };

/** All that the engine needs from the outside world. */
export interface DocumentStore {
  /** The canonical `file:` URI of the root, with a final slash. */
  readonly rootUri: string;
  toUri(path: string): string;
  locate(path: string): FileStatus;
  /** May be an outline, which leaves out the values that have no bearing on references. */
  readContent(path: string): Content;
  readExactContent(path: string): Content;
  /** The files that may declare an id. A bare `id` is so common that it is looked for only when a draft needs it. */
  listFilesWithIds(includeBareId: boolean): readonly string[];
  /** The files that are checked or supply targets. */
  listKnownFiles(): readonly string[];
  /** The path of a document that the caller supplied for this URI. */
  findPreloaded(uri: string): string | undefined;
  /** The last resort: asks the caller's loader. */
  load(uri: string): string | undefined;
}

export interface MapEntry {
  /** Canonical. */
  prefix: string;
  path: string;
  isFile: boolean;
  /** A download. Its place on disk is no name of it, so its references cannot reach local files. */
  isRemote?: boolean;
}

/** Says that a file is a part of a larger document. */
export interface PartOfSetting {
  /** That document's path, or only a label. */
  mergedName: string;
  /** Where the file's members are merged in. Unset if the file only refers into the whole. */
  at: readonly string[] | undefined;
}

export interface ResolveSettings {
  map: readonly MapEntry[];
  searchPath: readonly string[];
  /** Canonical URI prefixes. */
  external: readonly string[];
  /** A dialect's name, or the URI of a meta-schema. */
  dialect: string;
  findDialectOverride(path: string): Dialect | undefined;
  mergedDocumentNames: readonly string[];
  findPartOf(path: string): PartOfSetting | undefined;
  /** The folder at which the paths in this file may also start. */
  findBaseDirectory(path: string): string | undefined;
  /** Show each whole with its parts merged in, and leave alone what an overlay says of its target. */
  forArtifacts?: boolean;
  followExamples: boolean;
  dataKeywords: ReadonlySet<string>;
  /** Prefer a file that exists to an id that names it, which spares reading the whole project. */
  diskFirst?: boolean;
}
