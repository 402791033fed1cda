import { check } from "../bytes/ranges";
import { isEmptyCell } from "../text/number-text";
import type { Column } from "../types";

/** Decoded rows of a column. A null is NaN, "" or an empty list; only integers need a mask for it. */
export type Cells = Column & { readonly nulls?: Uint8Array };

type Of<Kind> = Extract<Cells, { kind: Kind }>;

/** The row number that makes `take` give a null. */
export const NULL_ROW = -1;

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;

export function rowCount(cells: Cells): number {
  return cells.kind === "list" ? cells.offsets.length - 1 : cells.values.length;
}

/** Text that is neither a number nor empty becomes an infinity, which no request accepts. */
function textAsDouble(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  return isEmptyCell(text.trim()) ? NaN : Infinity;
}

/** As doubles, with NaN where a cell is empty. */
export function asDoubles(cells: Cells): Float64Array {
  if (cells.kind === "number" || cells.kind === "list") return cells.values;
  if (cells.kind === "text") return Float64Array.from(cells.values, textAsDouble);
  const { values, nulls } = cells;
  const doubles = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) doubles[i] = nulls?.[i] ? NaN : Number(values[i]);
  return doubles;
}

/** A copy of the rows from `start` up to `end`. */
export function sliceCells(cells: Cells, start: number, end: number): Cells {
  if (cells.kind !== "list") {
    const values = cells.values.slice(start, end);
    return { kind: cells.kind, values, ...(cells.nulls && { nulls: cells.nulls.slice(start, end) }) } as Cells;
  }
  const first = cells.offsets[start];
  const offsets = cells.offsets.slice(start, end + 1);
  for (let i = 0; i < offsets.length; i++) offsets[i] -= first;
  return { kind: "list", offsets, values: cells.values.slice(first, cells.offsets[end]) };
}

/** One or more parts of one kind, end to end. A single part is returned as it is. */
export function joinCells(parts: readonly Cells[]): Cells {
  const [first] = parts;
  if (parts.length === 1) return first;
  if (first.kind === "text") return { kind: "text", values: (parts as Of<"text">[]).flatMap((part) => part.values) };
  const values = joinArrays(parts.map((part) => part.values as Float64Array));
  if (first.kind === "list") return { kind: "list", offsets: joinOffsets(parts as Of<"list">[]), values };
  if (!parts.some((part) => part.nulls)) return { kind: first.kind, values } as Cells;
  const nulls = joinArrays(parts.map((part) => part.nulls ?? new Uint8Array(part.values.length)));
  return { kind: first.kind, values, nulls } as Cells;
}

type TypedArray = Uint8Array | Float64Array | BigInt64Array | BigUint64Array;

function arrayLike<T extends TypedArray>(model: T, length: number): T {
  return new (model.constructor as new (length: number) => T)(length);
}

export function joinArrays<T extends Uint8Array | Float64Array>(arrays: readonly T[]): T {
  if (arrays.length === 1) return arrays[0];
  const joined = arrayLike(
    arrays[0],
    arrays.reduce((sum, array) => sum + array.length, 0),
  );
  let at = 0;
  for (const array of arrays) {
    joined.set(array, at);
    at += array.length;
  }
  return joined;
}

function joinOffsets(parts: readonly Of<"list">[]): Uint32Array {
  const joined = new Uint32Array(parts.reduce((sum, part) => sum + rowCount(part), 1));
  let row = 0;
  for (const { offsets } of parts) {
    const base = joined[row];
    for (let i = 1; i < offsets.length; i++) joined[++row] = base + offsets[i];
  }
  return joined;
}

/** The given rows, in that order: looks up a dictionary, spreads values among nulls, or drops rows. */
export function take(cells: Cells, rows: Int32Array): Cells {
  const count = rowCount(cells);
  let valid = true;
  for (let i = 0; i < rows.length; i++) valid &&= rows[i] >= NULL_ROW && rows[i] < count;
  check(valid, `an index lies outside its ${count} values`);
  if (cells.kind === "text") return { kind: "text", values: Array.from(rows, (row) => cells.values[row] ?? "") };
  if (cells.kind === "list") return takeLists(cells, rows);
  if (cells.kind === "int64") return takeIntegers(cells, rows);
  const values = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = rows[i] === NULL_ROW ? NaN : cells.values[rows[i]];
  return { kind: "number", values };
}

function takeIntegers(cells: Of<"int64">, rows: Int32Array): Cells {
  const values = arrayLike(cells.values, rows.length);
  let nulls: Uint8Array | undefined;
  rows.forEach((row, i) => {
    if (row === NULL_ROW || cells.nulls?.[row]) (nulls ??= new Uint8Array(rows.length))[i] = 1;
    else values[i] = cells.values[row];
  });
  return { kind: "int64", values, ...(nulls && { nulls }) };
}

function takeLists(cells: Of<"list">, rows: Int32Array): Cells {
  const offsets = new Uint32Array(rows.length + 1);
  rows.forEach((row, i) => {
    offsets[i + 1] = offsets[i] + (row === NULL_ROW ? 0 : cells.offsets[row + 1] - cells.offsets[row]);
  });
  const values = new Float64Array(offsets[rows.length]);
  rows.forEach((row, i) => {
    for (let k = offsets[i]; k < offsets[i + 1]; k++) values[k] = cells.values[cells.offsets[row] + k - offsets[i]];
  });
  return { kind: "list", offsets, values };
}
