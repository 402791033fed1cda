import { writeRareNumber } from "./host";
import { writeNumber } from "./shortest-digits";

/**
 * Writes rows of numbers as text, and gives where they end; 16 bytes beyond may be overwritten. `values` holds the
 * columns one after another. Text i lies between the addresses `bounds[i]` and `bounds[i + 1]`: one goes before each
 * number of a row, and one ends the row.
 */
export function writeRows(values: usize, rows: usize, columns: usize, bounds: usize, at: usize): usize {
  for (let row: usize = 0; row < rows; row++) {
    for (let column: usize = 0; column < columns; column++) {
      at = inline.always(copyText(bounds + 4 * column, at));
      const value = load<f64>(values + 8 * (column * rows + row));
      const end = inline.always(writeNumber(value, at));
      at = end ? end : writeRareNumber(value, at);
    }
    at = inline.always(copyText(bounds + 4 * columns, at));
  }
  return at;
}

function copyText(bound: usize, at: usize): usize {
  const start = load<usize>(bound);
  const length = load<usize>(bound, 4) - start;
  for (let i: usize = 0; i < length; i += 16) v128.store(at + i, v128.load(start + i));
  return at + length;
}
