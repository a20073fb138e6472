import { encode, type Decoded } from '../document/encoding.js';
import { isWithin } from '../uri/paths.js';
import type { FileStatus } from '../resolve/document-store.js';
import type { Listing, Source } from './source.js';

export interface PathMove {
  from: string;
  to: string;
}

export function movedPath(path: string, { from, to }: PathMove): string {
  return isWithin(path, from) ? to + path.slice(from.length) : path;
}

/** The files as they would be after a move and some edits. Nothing on disk changes. */
export class PendingSource implements Source {
  readonly root: string;

  constructor(
    private readonly real: Source,
    private readonly move: PathMove | undefined,
    /** By path after the move. */
    private readonly texts: ReadonlyMap<string, Decoded>,
  ) {
    this.root = real.root;
  }

  list(): Listing {
    const { files, submodules } = this.real.list();
    return { files: files.map((path) => this.after(path)), submodules };
  }

  listUnder(folder: string): string[] {
    const arriving = this.move ? [this.move.from, ...this.real.listUnder(this.move.from)] : [];
    const files = [...this.real.listUnder(this.before(folder)), ...arriving].map((path) => this.after(path));
    return files.filter((path) => isWithin(path, folder));
  }

  locate(path: string, mayRead: (path: string) => boolean): FileStatus {
    const { move } = this;
    if (move && isWithin(path, move.from) && !isWithin(path, move.to)) return { status: 'missing' };
    if (move && path !== move.to && isWithin(move.to, path)) return { status: 'folder' };
    const located = this.real.locate(this.before(path), mayRead);
    return 'path' in located ? { ...located, path: this.after(located.path) } : located;
  }

  read(path: string, maxBytes: number): Uint8Array | undefined {
    const edited = this.texts.get(path);
    return edited ? encode(edited) : this.real.read(this.before(path), maxBytes);
  }

  blobId(): undefined {
    return undefined;
  }

  preload(): Promise<void> {
    return Promise.resolve();
  }

  private after(path: string): string {
    return this.move ? movedPath(path, this.move) : path;
  }

  private before(path: string): string {
    return this.move ? movedPath(path, { from: this.move.to, to: this.move.from }) : path;
  }
}
