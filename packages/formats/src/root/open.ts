import { seekable } from "../bytes/ranges";
import { type RowGroup, readBatches } from "../columnar/batches";
import { findColumns } from "../requests";
import type { ByteSource, ColumnInfo, EventFile, OpenOptions } from "../types";
import { chooseTree, isRNTuple } from "./choose-tree";
import { openContainer } from "./container";
import { metadataObjects, readMetadata } from "./metadata";
import { openTree } from "./tree";

/** What a TTree and an RNTuple both offer. */
export interface OpenTree {
  readonly treeClass: EventFile["treeClass"];
  readonly length: number;
  readonly columns: readonly ColumnInfo[];
  /** For one pass over the columns at these places. */
  groupsOf(places: readonly number[]): RowGroup[];
}

export async function openRoot(source: ByteSource, options: OpenOptions): Promise<EventFile> {
  const { name } = source;
  const container = await openContainer(seekable(source));
  const { tree, trees, notes } = chooseTree(name, container.objects, options.tree);
  const open = isRNTuple(tree) ? (await import("./ntuple/open")).openNtuple : openTree;
  const { treeClass, length, columns, groupsOf } = await open(container, tree);
  return {
    name,
    format: "root",
    columns,
    eventCount: length,
    trees,
    tree: tree.path,
    treeClass,
    metadata: await readMetadata(container, metadataObjects(container)),
    notes,
    async *read(requests, readOptions) {
      yield* readBatches({ name, groups: groupsOf(findColumns(name, columns, requests)) }, requests, readOptions);
    },
  };
}
