import type { TBranch } from "jsroot/io";
import { MAX_BATCH_ROWS } from "../columnar/batches";

/** Where branches never end a basket together, a run is cut after this many entries. Few baskets are that long. */
const MAX_RUN_ENTRIES = 2 ** 18;

/**
 * Cuts a tree into runs of entries, as [start, end). Where it can, a run ends where every branch ends a basket, as at
 * ROOT's clusters, so that threads need not expand the same baskets. Short clusters are joined to fill a batch.
 */
export function clusterRuns(branches: ReadonlySet<TBranch>, entries: number): [number, number][] {
  const runs: [number, number][] = [];
  const ends = [...commonBasketStarts(branches).filter((entry) => entry > 0 && entry < entries), entries];
  let start = 0;
  ends.forEach((end, k) => {
    while (end - start > 2 * MAX_RUN_ENTRIES) runs.push([start, (start += MAX_RUN_ENTRIES)]);
    if (k + 1 === ends.length || ends[k + 1] - start > MAX_BATCH_ROWS) runs.push([start, (start = end)]);
  });
  return runs;
}

function commonBasketStarts(branches: ReadonlySet<TBranch>): number[] {
  const counts = new Map<number, number>();
  for (const { fBasketEntry, fWriteBasket } of branches) {
    const starts = new Set(Array.from(fBasketEntry, Number).slice(0, fWriteBasket + 1));
    for (const entry of starts) counts.set(entry, (counts.get(entry) ?? 0) + 1);
  }
  return [...counts.keys()].filter((entry) => counts.get(entry) === branches.size).sort((a, b) => a - b);
}
