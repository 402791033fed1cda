import { check, locating } from "../../bytes/ranges";
import type { RangeReader, RowGroup } from "../../columnar/batches";
import type { Container, StoredObject } from "../container";
import type { OpenTree } from "../open";
import { readAnchor } from "./anchor";
import type { Storage } from "./blobs";
import { CellReaders } from "./cells";
import { type Cluster, readClusterGroup, readClusters } from "./clusters";
import { type FieldColumn, fieldColumns } from "./columns";
import { readEnvelope } from "./frames";
import { type Schema, extendSchema } from "./schema";

/** What an element weighs when the length of batches is chosen: a float, as in most trees. */
const USUAL_ELEMENT_BYTES = 4;

export async function openNtuple(container: Container, stored: StoredObject): Promise<OpenTree> {
  const within = <T>(part: string, step: () => T | Promise<T>): Promise<T> =>
    locating(container.source.name, `the ${part} of RNTuple "${stored.path}"`, step);
  const { storage, header, footer } = await within("anchor", () => readAnchor(container, stored));
  const schema: Schema = { fields: [], columns: [] };

  const headerChecksum = await within("header", async () => {
    const { frame, checksum } = await readEnvelope(storage, header, "header");
    frame.noFeatures();
    // Its name, its description and the program that wrote it.
    for (let left = 3; left > 0; left--) frame.text();
    extendSchema(schema, frame);
    return checksum;
  });
  const groups = await within("footer", async () => {
    const { frame } = await readEnvelope(storage, footer, "footer");
    frame.noFeatures();
    check(frame.checksum() === headerChecksum, "it belongs to another header");
    const extension = frame.record();
    if (!extension.isSpent) extendSchema(schema, extension);
    return frame.records(readClusterGroup);
  });
  const clusters: Cluster[] = [];
  let length = 0;
  await within("list of pages", async () => {
    for (const group of groups) {
      const end = length + group.entries;
      for (const cluster of await readClusters(storage, group, headerChecksum)) {
        check(cluster.firstEntry === length, "its clusters do not follow one another");
        clusters.push(cluster);
        length += cluster.entries;
      }
      check(length === end && Number.isSafeInteger(end), `its clusters end at entry ${length}, not ${end}`);
    }
  });
  const found = await within("fields", () => fieldColumns(schema));
  return {
    treeClass: "RNTuple",
    length,
    columns: found.map(({ info }) => info),
    groupsOf: (places) =>
      rowGroups(
        storage,
        clusters,
        places.map((k) => found[k]),
      ),
  };
}

function rowGroups(storage: Storage, clusters: readonly Cluster[], wanted: readonly FieldColumn[]): RowGroup[] {
  const readers = new CellReaders(storage);
  const open = (cluster: Cluster): RangeReader[] => {
    readers.leaveCluster();
    return wanted.map(({ info, shape }) => {
      let read: RangeReader | undefined;
      return (start, end, buffers) => {
        const place = `field "${info.name}", entries ${cluster.firstEntry + start} to ${cluster.firstEntry + end - 1}`;
        return locating(storage.source.name, place, () =>
          (read ??= readers.readerOf(shape!, cluster))(start, end, buffers),
        );
      };
    });
  };
  return clusters
    .filter(({ entries }) => entries > 0)
    .map((cluster) => ({
      length: cluster.entries,
      widestColumnBytes: USUAL_ELEMENT_BYTES * cluster.mostElements,
      open: () => open(cluster),
    }));
}
