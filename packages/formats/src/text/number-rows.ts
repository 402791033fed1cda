// The quick way to write a table that holds only numbers, as most results do.
import type { ByteBuffer } from "../bytes/byte-buffer";
import { compiled } from "../bytes/compiled";
import type { Column } from "../types";

/** As in -0.0000012345678901234567. */
const MOST_NUMBER_BYTES = 25;
/** What the loop may overwrite beyond its text. */
const SPARE_BYTES = 64;

/**
 * Writes each row as `texts[0]`, a number, `texts[1]`, and so on up to the last text. These are ASCII. Returns false,
 * with nothing written, for other columns, for a row of some ten thousand of them, and without WebAssembly.
 */
export function writeNumberRows(
  out: ByteBuffer,
  columns: readonly Column[],
  texts: readonly string[],
  spell: (value: number) => string,
): boolean {
  const wasm = columns.length > 0 && columns.every((column) => column.kind === "number") && compiled();
  if (!wasm) return false;
  const { loops, bytes, doubles, view, start: bounds } = wasm;
  const joined = texts.join("");
  const firstText = bounds + 4 * (texts.length + 1);
  const values = 8 * Math.ceil((firstText + joined.length) / 8);
  const rowBytes = joined.length + (8 + MOST_NUMBER_BYTES) * columns.length;
  const mostRows = Math.floor((bytes.length - SPARE_BYTES - values) / rowBytes);
  if (mostRows < 1) return false;

  wasm.spell = spell;
  new TextEncoder().encodeInto(joined, bytes.subarray(firstText));
  let bound = firstText;
  ["", ...texts].forEach((text, i) => view.setInt32(bounds + 4 * i, (bound += text.length), true));
  const { length } = columns[0].values;
  for (let first = 0; first < length; first += mostRows) {
    const rows = Math.min(mostRows, length - first);
    columns.forEach((column, k) => doubles.set(column.values.subarray(first, first + rows), values / 8 + k * rows));
    const text = values + 8 * rows * columns.length;
    out.append(bytes.subarray(text, loops.writeRows(values, rows, columns.length, bounds, text)));
  }
  return true;
}
