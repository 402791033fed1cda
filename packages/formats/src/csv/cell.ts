import { concat } from "../bytes/chunks";
import { Ascii } from "../text/ascii";
import { Line } from "../text/line";
import { findByte } from "../text/words";

// A delimiter of Ascii.Space stands for any run of blanks.

/** Passes over the blanks before a cell. */
export function cellStart(line: Line, at: number, delimiter: number): number {
  const { bytes, end } = line;
  while (at < end && bytes[at] <= Ascii.Space && (bytes[at] !== delimiter || delimiter === Ascii.Space)) at++;
  return at;
}

/** The quote that closes a cell, or the end of the line. Two quotes in a row stand for one. */
function closingQuote(line: Line, at: number): number {
  const { bytes, end } = line;
  for (; at < end; at++) {
    if (bytes[at] === Ascii.Quote && (++at === end || bytes[at] !== Ascii.Quote)) return at - 1;
  }
  return end;
}

export function nextDelimiter(line: Line, at: number, delimiter: number): number {
  const { bytes, end } = line;
  if (delimiter !== Ascii.Space) return findByte(line.view, at, end, delimiter);
  while (at < end && bytes[at] > Ascii.Space) at++;
  return at;
}

/** The bounds of one cell as RFC 4180 has it, without its quotes or the blanks around it. */
export class Cell {
  start = 0;
  end = 0;
  quoted = false;

  /** Takes the cell that starts at `at`, and returns the place of the delimiter after it, or the line's end. */
  scan(line: Line, at: number, delimiter: number): number {
    const { bytes } = line;
    const close = at < line.end && bytes[at] === Ascii.Quote ? closingQuote(line, at + 1) : -1;
    const stop = nextDelimiter(line, close < 0 ? at : close, delimiter);
    let end = stop;
    while (end > at && bytes[end - 1] <= Ascii.Space) end--;
    // With text after its closing quote the cell is taken as written, so "1"2 is no number.
    this.quoted = close >= 0 && close === end - 1;
    this.start = this.quoted ? at + 1 : at;
    this.end = this.quoted ? close : end;
    return stop;
  }

  text(line: Line): string {
    const text = line.text(this.start, this.end);
    return this.quoted ? text.replaceAll('""', '"') : text;
  }
}

/** Up to `limit` cells of a row. */
export function splitCells(line: Line, delimiter: number, limit: number): string[] {
  const cell = new Cell();
  const cells: string[] = [];
  for (let at = line.start; at <= line.end && cells.length < limit; at++) {
    at = cellStart(line, at, delimiter);
    if (delimiter === Ascii.Space && at === line.end) break;
    at = cell.scan(line, at, delimiter);
    cells.push(cell.text(line).trim());
  }
  return cells;
}

/** Whether the row goes on in the next line, because a quoted cell holds a line break. */
export function endsInsideQuotes(line: Line, delimiter: number, startsInside: boolean): boolean {
  if (!line.hasSpecial) return startsInside;
  for (let at = line.start, inside = startsInside; at <= line.end; inside = false) {
    if (!inside) at = cellStart(line, at, delimiter);
    if (inside || (at < line.end && line.bytes[at] === Ascii.Quote)) {
      at = closingQuote(line, inside ? at : at + 1);
      if (at === line.end) return true;
    }
    at = nextDelimiter(line, at, delimiter) + 1;
  }
  return false;
}

/** The lines of one row as one line, numbered like the first. */
export function joinLines(pieces: readonly Uint8Array[], number: number): Line {
  return Line.of(concat(pieces.flatMap((piece) => [Uint8Array.of(Ascii.LineFeed), piece]).slice(1)), number);
}
