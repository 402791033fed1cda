import type { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writePageHeader } from "hyparquet-writer/src/datapage.js";
import type { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import type { DataPageHeaderV2 } from "hyparquet/src/types.js";
import { bytesOf } from "../bytes/ranges";

export type ColumnChunk = ParquetWriter["row_groups"][number]["columns"][number];
type Statistics = NonNullable<ColumnChunk["meta_data"]>["statistics"] & { nan_count: bigint };

/** What the header of a page says of so many rows of one value each. */
export function withoutNulls(rows: number): Omit<DataPageHeaderV2, "encoding"> {
  const levels = { definition_levels_byte_length: 0, repetition_levels_byte_length: 0 };
  return { num_values: rows, num_nulls: 0, num_rows: rows, ...levels };
}

/**
 * Writes a group's column of doubles as one page, in the bytes that hyparquet-writer gives. That takes them one by
 * one, though in memory they already are the page.
 */
export function writeDoubles(
  out: ByteWriter,
  name: string,
  values: Float64Array,
  snappy?: (bytes: Uint8Array) => Uint8Array,
): ColumnChunk {
  const start = out.offset;
  const page = snappy?.(bytesOf(values)) ?? bytesOf(values);
  writePageHeader(out, {
    type: "DATA_PAGE_V2",
    uncompressed_page_size: values.byteLength,
    compressed_page_size: page.length,
    data_page_header_v2: { ...withoutNulls(values.length), encoding: "PLAIN", is_compressed: true },
  });
  const headerSize = out.offset - start;
  out.appendBytes(page);
  return {
    file_offset: BigInt(start),
    meta_data: {
      type: "DOUBLE",
      encodings: ["PLAIN"],
      path_in_schema: [name],
      codec: snappy ? "SNAPPY" : "UNCOMPRESSED",
      num_values: BigInt(values.length),
      total_compressed_size: BigInt(headerSize + page.length),
      total_uncompressed_size: BigInt(headerSize + values.byteLength),
      data_page_offset: BigInt(start),
      statistics: statisticsOf(values),
      encoding_stats: [{ page_type: "DATA_PAGE_V2", encoding: "PLAIN", count: 1 }],
    },
  };
}

/** The format keeps NaN out of the bounds, and wants a bound of zero to take in both its signs. */
function statisticsOf(values: Float64Array): Statistics {
  let min = Infinity;
  let max = -Infinity;
  let nans = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value < min) min = value;
    if (value > max) max = value;
    if (Number.isNaN(value)) nans++;
  }
  const bounds = nans < values.length && { min_value: min === 0 ? -0 : min, max_value: max === 0 ? 0 : max };
  return { ...bounds, null_count: 0n, nan_count: BigInt(nans) };
}
