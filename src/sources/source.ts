import type { FileStatus } from '../resolve/document-store.js';

export interface Listing {
  /** The files of the repository that git does not ignore. */
  files: string[];
  /** Folders that hold another repository. Their files can be targets but are not checked. */
  submodules: string[];
}

/** A set of files: the work tree, the index or a revision. Paths are from the root, with `/`. */
export interface Source {
  /** The root as an absolute path of this system. */
  readonly root: string;
  list(): Listing;
  /** Every file below a folder, ignored or not. */
  listUnder(folder: string): string[];
  /** `mayRead` says which paths are within bounds; it is asked again after each symbolic link. */
  locate(path: string, mayRead: (path: string) => boolean): FileStatus;
  /** Returns `undefined` if the file has more than `maxBytes`. */
  read(path: string, maxBytes: number): Uint8Array | undefined;
  /** Set when the content comes from git. */
  getBlobId(path: string): string | undefined;
  /** Fetches these files in one go, where that is quicker than one by one. */
  preload(paths: Iterable<string>): Promise<void>;
}
