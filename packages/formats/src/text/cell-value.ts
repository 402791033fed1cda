import type { Column } from "../types";
import type { ColumnBuilder } from "./column-builder";
import type { Line } from "./line";
import { type DecimalMark, nonFiniteValue, parseNumber, shown, whyNoNumber } from "./number-text";

const strictUtf8 = new TextDecoder("utf-8", { fatal: true });

/** Up to 20 digits, which covers 64 bits. */
const INTEGER = /^[+-]?\d{1,20}$/;
const DIGITS_ONLY = /^[+-]?\d+$/;
const LEADING_ZERO = /^0\d+$/;
/** Columns that count or identify, and so stay whole in rows not yet seen. */
const IDENTIFIER = /^(?:entry|index|id|(?:run|event|evt|lumi|luminosity)[_ ]?(?:id|no|nr|num|number|block)?)$|_id$/i;

/**
 * The kind that keeps every sampled cell of a column. Whole numbers alone do not prove a column of integers,
 * for a weight may be 1 in the first million rows. They count if the name or their size says so, or all rows were seen.
 */
export function exactKind(name: string, cells: readonly string[], mark: DecimalMark, whole: boolean): Column["kind"] {
  // Text can hold whatever a column that is empty so far turns out to have.
  if (cells.length > 0 && cells.every((cell) => cell === "")) return "text";
  if (cells.some((cell) => LEADING_ZERO.test(cell))) return "text";
  if (cells.length > 0 && cells.every((cell) => cell !== "-0" && asInt64(cell) !== undefined)) {
    if (whole || IDENTIFIER.test(name) || cells.some(losesDigits)) return "int64";
  }
  return cells.every((cell) => asExactNumber(cell, mark) !== undefined) ? "number" : "text";
}

/** Adds a cell to a column, or says why it cannot, as the end of a sentence about the cell. */
export function storeCell(builder: ColumnBuilder, cell: string, mark: DecimalMark): string | undefined {
  if (builder.kind === "text") {
    builder.pushText(cell);
  } else if (builder.kind === "int64") {
    const integer = asInt64(cell.replace(/[.,]0*$/, (zeros) => (zeros[0] === mark ? "" : zeros)));
    if (integer === undefined) return misfit(cell, "64-bit integers");
    builder.pushInteger(integer);
  } else if (builder.exact) {
    const value = asExactNumber(cell, mark);
    if (value === undefined) return misfit(cell, "floating-point numbers");
    builder.pushNumber(value);
  } else {
    const number = parseNumber(cell, mark);
    const value = Number.isNaN(number) ? nonFiniteValue(cell) : number;
    const isAllowed = Number.isFinite(value) || (Number.isNaN(value) ? builder.allowEmpty : builder.allowInfinite);
    if (value === undefined || !isAllowed) return whyNoNumber(cell, mark);
    builder.pushNumber(value);
  }
  return undefined;
}

/** Which legacy code page a file has cannot be told, so its text is not guessed at. */
export function encodingFault(text: string, line: Line, start: number, end: number): string | undefined {
  try {
    if (text.includes("\ufffd")) strictUtf8.decode(line.bytes.subarray(start, end));
    return undefined;
  } catch {
    return `is ${shown(text)}, which is not UTF-8. Save the file as UTF-8.`;
  }
}

function misfit(cell: string, kind: string): string {
  return `is ${shown(cell)}, which cannot be copied unchanged among the ${kind} of the first rows. Move this row to the top, or do not copy the column.`;
}

function asInt64(cell: string): bigint | undefined {
  if (!INTEGER.test(cell)) return undefined;
  const value = BigInt(cell);
  return BigInt.asIntN(64, value) === value ? value : undefined;
}

function asExactNumber(cell: string, mark: DecimalMark): number | undefined {
  const value = parseNumber(cell, mark);
  if (Number.isFinite(value)) return losesDigits(cell) ? undefined : value;
  return nonFiniteValue(cell);
}

function losesDigits(cell: string): boolean {
  return DIGITS_ONLY.test(cell) && !Number.isSafeInteger(Number(cell));
}
