import { bytesOf } from "../bytes/ranges";
import type { Cells } from "./cells";

/** The lists of one collection are requested close together. Looking no further keeps wide tables quick. */
const RECENT_LISTS = 8;

/** One of the last arrays that has the same bytes. Only Node can compare them in less time than using them takes. */
export function recentEqual<T extends ArrayBufferView>(arrays: readonly T[], array: ArrayBufferView): T | undefined {
  if (typeof Buffer !== "function") return undefined;
  const bytes = bytesOf(array);
  return arrays.slice(-RECENT_LISTS).find((known) => Buffer.compare(bytesOf(known), bytes) === 0);
}

/** Gives lists of equal lengths the same array of offsets, which spares the caller comparing them event by event. */
export function withSharedOffsets(columns: Cells[]): Cells[] {
  const distinct: Uint32Array[] = [];
  return columns.map((cells) => {
    if (cells.kind !== "list") return cells;
    const offsets = recentEqual(distinct, cells.offsets);
    if (!offsets) distinct.push(cells.offsets);
    return offsets ? { ...cells, offsets } : cells;
  });
}
