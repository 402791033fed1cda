import { Type } from "@uwdata/flechette/src/constants.js";
import { check, viewOf } from "../bytes/ranges";
import type { ArrayType, Buffers } from "../bytes/buffers";
import { type Cells, NULL_ROW, asDoubles, take } from "../columnar/cells";
import type { BufferReader, StoredArray } from "./buffers";
import type { OffsetCounter, Offsets, StoredOffsets } from "./offsets";

/** The values of the dictionary with this id, as they stand at the batch being read. */
export type Dictionaries = (id: number) => Promise<Cells>;

/** Which rows to read, and which child to enter at each level below. */
export interface Selection {
  readonly start: number;
  readonly end: number;
  readonly path: readonly number[];
  readonly dictionaries: Dictionaries;
  readonly into: Buffers;
  /** Serves the columns of one range of rows. */
  readonly offsets: OffsetCounter;
}

type NumberArray = Float64Array | Int32Array | BigInt64Array | BigUint64Array;
type NumberArrayType = ArrayType<NumberArray>;

/** A string view is its length and then the text itself, if that fits, or a prefix, a buffer and a place in it. */
const VIEW_BYTES = 16;
const INLINE_TEXT_BYTES = 12;

export async function readCells(array: StoredArray, selection: Selection): Promise<Cells> {
  const { start, end } = selection;
  check(start >= 0 && start <= end && end <= array.length, "a list points outside its values");
  if (array.type.typeId === Type.Null) return { kind: "number", values: new Float64Array(end - start).fill(NaN) };
  const valid = array.nullCount > 0 ? await readBits(array.buffers[0], selection) : undefined;
  const cells = await readSlots(array, selection, valid);
  return valid
    ? take(
        cells,
        Int32Array.from(valid, (bit, row) => (bit ? row : NULL_ROW)),
      )
    : cells;
}

/** Every row's value, null or not. What a null row holds is arbitrary, so nothing is looked up through it. */
async function readSlots(array: StoredArray, selection: Selection, valid?: Float64Array): Promise<Cells> {
  const { type, buffers, children } = array;
  const { start, end, path, dictionaries, into } = selection;
  const readChild = (from: number, to: number): Promise<Cells> =>
    readCells(children[path[0]], { ...selection, start: from, end: to, path: path.slice(1) });
  switch (type.typeId) {
    case Type.Bool:
      return { kind: "number", values: await readBits(buffers[1], selection) };
    case Type.Int:
    case Type.Float:
      return readNumbers(buffers[1], type.values as NumberArrayType, selection);
    case Type.Struct:
      return readChild(start, end);
    case Type.FixedSizeList: {
      const values = asDoubles(await readChild(start * type.stride, end * type.stride));
      return { kind: "list", offsets: new Uint32Array(end - start + 1).map((_, row) => row * type.stride), values };
    }
    case Type.List:
    case Type.LargeList: {
      const { first, last, offsets } = await readOffsets(buffers[1], type.offsets, selection);
      return { kind: "list", offsets, values: asDoubles(await readChild(first, last)) };
    }
    case Type.Utf8:
    case Type.LargeUtf8: {
      const { first, last, offsets } = await readOffsets(buffers[1], type.offsets, selection);
      const [bytes, decoder] = [await buffers[2](into, first, last), textDecoder()];
      const values = Array.from(offsets.subarray(1), (to, row) => decoder.decode(bytes.subarray(offsets[row], to)));
      return { kind: "text", values };
    }
    case Type.Dictionary: {
      const keys = asDoubles(await readNumbers(buffers[1], type.indices.values as NumberArrayType, selection));
      return take(
        await dictionaries(type.id),
        Int32Array.from(keys, (key, row) => (valid?.[row] === 0 ? NULL_ROW : key)),
      );
    }
    default:
      return readStringViews(buffers, selection, valid);
  }
}

/** A byte-order mark at the start of a cell is part of its text. */
function textDecoder(): InstanceType<typeof TextDecoder> {
  return new TextDecoder("utf-8", { ignoreBOM: true });
}

async function readBits(buffer: BufferReader, { start, end, into }: Selection): Promise<Float64Array> {
  const bytes = await buffer(into, Math.floor(start / 8), Math.ceil(end / 8));
  const bits = into.take(Float64Array, end - start);
  for (let row = 0, bit = start % 8; row < bits.length; row++, bit++) bits[row] = (bytes[bit >> 3] >> (bit & 7)) & 1;
  return bits;
}

async function readArray(
  buffer: BufferReader,
  type: NumberArrayType,
  { start, end, into }: Selection,
): Promise<NumberArray> {
  const bytes = await buffer(into, start * type.BYTES_PER_ELEMENT, end * type.BYTES_PER_ELEMENT);
  return new type(bytes.buffer as ArrayBuffer, bytes.byteOffset, end - start);
}

async function readNumbers(buffer: BufferReader, type: NumberArrayType, selection: Selection): Promise<Cells> {
  const stored = await readArray(buffer, type, selection);
  if (stored instanceof BigInt64Array || stored instanceof BigUint64Array) return { kind: "int64", values: stored };
  if (stored instanceof Float64Array) return { kind: "number", values: stored };
  const values = selection.into.take(Float64Array, stored.length);
  values.set(stored);
  return { kind: "number", values };
}

async function readOffsets(buffer: BufferReader, type: unknown, selection: Selection): Promise<Offsets> {
  const { start, end, into, offsets } = selection;
  if (start === end) return { first: 0, last: 0, offsets: new Uint32Array(1) };
  const stored = await readArray(buffer, type as NumberArrayType, { ...selection, end: end + 1 });
  return offsets.fromZero(stored as StoredOffsets, into);
}

async function readStringViews(
  buffers: readonly BufferReader[],
  { start, end, into }: Selection,
  valid?: Float64Array,
): Promise<Cells> {
  const bytes = await buffers[1](into, start * VIEW_BYTES, end * VIEW_BYTES);
  const [views, decoder] = [viewOf(bytes), textDecoder()];
  const texts: Uint8Array[] = [];
  const values: string[] = [];
  for (let at = 0; at < bytes.length; at += VIEW_BYTES) {
    const length = valid?.[at / VIEW_BYTES] === 0 ? 0 : views.getUint32(at, true);
    const [index, place] = [views.getUint32(at + 8, true), views.getUint32(at + 12, true)];
    const [holder, from] =
      length <= INLINE_TEXT_BYTES ? [bytes, at + 4] : [(texts[index] ??= await buffers[2 + index](into, 0)), place];
    check(from + length <= holder.length, "a text overruns its buffer");
    values.push(decoder.decode(holder.subarray(from, from + length)));
  }
  return { kind: "text", values };
}
