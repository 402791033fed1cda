import { Ascii } from "../text/ascii";
import { writeNumberRows } from "../text/number-rows";
import { type TextBuffer, numberText } from "../text/text-buffer";
import type { Column } from "../types";

/** What makes a spreadsheet take a cell as a formula, even after blanks and inside quotes. */
const FORMULA_START = /^(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;
const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** Besides what RFC 4180 asks: other programs' separators, blanks that readers trim, and the start of a comment. */
const NEEDS_QUOTES = /[",;\t\r\n]|^[\s#]|\s$/;
/** Where the list separator is a semicolon or a tab, a spreadsheet begins a new cell there despite the quotes. */
const FORMULA_AFTER_SEPARATOR = /([;\t\r\n])(?=[ "]*[=+\-@＝＋－＠])/g;

export function csvHeader(names: readonly string[], separator: string): Uint8Array {
  return new TextEncoder().encode(`${names.map(csvText).join(separator)}\n`);
}

export function csvRows(out: TextBuffer, columns: readonly Column[], length: number, separator: string): void {
  if (writeNumberRows(out, columns, ["", ...columns.slice(1).map(() => separator), "\n"], numberText)) return;
  const between = separator.charCodeAt(0);
  const texts = columns.map(() => out.textWriter(csvText));
  for (let row = 0; row < length; row++) {
    for (let i = 0; i < columns.length; i++) {
      writeCell(out, columns[i], row, texts[i]);
      out.byte(i + 1 < columns.length ? between : Ascii.LineFeed);
    }
  }
}

function writeCell(out: TextBuffer, column: Column, row: number, writeText: (text: string) => void): void {
  if (column.kind === "number") return out.number(column.values, row);
  if (column.kind === "int64") return out.ascii(column.values[row].toString());
  if (column.kind === "text") return writeText(column.values[row]);
  out.ascii('"[');
  for (let i = column.offsets[row]; i < column.offsets[row + 1]; i++) {
    if (i > column.offsets[row]) out.ascii(",");
    out.number(column.values, i);
  }
  out.ascii(']"');
}

function csvText(text: string): string {
  const inert = text.replace(FORMULA_AFTER_SEPARATOR, "$1'");
  const safe = FORMULA_START.test(inert) && !PLAIN_NUMBER.test(inert) ? `'${inert}` : inert;
  return NEEDS_QUOTES.test(safe) ? `"${safe.replaceAll('"', '""')}"` : safe;
}
