import { Ascii } from "./ascii";
import { storeCell } from "./cell-value";
import type { Collector } from "./collector";
import type { ColumnBuilder } from "./column-builder";
import { scanDecimal, scanScientific, scanned } from "./decimal";
import { Line } from "./line";
import { parseNumber, shown } from "./number-text";

/** The fields of a line, found first and converted only when asked for. A bad one spoils the event and reads as NaN. */
export class Fields {
  count = 0;
  private line = new Line();
  /** Each field's start and end in turn. */
  private bounds = new Int32Array(0);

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

  /** Takes 32 bytes at a time as one bit each, so that no branch depends on a single byte. */
  private addWords(at: number, end: number): void {
    const { line } = this;
    const bounds = this.reserve(end - at + 1);
    let edges = 2 * this.count;
    for (let inWord = 0; at <= end; at += 32) {
      const filled = filledBits(line, at, end);
      for (let changes = filled ^ ((filled << 1) | inWord); changes !== 0; changes &= (changes - 1) | 0) {
        bounds[edges++] = (at + 31 - Math.clz32(changes & (-changes | 0))) | 0;
      }
      inWord = filled >>> 31;
    }
    this.count = edges >> 1;
  }

  private reserve(edges: number): Int32Array {
    if (2 * this.count + edges > this.bounds.length) {
      const larger = new Int32Array(2 * (2 * this.count + edges));
      larger.set(this.bounds);
      this.bounds = larger;
    }
    return this.bounds;
  }

  begin(line: Line): void {
    this.line = line;
    this.count = 0;
  }

  add(start: number, end: number): void {
    this.reserve(2)[2 * this.count] = start;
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
    this.scan(index, what);
    return scanned[0];
  }

  /** Leaves the number in `scanned`. */
  private scan(index: number, what: string): void {
    if (index < this.count) {
      const start = this.bounds[2 * index];
      const end = this.bounds[2 * index + 1];
      if (scanScientific(this.line, start, end) || scanDecimal(this.line, start, Ascii.Point) === end) return;
    }
    const value = parseNumber(this.text(index), ".");
    scanned[0] = Number.isFinite(value) ? value : this.reject(index, what, "a finite number");
  }

  integer(index: number, what: string): number {
    const small =
      index < this.count ? smallInteger(this.line.bytes, this.bounds[2 * index], this.bounds[2 * index + 1]) : 0;
    if (small !== 0) return small;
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
    if (builders.length === 0) return;
    this.scan(index, builders[0].name);
    for (let i = 0; i < builders.length; i++) builders[i].pushNumber(scanned[0]);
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

/** Bit i is set if the byte at `at + i` lies before `end` and is not blank. */
function filledBits({ bytes, view }: Line, at: number, end: number): number {
  let bits = 0;
  if (at + 32 > bytes.length) {
    for (let i = 0; at + i < end; i++) bits |= +(bytes[at + i] > Ascii.Space) << i;
    return bits;
  }
  bits = eightBits(view, at) | (eightBits(view, at + 8) << 8);
  bits |= (eightBits(view, at + 16) << 16) | (eightBits(view, at + 24) << 24);
  return end - at < 32 ? bits & ~(-1 << (end - at)) : bits;
}

function eightBits(view: DataView, at: number): number {
  const low = view.getInt32(at, true);
  const high = view.getInt32((at + 4) | 0, true);
  // Adding 0x5f sets a byte's top bit if it is above a space, and the product gathers those bits in its top byte.
  const lowTops = (((low & 0x7f7f7f7f) + 0x5f5f5f5f) | low) & 0x80808080;
  const highTops = (((high & 0x7f7f7f7f) + 0x5f5f5f5f) | high) & 0x80808080;
  return Math.imul((lowTops >>> 4) | highTops, 0x00204081) >>> 24;
}

/** Most whole numbers are short, such as a status or a PDG id. Gives 0 for any other field. */
function smallInteger(bytes: Uint8Array, start: number, end: number): number {
  const negative = +(bytes[start] === Ascii.Minus);
  if (end - start > 9) return 0;
  let value = 0;
  for (let at = start + negative; at < end; at++) {
    const digit = bytes[at] - Ascii.Zero;
    if (digit >>> 0 > 9) return 0;
    value = (Math.imul(value, 10) + digit) | 0;
  }
  return Math.imul(value, 1 - 2 * negative);
}
