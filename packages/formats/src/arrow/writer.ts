import type { DataType, Schema } from "@uwdata/flechette";
import { field, float64, int64, list, uint64, utf8 } from "@uwdata/flechette/src/data-types.js";
import type { RecordBatch } from "@uwdata/flechette/src/decode/record-batch.js";
import { Builder } from "@uwdata/flechette/src/encode/builder.js";
import { writeFooter } from "@uwdata/flechette/src/encode/footer.js";
import { writeMessage } from "@uwdata/flechette/src/encode/message.js";
import { encodeRecordBatch } from "@uwdata/flechette/src/encode/record-batch.js";
import { encodeSchema } from "@uwdata/flechette/src/encode/schema.js";
import { ByteBuffer } from "../bytes/byte-buffer";
import { concat } from "../bytes/chunks";
import { bytesOf } from "../bytes/ranges";
import { rowCount } from "../columnar/cells";
import { type StoredColumn, groupWriter } from "../columnar/row-groups";
import type { Column, TableWriter, WriterOptions } from "../types";
import { CONTINUATION, FILE_MARK, MessageType } from "./format";

/** An array without nulls needs no validity bits. */
const ALL_VALID = new Uint8Array(0);
const ALIGNMENT = 8;

/** Writes the IPC file format, also known as Feather 2. */
export function arrowWriter(options: WriterOptions): TableWriter {
  return groupWriter(options, (stored) => {
    const schema: Schema = {
      fields: stored.map((column) => field(column.name, dataType(column))),
      metadata: new Map(Object.entries(options.metadata ?? {})),
    };
    const written = new ByteBuffer();
    const blocks: object[] = [];
    const builder = new Builder({ write: (bytes) => written.append(bytes) });
    builder.addBuffer(new TextEncoder().encode(FILE_MARK));
    writeMessage(builder, MessageType.schema, encodeSchema(builder, schema), 0);
    return {
      write(columns) {
        const buffers = columns.flatMap(buffersOf).map(bytesOf);
        const { batch, bodyBytes } = describe(columns, buffers);
        writeMessage(builder, MessageType.records, encodeRecordBatch(builder, batch), bodyBytes, blocks);
        for (const buffer of buffers) builder.addBuffer(buffer);
      },
      end() {
        builder.addBuffer(bytesOf(Int32Array.of(CONTINUATION, 0)));
        writeFooter(builder, schema, [], blocks);
      },
      drain: () => written.drain(),
    };
  });
}

function dataType({ kind, unsigned }: StoredColumn): DataType {
  if (kind === "int64") return unsigned ? uint64() : int64();
  return kind === "text" ? utf8() : kind === "list" ? list(field("item", float64())) : float64();
}

function buffersOf(column: Column): ArrayBufferView[] {
  if (column.kind === "list") return [ALL_VALID, column.offsets, ALL_VALID, column.values];
  if (column.kind !== "text") return [ALL_VALID, column.values];
  const encoder = new TextEncoder();
  // A column such as the file's name repeats one text, which costs more to encode than the row's MT2 to compute.
  let last = { text: "", bytes: new Uint8Array() };
  const texts = column.values.map((text) => {
    if (text !== last.text) last = { text, bytes: encoder.encode(text) };
    return last.bytes;
  });
  const offsets = new Int32Array(texts.length + 1);
  texts.forEach((text, row) => (offsets[row + 1] = offsets[row] + text.length));
  return [ALL_VALID, offsets, concat(texts)];
}

function describe(
  columns: readonly Column[],
  buffers: readonly Uint8Array[],
): { batch: RecordBatch; bodyBytes: number } {
  const length = rowCount(columns[0]);
  const nodes = columns
    .flatMap((column) => (column.kind === "list" ? [length, column.values.length] : [length]))
    .map((count) => ({ length: count, nullCount: 0 }));
  let bodyBytes = 0;
  const regions = buffers.map((buffer) => {
    const offset = bodyBytes;
    bodyBytes += Math.ceil(buffer.length / ALIGNMENT) * ALIGNMENT;
    return { offset, length: buffer.length };
  });
  return { batch: { length, nodes, regions, variadic: [] }, bodyBytes };
}
