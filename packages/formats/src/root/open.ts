import type { TBranch } from "jsroot/io";
import { locating, seekable } from "../bytes/ranges";
import { type RangeReader, type RowGroup, readBatches } from "../columnar/batches";
import { type Cells, joinCells } from "../columnar/cells";
import { findColumns } from "../requests";
import type { ByteSource, EventFile, OpenOptions } from "../types";
import { basketReader } from "./baskets";
import { chooseTree } from "./choose-tree";
import { clusterRuns } from "./clusters";
import { type BranchColumn, treeColumns } from "./columns";
import { type Container, openContainer, readTree } from "./container";
import { decode } from "./decode";
import { metadataObjects, readMetadata } from "./metadata";

export async function openRoot(source: ByteSource, options: OpenOptions): Promise<EventFile> {
  const { name } = source;
  const container = await openContainer(seekable(source));
  const { tree, trees, notes } = chooseTree(name, container.objects, options.tree);
  const { length, found } = await locating(name, `tree "${tree.path}" at byte ${tree.key.fSeekKey}`, async () => {
    const description = await readTree(container, tree);
    return { length: description.fEntries, found: treeColumns(description, container.classes) };
  });
  const columns = found.map(({ info }) => info);
  const widestColumnBytes = found.reduce((most, { branch }) => Math.max(most, Number(branch.fTotBytes)), 0);
  return {
    name,
    format: "root",
    columns,
    eventCount: length,
    trees,
    tree: tree.path,
    metadata: await readMetadata(container, metadataObjects(container)),
    notes,
    async *read(requests, readOptions) {
      const wanted = findColumns(name, columns, requests).map((k) => found[k]);
      const readers = columnReaders(container, wanted);
      const readable = new Set(found.flatMap(({ branch, layout }) => (layout ? [branch] : [])));
      const groups = clusterRuns(readable, length).map(([first, last]): RowGroup => ({
        length: last - first,
        widestColumnBytes: (widestColumnBytes * (last - first)) / length,
        open: () => readers.map((read) => (start, end, buffers) => read(first + start, first + end, buffers)),
      }));
      yield* readBatches({ name, groups }, requests, readOptions);
    },
  };
}

function columnReaders(container: Container, columns: readonly BranchColumn[]): RangeReader[] {
  const readers = new Map<TBranch, ReturnType<typeof basketReader>>();
  return columns.map(({ branch, layout }) => {
    const readBaskets = readers.get(branch) ?? basketReader(container, branch);
    readers.set(branch, readBaskets);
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
