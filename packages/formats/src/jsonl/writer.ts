import { writeNumberRows } from "../text/number-rows";
import { Phrase, type TextBuffer, numberText } from "../text/text-buffer";
import type { Column } from "../types";

export function jsonRows(out: TextBuffer, names: readonly string[], columns: readonly Column[], length: number): void {
  const leads = names.map((name, i) => `${i === 0 ? "{" : ","}${asciiJson(name)}:`);
  if (writeNumberRows(out, columns, [...leads, "}\n"], jsonNumber)) return;
  const keys = leads.map((lead) => new Phrase(lead));
  const texts = columns.map(() => out.textWriter(JSON.stringify));
  for (let row = 0; row < length; row++) {
    for (let i = 0; i < columns.length; i++) {
      out.phrase(keys[i]);
      writeValue(out, columns[i], row, texts[i]);
    }
    out.ascii("}\n");
  }
}

function writeValue(out: TextBuffer, column: Column, row: number, writeText: (text: string) => void): void {
  if (column.kind === "number") return writeNumber(out, column.values, row);
  if (column.kind === "int64") return out.ascii(column.values[row].toString());
  if (column.kind === "text") return writeText(column.values[row]);
  out.ascii("[");
  for (let i = column.offsets[row]; i < column.offsets[row + 1]; i++) {
    if (i > column.offsets[row]) out.ascii(",");
    writeNumber(out, column.values, i);
  }
  out.ascii("]");
}

function writeNumber(out: TextBuffer, values: Float64Array, index: number): void {
  if (Number.isFinite(values[index])) out.number(values, index);
  else out.ascii(jsonNumber(values[index]));
}

/** JSON has no word for NaN or infinity, but its readers take a number too large for a double as infinite. */
function jsonNumber(value: number): string {
  if (Number.isFinite(value)) return numberText(value);
  return value > 0 ? "1e999" : value < 0 ? "-1e999" : "null";
}

function asciiJson(text: string): string {
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[^ -~]/g, escape);
}
