// A spreadsheet's row of totals looks like an event. It is told by its numbers, so its label may be in any language.
import { type DecimalMark, looksNumeric, parseNumber, shown } from "../text/number-text";

/** Fewer could agree by chance. */
const LEAST_COLUMNS = 3;
/** Rows of totals, means and the like may follow each other. */
const LAST_ROWS = 4;
/** A total may be shown rounded. As a share of the typical size of such a sum, or of the values' spread. */
const ROUNDING = 0.01;
/** In a sum over thousands of rows, even one of mixed signs outgrows any single value by this much. */
const OUTGROWN = 3;

export interface NumberedRow {
  readonly number: number;
  readonly cells: readonly string[];
}

/** Whether `last` fits a column's other values; undefined where the column cannot tell. */
type Fit = (last: number, others: readonly number[]) => boolean | undefined;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const norm = (values: readonly number[]): number => Math.sqrt(sum(values.map((value) => value ** 2)));

const isSum: Fit = (last, others) =>
  norm(others) === 0 ? undefined : Math.abs(last - sum(others)) <= ROUNDING * norm(others);

const isMean: Fit = (last, others) => {
  const mean = sum(others) / others.length;
  const spread = norm(others.map((value) => value - mean)) / Math.sqrt(others.length);
  return others.every((value) => value === others[0]) ? undefined : Math.abs(last - mean) <= ROUNDING * spread;
};

/** Only the first rows are at hand, but a sum must exceed theirs, or with mixed signs all of their values. */
const couldBeSum: Fit = (last, first) => {
  if (norm(first) === 0) return undefined;
  if (first.every((value) => value >= 0)) return last > sum(first);
  return first.every((value) => Math.abs(last) > OUTGROWN * Math.abs(value));
};

function fitsMostColumns(row: NumberedRow, above: readonly NumberedRow[], mark: DecimalMark, fit: Fit): boolean {
  const verdicts = row.cells.flatMap((cell, k) => {
    const last = parseNumber(cell, mark);
    const others = above.map(({ cells }) => parseNumber(cells[k] ?? "", mark)).filter(Number.isFinite);
    return (Number.isFinite(last) && others.length > 1 ? fit(last, others) : undefined) ?? [];
  });
  const fitting = verdicts.filter(Boolean).length;
  return fitting >= LEAST_COLUMNS && 2 * fitting > verdicts.length;
}

function warning({ number, cells }: NumberedRow, verdict: string): string {
  const label = cells.find((cell) => cell !== "" && !looksNumeric(cell));
  return `line ${number}${label ? `, ${shown(label)},` : ""} ${verdict}, but is read as an event. Remove it if it is none.`;
}

/** A warning if one of a whole table's last rows is the sum or the mean of those above it. */
export function summaryAmong(rows: readonly NumberedRow[], mark: DecimalMark): string | undefined {
  for (let i = Math.max(0, rows.length - LAST_ROWS); i < rows.length; i++) {
    const fits = (fit: Fit): boolean => fitsMostColumns(rows[i], rows.slice(0, i), mark, fit);
    if (fits(isSum)) return warning(rows[i], "is the sum of the rows above it");
    if (fits(isMean)) return warning(rows[i], "is the mean of the rows above it");
  }
  return undefined;
}

/** The same for a long table, which threads read in stretches so that none of them sees all rows. */
export function summaryAfter(first: readonly NumberedRow[], last: NumberedRow, mark: DecimalMark): string | undefined {
  const fits = fitsMostColumns(last, first, mark, couldBeSum);
  return fits ? warning(last, "is as large as a sum of the rows above it") : undefined;
}
