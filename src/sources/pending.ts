import { encode, type DecodedText } from '../document/encoding.js';
import { isWithin } from '../uri/paths.js';
import type { FileStatus } from '../resolve/document-store.js';
import type { Listing, Source } from './source.js';

export interface PathMove {
  from: string;
  to: string;
}

/** `old/a.json` with a move from `old` to `new` -> `new/a.json`. Paths outside `from` do not change. */
export function applyPathMove(path: string, { from, to }: PathMove): string {
  return isWithin(path, from) ? to + path.slice(from.length) : path;
}

/** The files as they would be after a move and some edits. Nothing on disk changes. */
export class PendingSource implements Source {
  readonly root: string;

  constructor(
    private readonly original: Source,
    private readonly move: PathMove | undefined,
    /** The new text of each edited file, by its path after the move. */
    private readonly editedTexts: ReadonlyMap<string, DecodedText>,
  ) {
    this.root = original.root;
  }

  list(): Listing {
    const { files, submodules } = this.original.list();
    return { files: files.map((path) => this.toPathAfterMove(path)), submodules };
  }

  listUnder(directory: string): string[] {
    const movedFiles = this.move ? [this.move.from, ...this.original.listUnder(this.move.from)] : [];
    const files = [...this.original.listUnder(this.toPathBeforeMove(directory)), ...movedFiles].map((path) =>
      this.toPathAfterMove(path),
    );
    return files.filter((path) => isWithin(path, directory));
  }

  locate(path: string, mayRead: (path: string) => boolean): FileStatus {
    const { move } = this;
    if (move && isWithin(path, move.from) && !isWithin(path, move.to)) return { status: 'missing' };
    if (move && path !== move.to && isWithin(move.to, path)) return { status: 'folder' };
    const oldPath = this.toPathBeforeMove(path);
    const located = this.original.locate(oldPath, mayRead);
    // A symbolic link to a directory does not follow a file that moves within it or out of it.
    if (move && 'path' in located && isWithin(located.path, move.from) && !isWithin(oldPath, move.from))
      return { status: 'missing' };
    return 'path' in located ? { ...located, path: this.toPathAfterMove(located.path) } : located;
  }

  read(path: string, maxBytes: number): Uint8Array | undefined {
    const edited = this.editedTexts.get(path);
    return edited ? encode(edited) : this.original.read(this.toPathBeforeMove(path), maxBytes);
  }

  getBlobId(): undefined {
    return undefined;
  }

  preload(): Promise<void> {
    return Promise.resolve();
  }

  private toPathAfterMove(path: string): string {
    return this.move ? applyPathMove(path, this.move) : path;
  }

  private toPathBeforeMove(path: string): string {
    return this.move ? applyPathMove(path, { from: this.move.to, to: this.move.from }) : path;
  }
}
