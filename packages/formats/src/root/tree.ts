import type { TBranch } from "jsroot/io";
import { locating } from "../bytes/ranges";
import type { RangeReader, RowGroup } from "../columnar/batches";
import { type Cells, joinCells } from "../columnar/cells";
import { type BasketReader, basketReader } from "./baskets";
import { clusterRuns } from "./clusters";
import { type BranchColumn, treeColumns } from "./columns";
import { type Container, type StoredObject, readTree } from "./container";
import { decode } from "./decode";
import type { OpenTree } from "./open";
import { twinKey } from "./twin-baskets";

export async function openTree(container: Container, tree: StoredObject): Promise<OpenTree> {
  const place = `tree "${tree.path}" at byte ${tree.key.fSeekKey}`;
  const { length, found } = await locating(container.source.name, place, async () => {
    const description = await readTree(container, tree);
    return { length: description.fEntries, found: treeColumns(description, container.classes) };
  });
  const widestColumnBytes = found.reduce((most, { branch }) => Math.max(most, Number(branch.fTotBytes)), 0);
  return {
    treeClass: "TTree",
    length,
    columns: found.map(({ info }) => info),
    groupsOf(places) {
      const readers = columnReaders(
        container,
        places.map((k) => found[k]),
      );
      const readable = new Set(found.flatMap(({ branch, layout }) => (layout ? [branch] : [])));
      return clusterRuns(readable, length).map(([first, last]): RowGroup => ({
        length: last - first,
        widestColumnBytes: (widestColumnBytes * (last - first)) / length,
        open: () => readers.map((read) => (start, end, buffers) => read(first + start, first + end, buffers)),
      }));
    },
  };
}

function columnReaders(container: Container, columns: readonly BranchColumn[]): RangeReader[] {
  const readers = new Map<TBranch, BasketReader>();
  const firstOfTwins = new Map<string, BasketReader>();
  return columns.map(({ branch, layout }) => {
    const key = twinKey(branch, layout);
    const twin = key === undefined ? undefined : firstOfTwins.get(key);
    const readBaskets = readers.get(branch) ?? basketReader(container, branch, twin);
    readers.set(branch, readBaskets);
    if (key !== undefined && !twin) firstOfTwins.set(key, readBaskets);
    return async (start, end, buffers) => {
      const parts: Cells[] = [];
      const baskets = await locating(container.source.name, `branch "${branch.fName}"`, () => readBaskets(start, end));
      for (const basket of baskets) {
        const [from, to] = [Math.max(start, basket.start) - basket.start, Math.min(end, basket.end) - basket.start];
        parts.push(
          await locating(container.source.name, basket.place, () => decode(basket, layout!, from, to, buffers)),
        );
      }
      return parts.length === 1 ? parts[0] : joinCells(parts, buffers);
    };
  });
}
