import { bytesOf } from "../bytes/ranges";
import type { Cells } from "./cells";

/** The lists of one collection are requested close together. Looking no further keeps wide tables quick. */
const RECENT_LISTS = 8;

/**
 * Gives lists of equal lengths the same array of offsets, which spares the caller comparing them event by event.
 * Only Node has a comparison that is faster than the caller's own.
 */
export function withSharedOffsets(columns: Cells[]): Cells[] {
  if (typeof Buffer !== "function") return columns;
  const distinct: Uint32Array[] = [];
  return columns.map((cells) => {
    if (cells.kind !== "list") return cells;
    const bytes = bytesOf(cells.offsets);
    const offsets = distinct.slice(-RECENT_LISTS).find((known) => Buffer.compare(bytesOf(known), bytes) === 0);
    if (!offsets) distinct.push(cells.offsets);
    return offsets ? { ...cells, offsets } : cells;
  });
}
