import type { Batch } from "@stransverse/formats";
import { loops } from "./compiled";
import { allWithin } from "./ranges";
import { type Scratch, counting } from "./scratch";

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
    return this.isAll ? stored : this.gathered(stored, this.index);
  }

  /** For each row, the value at its position. */
  gathered(values: Float64Array, positions: Int32Array): Float64Array {
    const out = this.column();
    loops.gather(values, positions, out);
    return out;
  }

  at(positions: Int32Array): Rows {
    const origin = { rows: this, positions };
    if (this.isAll) return new Rows(this.chunk, positions, origin);
    const index = this.chunk.scratch.indexes(positions.length);
    loops.gatherIndexes(this.index, positions, index);
    return new Rows(this.chunk, index, origin);
  }

  /** The rows in which the condition is true. */
  where(condition: Float64Array): Rows {
    // A condition that holds throughout is common, and one that does not soon shows it.
    if (allWithin(condition, 1, 1)) return this;
    const positions = this.positionsOf(condition);
    return positions.length === this.count ? this : this.at(positions);
  }

  positionsOf(condition: Float64Array): Int32Array {
    const positions = this.chunk.scratch.indexes(this.count);
    return positions.subarray(0, loops.positionsOfTrue(condition, positions));
  }

  /** The entry number of the event at a position. */
  entry(position: number): number {
    return this.chunk.entries[this.index[position]];
  }
}
