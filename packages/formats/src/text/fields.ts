import { storeCell } from "./cell-value";
import type { Collector } from "./collector";
import { type ColumnBuilder, put } from "./column-builder";
import { POINT, scanDecimal, scanned } from "./decimal";
import { Line, SPACE } from "./line";
import { parseNumber, shown } from "./number-text";

/** The fields of a line, found first and converted only when asked for. A bad one spoils the event and reads as NaN. */
export class Fields {
  count = 0;
  private line = new Line();
  /** Each field's start and end in turn. */
  private readonly bounds: number[] = [];

  constructor(private readonly out: Collector) {}

  /** Splits at runs of blanks. */
  split(line: Line, at: number = line.start, end: number = line.end): void {
    this.begin(line);
    this.addWords(at, end);
  }

  /** The same, but the first character is a field even if no blank follows it. */
  splitAfterLetter(line: Line): void {
    const at = line.skipBlanks();
    this.begin(line);
    this.add(at, at + 1);
    this.addWords(at + 1, line.end);
  }

  private addWords(at: number, end: number): void {
    const { bytes } = this.line;
    for (;;) {
      while (at < end && bytes[at] <= SPACE) at++;
      if (at >= end) return;
      const start = at;
      while (at < end && bytes[at] > SPACE) at++;
      this.add(start, at);
    }
  }

  begin(line: Line): void {
    this.line = line;
    this.count = 0;
  }

  add(start: number, end: number): void {
    this.bounds[2 * this.count] = start;
    this.bounds[2 * this.count++ + 1] = end;
  }

  text(index: number): string {
    return index < this.count ? this.line.text(this.bounds[2 * index], this.bounds[2 * index + 1]) : "";
  }

  is(index: number, ascii: string): boolean {
    const start = this.bounds[2 * index];
    return index < this.count && this.bounds[2 * index + 1] - start === ascii.length && this.line.hasAt(start, ascii);
  }

  /** Whether the line has from `least` to `most` fields. If not, the event is spoilt. */
  expect(what: string, least: number, most: number = least): boolean {
    if (this.count >= least && this.count <= most) return true;
    this.out.spoil(
      this.line,
      `${what} should have ${most > least ? "at least " : ""}${least} fields, but has ${this.count}.`,
    );
    return false;
  }

  number(index: number, what: string): number {
    if (index < this.count && scanDecimal(this.line, this.bounds[2 * index], POINT) === this.bounds[2 * index + 1]) {
      return scanned[0];
    }
    const value = parseNumber(this.text(index), ".");
    return Number.isFinite(value) ? value : this.reject(index, what, "a finite number");
  }

  integer(index: number, what: string): number {
    const value = this.number(index, what);
    return Number.isSafeInteger(value) ? value : this.reject(index, what, "a whole number");
  }

  /** A field that says how many of something follow. */
  size(index: number, what: string): number {
    const value = this.integer(index, what);
    return value >= 0 ? value : this.reject(index, what, "a count");
  }

  /** Converts a field only if its column was requested. */
  copy(index: number, builders: readonly ColumnBuilder[]): void {
    if (builders.length > 0) put(builders, this.number(index, builders[0].name));
  }

  /** The same for a field that may be requested as text or as a 64-bit integer. */
  copyExactly(index: number, builders: readonly ColumnBuilder[]): void {
    for (const builder of builders) {
      const fault = storeCell(builder, this.text(index), ".");
      if (fault === undefined) continue;
      if (builder.kind === "int64") this.reject(index, builder.name, "a 64-bit integer");
      else this.out.spoil(this.line, `${builder.name} ${fault}`);
    }
  }

  reject(index: number, what: string, expected: string): number {
    const found = index < this.count ? `is ${shown(this.text(index))}, which is not ${expected}` : "is missing";
    this.out.spoil(this.line, `${what} ${found}.`);
    return NaN;
  }
}
