import { check } from "../bytes/ranges";
import type { Column } from "../types";

export interface ValueType {
  /** NumPy's letter: f, i, u, b, S, U, O and so on. */
  readonly code: string;
  readonly bytes: number;
  readonly littleEndian: boolean;
}

/** A value, or a row of them, within each item of an array. */
export interface Field {
  /** The names of nested fields, from the outermost. */
  readonly path: readonly string[];
  readonly type: ValueType;
  readonly offset: number;
  readonly shape: readonly number[];
}

/** Events nest two or three levels deep. */
const MAX_DEPTH = 16;
const UNICODE_BYTES = 4;

/** Takes a header's `descr`: a text such as "<f8", or a list of [name, descr] and [name, descr, shape]. */
export function parseDtype(descr: unknown, depth = 0): { fields: Field[]; bytes: number } {
  if (typeof descr === "string") {
    const [, order, code, count] = /^([<>|=])([a-zA-Z])(\d*)(?:\[\w+\])?$/.exec(descr) ?? [];
    check(code, "it has no valid type");
    const type = { code, bytes: Number(count) * (code === "U" ? UNICODE_BYTES : 1), littleEndian: order !== ">" };
    return { fields: [{ path: [], type, offset: 0, shape: [] }], bytes: type.bytes };
  }
  check(Array.isArray(descr) && descr.every(Array.isArray) && depth < MAX_DEPTH, "it has no valid type");
  const fields: Field[] = [];
  let bytes = 0;
  for (const [label, inner, extents = []] of descr) {
    // A field with a title is labelled [title, name]; padding has no name.
    const name = String(Array.isArray(label) ? label[1] : label);
    const shape = [extents].flat() as number[];
    check(
      shape.every((extent) => Number.isSafeInteger(extent) && extent >= 0),
      "a field has no valid shape",
    );
    const member = parseDtype(inner, depth + 1);
    // A row of records is kept as one opaque value.
    const isOpaque =
      shape.length > 0 && typeof inner !== "string" && member.fields.every(({ type }) => type.code !== "O");
    for (const field of name === "" ? [] : member.fields) {
      const type = isOpaque ? { ...field.type, code: "V" } : field.type;
      fields.push({
        path: [name, ...field.path],
        type,
        offset: bytes + field.offset,
        shape: [...shape, ...field.shape],
      });
    }
    bytes += shape.reduce((product, extent) => product * extent, member.bytes);
  }
  return { fields, bytes };
}

type Getter<T> = (view: DataView, at: number, littleEndian: boolean) => T;

const NUMBERS: Readonly<Record<string, Getter<number> | undefined>> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  f2: (view, at, little) => halfFloat(view.getUint16(at, little)),
  i8: (view, at, little) => Number(view.getBigInt64(at, little)),
  u8: (view, at, little) => Number(view.getBigUint64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  b1: (view, at) => view.getUint8(at),
};

function halfFloat(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 0x1f, bits & 0x3ff];
  if (exponent === 0x1f) return fraction ? NaN : sign * Infinity;
  return sign * (exponent ? 1024 + fraction : 2 * fraction) * 2 ** (exponent - 25);
}

export function numberGetter({ code, bytes }: ValueType): Getter<number> | undefined {
  return NUMBERS[code + bytes];
}

/** Undefined for dates, complex numbers and the like. */
export function kindOf(type: ValueType): Exclude<Column["kind"], "list"> | undefined {
  if (type.code === "S" || type.code === "U") return type.bytes > 0 ? "text" : undefined;
  return numberGetter(type) && (type.code !== "f" && type.bytes === 8 ? "int64" : "number");
}

const utf8 = new TextDecoder();

/** Texts have one width, and are padded with zeros. */
export function textAt(view: DataView, at: number, { code, bytes, littleEndian }: ValueType): string {
  let text = "";
  if (code === "S") text = utf8.decode(new Uint8Array(view.buffer, view.byteOffset + at, bytes));
  else
    for (let k = 0; k < bytes; k += UNICODE_BYTES) text += String.fromCodePoint(view.getUint32(at + k, littleEndian));
  return text.split("\0", 1)[0];
}
