// How a batch of the file is cut up: into pieces that each give a result batch, and those into chunks.
import type { Batch } from "@stransverse/formats";
import { Chunk } from "../columns/rows";
import type { Scratch } from "../columns/scratch";
import type { Plan } from "./plan";

/** The columns of this many events stay in the processor's cache, and loops over them outweigh the calls between. */
const CHUNK_LENGTH = 16_384;
/** Bounds the memory of a mass scan, whose every mass adds columns. */
const MOST_CELLS = 500_000;
/** MTGen tries this many splits in about a tenth of a second, and a run can be stopped only between chunks. */
const MOST_EFFORT = 2 ** 19;

export interface Piece {
  readonly batch: Batch;
  readonly start: number;
  readonly end: number;
}

/** An empty batch is one piece. An event group stays in one. */
export function* piecesOf(batch: Batch, { columns, variables, group }: Plan, scratch: Scratch): Generator<Piece> {
  const computed = Math.max(columns.filter((column) => "values" in column).length, variables.columns.length);
  const length = Math.ceil(MOST_CELLS / computed);
  const groups =
    group && batch.length > length
      ? group(new Chunk(batch, 0, batch.length, scratch, () => {}).events).slice()
      : undefined;
  let start = 0;
  do {
    let end = Math.min(start + length, batch.length);
    while (groups && end < batch.length && groups[end] === groups[end - 1]) end++;
    yield { batch, start, end };
    start = end;
  } while (start < batch.length);
}

/** The piece's next chunk, which takes over the scratch memory of the one before. */
export function chunkAt(
  { batch, start, end }: Piece,
  { variables }: Plan,
  scratch: Scratch,
  warn: Chunk["warn"],
): Chunk {
  scratch.reset();
  const chunksLeft = Math.ceil((end - start) / CHUNK_LENGTH);
  const chunk = new Chunk(batch, start, Math.ceil((end - start) / chunksLeft), scratch, warn);
  const { mt2 } = variables;
  if (!mt2?.sides.effort) return chunk;
  let total = 0;
  const last = mt2.sides
    .effort(chunk.events)
    .findIndex((effort) => (total += effort * mt2.columns.length) > MOST_EFFORT);
  return last < 0 ? chunk : new Chunk(batch, start, last + 1, scratch, warn);
}
