import { fastMemory } from "./compiled";

/** Holds some sixty columns of a chunk. */
const SLAB_BYTES = 2 ** 22;
/** The first slab starts with room for this many whole numbers. */
const COUNTED = 2 ** 18;
const COUNTED_BYTES = 4 * COUNTED;

let fewNumbers = new Int32Array(0);
let manyNumbers = new Int32Array(0);

function countedUp(out: Int32Array<ArrayBuffer>): Int32Array<ArrayBuffer> {
  for (let i = 0; i < out.length; i++) out[i] = i;
  return out;
}

/** 0, 1, 2 and so on. Nobody may write to it. */
export function counting(length: number): Int32Array {
  const memory = fastMemory();
  if (memory && length <= COUNTED) {
    if (fewNumbers.length <= length) fewNumbers = countedUp(new Int32Array(memory, 0, Math.min(COUNTED, 2 * length)));
    return fewNumbers.subarray(0, length);
  }
  if (manyNumbers.length < length) manyNumbers = countedUp(new Int32Array(2 * length));
  return manyNumbers.subarray(0, length);
}

/**
 * Hands out arrays from memory that the next chunk uses again. They start with whatever was there.
 * All runs of a thread share the first slab, so no array may be kept across an `await` or a `yield`.
 */
export class Scratch {
  private readonly slabs: ArrayBuffer[] = [fastMemory() ?? new ArrayBuffer(SLAB_BYTES)];
  private slab = 0;
  private used = COUNTED_BYTES;

  /** Every array handed out so far is free to be overwritten. */
  reset(): void {
    this.slab = 0;
    this.used = COUNTED_BYTES;
  }

  /** A copy where loops are fast. A job so wide that it fills half of that memory keeps the rest for its results. */
  nearby(stored: Float64Array): Float64Array {
    if (this.slab > 0 || 2 * (this.used + stored.byteLength) > (fastMemory()?.byteLength ?? 0)) return stored;
    const copy = this.numbers(stored.length);
    copy.set(stored);
    return copy;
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
