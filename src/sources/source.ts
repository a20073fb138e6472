import type { FileStatus } from '../resolve/document-store.js';

export interface Listing {
  /** The files of the repository that git does not ignore. */
  files: string[];
  /** Directories that contain another repository. Their files can be targets but are not checked. */
  submodules: string[];
}

/** A set of files: the work tree, the index or a revision. Paths are relative to the project root, and use `/`. */
export interface Source {
  /** The project root, as an absolute native path. */
  readonly root: string;
  list(): Listing;
  /** Lists every file under a directory, including the files that git ignores. */
  listUnder(directory: string): string[];
  /** Finds out what is at a path. `mayRead` says which paths are allowed, and is called again after each symlink. */
  locate(path: string, mayRead: (path: string) => boolean): FileStatus;
  /** Returns `undefined` if the file has more than `maxBytes`. */
  read(path: string, maxBytes: number): Uint8Array | undefined;
  /** Returns the id of the file's git blob, or `undefined` if its content does not come from git. */
  getBlobId(path: string): string | undefined;
  /** Reads these files in one batch, if that is faster than reading them one by one. */
  preload(paths: Iterable<string>): Promise<void>;
}

export function isEmptySubmodule(source: Source, submodule: string): boolean {
  return source.listUnder(submodule).length === 0;
}

export function formatSubmoduleHint(submodule: string): string {
  const argument = /^[\w./-]+$/.test(submodule) ? submodule : `'${submodule.replaceAll("'", "'\\''")}'`;
  return `Run: git submodule update --init -- ${argument}`;
}
