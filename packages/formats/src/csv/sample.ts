import { Ascii } from "../text/ascii";
import type { Head } from "../text/head";
import { MAX_COLUMNS } from "../text/limits";
import { CODE_FENCE, Line } from "../text/line";
import { endsInsideQuotes, joinLines, splitCells } from "./cell";

/** A remark in a cell may run over a few lines; far more means a quote that was never closed. */
export const MAX_LINES_IN_ROW = 1000;

/** Keeps a very wide table quick to open, or to refuse. */
const MAX_SAMPLED_CELLS = 2 * MAX_COLUMNS;

/** What a spreadsheet writes for a failed formula or a narrow column. Such a row is bad, not a comment. */
const SPREADSHEET_ERROR = /^#(?:N\/A|N\/D|NV|[A-Z/0¡]{3,12}[!?]|#{2,}(?=[,;\t]-?\d))(?:[,;\t|]| +-?\d)/;

/** One row of the head, as one delimiter splits it. */
export interface SampleRow {
  readonly line: Line;
  readonly lastLine: number;
  /** A comment's cells are those after its `#`. */
  readonly comment: boolean;
  readonly cells: readonly string[];
}

export function isComment(line: Line): boolean {
  const at = line.skipBlanks();
  if (at < line.end && line.bytes[at] === Ascii.Hash) return !SPREADSHEET_ERROR.test(line.text(at));
  return line.hasAt(at, CODE_FENCE);
}

/** Nothing but blanks, delimiters and quotes, as a spreadsheet writes an unused row. */
export function isEmptyRow(line: Line, delimiter: number): boolean {
  for (let at = line.start; at < line.end; at++) {
    const byte = line.bytes[at];
    if (byte > Ascii.Space && byte !== delimiter && byte !== Ascii.Quote) return false;
  }
  return true;
}

/** The head's rows and comments without the empty ones, up to `limit` rows. */
export function sampleRows(head: Head, delimiter: number, limit: number): SampleRow[] {
  const rows: SampleRow[] = [];
  for (let i = 0, count = 0, total = 0; i < head.lines.length && count < limit && total < MAX_SAMPLED_CELLS; i++) {
    let { line } = head.lines[i];
    const comment = isComment(line);
    if (comment) {
      line = Line.of(line.bytes.subarray(line.skipBlanks() + 1), line.number);
    } else if (endsInsideQuotes(line, delimiter, false)) {
      const last = lastLineOfRow(head, i, delimiter);
      line = joinLines(
        head.lines.slice(i, last + 1).map((piece) => piece.line.bytes),
        line.number,
      );
      i = last;
    }
    if (isEmptyRow(line, delimiter)) continue;
    const cells = splitCells(line, delimiter, MAX_COLUMNS + 1);
    rows.push({ line, lastLine: i + 1, comment, cells });
    total += cells.length;
    if (!comment) count++;
  }
  return rows;
}

/** A quote that does not close, as in a title, is left to its own line. */
function lastLineOfRow(head: Head, first: number, delimiter: number): number {
  const stop = Math.min(head.lines.length, first + MAX_LINES_IN_ROW);
  for (let i = first + 1; i < stop; i++) if (!endsInsideQuotes(head.lines[i].line, delimiter, true)) return i;
  return first;
}
