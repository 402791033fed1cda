import { check } from "../bytes/ranges";
import type { Buffers } from "../bytes/buffers";
import { type Cells, asDoubles } from "../columnar/cells";
import type { Basket } from "./baskets";
import { EntryTable } from "./entry-table";
import type { NumberType, Numbers } from "./numbers";
import { BYTE_COUNT_FLAG, LONG_TEXT } from "./serialisation";
import type { VectorClass } from "./vector-classes";

/** How a column lies in each entry of its branch. */
export type Layout = Fixed | Sequence | Component | { readonly form: "text" };

/** A number, or an array of `length`, at a set place in entries of one size. */
interface Fixed {
  readonly form: "fixed";
  readonly type: NumberType;
  readonly offset: number;
  readonly entryBytes: number;
  readonly length?: number;
}

/** Numbers that fill the entry: bare when another branch counts them, after a header in a std::vector. */
interface Sequence {
  readonly form: "counted" | "vector";
  readonly type: NumberType;
}

/** One component of a momentum vector, or of each in a std::vector. */
interface Component extends VectorClass {
  readonly form: "object" | "objects";
  readonly index: number;
}

/** Set in a container's version when its elements' class is named once, before the count. */
const MEMBERWISE_FLAG = 0x4000;
/** A byte count, a version and the number of elements. */
const VECTOR_HEADER_BYTES = 10;
const UNEXPECTED = "an entry does not have the layout of its type";

/** Decodes the entries from `from` up to `to`, counted within the basket. */
export function decode(basket: Basket, layout: Layout, from: number, to: number, buffers: Buffers): Cells {
  if (layout.form === "fixed") return decodeFixed(basket, layout, from, to, buffers);
  const table = basket.table ?? (layout.form === "text" ? textTable(basket) : undefined);
  check(table, "the basket does not say where its entries begin");
  const bounds = buffers.take(Int32Array, to - from + 1);
  if (layout.form === "counted") return decodeCounted(basket.data, table, from, bounds, layout.type, buffers);
  table.readStarts(from, 0, 0, bounds);
  switch (layout.form) {
    case "vector":
      return decodeVectors(basket.data, bounds, layout.type, buffers);
    case "text":
      return decodeText(basket.data, bounds);
    case "object":
    case "objects":
      return decodeComponent(basket.data, bounds, layout);
  }
}

function flat(values: Numbers): Cells {
  return values instanceof Float64Array ? { kind: "number", values } : { kind: "int64", values };
}

function list(offsets: Uint32Array, values: Numbers): Cells {
  return { kind: "list", offsets, values: asDoubles(flat(values)) };
}

function decodeFixed({ data, start, end }: Basket, layout: Fixed, from: number, to: number, buffers: Buffers): Cells {
  const { type, entryBytes, length } = layout;
  check(data.byteLength === (end - start) * entryBytes && layout.offset >= 0, UNEXPECTED);
  const [first, count] = [from * entryBytes + layout.offset, to - from];
  const values = buffers.take(type.array, count * (length ?? 1));
  if (length === undefined) {
    type.copy(data, first, entryBytes, count, values, 0);
    return flat(values);
  }
  for (let i = 0; i < count; i++) type.copy(data, first + i * entryBytes, type.size, length, values, i * length);
  return list(
    new Uint32Array(count + 1).map((_, i) => i * length),
    values,
  );
}

/** Twin baskets share a table. Ranges move forward, so the same one is always of the batch that is being read. */
const lastStarts = new WeakMap<EntryTable, { readonly from: number; readonly starts: Int32Array }>();

function decodeCounted(
  data: DataView,
  table: EntryTable,
  from: number,
  starts: Int32Array,
  type: NumberType,
  buffers: Buffers,
): Cells {
  const origin = table.startOf(from);
  // Every size is a power of two, but for the three bytes of a packed float.
  const shift = type.size === 3 ? 0 : Math.log2(type.size) | 0;
  const known = lastStarts.get(table);
  if (known?.from === from && known.starts.length === starts.length) starts.set(known.starts);
  else {
    check(table.readStarts(from, origin, shift, starts), UNEXPECTED);
    if (type.size === 3) divideExactly(starts, 3);
    lastStarts.set(table, { from, starts });
  }
  const offsets = new Uint32Array(starts.buffer, starts.byteOffset, starts.length);
  const values = buffers.take(type.array, offsets[offsets.length - 1]);
  type.copy(data, origin, type.size, values.length, values, 0);
  return list(offsets, values);
}

function divideExactly(offsets: Int32Array, divisor: number): void {
  for (let i = 0; i < offsets.length; i++) {
    check(offsets[i] % divisor === 0, UNEXPECTED);
    offsets[i] /= divisor;
  }
}

function hasByteCount(data: DataView, start: number, bytes: number): boolean {
  return data.getInt32(start) === (BYTE_COUNT_FLAG | (bytes - 4));
}

function decodeVectors(data: DataView, bounds: Int32Array, type: NumberType, buffers: Buffers): Cells {
  const entries = bounds.length - 1;
  const offsets = buffers.take(Uint32Array, entries + 1);
  offsets[0] = 0;
  for (let i = 0; i < entries; i++) {
    const bytes = bounds[i + 1] - bounds[i];
    const count = data.getUint32(bounds[i] + VECTOR_HEADER_BYTES - 4);
    check(hasByteCount(data, bounds[i], bytes) && bytes === VECTOR_HEADER_BYTES + count * type.size, UNEXPECTED);
    offsets[i + 1] = offsets[i] + count;
  }
  const values = buffers.take(type.array, offsets[entries]);
  for (let i = 0; i < entries; i++) {
    type.copy(data, bounds[i] + VECTOR_HEADER_BYTES, type.size, offsets[i + 1] - offsets[i], values, offsets[i]);
  }
  return list(offsets, values);
}

/** Where the elements of a std::vector of objects begin. Their number stands just before. */
function firstObject(data: DataView, start: number): number {
  if (!(data.getUint16(start + 4) & MEMBERWISE_FLAG)) return start + VECTOR_HEADER_BYTES;
  const hasChecksum = data.getUint16(start + 6) === 0;
  return start + VECTOR_HEADER_BYTES + (hasChecksum ? 6 : 2);
}

function decodeComponent(data: DataView, bounds: Int32Array, layout: Component): Cells {
  const { type, components, headerBytes, index } = layout;
  const [entries, many] = [bounds.length - 1, layout.form === "objects"];
  const componentBytes = components.length * type.size;
  const offsets = new Uint32Array(entries + 1);
  const values = new Float64Array(Math.floor((bounds[entries] - bounds[0]) / (headerBytes[0] + componentBytes)));
  for (let i = 0; i < entries; i++) {
    const first = many ? firstObject(data, bounds[i]) : bounds[i];
    const count = many ? data.getUint32(first - 4) : 1;
    const stride = (bounds[i + 1] - first) / count;
    check(count === 0 ? first === bounds[i + 1] : headerBytes.includes(stride - componentBytes), UNEXPECTED);
    for (let k = 0; k < count; k++) check(hasByteCount(data, first + k * stride, stride), UNEXPECTED);
    type.copy(data, first + stride - componentBytes + index * type.size, stride, count, values, offsets[i]);
    offsets[i + 1] = offsets[i] + count;
  }
  const filled = values.slice(0, offsets[entries]);
  return many ? list(offsets, filled) : flat(filled);
}

/** The bytes of the text whose length stands at `at`. */
function textSpan(data: DataView, at: number): { start: number; length: number } {
  const isLong = data.getUint8(at) === LONG_TEXT;
  return isLong ? { start: at + 5, length: data.getUint32(at + 1) } : { start: at + 1, length: data.getUint8(at) };
}

/** go-hep stores no table of entries for texts, which state their own lengths. */
function textTable({ data, start, end }: Basket): EntryTable {
  check(end - start <= data.byteLength, UNEXPECTED);
  const places = [0];
  for (let i = 0; i < end - start; i++) {
    const span = textSpan(data, places[i]);
    places.push(span.start + span.length);
  }
  check(places.pop() === data.byteLength, UNEXPECTED);
  return EntryTable.of(places, 0, data.byteLength);
}

function decodeText(data: DataView, bounds: Int32Array): Cells {
  const decoder = new TextDecoder();
  const values = Array.from(bounds.subarray(1), (end, i) => {
    if (end === bounds[i]) return "";
    // A string that is a member of a class comes after a byte count and a version.
    const at = end - bounds[i] > 6 && hasByteCount(data, bounds[i], end - bounds[i]) ? bounds[i] + 6 : bounds[i];
    const { start, length } = textSpan(data, at);
    check(start + length === end, UNEXPECTED);
    return decoder.decode(new Uint8Array(data.buffer, data.byteOffset + start, length));
  });
  return { kind: "text", values };
}
