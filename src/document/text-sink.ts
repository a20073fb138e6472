/** Enough to keep joining cheap, and few enough for the pieces to die young. */
const PIECES_PER_CHUNK = 4096;

/** Collects a long text. Appending to one string would keep every piece alive until the end. */
export class TextSink {
  private readonly chunks: string[] = [];
  private pieces: string[] = [];

  add(piece: string): void {
    if (this.pieces.push(piece) < PIECES_PER_CHUNK) return;
    this.chunks.push(this.pieces.join(''));
    this.pieces = [];
  }

  text(): string {
    return [...this.chunks, ...this.pieces].join('');
  }
}
