import type { Batch } from "@stransverse/formats";
import { allOnes, counting, gather, positionsOfTrue } from "./loops";
import type { Scratch } from "./scratch";

/** Consecutive events of a batch, few enough that their columns stay in the processor's cache. */
export class Chunk {
  readonly entries: Float64Array;
  /** All its events. */
  readonly events: Rows;

  constructor(
    readonly batch: Batch,
    readonly start: number,
    readonly length: number,
    readonly scratch: Scratch,
    readonly warn: (text: string) => void,
  ) {
    this.entries = batch.entries.subarray(start, start + length);
    this.events = Rows.all(this, length);
  }
}

/** Some events of a chunk, or some objects of its lists. A cut makes a shorter one, and copies no column. */
export class Rows {
  /** What has been computed for these rows, by the function that computed it. */
  readonly computed = new Map<unknown, unknown>();
  readonly count: number;

  constructor(
    readonly chunk: Chunk,
    /** Where each row is in the stored columns. */
    readonly index: Int32Array,
    /** The rows that these were picked from, and where each is among those. */
    readonly origin?: { readonly rows: Rows; readonly positions: Int32Array },
    private readonly isAll = false,
  ) {
    this.count = index.length;
  }

  static all(chunk: Chunk, count: number): Rows {
    return new Rows(chunk, counting(count), undefined, true);
  }

  /** Room for one number a row. */
  column(): Float64Array {
    return this.chunk.scratch.numbers(this.count);
  }

  /** The values that a stored column has in these rows. */
  take(stored: Float64Array): Float64Array {
    return this.isAll ? stored : gather(stored, this.index, this.column());
  }

  at(positions: Int32Array): Rows {
    const origin = { rows: this, positions };
    if (this.isAll) return new Rows(this.chunk, positions, origin);
    const index = this.chunk.scratch.indexes(positions.length);
    const own = this.index;
    for (let i = 0; i < index.length; i++) index[i] = own[positions[i]];
    return new Rows(this.chunk, index, origin);
  }

  /** The rows in which the condition is true. */
  where(condition: Float64Array): Rows {
    if (allOnes(condition)) return this;
    const positions = positionsOfTrue(condition, this.chunk.scratch.indexes(this.count));
    return positions.length === this.count ? this : this.at(positions);
  }

  /** The entry number of the event at a position. */
  entry(position: number): number {
    return this.chunk.entries[this.index[position]];
  }
}
