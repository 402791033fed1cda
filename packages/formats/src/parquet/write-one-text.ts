import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writePageHeader } from "hyparquet-writer/src/datapage.js";
import { type ColumnChunk, withoutNulls } from "./write-doubles";

/** Some readers refuse the 0 that would do. */
const INDEX_BITS = 1;

export function isOneText(texts: readonly string[]): boolean {
  for (let row = 1; row < texts.length; row++) if (texts[row] !== texts[0]) return false;
  return true;
}

/**
 * Writes a group's column in which every row has this text, as the file's name mostly has: a dictionary of one entry,
 * and one run of its index. hyparquet-writer would look up each row.
 */
export function writeOneText(out: ByteWriter, name: string, text: string, rows: number): ColumnChunk {
  const bytes = new TextEncoder().encode(text);
  const sizes = (size: number): { uncompressed_page_size: number; compressed_page_size: number } => ({
    uncompressed_page_size: size,
    compressed_page_size: size,
  });
  const start = out.offset;
  const dictionary = { num_values: 1, encoding: "PLAIN" } as const;
  writePageHeader(out, { type: "DICTIONARY_PAGE", ...sizes(4 + bytes.length), dictionary_page_header: dictionary });
  out.appendUint32(bytes.length);
  out.appendBytes(bytes);

  const run = new ByteWriter();
  run.appendUint8(INDEX_BITS);
  run.appendVarInt(2 * rows);
  run.appendUint8(0);
  const dataStart = out.offset;
  const data = { ...withoutNulls(rows), encoding: "RLE_DICTIONARY", is_compressed: false } as const;
  writePageHeader(out, { type: "DATA_PAGE_V2", ...sizes(run.offset), data_page_header_v2: data });
  out.appendBytes(run.getBytes());
  return {
    file_offset: BigInt(start),
    meta_data: {
      type: "BYTE_ARRAY",
      encodings: ["PLAIN", "RLE_DICTIONARY"],
      path_in_schema: [name],
      codec: "UNCOMPRESSED",
      num_values: BigInt(rows),
      total_compressed_size: BigInt(out.offset - start),
      total_uncompressed_size: BigInt(out.offset - start),
      dictionary_page_offset: BigInt(start),
      data_page_offset: BigInt(dataStart),
      statistics: { null_count: 0n },
    },
  };
}
