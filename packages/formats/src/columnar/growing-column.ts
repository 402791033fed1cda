import { ByteBuffer } from "../bytes/byte-buffer";
import { bytesOf } from "../bytes/ranges";
import type { Column } from "../types";
import { type ArrayType, typeOf } from "../bytes/buffers";

/** Gathers the rows of one column of a group, in memory that serves every group. */
export class GrowingColumn {
  private readonly kind: Column["kind"];
  private readonly type: ArrayType<Column["values"]>;
  private readonly numbers = new ByteBuffer();
  private readonly texts: string[] = [];
  private offsets = [0];
  private count = 0;

  constructor(model: Column) {
    this.kind = model.kind;
    this.type = typeOf(model.values);
  }

  /** Adds the rows from `start` up to `end`, and returns how many values it then holds. */
  append(column: Column, start: number, end: number): number {
    if (column.kind === "list") {
      const { offsets } = column;
      for (let row = start + 1; row <= end; row++) this.offsets.push(this.count + offsets[row] - offsets[start]);
      [start, end] = [offsets[start], offsets[end]];
    }
    if (column.kind === "text") {
      const [{ texts }, { values }, shift] = [this, column, this.count - start];
      for (let row = start; row < end; row++) texts[row + shift] = values[row];
    } else this.numbers.append(bytesOf(column.values.subarray(start, end)));
    return (this.count += end - start);
  }

  /** The rows since the last call, which the next ones overwrite. */
  drain(): Column {
    const { kind, texts, offsets, count } = this;
    [this.offsets, this.count] = [[0], 0];
    if (kind === "text") {
      texts.length = count;
      return { kind, values: texts };
    }
    const values = new this.type(this.numbers.drain().buffer as ArrayBuffer, 0, count);
    return { kind, values, ...(kind === "list" && { offsets: new Uint32Array(offsets) }) } as Column;
  }
}
