import type { Column } from "@stransverse/formats";
import type { Chunk } from "./task";

/** Room for the results of a whole row group or small file, so that a thread need not wait for its turn. */
const MOST_BYTES_AHEAD = 64 * 2 ** 20;
/** Counts for a message itself, so that empty ones cannot pile up without end. */
const MESSAGE_BYTES = 1024;
/** About what a short text takes in a message. */
const TEXT_BYTES = 32;
/** Suits every type of array. */
const ALIGNMENT = 8;

type Numbers = Uint8Array | Uint32Array | Float64Array | BigInt64Array | BigUint64Array;
type NumbersType<T> = new (memory: SharedArrayBuffer, start: number, length: number) => T;

const aligned = ({ byteLength }: Numbers): number => Math.ceil(byteLength / ALIGNMENT) * ALIGNMENT;

function sizeOf(column: Column): number {
  if (column.kind === "text") return TEXT_BYTES * column.values.length;
  return aligned(column.values) + (column.kind === "list" ? aligned(column.offsets) : 0);
}

/** Carries a thread's chunks to the thread that writes, in shared memory that is used again once they are written. */
export class Parcels {
  private readonly sent: { memory: SharedArrayBuffer; size: number }[] = [];
  private readonly spare: SharedArrayBuffer[] = [];
  private bytesAhead = 0;
  private isWanted = true;
  private wake = (): void => {};

  /** A copy of the chunk, whose arrays a message does not copy again. */
  pack(chunk: Chunk): Chunk {
    // The message copies these itself. After a tight cut they are most of it.
    const others: (Numbers | undefined)[] = [chunk.groups, ...Object.values(chunk.cutFlow ?? {})];
    const size = chunk.columns.reduce(
      (sum, column) => sum + sizeOf(column),
      others.reduce((sum, array) => sum + (array?.byteLength ?? 0), MESSAGE_BYTES + (chunk.bytes?.length ?? 0)),
    );
    const spare = this.spare.pop();
    // A little over, since the next chunks will differ a little.
    const memory = spare && spare.byteLength >= size ? spare : new SharedArrayBuffer(size + (size >> 3));
    this.sent.push({ memory, size });
    this.bytesAhead += size;
    let used = 0;
    function copy<T extends Numbers>(array: T): T {
      const packed = new (array.constructor as NumbersType<T>)(memory, used, array.length);
      packed.set(array as never);
      used += aligned(array);
      return packed;
    }
    const columns = chunk.columns.map((column) => {
      if (column.kind === "text") return column;
      const offsets = column.kind === "list" && { offsets: copy(column.offsets) };
      return { kind: column.kind, values: copy(column.values), ...offsets } as Column;
    });
    return { ...chunk, columns, bytes: chunk.bytes && copy(chunk.bytes) };
  }

  /** The oldest chunk has been written. */
  release(): void {
    const { memory, size } = this.sent.shift()!;
    this.spare.push(memory);
    this.bytesAhead -= size;
    this.wake();
  }

  /** Nothing more will be written. */
  abandon(): void {
    this.isWanted = false;
    this.wake();
  }

  /** Waits until there is room for another chunk, and says whether one is wanted. */
  async room(): Promise<boolean> {
    while (this.isWanted && this.bytesAhead > MOST_BYTES_AHEAD)
      await new Promise<void>((resolve) => (this.wake = resolve));
    return this.isWanted;
  }
}
