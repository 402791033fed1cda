// flechette reads and writes whole tables in memory. Streaming needs its parts, for which it maps no types.
declare module "@uwdata/flechette/src/util/read.js" {
  type Read<T> = (bytes: Uint8Array, at: number) => T;
  /** Gives the fields of the FlatBuffers table at `at`, by their place in its vtable. */
  export function readObject(bytes: Uint8Array, at: number): <T>(field: number, read: Read<T>, fallback: T) => T;
  export const readOffset: Read<number>,
    readUint8: Read<number>,
    readInt16: Read<number>,
    readInt32: Read<number>,
    readInt64: Read<number>;
}
// Its index would load every one of its modules as a run starts.
declare module "@uwdata/flechette/src/constants.js" {
  export { CompressionType, Endianness, Precision, Type, UnionMode, Version } from "@uwdata/flechette";
}
declare module "@uwdata/flechette/src/data-types.js" {
  export { field, float64, int64, list, uint64, utf8 } from "@uwdata/flechette";
}
declare module "@uwdata/flechette/src/decode/*" {
  import type { Schema } from "@uwdata/flechette";

  export interface Region {
    offset: number;
    length: number;
  }
  export interface RecordBatch {
    length: number;
    nodes: { length: number; nullCount: number }[];
    regions: Region[];
    variadic: number[];
    compression?: { codec: number } | null;
  }
  export interface DictionaryBatch {
    id: number;
    data: RecordBatch;
    isDelta: boolean;
  }
  export function decodeSchema(bytes: Uint8Array, at: number, version: number): Schema;
  export function decodeRecordBatch(bytes: Uint8Array, at: number, version: number): RecordBatch;
  export function decodeDictionaryBatch(bytes: Uint8Array, at: number, version: number): DictionaryBatch;
  export function decodeBlocks(bytes: Uint8Array, at: number): { offset: number }[];
}
declare module "@uwdata/flechette/src/encode/*" {
  import type { Schema } from "@uwdata/flechette";
  import type { RecordBatch } from "@uwdata/flechette/src/decode/record-batch.js";

  export class Builder {
    constructor(sink: { write(bytes: Uint8Array): void });
    /** Writes the bytes and pads them to a multiple of eight. */
    addBuffer(bytes: Uint8Array): void;
  }
  export function encodeSchema(builder: Builder, schema: Schema): number;
  export function encodeRecordBatch(builder: Builder, batch: RecordBatch): number;
  export function writeMessage(
    builder: Builder,
    type: number,
    header: number,
    bodyBytes: number,
    blocks?: object[],
  ): void;
  export function writeFooter(builder: Builder, schema: Schema, dictionaries: object[], batches: object[]): void;
}
