import { Ascii } from "../text/ascii";
import { argumentNames } from "../text/format";
import { looksNumeric, nonFiniteValue } from "../text/number-text";
import { type Heading, heading, isRule, rejoinUnits, unitsOfRow } from "./header";
import type { SampleRow } from "./sample";

/** Words of a header and not of a title, for telling the two apart where only blanks separate them. */
const KINEMATIC = /(?:^|[^a-z])(?:p_?[xyt](?:miss)?|phi|met|m_?vis|m_?invis)(?:[^a-z]|$)/i;
/** A title has a comma or two, and a header more. */
const MIN_NAMES = 4;
/** A line with more is a row, perhaps of another table in the same file, and must not be passed over. */
const MAX_NUMBERS_IN_TITLE = 5;

/** How a table's rows are arranged, supposing one delimiter. */
export interface Layout {
  readonly delimiter: number;
  /** Absent if there is no header and the width is not that of `mt2`'s arguments. */
  readonly headings?: readonly Heading[];
  readonly header?: SampleRow;
  /** The fields of a row: more than there are headings if every row ends with a delimiter. */
  readonly width: number;
  /** Rows start on the line after this. */
  readonly linesAbove: number;
  /** The sampled rows of that width. */
  readonly rows: readonly SampleRow[];
  /** How many numbers they hold: the right delimiter finds the most. */
  readonly numbers: number;
}

export function layoutOf(sample: readonly SampleRow[], delimiter: number): Layout {
  const { width, first } = findData(sample);
  const above = sample.slice(0, first);
  const data = sample.slice(first).filter((row) => !row.comment && row.cells.length === width);
  const numbered = data.length > 0 && isColumnNumbers(data[0].cells);
  const header = numbered ? undefined : findHeader(above, data, delimiter);
  const arrangement = header ? withHeader(header, sample, data, delimiter) : withoutHeader(above, data, numbered);
  const rows = sample.filter(
    (row) => !row.comment && row.line.number > arrangement.linesAbove && row.cells.length === arrangement.width,
  );
  return { delimiter, header, ...arrangement, rows, numbers: sum(rows.map(countNumbers)) };
}

type Arrangement = Pick<Layout, "headings" | "width" | "linesAbove">;

/** The commonest width among rows with numbers, and the first row that is like those. */
function findData(sample: readonly SampleRow[]): { width: number; first: number } {
  const counts = sample.map((row) => (row.comment ? 0 : countNumbers(row)));
  const numbersByWidth = new Map<number, number>();
  sample.forEach(({ cells }, i) =>
    numbersByWidth.set(cells.length, (numbersByWidth.get(cells.length) ?? 0) + counts[i]),
  );
  const [width] = [...numbersByWidth].reduce((best, next) => (next[1] > best[1] ? next : best), [0, 0]);
  const typical = median(counts.filter((count, i) => count > 0 && sample[i].cells.length === width));
  const first = sample.findIndex(({ cells }, i) =>
    cells.length === width ? 2 * counts[i] > typical : counts[i] > MAX_NUMBERS_IN_TITLE && 2 * counts[i] > cells.length,
  );
  return { width, first: first < 0 ? sample.length : first };
}

/** The likeliest header among the lines above the numbers; of equals, the nearest. */
function findHeader(above: readonly SampleRow[], data: readonly SampleRow[], delimiter: number): SampleRow | undefined {
  const [used, width] = [usedWidth(data), data[0]?.cells.length ?? 0];
  const candidates = above.flatMap((row) => {
    const cells = headerCells(row, delimiter);
    const names = new Set(cells.filter((cell) => /\p{L}/u.test(cell) && !isValue(cell))).size;
    if (names <= countNumbers(row) || unitsOfRow(row.cells)) return [];
    // One name may be missing, for a column of row labels.
    const fits = cells.length >= used - 1 && cells.length <= width && 2 * names >= used;
    const kinematic = cells.filter((cell) => KINEMATIC.test(cell)).length > 1;
    const candidate = { row, names, fits, kinematic };
    return couldBeHeader(candidate, cells.length, used, delimiter) ? [candidate] : [];
  });
  const rank = ({ fits, kinematic, row }: Candidate): number => 4 * +!row.comment + 2 * +fits + +kinematic;
  return candidates.toSorted((a, b) => rank(a) - rank(b) || a.names - b.names).at(-1)?.row;
}

interface Candidate {
  readonly row: SampleRow;
  /** How many different ones. */
  readonly names: number;
  /** Whether it is as wide as the rows. */
  readonly fits: boolean;
  readonly kinematic: boolean;
}

/** A header that does not fit is still taken, so that the rows are refused and not read as `mt2`'s arguments. */
function couldBeHeader(
  { row, names, fits, kinematic }: Candidate,
  cells: number,
  used: number,
  delimiter: number,
): boolean {
  if (delimiter === Ascii.Space && !kinematic) {
    // Prose can have as many words as the table has columns, so a table that needs no header ignores such a comment.
    return fits && cells === used && !(row.comment && argumentNames(used));
  }
  return fits || (!row.comment && (kinematic || names >= MIN_NAMES));
}

function withHeader(
  header: SampleRow,
  sample: readonly SampleRow[],
  data: readonly SampleRow[],
  delimiter: number,
): Arrangement {
  const cells = headerCells(header, delimiter);
  // R writes no heading over its quoted row names.
  const rowNames = data[0]?.cells.length === cells.length + 1 && data.every(({ line }) => /^"[^"]*"/.test(line.text()));
  if (rowNames && usedWidth(data) > cells.length) cells.unshift("");
  while (cells.length < usedWidth(data) && cells.length < header.cells.length && delimiter !== Ascii.Space)
    cells.push("");
  let headings = cells.map(heading);
  let linesAbove = header.lastLine;
  for (const row of sample.slice(sample.indexOf(header) + 1)) {
    const units = row.cells.length >= cells.length ? unitsOfRow(row.cells) : undefined;
    if (!units && !isRule(row.cells)) break;
    headings = headings.map((column, i) => (units?.[i] ? { ...column, unit: units[i] } : column));
    linesAbove = row.lastLine;
  }
  const padded = data.length > 0 && usedWidth(data) <= cells.length && data[0].cells.length > cells.length;
  return { headings, width: padded ? data[0].cells.length : cells.length, linesAbove };
}

function withoutHeader(above: readonly SampleRow[], data: readonly SampleRow[], numbered: boolean): Arrangement {
  if (data.length === 0) return { width: 0, linesAbove: 0 };
  const rowLabels = numbered && data[0].cells[0] === "" ? [""] : [];
  const names = argumentNames(usedWidth(data) - rowLabels.length);
  // A damaged first row must be reported, not passed over as a title.
  const damaged = above.find(
    (row) => !row.comment && 2 * row.cells.filter((cell) => cell && isValue(cell)).length > usedWidth([row]),
  );
  return {
    headings: names && [...rowLabels, ...names].map((name) => ({ name })),
    width: data[0].cells.length,
    linesAbove: numbered ? data[0].lastLine : (damaged ?? data[0]).line.number - 1,
  };
}

/** pandas heads the columns of a table without names 0, 1, 2, …, after an empty cell if it writes row labels. */
function isColumnNumbers(cells: readonly string[]): boolean {
  return cells.slice(cells[0] === "" ? 1 : 0).every((cell, i) => cell === String(i));
}

function isValue(cell: string): boolean {
  return looksNumeric(cell) || nonFiniteValue(cell) !== undefined;
}

/** Without empty cells at the end. */
function headerCells(row: SampleRow, delimiter: number): string[] {
  const cells = row.cells.slice(0, usedWidth([row]));
  return delimiter === Ascii.Space ? rejoinUnits(cells) : cells;
}

/** Up to the last column in which any row has something. */
export function usedWidth(rows: readonly SampleRow[]): number {
  return rows.reduce((width, { cells }) => Math.max(width, cells.findLastIndex((cell) => cell !== "") + 1), 0);
}

function countNumbers(row: SampleRow): number {
  return row.cells.filter(looksNumeric).length;
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0;
}
