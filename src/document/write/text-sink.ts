const PIECES_PER_CHUNK = 4096;

/** A string builder. Joins pieces into chunks as they arrive, so that millions of small strings do not fill memory. */
export class TextSink {
  private readonly chunks: string[] = [];
  private pieces: string[] = [];

  add(piece: string): void {
    this.pieces.push(piece);
    if (this.pieces.length < PIECES_PER_CHUNK) return;
    this.chunks.push(this.pieces.join(''));
    this.pieces = [];
  }

  toString(): string {
    return [...this.chunks, ...this.pieces].join('');
  }
}
