import type { FileMetaData, RowGroup as StoredGroup } from "hyparquet";
import { parquetMetadata, parquetSchema } from "hyparquet/src/metadata.js";
import { type Seekable, ascii, check, locating, readBytes, seekable, viewOf } from "../bytes/ranges";
import { type RowGroup, readBatches, totalRows } from "../columnar/batches";
import { ReusedBuffers } from "../bytes/buffers";
import { InputError } from "../input-error";
import { findColumns } from "../requests";
import type { ByteSource, EventFile } from "../types";
import { chunkReader } from "./chunk";
import { type LeafColumn, leafColumns } from "./columns";

/** The footer's size and the closing mark. */
const TAIL_BYTES = 8;
/** Stored values may take less than a bit each, so a column's size is reckoned as doubles. */
const BYTES_PER_VALUE = 8;
/** A row group's pages are read into the memory of the one before, up to this size. New memory costs garbage collections. */
const MOST_REUSED_BYTES = 2 ** 24;

const ENCRYPTED = "it is encrypted, which is not supported. Decrypt it first.";

export async function openParquet(input: ByteSource): Promise<EventFile> {
  const source = seekable(input);
  const { name } = source;
  const { footer, leaves, shapes } = await locating(name, "its footer", async () => {
    const footer = await readFooter(source);
    const leaves = leafColumns(parquetSchema(footer));
    const shapes = footer.row_groups.map((group) => groupShape(group, leaves));
    // Some writers leave the total at 0.
    const total = Number(footer.num_rows);
    check(total === 0 || total === totalRows(shapes), `its row groups do not add up to ${total} rows`);
    return { footer, leaves, shapes };
  });
  const columns = leaves.map(({ info }, k) =>
    footer.row_groups[0]?.columns[k].crypto_metadata ? { ...info, unreadable: ENCRYPTED } : info,
  );
  return {
    name,
    format: "parquet",
    columns,
    eventCount: totalRows(shapes),
    metadata: Object.fromEntries((footer.key_value_metadata ?? []).map(({ key, value }) => [key, value ?? ""])),
    notes: [],
    async *read(requests, options) {
      const wanted = findColumns(name, columns, requests);
      const memory = new ReusedBuffers(MOST_REUSED_BYTES);
      const groups = shapes.map((shape, group) => ({
        ...shape,
        open() {
          memory.reset();
          return wanted.map((k) => {
            const stored = footer.row_groups[group].columns[k].meta_data!;
            return chunkReader({ source, column: leaves[k], stored, rows: shape.length, group, memory });
          });
        },
      }));
      yield* readBatches({ name, groups }, requests, options);
    },
  };
}

async function readFooter(source: Seekable): Promise<FileMetaData> {
  const tail = await readBytes(source, source.size - TAIL_BYTES, TAIL_BYTES);
  const mark = ascii(tail.subarray(4));
  if (mark === "PARE") throw new InputError(`${source.name} is a Parquet file, and ${ENCRYPTED}`);
  check(mark === "PAR1", `it ends after ${source.size} bytes without Parquet's closing mark`);
  const size = viewOf(tail).getUint32(0, true) + TAIL_BYTES;
  return parquetMetadata(await readBytes(source, source.size - size, size), { geoparquet: false });
}

function groupShape({ columns, num_rows: rows }: StoredGroup, leaves: readonly LeafColumn[]): Omit<RowGroup, "open"> {
  check(
    rows >= 0 &&
      columns.length === leaves.length &&
      columns.every(({ meta_data: stored }, k) => stored?.type === leaves[k].element.type),
    "a row group does not match the schema",
  );
  check(!columns.some((column) => column.file_path), "its values lie in other files");
  const values = columns.reduce((most, column) => Math.max(most, Number(column.meta_data?.num_values)), 0);
  return { length: Number(rows), widestColumnBytes: BYTES_PER_VALUE * values };
}
