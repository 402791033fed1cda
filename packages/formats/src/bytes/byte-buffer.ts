/** Gathers a writer's bytes in memory that is used again. */
export class ByteBuffer {
  protected bytes = new Uint8Array(0);
  protected view = new DataView(this.bytes.buffer);
  protected size = 0;

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length).set(bytes, this.size);
    this.size += bytes.length;
  }

  /** The bytes since the last call, which the next ones overwrite. */
  drain(): Uint8Array {
    const gathered = this.bytes.subarray(0, this.size);
    this.size = 0;
    return gathered;
  }

  protected reserve(count: number): Uint8Array {
    if (this.size + count > this.bytes.length) this.grow(2 * (this.size + count));
    return this.bytes;
  }

  private grow(length: number): void {
    const larger = new Uint8Array(length);
    larger.set(this.bytes.subarray(0, this.size));
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}
