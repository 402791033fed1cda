import { type Chunks, concat } from "./chunks";

/** Takes a stream in pieces of the lengths that its reader asks for. */
export class Cursor {
  /** How many bytes have been taken. */
  offset = 0;
  private readonly chunks: AsyncIterator<Uint8Array>;
  private held: Uint8Array = new Uint8Array();

  constructor(chunks: Chunks) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** Some bytes, up to `most`; none only at the end. */
  async some(most: number): Promise<Uint8Array> {
    while (this.held.length === 0) {
      const next = await this.chunks.next();
      if (next.done) break;
      this.held = next.value;
    }
    const piece = this.held.subarray(0, most);
    this.held = this.held.subarray(piece.length);
    this.offset += piece.length;
    return piece;
  }

  /** `count` bytes; fewer only at the end. */
  async take(count: number): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    for (const end = this.offset + count; this.offset < end;) {
      const piece = await this.some(end - this.offset);
      if (piece.length === 0) break;
      pieces.push(piece);
    }
    return pieces.length === 1 ? pieces[0] : concat(pieces);
  }

  /** Says whether the stream reaches that far. */
  async skipTo(offset: number): Promise<boolean> {
    while (this.offset < offset) if ((await this.some(offset - this.offset)).length === 0) return false;
    return true;
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }
}
