import { InputError } from "../input-error";
import { Ascii } from "../text/ascii";
import { exactKind } from "../text/cell-value";
import type { TextFormat } from "../text/format";
import type { Head } from "../text/head";
import { MAX_COLUMNS } from "../text/limits";
import type { Line } from "../text/line";
import { type DecimalMark, impliedMark, shown } from "../text/number-text";
import { splitCells } from "./cell";
import { type Layout, layoutOf, usedWidth } from "./layout";
import { TableParser } from "./parser";
import { type SampleRow, sampleRows } from "./sample";
import { summaryAfter, summaryAmong } from "./summary-row";

const TAB = 0x09;
/** On a tie the earlier wins: `1,5;2,5` is two numbers, and a tab keeps the empty cells that a run of blanks loses. */
const DELIMITERS = [..."\t;|, "].map((character) => character.charCodeAt(0));
/** Enough to get past any title block, and quick to try with each delimiter. */
const LAYOUT_ROWS = 300;

/** Delimited text. It is what remains when no other format is recognised, so it throws where they return nothing. */
export function tableFormat(head: Head): TextFormat {
  const layout = bestLayout(head);
  const { headings, width, linesAbove, delimiter } = layout;
  if (width > MAX_COLUMNS) throw new InputError(`${head.name} has more columns than the limit of ${MAX_COLUMNS}.`);
  if (!headings || (width === 1 && layout.numbers === 0)) throw new InputError(whyNoTable(head, layout));
  const rows = sampleRows(head, delimiter, Infinity).filter(
    (row) =>
      !row.comment &&
      row.line.number > linesAbove &&
      row.cells.length >= headings.length &&
      !repeatsHeader(row, layout),
  );
  const mark = decimalMark(rows);
  const columns = headings.map((column, i) => {
    const name = column.name || `column${i + 1}`;
    return {
      ...column,
      name,
      kind: exactKind(
        name,
        rows.map((row) => row.cells[i]),
        mark,
        head.whole,
      ),
    };
  });
  const names = columns.map((column) => column.name);
  const numbered = rows.map(({ line, cells }) => ({ number: line.number, cells }));
  const summaryWarning = (last: Line): string | undefined =>
    head.whole
      ? summaryAmong(numbered, mark)
      : summaryAfter(numbered, { number: last.number, cells: splitCells(last, delimiter, width) }, mark);
  return {
    format: "csv",
    columns,
    notes: notes(head, layout, mark, names),
    startsEvent: () => true,
    parser: (out) => new TableParser(out, layout, names, mark, summaryWarning),
  };
}

/** The best kind of layout, and of equals the one with the most numbers, then the widest. */
function bestLayout(head: Head): Layout {
  const occurs = (byte: number): boolean => head.lines.some(({ line }) => line.bytes.includes(byte));
  const candidates = DELIMITERS.filter(
    (delimiter) => delimiter === TAB || occurs(delimiter) || (delimiter === Ascii.Space && occurs(TAB)),
  );
  const layouts = candidates.map((delimiter) => layoutOf(sampleRows(head, delimiter, LAYOUT_ROWS), delimiter));
  return layouts.toSorted((a, b) => rank(b) - rank(a) || b.numbers - a.numbers || b.width - a.width)[0];
}

/** From the top: a header over numbers, bare arguments, a header alone, and one column, which any text can pass for. */
function rank({ headings, header, numbers, width }: Layout): number {
  if (!headings) return 0;
  if (width === 1) return numbers > 0 ? 1 : 0;
  if (numbers === 0) return 2;
  return header ? 4 : 3;
}

function repeatsHeader(row: SampleRow, { header }: Layout): boolean {
  return header !== undefined && row.cells.every((cell, i) => cell === header.cells[i]);
}

/** Commas only on evidence: a cell such as 1,234 could have a thousands separator, and counts for neither. */
function decimalMark(rows: readonly SampleRow[]): DecimalMark {
  const cells = rows.flatMap((row) => row.cells);
  if (!cells.some((cell) => cell.includes(","))) return ".";
  const marks = cells.map(impliedMark);
  return marks.filter((mark) => mark === ",").length > marks.filter((mark) => mark === ".").length ? "," : ".";
}

function notes(head: Head, layout: Layout, mark: DecimalMark, names: readonly string[]): string[] {
  const start = layout.header?.line.number ?? layout.linesAbove + 1;
  const titles = head.content.filter(({ line }) => line.number < start);
  return [
    titles.length > 0 &&
      `the table starts on line ${start}; the text above it, from ${shown(titles[0].text)}, is passed over.`,
    !layout.header && `there are no column names, so the columns are taken as ${names.join(", ")}.`,
    mark === "," && "numbers are read with decimal commas.",
  ].flatMap((note) => (note ? [`${head.name}: ${note}`] : []));
}

function whyNoTable(head: Head, { rows, width }: Layout): string {
  if (head.content.length === 0) return `${head.name} holds comments, but no events.`;
  if (width > 1 && rows.length > 0) {
    return `${head.name}, line ${rows[0].line.number}: the rows have ${usedWidth(rows)} values, and there is no header to match. Add a line of column names, or give eight or ten numbers a row: mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, and then mInvis1, mInvis2.`;
  }
  return `${head.name} is in no known format: it starts with ${shown(head.content[0].text)}. The formats are ROOT, Parquet, Arrow, LHE, LHCO, HepMC, JSON, NumPy, DarkMachines and tables of numbers such as CSV.`;
}
