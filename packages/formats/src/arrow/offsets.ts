import { check } from "../bytes/ranges";
import type { Buffers } from "../bytes/buffers";
import { recentEqual } from "../columnar/shared-offsets";

export type StoredOffsets = Int32Array | BigInt64Array;

/** The rows' offsets counted from 0, and the range of values that they cover. */
export interface Offsets {
  readonly first: number;
  readonly last: number;
  readonly offsets: Uint32Array;
}

/** Lists such as Jet_pt and Jet_phi store the same offsets, which this checks and counts once. */
export class OffsetCounter {
  private readonly seen: StoredOffsets[] = [];
  private readonly counted = new Map<StoredOffsets, Uint32Array>();

  fromZero(stored: StoredOffsets, into: Buffers): Offsets {
    const [first, last] = [Number(stored[0]), Number(stored[stored.length - 1])];
    const offsets = into.take(Uint32Array, stored.length);
    const known = recentEqual(this.seen, stored);
    if (known?.length === stored.length) offsets.set(this.counted.get(known)!);
    else {
      const words = new Int32Array(stored.buffer, stored.byteOffset, stored.byteLength / 4);
      check(
        countFromZero(words, stored.BYTES_PER_ELEMENT / 4, offsets) === last - first,
        "its offsets are out of order",
      );
      this.seen.push(stored);
      this.counted.set(stored, offsets);
    }
    return { first, last, offsets };
  }
}

/**
 * Writes offsets of one or two words each as single words from 0. Gives the last, or NaN if they fall anywhere.
 * The low words are enough, since no batch has 2^31 values.
 */
function countFromZero(words: Int32Array, stride: number, out: Uint32Array): number {
  const first = words[0];
  let previous = 0;
  let signs = 0;
  for (let row = 0; row < out.length; row++) {
    const offset = (words[Math.imul(row, stride)] - first) | 0;
    signs |= offset | ((offset - previous) | 0);
    out[row] = previous = offset;
  }
  return signs < 0 ? NaN : previous;
}
