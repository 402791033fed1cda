import type { DataType, Schema } from "@uwdata/flechette";
import { field, float64, int64, list, uint64, utf8 } from "@uwdata/flechette/src/data-types.js";
import type { RecordBatch } from "@uwdata/flechette/src/decode/record-batch.js";
import { Builder } from "@uwdata/flechette/src/encode/builder.js";
import { writeFooter } from "@uwdata/flechette/src/encode/footer.js";
import { writeMessage } from "@uwdata/flechette/src/encode/message.js";
import { encodeRecordBatch } from "@uwdata/flechette/src/encode/record-batch.js";
import { encodeSchema } from "@uwdata/flechette/src/encode/schema.js";
import { ByteBuffer } from "../bytes/byte-buffer";
import { bytesOf } from "../bytes/ranges";
import { type Buffers, ReusedBuffers } from "../bytes/buffers";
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
    const memory = new ReusedBuffers();
    const blocks: object[] = [];
    const builder = new Builder({ write: (bytes) => written.append(bytes) });
    builder.addBuffer(new TextEncoder().encode(FILE_MARK));
    writeMessage(builder, MessageType.schema, encodeSchema(builder, schema), 0);
    return {
      write(columns) {
        memory.reset();
        const buffers = columns.flatMap((column) => buffersOf(column, memory)).map(bytesOf);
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

function buffersOf(column: Column, memory: Buffers): ArrayBufferView[] {
  if (column.kind === "list") return [ALL_VALID, column.offsets, ALL_VALID, column.values];
  return column.kind === "text" ? [ALL_VALID, ...textBuffers(column.values, memory)] : [ALL_VALID, column.values];
}

/** A column such as the file's name repeats one text, which costs more to encode than the row's MT2 to compute. */
function textBuffers(texts: readonly string[], memory: Buffers): [offsets: Int32Array, bytes: Uint8Array] {
  const encoder = new TextEncoder();
  const offsets = memory.take(Int32Array, texts.length + 1);
  const runs: { start: number; text: Uint8Array }[] = [];
  let [size, length] = [(offsets[0] = 0), 0];
  for (let row = 0; row < texts.length; row++) {
    if (row === 0 || texts[row] !== texts[row - 1]) {
      const text = encoder.encode(texts[row]);
      runs.push({ start: size, text });
      length = text.length;
    }
    offsets[row + 1] = size += length;
  }
  const bytes = memory.take(Uint8Array, size);
  runs.forEach(({ start, text }, k) => {
    const end = runs[k + 1]?.start ?? size;
    bytes.set(text, start);
    for (let at = start + text.length; at < end; at += at - start) {
      bytes.copyWithin(at, start, start + Math.min(at - start, end - at));
    }
  });
  return [offsets, bytes];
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
