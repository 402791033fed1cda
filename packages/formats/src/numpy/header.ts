// The .npy format: a signature, a version, the length of a header, the header as a Python literal, and the values.
import { hasMagic } from "../bytes/chunks";
import { check, viewOf } from "../bytes/ranges";
import { type Field, parseDtype } from "./dtype";

/** Reads bytes of one array's file. Each call starts at or after the end of the one before. */
export type ForwardReader = (start: number, end: number) => Promise<Uint8Array>;

export interface ArrayHeader {
  readonly shape: readonly number[];
  /** The first index runs fastest. */
  readonly fortranOrder: boolean;
  /** One without a name, unless the array has named fields. */
  readonly fields: readonly Field[];
  readonly itemBytes: number;
  /** It holds Python objects, so its values are a pickle. */
  readonly pickled: boolean;
  /** Where its values start. */
  readonly start: number;
}

/** Enough for tens of thousands of named fields. */
const MAX_HEADER_BYTES = 1 << 20;
const VERSION_END = 8;
const PYTHON_TOKEN = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|,\s*(?=[)\]}])|[()]|True|False|(?<=\d)L/g;
const AS_JSON: Readonly<Record<string, string>> = { "(": "[", ")": "]", True: "true", False: "false" };

/** Throws a bare Error for what no intact file has. */
export async function readHeader(read: ForwardReader, size: number): Promise<ArrayHeader> {
  const lead = await read(0, VERSION_END);
  const version = lead[6];
  check(hasMagic(lead, "\x93NUMPY") && version >= 1 && version <= 3, "it is no array of version 1, 2 or 3");
  const textStart = VERSION_END + (version === 1 ? 2 : 4);
  const view = viewOf(await read(VERSION_END, textStart));
  const length = version === 1 ? view.getUint16(0, true) : view.getUint32(0, true);
  check(length <= MAX_HEADER_BYTES, "it is longer than the limit of 1 MiB");
  const start = textStart + length;
  const text = new TextDecoder(version === 3 ? "utf-8" : "latin1").decode(await read(textStart, start));
  const { descr, shape, fortran_order: fortranOrder } = parseLiteral(text);
  check(isShape(shape) && typeof fortranOrder === "boolean", "it has no valid shape");
  const { fields, bytes: itemBytes } = parseDtype(descr);
  const pickled = fields.some(({ type }) => type.code === "O");
  const expected = shape.reduce((product, extent) => product * extent, itemBytes);
  const hint = size - start > expected ? ", as when several arrays are saved to one file" : "";
  check(
    pickled || size - start === expected,
    `it announces ${expected} bytes of values, but ${size - start} follow${hint}`,
  );
  return { shape, fortranOrder, fields, itemBytes, pickled, start };
}

function isShape(value: unknown): value is number[] {
  return Array.isArray(value) && value.every((extent) => Number.isSafeInteger(extent) && extent >= 0);
}

/** Rewritten as JSON, and so never run. */
function parseLiteral(text: string): Record<string, unknown> {
  const asJson = (token: string): string =>
    /^['"]/.test(token) ? JSON.stringify(token.slice(1, -1).replace(/\\(['"\\])/g, "$1")) : (AS_JSON[token] ?? "");
  try {
    return { ...JSON.parse(text.replace(PYTHON_TOKEN, asJson)) };
  } catch {
    throw new Error("it is no Python dictionary");
  }
}
