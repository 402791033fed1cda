import type { ColumnSource, SchemaElement } from "hyparquet-writer";
import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { ParquetWriter } from "hyparquet-writer/src/parquet-writer.js";
import { snappyCompressor } from "hysnappy";
import { rowCount } from "../columnar/cells";
import { isIncompressible } from "../columnar/incompressible";
import { type StoredColumn, groupWriter } from "../columnar/row-groups";
import type { Column, TableWriter, WriterOptions } from "../types";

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
        const columnData = columns.map((column, k) => columnSource(stored[k].name, column));
        file.write({ columnData, rowGroupSize: rowCount(columns[0]) });
      },
      end() {
        if (file.row_groups.length === 0) file.row_groups.push(emptyRowGroup(stored, BigInt(bytes.offset)));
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

function columnSource(name: string, column: Column): ColumnSource {
  if (column.kind === "text") return { name, data: column.values as string[] };
  // Measured quantities seldom repeat, and the search for a dictionary would take most of the time.
  if (column.kind === "int64") return { name, data: column.values, encoding: "PLAIN" };
  const storage = {
    name,
    encoding: "PLAIN",
    codec: isIncompressible(column.values) ? "UNCOMPRESSED" : "SNAPPY",
  } as const;
  if (column.kind === "number") return { ...storage, data: column.values };
  const { offsets, values } = column;
  const data = Array.from(offsets.subarray(1), (end, row) => Array.from(values.subarray(offsets[row], end)));
  return { ...storage, data };
}
