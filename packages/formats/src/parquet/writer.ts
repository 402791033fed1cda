import type { ColumnSource, SchemaElement } from "hyparquet-writer";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { snappyCompressor } from "hysnappy";
import { rowCount } from "../columnar/cells";
import { isIncompressible } from "../columnar/incompressible";
import { type StoredColumn, groupWriter } from "../columnar/row-groups";
import type { Column, TableWriter, WriterOptions } from "../types";
import { writeDoubles } from "./write-doubles";
import { isOneText, writeOneText } from "./write-one-text";

type RowGroup = ParquetWriter["row_groups"][number];

type Compressors = NonNullable<ConstructorParameters<typeof ParquetWriter>[0]["compressors"]>;

let snappy: Compressors["SNAPPY"];

export function parquetWriter(options: WriterOptions): TableWriter {
  return groupWriter(options, (stored) => {
    const bytes = new ByteWriter();
    const metadata = Object.entries(options.metadata ?? {}).map(([key, value]) => ({ key, value }));
    // hyparquet-writer gives an empty list in the footer a wrong element type, which strict readers refuse.
    const file = new ParquetWriter({
      writer: bytes,
      schema: [{ name: "schema", num_children: stored.length }, ...stored.flatMap(schemaElements)],
      compressors: fastSnappy(),
      kvMetadata: metadata.length > 0 ? metadata : undefined,
    });
    return {
      write(columns) {
        const start = bytes.offset;
        const chunks = columns.flatMap((column, k) => writeChunks(file, bytes, stored[k].name, column));
        file.row_groups.push({
          columns: chunks,
          num_rows: BigInt(rowCount(columns[0])),
          total_byte_size: chunks.reduce((sum, chunk) => sum + chunk.meta_data!.total_uncompressed_size, 0n),
          total_compressed_size: BigInt(bytes.offset - start),
        });
      },
      end() {
        if (file.row_groups.length === 0) file.row_groups.push(emptyRowGroup(stored, BigInt(bytes.offset)));
        file.num_rows = file.row_groups.reduce((sum, group) => sum + group.num_rows, 0n);
        file.finish();
      },
      drain() {
        const written = bytes.getBytes();
        bytes.index = 0;
        return written;
      },
    };
  });
}

/** The writer makes a group of whatever it is given, so that group is taken apart again. */
function writeChunks(file: ParquetWriter, bytes: ByteWriter, name: string, column: Column): RowGroup["columns"] {
  if (column.kind === "number") {
    const compress = isIncompressible(column.values) ? undefined : file.compressors.SNAPPY;
    return [writeDoubles(bytes, name, column.values, compress)];
  }
  if (column.kind === "text" && isOneText(column.values)) {
    return [writeOneText(bytes, name, column.values[0], column.values.length)];
  }
  file.write({ columnData: [columnSource(name, column)], rowGroupSize: rowCount(column) });
  return file.row_groups.pop()!.columns;
}

/** Several times as fast as the writer's own, which serves where WebAssembly is forbidden or gets no memory. */
function fastSnappy(): Compressors {
  try {
    return { SNAPPY: (snappy ??= snappyCompressor()) };
  } catch {
    return {};
  }
}

function schemaElements({ name, kind, unsigned }: StoredColumn): SchemaElement[] {
  const field = { name, repetition_type: "REQUIRED" } as const;
  switch (kind) {
    case "number":
      return [{ ...field, type: "DOUBLE" }];
    case "int64":
      return [{ ...field, type: "INT64", converted_type: unsigned ? "UINT_64" : undefined }];
    case "text":
      return [{ ...field, type: "BYTE_ARRAY", converted_type: "UTF8" }];
    case "list":
      return [
        { ...field, converted_type: "LIST", num_children: 1 },
        { name: "list", repetition_type: "REPEATED", num_children: 1 },
        { name: "element", repetition_type: "REQUIRED", type: "DOUBLE" },
      ];
  }
}

function emptyRowGroup(stored: readonly StoredColumn[], offset: bigint): RowGroup {
  const columns = stored.map(schemaElements).map((path): RowGroup["columns"][number] => ({
    file_offset: offset,
    meta_data: {
      type: path[path.length - 1].type!,
      path_in_schema: path.map(({ name }) => name),
      encodings: ["PLAIN"],
      codec: "UNCOMPRESSED",
      data_page_offset: offset,
      num_values: 0n,
      total_compressed_size: 0n,
      total_uncompressed_size: 0n,
    },
  }));
  return { columns, num_rows: 0n, total_byte_size: 0n };
}

function columnSource(name: string, column: Exclude<Column, { kind: "number" }>): ColumnSource {
  if (column.kind === "text") return { name, data: column.values as string[] };
  // Measured quantities seldom repeat, and the search for a dictionary would take most of the time.
  if (column.kind === "int64") return { name, data: column.values, encoding: "PLAIN" };
  const { offsets, values } = column;
  const data = Array.from(offsets.subarray(1), (end, row) => Array.from(values.subarray(offsets[row], end)));
  return { name, data, encoding: "PLAIN", codec: isIncompressible(values) ? "UNCOMPRESSED" : "SNAPPY" };
}
