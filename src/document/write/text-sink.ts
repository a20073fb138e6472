const PIECES_PER_CHUNK = 4096;

/** Collects a long text from millions of small pieces. It joins them as it goes, so that they do not fill the memory. */
export class TextSink {
  private readonly chunks: string[] = [];
  private pieces: string[] = [];

  add(piece: string): void {
    if (this.pieces.push(piece) < PIECES_PER_CHUNK) return;
    this.chunks.push(this.pieces.join(''));
    this.pieces = [];
  }

  toString(): string {
    return [...this.chunks, ...this.pieces].join('');
  }
}
