import { check } from "../bytes/ranges";
import { isEmptyCell } from "../text/number-text";
import type { Column } from "../types";
import { type Buffers, NEW_BUFFERS, typeOf } from "../bytes/buffers";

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

/** The rows from `start` up to `end`, not copied. A list's offsets then need not start at 0, which `joinCells` mends. */
export function viewCells(cells: Cells, start: number, end: number): Cells {
  if (cells.kind === "text") return { kind: "text", values: cells.values.slice(start, end) };
  if (cells.kind === "list") return { ...cells, offsets: cells.offsets.subarray(start, end + 1) };
  const values = cells.values.subarray(start, end);
  return { kind: cells.kind, values, ...(cells.nulls && { nulls: cells.nulls.subarray(start, end) }) } as Cells;
}

/** A copy of one or more parts of one kind, end to end. */
export function joinCells(parts: readonly Cells[], buffers: Buffers = NEW_BUFFERS): Cells {
  const [first] = parts;
  if (first.kind === "text") return { kind: "text", values: (parts as Of<"text">[]).flatMap((part) => part.values) };
  if (first.kind === "list") return joinLists(parts as Of<"list">[], buffers);
  const values = copyArrays(
    parts.map((part) => part.values as Float64Array),
    buffers,
  );
  if (!parts.some((part) => part.nulls)) return { kind: first.kind, values } as Cells;
  const nulls = joinArrays(parts.map((part) => part.nulls ?? new Uint8Array(part.values.length)));
  return { kind: first.kind, values, nulls } as Cells;
}

/** A single array is returned as it is. */
export function joinArrays<T extends Uint8Array | Float64Array>(arrays: readonly T[]): T {
  return arrays.length === 1 ? arrays[0] : copyArrays(arrays, NEW_BUFFERS);
}

function copyArrays<T extends Uint8Array | Float64Array>(arrays: readonly T[], buffers: Buffers): T {
  const length = arrays.reduce((sum, array) => sum + array.length, 0);
  const joined = buffers.take(typeOf(arrays[0]), length);
  let at = 0;
  for (const array of arrays) {
    joined.set(array, at);
    at += array.length;
  }
  return joined;
}

function joinLists(parts: readonly Of<"list">[], buffers: Buffers): Cells {
  const rows = parts.reduce((sum, part) => sum + rowCount(part), 0);
  const joined = buffers.take(Uint32Array, rows + 1);
  let row = (joined[0] = 0);
  for (const { offsets } of parts) {
    const shift = joined[row] - offsets[0];
    for (let i = 1; i < offsets.length; i++) joined[++row] = offsets[i] + shift;
  }
  const values = parts.map(({ offsets, values }) => values.subarray(offsets[0], offsets.at(-1)));
  return { kind: "list", offsets: joined, values: copyArrays(values, buffers) };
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
  const values = new (typeOf(cells.values))(rows.length);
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
