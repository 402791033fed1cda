import { Ascii } from "../text/ascii";
import { encodingFault, storeCell } from "../text/cell-value";
import type { Collector } from "../text/collector";
import type { ColumnBuilder } from "../text/column-builder";
import { scanDecimal, scanned } from "../text/decimal";
import type { LineParser } from "../text/format";
import { MAX_LINE_BYTES } from "../text/limits";
import type { Line } from "../text/line";
import { type DecimalMark, shown } from "../text/number-text";
import { Cell, cellStart, endsInsideQuotes, joinLines, nextDelimiter, splitCells } from "./cell";
import { heading } from "./header";
import type { Layout } from "./layout";
import { isComment, isEmptyRow, MAX_LINES_IN_ROW } from "./sample";

const NO_MARK = -1;
/** What is left of a number that breaks off before a digit. */
const CUT_NUMBER = /^(?:[+-]?[.,]?|[+-]?[\d.,]+e[+-]?)$/i;

export class TableParser implements LineParser {
  private readonly delimiter: number;
  /** Each column's requests. */
  private readonly targets: readonly (readonly ColumnBuilder[])[];
  /** The request of a column that is wanted just once, as a number: the case that has to be fast. */
  private readonly plain: readonly (ColumnBuilder | undefined)[];
  private readonly markByte: number;
  private readonly cell = new Cell();
  /** The lines so far of a row that has a line break in a quoted cell. */
  private unclosed?: { readonly number: number; readonly pieces: Uint8Array[]; size: number };

  constructor(
    private readonly out: Collector,
    private readonly layout: Pick<Layout, "delimiter" | "header" | "width" | "linesAbove">,
    private readonly names: readonly string[],
    private readonly mark: DecimalMark,
    /** What to say, given the last line, if the table ends in a row of totals. */
    private readonly summaryWarning: (last: Line) => string | undefined,
  ) {
    this.delimiter = layout.delimiter;
    this.markByte = mark.charCodeAt(0);
    this.targets = names.map((name) => out.column(name));
    this.plain = this.targets.map((builders) =>
      builders.length === 1 && !builders[0].exact ? builders[0] : undefined,
    );
  }

  line(line: Line): void {
    if (line.number <= this.layout.linesAbove) return;
    if (this.unclosed) this.continueRow(line);
    else if (isComment(line)) this.out.countComment(line);
    else if (endsInsideQuotes(line, this.delimiter, false)) this.continueRow(line);
    else this.row(line);
  }

  end(last: Line): void {
    if (this.unclosed)
      this.out.fail(
        this.unclosed.number,
        "a quote is still open where the file ends. The file is truncated, or the quote is a stray one.",
      );
    const { comments, firstComment } = this.out.tally();
    if (comments > 0)
      this.out.note(`comment lines among the rows are passed over: ${comments}, from line ${firstComment}.`);
    const warning = this.summaryWarning(last);
    if (warning) this.out.note(warning);
    this.out.noteIfUnterminated(last);
  }

  pause(next: Line): boolean {
    return !this.unclosed && next.number > this.layout.linesAbove;
  }

  private continueRow(line: Line): void {
    const row = (this.unclosed ??= { number: line.number, pieces: [], size: 0 });
    row.pieces.push(line.bytes.slice(line.start, line.end));
    row.size += line.end - line.start;
    if (row.pieces.length > MAX_LINES_IN_ROW || row.size > MAX_LINE_BYTES) {
      this.out.fail(row.number, `a quote opens here and is still open on line ${line.number}. Close or remove it.`);
    }
    if (row.pieces.length === 1 || endsInsideQuotes(line, this.delimiter, true)) return;
    this.unclosed = undefined;
    this.row(Object.assign(joinLines(row.pieces, row.number), { terminated: line.terminated }));
  }

  private row(line: Line): void {
    if (isEmptyRow(line, this.delimiter) || this.repeatsHeader(line)) return;
    if (this.out.wanted) this.readCells(line);
    this.out.endEvent();
  }

  /** As it does in files that were joined with cat. */
  private repeatsHeader(line: Line): boolean {
    const header = this.layout.header?.line.bytes;
    return header?.length === line.end - line.start && header.every((byte, i) => byte === line.bytes[line.start + i]);
  }

  private readCells(line: Line): void {
    const { bytes, end } = line;
    const { delimiter, plain } = this;
    // Outside quotes a comma cannot both end a cell and mark its decimals.
    const mark = this.markByte === delimiter ? NO_MARK : this.markByte;
    let fault: string | undefined;
    let count = 0;
    for (let at = line.start; at <= end; count++) {
      at = cellStart(line, at, delimiter);
      if (at === end && delimiter === Ascii.Space) break;
      const builder = count < plain.length ? plain[count] : undefined;
      let stop = builder === undefined ? -1 : scanDecimal(line, at, mark);
      if (builder !== undefined && stop >= 0 && (stop === end || bytes[stop] === delimiter)) {
        builder.pushNumber(scanned[0]);
      } else if (!line.hasSpecial && count < plain.length && this.targets[count].length === 0) {
        stop = nextDelimiter(line, at, delimiter);
      } else {
        stop = this.cell.scan(line, at, delimiter);
        fault ??= this.store(line, count);
      }
      at = stop + 1;
    }
    if (count < plain.length || count > this.layout.width) fault = this.wrongCount(count);
    if (fault !== undefined) this.reject(line, fault);
  }

  /** Skipping a header with its columns in another order would misread every row after it. */
  private reject(line: Line, fault: string): void {
    const known = new Set(this.names.map((name) => name.toLowerCase()));
    const cells = splitCells(line, this.delimiter, 2 * this.names.length);
    if (2 * cells.filter((cell) => known.has(heading(cell).name.toLowerCase())).length > known.size) {
      this.out.fail(line.number, "a second header differs from the first. Put each table in a file of its own.");
    }
    if (
      !line.terminated &&
      (cells.length < this.names.length ||
        (CUT_NUMBER.test(cells[this.names.length - 1]) && fault.startsWith(`${this.names.at(-1)} `)))
    ) {
      this.out.fail(line.number, `${fault} The file ends inside this line, so it is truncated.`);
    }
    this.out.spoil(line, fault);
  }

  /** Gives the scanned cell to those who asked for it, or says what is wrong with it. */
  private store(line: Line, column: number): string | undefined {
    const { cell } = this;
    if (column >= this.targets.length) {
      return cell.start === cell.end ? undefined : `${shown(cell.text(line))} stands after the last column.`;
    }
    for (const builder of this.targets[column]) {
      if (scanDecimal(line, cell.start, this.markByte) === cell.end && storeScanned(builder)) continue;
      const text = builder.kind === "text" ? cell.text(line) : cell.text(line).trim();
      const fault = storeCell(builder, text, this.mark) ?? encodingFault(text, line, cell.start, cell.end);
      if (fault !== undefined) return `${this.names[column]} ${fault}`;
    }
    return undefined;
  }

  private wrongCount(count: number): string {
    const expected = `${this.layout.header ? "the header has" : "the other rows have"} ${this.names.length}`;
    const commas = count > this.names.length && String.fromCharCode(this.delimiter) === ",";
    const hint = commas ? " Decimal commas and text with commas must be quoted." : "";
    return `the row has ${count} ${count === 1 ? "field" : "fields"}, but ${expected}.${hint}`;
  }
}

/** Stores the scanned number if that is sure to lose nothing. */
function storeScanned(builder: ColumnBuilder): boolean {
  const value = scanned[0];
  if (builder.kind !== "number" || (builder.exact && Math.abs(value) > Number.MAX_SAFE_INTEGER)) return false;
  builder.pushNumber(value);
  return true;
}
