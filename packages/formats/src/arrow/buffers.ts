import type { DataType } from "@uwdata/flechette";
import { CompressionType, Type, UnionMode } from "@uwdata/flechette/src/constants.js";
import type { RecordBatch, Region } from "@uwdata/flechette/src/decode/record-batch.js";
import { type Seekable, check, readBytes, readInto, viewOf } from "../bytes/ranges";
import type { Buffers } from "../bytes/buffers";
import { childrenOf } from "./columns";
import type { Message } from "./messages";

/** Copies a range of a buffer's bytes; without `end`, the rest. */
export type BufferReader = (into: Buffers, start: number, end?: number) => Promise<Uint8Array>;

/** One field within one record batch. */
export interface StoredArray {
  readonly type: DataType;
  readonly length: number;
  readonly nullCount: number;
  readonly buffers: readonly BufferReader[];
  readonly children: readonly StoredArray[];
}

/** In a compressed batch each buffer starts with its expanded size, or with -1 if it was left as it is. */
const SIZE_PREFIX_BYTES = 8;

/** Deals out a batch's nodes and buffers, which follow the fields depth first. Nothing is read yet. */
export function storedArrays(source: Seekable, message: Message, types: readonly DataType[]): StoredArray[] {
  const batch = message.batch!;
  let [nodes, regions, variadics] = [0, 0, 0];
  const visit = (type: DataType): StoredArray => {
    const node = batch.nodes[nodes++];
    const isView = type.typeId === Type.Utf8View || type.typeId === Type.BinaryView;
    const count = bufferCount(type) + (isView ? batch.variadic[variadics++] : 0);
    const buffers = batch.regions
      .slice(regions, (regions += count))
      .map((region) => bufferReader(source, message, region));
    return { type, ...node, buffers, children: childrenOf(type).map((child) => visit(child.type)) };
  };
  const arrays = types.map(visit);
  check(
    nodes === batch.nodes.length &&
      regions === batch.regions.length &&
      arrays.every(({ length }) => length === batch.length),
    "it does not match the schema",
  );
  return arrays;
}

function bufferCount(type: DataType): number {
  switch (type.typeId) {
    case Type.Null:
    case Type.RunEndEncoded:
      return 0;
    case Type.Struct:
    case Type.FixedSizeList:
      return 1;
    case Type.Union:
      return type.mode === UnionMode.Dense ? 2 : 1;
    case Type.Utf8:
    case Type.LargeUtf8:
    case Type.Binary:
    case Type.LargeBinary:
    case Type.ListView:
    case Type.LargeListView:
      return 3;
    default:
      return 2;
  }
}

/** Plain buffers are read range by range. A compressed one can only be expanded whole, and is kept. */
function bufferReader(source: Seekable, { bodyAt, end: bodyEnd, batch }: Message, region: Region): BufferReader {
  const at = bodyAt + region.offset;
  const compression = batch?.compression;
  let expanded: Uint8Array | undefined;
  return async (into, start, end) => {
    check(at >= bodyAt && at + region.length <= bodyEnd, "a buffer lies outside its batch");
    if (compression) expanded ??= await expand(await readBytes(source, at, region.length), compression);
    const size = expanded?.length ?? region.length;
    const stop = end ?? size;
    check(start >= 0 && start <= stop && stop <= size, "the values overrun their buffer");
    const bytes = into.take(Uint8Array, stop - start);
    if (!expanded) return readInto(source, at + start, bytes);
    bytes.set(expanded.subarray(start, stop));
    return bytes;
  };
}

async function expand(bytes: Uint8Array, { codec }: NonNullable<RecordBatch["compression"]>): Promise<Uint8Array> {
  if (bytes.length === 0) return bytes;
  const size = Number(viewOf(bytes).getBigInt64(0, true));
  const packed = bytes.subarray(SIZE_PREFIX_BYTES);
  if (size === -1) return packed;
  if (size === 0) return new Uint8Array(0);
  const expanded =
    codec === CompressionType.ZSTD
      ? (await import("fzstd")).decompress(packed)
      : (await import("./lz4-frame")).decompressLz4Frame(packed, size);
  check(expanded.length === size, `a buffer expands to ${expanded.length} bytes instead of ${size}`);
  return expanded;
}
