/** Holds some sixty columns of a chunk, which is all that a usual job needs. */
const SLAB_BYTES = 2 ** 22;

/** Hands out arrays from memory that the next chunk uses again. They start with whatever was there. */
export class Scratch {
  private readonly slabs: ArrayBuffer[] = [new ArrayBuffer(SLAB_BYTES)];
  private slab = 0;
  private used = 0;

  /** Every array handed out so far is free to be overwritten. */
  reset(): void {
    this.slab = this.used = 0;
  }

  numbers(length: number): Float64Array {
    const start = this.reserve(8 * length);
    return new Float64Array(this.slabs[this.slab], start, length);
  }

  indexes(length: number): Int32Array {
    const start = this.reserve(4 * length);
    return new Int32Array(this.slabs[this.slab], start, length);
  }

  offsets(length: number): Uint32Array {
    const start = this.reserve(4 * length);
    return new Uint32Array(this.slabs[this.slab], start, length);
  }

  bytes(length: number): Uint8Array {
    const start = this.reserve(length);
    return new Uint8Array(this.slabs[this.slab], start, length);
  }

  private reserve(wanted: number): number {
    const bytes = 8 * Math.ceil(wanted / 8);
    if (this.used + bytes > this.slabs[this.slab].byteLength) {
      this.slab++;
      this.used = 0;
      if (!(this.slabs[this.slab]?.byteLength >= bytes)) {
        this.slabs[this.slab] = new ArrayBuffer(Math.max(SLAB_BYTES, 2 * bytes));
      }
    }
    this.used += bytes;
    return this.used - bytes;
  }
}
