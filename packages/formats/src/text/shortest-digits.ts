import { Ascii } from "./ascii";
import { productError } from "./decimal";

/** The most bytes that `writeShortest` touches: a sign, "0.0000" and 17 digits. */
export const MAX_SHORTEST_BYTES = 24;

/** In this range JavaScript writes no exponent, and the power of ten that gives 17 digits is a double. */
const LEAST = 1e-5;
const MOST = 1e15;
const POWERS = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
/** Half a unit in the last place, for each binary exponent in that range. */
const LEAST_EXPONENT = -17;
const HALF_UNITS = Float64Array.from({ length: 67 }, (_, k) => 2 ** (k + LEAST_EXPONENT - 53));
/** The last eight digits are held in a double, and so to 2e-8. A decision that is closer than this is not taken. */
const DOUBT = 1e-6;

/** As little-endian words. */
const enum Text {
  /** "0.00" */
  BelowOne = 0x30302e30,
  /** "0000" */
  Zeros = 0x30303030,
}

const bits = new DataView(new ArrayBuffer(8));

/**
 * Writes `values[index]` as `String` would, and returns where it ends, or -1 if it cannot be sure. The value is scaled
 * exactly to 17 digits, and rounded to the fewest of 15, 16 and 17 that lie within half a unit in its last place.
 */
export function writeShortest(values: Float64Array, index: number, out: DataView, at: number): number {
  const value = Math.abs(values[index]);
  if (!(value >= LEAST && value < MOST)) return -1;
  bits.setFloat64(0, value, true);
  const top = bits.getInt32(4, true);
  // Below a power of two the doubles lie closer than above it.
  if (((top & 0xfffff) | bits.getInt32(0, true)) === 0) return -1;
  const exponent = (top >> 20) - 1023;
  // 1233 / 4096 is log10(2).
  let shift = 16 - ((exponent * 1233) >> 12);
  shift -= +(value * POWERS[shift] >= 1e17);
  const scaled = value * POWERS[shift];
  const reach = HALF_UNITS[exponent - LEAST_EXPONENT] * POWERS[shift];

  let head = (scaled * 1e-8) | 0;
  const exact = scaled - head * 1e8 + productError(value, POWERS[shift], scaled);
  const by100 = Math.floor(exact * 0.01 + 0.5) * 100;
  const by10 = Math.floor(exact * 0.1 + 0.5) * 10;
  const by1 = Math.floor(exact + 0.5);
  const off100 = Math.abs(by100 - exact);
  const off10 = Math.abs(by10 - exact);
  // Which length suffices is random, so arithmetic is cheaper than branches. If 15 digits do, so do 16.
  const has15 = +(off100 < reach);
  const has16 = +(off10 < reach);
  const isClose = +(Math.abs(off100 - reach) < DOUBT) | +(Math.abs(off10 - reach) < DOUBT);
  const isTie = (has16 & +(5 - off10 < DOUBT)) | (~has16 & +(0.5 - Math.abs(by1 - exact) < DOUBT));
  if (isClose | (isTie & ~has15)) return -1;
  let tail = ((by1 | 0) + Math.imul(has16, by10 - by1) + Math.imul(has15, by100 - by10)) | 0;
  if (tail < 0 || tail >= 1e8) {
    head += Math.sign(tail);
    tail -= Math.sign(tail) * 1e8;
  }
  if (head < 1e8 || head >= 1e9) return -1;
  const start = (at + +(values[index] < 0)) | 0;
  out.setUint8(at, Ascii.Minus);
  return writeDigits(head | 0, tail | 0, 17 - shift, has15 + has16, out, start);
}

/**
 * Nine and eight digits, with a point after `whole` of them and no zeros at the end of the fraction. `zeros` counts
 * those among the last two digits.
 */
function writeDigits(head: number, tail: number, whole: number, zeros: number, out: DataView, at: number): number {
  const leading = ((head >>> 0) / 1e8) >>> 0;
  const firstFive = ((head >>> 0) / 1e4) >>> 0;
  const third = ((tail >>> 0) / 1e4) >>> 0;
  const second = asciiDigits((firstFive - Math.imul(leading, 1e4)) | 0);
  let first = (at + 1) | 0;
  if (whole <= 0) {
    out.setInt32(at, Text.BelowOne, true);
    out.setInt32((at + 4) | 0, Text.Zeros, true);
    first = (at + 2 - whole) | 0;
  }
  out.setInt32((first + 1) | 0, second, true);
  out.setInt32((first + 5) | 0, asciiDigits((head - Math.imul(firstFive, 1e4)) | 0), true);
  out.setInt32((first + 9) | 0, asciiDigits(third), true);
  out.setInt32((first + 13) | 0, asciiDigits((tail - Math.imul(third, 1e4)) | 0), true);
  if (whole > 0 && whole < 4) out.setInt32(at, withPoint((second << 8) | Ascii.Zero | leading, whole), true);
  else {
    out.setUint8(first, Ascii.Zero | leading);
    if (whole > 0) movePoint(out, at, whole);
  }
  return zeros < 2 ? (first + 17 - zeros) | 0 : withoutZeros(out, first + 15);
}

/** The first three of a word's characters, with a point after `whole` of them. */
function withPoint(word: number, whole: number): number {
  const before = ~(-1 << (8 * whole));
  return (word & before) | (Ascii.Point << (8 * whole)) | ((word & ~before) << 8);
}

/** Moves the `whole` digits after `at` one place back, and puts a point behind them. */
function movePoint(out: DataView, at: number, whole: number): void {
  for (let i = at; i < at + whole; i++) out.setUint8(i, out.getUint8(i + 1));
  out.setUint8(at + whole, Ascii.Point);
}

/** Where a number that has a point ends, without the zeros of its fraction and then without a bare point. */
function withoutZeros(out: DataView, end: number): number {
  while (end >= 4 && out.getInt32(end - 4, true) === Text.Zeros) end -= 4;
  while (out.getUint8(end - 1) === Ascii.Zero) end--;
  return out.getUint8(end - 1) === Ascii.Point ? end - 1 : end;
}

/** A number below 10,000 as ASCII in a little-endian word. The products and shifts divide by 100 and by 10. */
function asciiDigits(value: number): number {
  const hundreds = Math.imul(value, 5243) >> 19;
  const pairs = hundreds | ((value - Math.imul(hundreds, 100)) << 16);
  const tens = (Math.imul(pairs, 103) >> 10) & 0x000f000f;
  return tens | ((pairs - Math.imul(tens, 10)) << 8) | 0x30303030;
}
