import { check } from "../../bytes/ranges";
import { type Blob, type Locator, type Storage, unsupported } from "./blobs";
import { type Frame, readEnvelope } from "./frames";

/** In a cluster's flags: its columns are spread over several clusters. */
const SHARDED = 1;
/** A cluster's number of entries takes this many bits of a word, and its flags the rest. */
const HIGH_ENTRY_BITS = 24;

export interface Page extends Locator {
  readonly elements: number;
  readonly checksummed: boolean;
}

/** A run of entries whose pages belong to no other. Elements are counted from its start. */
export interface Cluster {
  readonly firstEntry: number;
  readonly entries: number;
  /** The number of elements in its longest column. */
  readonly mostElements: number;
  /** Undefined for a column that was added later, or whose field is stored another way here. */
  pagesOf(columnId: number): Page[] | undefined;
}

export interface ClusterGroup {
  readonly entries: number;
  readonly pageList: Blob;
}

export function readClusterGroup(record: Frame): ClusterGroup {
  // Its first entry and its number of clusters, which the list of pages repeats.
  const [, entries] = [record.int64(), record.int64(), record.uint32()];
  return { entries, pageList: { expandedBytes: record.int64(), ...record.locator() } };
}

export async function readClusters(storage: Storage, group: ClusterGroup, headerChecksum: bigint): Promise<Cluster[]> {
  const { frame } = await readEnvelope(storage, group.pageList, "pageList");
  check(frame.checksum() === headerChecksum, "it belongs to another header");
  const spans = frame.records((record) => {
    const [firstEntry, low, high] = [record.int64(), record.uint32(), record.uint32()];
    if ((high >>> HIGH_ENTRY_BITS) & SHARDED) throw unsupported(storage.source, "sharded clusters");
    return { firstEntry, entries: low + (high % 2 ** HIGH_ENTRY_BITS) * 2 ** 32 };
  });
  // Lists of pages stay as bytes: a file can have millions, of which few are wanted.
  const lists = frame.list((list) => list.passList()).items;
  check(lists.length === spans.length, `it has pages for ${lists.length} of its ${spans.length} clusters`);
  return spans.map((span, k) => {
    const columns = (): Frame[] => lists[k].fork().list((list) => list.passList()).items;
    return {
      ...span,
      mostElements: columns().reduce((most, column) => Math.max(most, elementsIn(readPages(column))), 0),
      pagesOf: (columnId) => readPages(columns()[columnId]),
    };
  });
}

function readPages(column: Frame | undefined): Page[] | undefined {
  const pages = column?.list((list): Page => {
    const count = list.int32();
    return { elements: Math.abs(count), checksummed: count < 0, ...list.locator() };
  });
  // After the pages comes the number of elements in earlier clusters, or a negative mark that the column is not used.
  return pages && pages.rest.int64() >= 0 ? pages.items : undefined;
}

export function elementsIn(pages: readonly Page[] = []): number {
  return pages.reduce((sum, page) => sum + page.elements, 0);
}
