import { check } from "../../bytes/ranges";
import type { RangeReader } from "../../columnar/batches";
import { ReusedBuffers } from "../../bytes/buffers";
import { type Cells, NULL_ROW, asDoubles, take } from "../../columnar/cells";
import type { Storage } from "./blobs";
import type { Cluster } from "./clusters";
import type { Sequence, Shape } from "./columns";
import { ElementReader } from "./elements";
import { decompressOnce } from "./equal-pages";

/** Where a range of collections begins among the cluster's elements, and each one's bounds from there. */
interface Bounds {
  readonly first: number;
  readonly last: number;
  readonly offsets: Int32Array;
}

type BoundsReader = (start: number, end: number) => Promise<Bounds>;

/** Makes the readers of one cluster after another. Those of a cluster have the memory of the one before. */
export class CellReaders {
  private readonly memories: ReusedBuffers[] = [];
  private memoriesTaken = 0;
  private readonly scratch = new ReusedBuffers();
  /** The members of a collection share the work on its bounds. */
  private readonly boundsReaders = new Map<number, BoundsReader>();
  private decompressEnds = decompressOnce();

  constructor(private readonly storage: Storage) {}

  /** Ends the use of all readers so far. */
  leaveCluster(): void {
    this.memoriesTaken = 0;
    this.boundsReaders.clear();
    this.decompressEnds = decompressOnce();
  }

  readerOf(shape: Shape, cluster: Cluster): RangeReader {
    if (shape.form === "number") return numberReader(this.elements(shape.values, cluster), shape.values);
    if (shape.form === "array") return arrayReader(shape.length, this.readerOf(shape.item, cluster));
    const bounds = this.bounds(shape.ends, cluster);
    if (shape.form === "count") return countReader(bounds);
    if (shape.form === "text") return textReader(bounds, this.elements(shape.letters, cluster));
    return (shape.form === "list" ? listReader : optionalReader)(bounds, this.readerOf(shape.item, cluster));
  }

  private memory(): ReusedBuffers {
    return (this.memories[this.memoriesTaken++] ??= new ReusedBuffers());
  }

  private elements(sequence: Sequence, cluster: Cluster): ElementReader {
    const storage = sequence.meaning === "offset" ? { ...this.storage, decompress: this.decompressEnds } : this.storage;
    return new ElementReader(storage, cluster, sequence, this.memory(), this.scratch);
  }

  private bounds(ends: Sequence, cluster: Cluster): BoundsReader {
    const { id } = ends.alternatives[0];
    if (!this.boundsReaders.has(id))
      this.boundsReaders.set(id, boundsReader(this.elements(ends, cluster), this.memory()));
    return this.boundsReaders.get(id)!;
  }
}

function boundsReader(ends: ElementReader, memory: ReusedBuffers): BoundsReader {
  let latest: { start: number; end: number; bounds: Promise<Bounds> } | undefined;
  async function load(start: number, end: number): Promise<Bounds> {
    memory.reset();
    // Only ends are stored, so a collection begins where the one before it ends, and the cluster's first at zero.
    const offsets = await ends.read(Int32Array, start - 1, end, memory);
    const [first, last] = [offsets[0], offsets[end - start]];
    let signs = 0;
    for (let i = 0, previous = first; i < offsets.length; i++) {
      signs |= offsets[i] - previous;
      previous = offsets[i];
      offsets[i] = previous - first;
    }
    check(signs >= 0, "its lists are out of order");
    return { first, last, offsets };
  }
  return (start, end) => {
    if (latest?.start !== start || latest.end !== end) latest = { start, end, bounds: load(start, end) };
    return latest.bounds;
  };
}

function numberReader(values: ElementReader, { meaning }: Sequence): RangeReader {
  return async (start, end, buffers) => {
    if (meaning === "int64") return { kind: "int64", values: await values.read(BigInt64Array, start, end, buffers) };
    if (meaning === "uint64") return { kind: "int64", values: await values.read(BigUint64Array, start, end, buffers) };
    return { kind: "number", values: await values.read(Float64Array, start, end, buffers) };
  };
}

function countReader(bounds: BoundsReader): RangeReader {
  return async (start, end, buffers) => {
    const { offsets } = await bounds(start, end);
    const values = buffers.take(Float64Array, end - start);
    for (let i = 0; i < values.length; i++) values[i] = offsets[i + 1] - offsets[i];
    return { kind: "number", values };
  };
}

function textReader(bounds: BoundsReader, letters: ElementReader): RangeReader {
  const decoder = new TextDecoder();
  return async (start, end, buffers) => {
    const { first, last, offsets } = await bounds(start, end);
    const bytes = await letters.read(Uint8Array, first, last, buffers);
    const values = Array.from(offsets.subarray(1), (to, row) => decoder.decode(bytes.subarray(offsets[row], to)));
    return { kind: "text", values };
  };
}

function listReader(bounds: BoundsReader, items: RangeReader): RangeReader {
  return async (start, end, buffers) => {
    const { first, last, offsets: shared } = await bounds(start, end);
    const offsets = buffers.take(Uint32Array, shared.length);
    offsets.set(shared);
    return listOf(offsets, await items(first, last, buffers));
  };
}

function arrayReader(length: number, items: RangeReader): RangeReader {
  return async (start, end, buffers) => {
    const offsets = buffers.take(Uint32Array, end - start + 1);
    for (let i = 0; i < offsets.length; i++) offsets[i] = i * length;
    return listOf(offsets, await items(start * length, end * length, buffers));
  };
}

function listOf(offsets: Uint32Array, items: Cells): Cells {
  return { kind: "list", offsets, values: asDoubles(items) };
}

/** A collection of one item or none. None is a null, as in Parquet and Arrow. */
function optionalReader(bounds: BoundsReader, items: RangeReader): RangeReader {
  return async (start, end, buffers) => {
    const { first, last, offsets } = await bounds(start, end);
    const rows = buffers.take(Int32Array, end - start);
    for (let i = 0; i < rows.length; i++) {
      check(offsets[i + 1] - offsets[i] <= 1, "an optional value is there twice");
      rows[i] = offsets[i + 1] > offsets[i] ? offsets[i] : NULL_ROW;
    }
    return take(await items(first, last, buffers), rows);
  };
}
