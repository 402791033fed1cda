export type DecimalMark = "." | ",";

/** A cell is shown up to this length in a message. */
const SHOWN_CHARACTERS = 40;

/** Any double can be written out exactly in fewer characters; longer text could exhaust the regular expressions. */
const MAX_NUMBER_CHARACTERS = 1500;

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[ed][+-]?\d+)?$/i;
/** Fortran drops the letter to make room for a third digit: 0.1234-105. */
const BARE_EXPONENT = /^([+-]?\d*\.\d+)([+-]\d{3})$/;
/** Thousands set apart in a way that cannot be a decimal mark: 1 234, 1'234, 1,234.5 or 1,234,567. */
const GROUPED = /^[+-]?[1-9]\d{0,2}(?:(?:[\s'’]\d{3})+(?:\.\d*)?|(?:,\d{3})+\.\d*|(?:,\d{3}){2,})$/;
/** One mark and three digits: either thousands or decimals. */
const EITHER_WAY = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const NOT_A_NUMBER = /^(?:[+-]?nan|na|n\/a|#n\/a|null|none|<na>|)$/i;
const INFINITE = /^[+-]?inf(?:inity)?$/i;

/** The number that a cell spells, or NaN. Unlike `Number`, it takes no empty text, hexadecimal or "Infinity". */
export function parseNumber(cell: string, mark: DecimalMark): number {
  if (cell.length > MAX_NUMBER_CHARACTERS) return NaN;
  let text = cell.trim().replaceAll("−", "-");
  if (mark === ",") text = text.replace(/[.,]/g, (found) => (found === "," ? "." : ","));
  if (!PLAIN.test(text))
    text = GROUPED.test(text) ? text.replace(/[\s'’,]/g, "") : text.replace(BARE_EXPONENT, "$1e$2");
  return PLAIN.test(text) ? Number(text.replace(/d/i, "e")) : NaN;
}

/** Nothing, or one of the words that programs write for a missing number. */
export function isEmptyCell(cell: string): boolean {
  return NOT_A_NUMBER.test(cell);
}

/** NaN or an infinity for the ways in which programs write those, an empty cell included. */
export function nonFiniteValue(cell: string): number | undefined {
  if (isEmptyCell(cell)) return NaN;
  if (INFINITE.test(cell)) return cell.startsWith("-") ? -Infinity : Infinity;
  return undefined;
}

/** The one decimal mark with which the cell can be read, if there is just one. */
export function impliedMark(cell: string): DecimalMark | undefined {
  const withPoint = !Number.isNaN(parseNumber(cell, "."));
  const withComma = !Number.isNaN(parseNumber(cell, ","));
  if (withPoint === withComma || EITHER_WAY.test(cell.replace("−", "-"))) return undefined;
  return withPoint ? "." : ",";
}

export function looksNumeric(cell: string): boolean {
  if (!Number.isNaN(parseNumber(cell, "."))) return true;
  return !cell.endsWith(",") && !Number.isNaN(parseNumber(cell, ","));
}

/** Why a cell gives no finite number, as the end of a sentence about it. */
export function whyNoNumber(cell: string, mark: DecimalMark): string {
  if (cell === "") return "is empty, where a number is needed.";
  if (nonFiniteValue(cell) !== undefined || !Number.isNaN(parseNumber(cell, mark))) {
    return `is ${shown(cell)}, which is not a finite number.`;
  }
  if (EITHER_WAY.test(cell)) {
    return `is ${shown(cell)}, which could have a decimal mark or a thousands separator. Save the file with decimal points and without thousands separators.`;
  }
  if (!looksNumeric(cell)) return `is ${shown(cell)}, which is not a number.`;
  return `is ${shown(cell)}, but the file is read with decimal ${mark === "." ? "points" : "commas"}. Use one decimal mark throughout.`;
}

/** Text from a file, made short and safe to print. */
export function shown(text: string): string {
  const short = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
  return `"${short.replace(/\p{Cc}/gu, "�")}"`;
}
