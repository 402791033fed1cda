// Branches with one counter and one size of number, such as Jet_pt and Jet_eta, end their baskets with the same table
// of entries. Expanding it takes up to half of a basket's time, so it is restated from the first of them.
import type { TBasket, TBranch, TBranchElement } from "jsroot/io";
import type { Buffers } from "../bytes/buffers";
import { viewOf } from "../bytes/ranges";
import { inflateBeforeGuess } from "../bytes/zlib";
import type { Layout } from "./decode";
import { onlyZlibStream } from "./decompress";
import type { EntryTable } from "./entry-table";

/** A shorter table is expanded sooner than it is restated and checked. */
const FEWEST_ENTRIES = 4096;

/** A wrong guess has a basket expanded twice, so a branch gets only one. */
const misjudged = new WeakSet<TBranch>();

/** The same for branches whose tables agree. The checksum alone is too weak to tell tables of other counters apart. */
export function twinKey(branch: TBranch, layout: Layout | undefined): string | undefined {
  const counter = (branch as TBranchElement).fBranchCount ?? branch.fLeaves.arr[0]?.fLeafCount;
  return layout?.form === "counted" && counter ? `${layout.type.size} ${counter.fName}` : undefined;
}

/** The basket's values, if its checksum bears out that it ends with the twin's table. */
export function valuesBeforeTable(
  branch: TBranch,
  basket: TBasket,
  payload: Uint8Array,
  table: EntryTable,
  memory: Buffers,
): DataView | undefined {
  const { entries, dataBytes } = table;
  const stream = onlyZlibStream(payload, basket.fObjlen);
  const isAlike = basket.fNevBuf === entries && basket.fLast - basket.fKeylen === dataBytes && !basket.fIOBits;
  if (!stream || !isAlike || basket.fObjlen !== dataBytes + 4 * (entries + 2)) return undefined;
  if (entries < FEWEST_ENTRIES || dataBytes === 0 || misjudged.has(branch)) return undefined;
  const content = memory.take(Uint8Array, basket.fObjlen);
  // The count of the places includes the closing one.
  const tail = viewOf(content.subarray(dataBytes));
  tail.setInt32(0, entries + 1);
  table.restate(basket.fKeylen, content.subarray(dataBytes + 4, -4));
  tail.setInt32(tail.byteLength - 4, table.closing === 0 ? 0 : basket.fLast);
  if (inflateBeforeGuess(stream, content, dataBytes)) return viewOf(content.subarray(0, dataBytes));
  misjudged.add(branch);
  return undefined;
}
