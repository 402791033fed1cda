import { Ascii, LetterCase } from "./ascii";
import type { Line } from "./line";
import { Word, fourDigitValue, nonDigits } from "./words";

/** Below these, one or four more digits leave an integer under 2^53. */
const ROOM_FOR_ONE = 9e14;
const ROOM_FOR_FOUR = 9e11;
/** Digits after these change the value by less than 2^-79 of itself, which `DOUBT` covers. */
const TAIL_DIGITS = 9;
/** Bounds the relative error of the two-double product: dropped digits, and roundings of about 2^-100. */
const DOUBT = 2 ** -72;
/** The largest power of ten that is a double. */
const EXACT_POWERS = 22;
/** Powers are tabulated this far either way. Physics stays inside; the rest goes through `Number`. */
const POWERS = 64;
/** The length of 1.23456789E+02. */
const SHORTEST_SCIENTIFIC = 14;
/** Splits a double into halves whose products are exact (Veltkamp). */
const SPLITTER = 2 ** 27 + 1;
/** Fixed-point bits in which 10^-POWERS still has more than two doubles' worth of digits. */
const FRACTION_BITS = 400n;

const powerHigh = new Float64Array(2 * POWERS + 1);
const powerLow = new Float64Array(2 * POWERS + 1);
for (let k = -POWERS; k <= POWERS; k++) {
  const one = 1n << FRACTION_BITS;
  const scaled = k < 0 ? one / 10n ** BigInt(-k) : one * 10n ** BigInt(k);
  powerHigh[k + POWERS] = Number(scaled) / Number(one);
  powerLow[k + POWERS] = Number(scaled - BigInt(Number(scaled))) / Number(one);
}

/** Where `scanDecimal` leaves its value; returning it would box it. */
export const scanned = new Float64Array(1);

/**
 * Reads the decimal number at `start` into `scanned[0]`, rounded exactly as `Number` does, and returns where it
 * stops, or -1 if no finite number starts there. The exponent may be written with D, as Fortran does.
 */
export function scanDecimal(line: Line, start: number, mark: number): number {
  const { bytes, view, end } = line;
  if (start >= end) return -1;
  const sign = bytes[start];
  // Signs of momenta are random, so arithmetic is cheaper than branches that the processor cannot predict.
  const negative = +(sign === Ascii.Minus);
  const first = start + (negative | +(sign === Ascii.Plus));
  // The number is (head + tail / 10^tailDigits) × 10^exponent, and head is an exact integer.
  let head = 0;
  let tail = 0;
  let tailDigits = 0;
  let exponent = 0;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - Ascii.Zero;
    if (digit >>> 0 > 9) break;
    if (head >= ROOM_FOR_ONE) exponent++;
    if (head < ROOM_FOR_ONE) head = head * 10 + digit;
    else if (tailDigits < TAIL_DIGITS) {
      tail = tail * 10 + digit;
      tailDigits++;
    }
  }
  if (at < end && bytes[at] === mark) {
    for (at++; at + 4 <= end && head < ROOM_FOR_FOUR; at += 4, exponent -= 4) {
      const digits = fourDigits(view.getInt32(at, true));
      if (digits < 0) break;
      head = head * 1e4 + digits;
    }
    for (; at < end; at++) {
      const digit = bytes[at] - Ascii.Zero;
      if (digit >>> 0 > 9) break;
      if (head < ROOM_FOR_ONE) {
        head = head * 10 + digit;
        exponent--;
      } else if (tailDigits < TAIL_DIGITS) {
        tail = tail * 10 + digit;
        tailDigits++;
      }
    }
    if (at === first + 1) return -1;
  } else if (at === first) return -1;

  if (
    at < end &&
    ((bytes[at] | LetterCase.Lower) === Ascii.LowerE || (bytes[at] | LetterCase.Lower) === Ascii.LowerD)
  ) {
    const exponentSign = ++at < end ? bytes[at] : 0;
    if (exponentSign === Ascii.Minus || exponentSign === Ascii.Plus) at++;
    const digitsStart = at;
    let written = 0;
    for (; at < end && (bytes[at] - Ascii.Zero) >>> 0 <= 9; at++) written = written * 10 + (bytes[at] - Ascii.Zero);
    if (at === digitsStart) return -1;
    exponent = exponentSign === Ascii.Minus ? exponent - written : exponent + written;
  }

  if (tailDigits === 0 && exponent <= 0 && exponent >= -EXACT_POWERS) {
    // Two exact doubles and one rounding.
    scanned[0] = head / powerHigh[POWERS - exponent];
  } else {
    scanned[0] = head;
    if (!scale(tail, tailDigits, exponent) && !convertSlowly(line.text(first, at))) return -1;
  }
  scanned[0] *= 1 - 2 * negative;
  return at;
}

/**
 * The same for a whole field in the form that generators write, such as -1.2345678901E+02: a digit, 8 to 12 decimals and
 * two digits of exponent. That takes no loop. Says whether the field has this form.
 */
export function scanScientific({ bytes, view }: Line, start: number, end: number): boolean {
  const sign = bytes[start];
  const negative = +(sign === Ascii.Minus);
  const first = (start + (negative | +(sign === Ascii.Plus))) | 0;
  const beyondEight = end - first - SHORTEST_SCIENTIFIC;
  if (beyondEight >>> 0 > 4 || bytes[first + 1] !== Ascii.Point) return false;
  const units = bytes[first] - Ascii.Zero;
  const high = fourDigits(view.getInt32(first + 2, true));
  const middle = fourDigits(view.getInt32(first + 6, true));
  // Zeros fill up to twelve decimals.
  const kept = beyondEight === 4 ? -1 : ~(-1 << (8 * beyondEight));
  const low = fourDigits((view.getInt32(first + 10, true) & kept) | (0x30303030 & ~kept));
  const ending = view.getInt32(end - 4, true);
  const mark = (ending | LetterCase.Lower) & 0xffff;
  const written = fourDigits((ending & 0xffff0000) | 0x3030);
  const decimals =
    mark === (Ascii.LowerE | (Ascii.Plus << 8))
      ? 12 - written
      : mark === (Ascii.LowerE | (Ascii.Minus << 8))
        ? 12 + written
        : -1;
  if (units >>> 0 > 9 || (high | middle | low | written) < 0 || decimals >>> 0 > EXACT_POWERS) return false;
  // Two exact doubles and one rounding.
  scanned[0] = (((units * 1e8 + high * 1e4 + middle) * 1e4 + low) / powerHigh[POWERS + decimals]) * (1 - 2 * negative);
  return true;
}

function convertSlowly(text: string): boolean {
  scanned[0] = Number(text.replace(",", ".").replace(/d/i, "e"));
  return scanned[0] !== Infinity;
}

/** The value of four ASCII digits in a little-endian word, or -1 if any is not a digit. */
function fourDigits(word: number): number {
  return nonDigits(word) & Word.Flags ? -1 : fourDigitValue(word);
}

/** Makes `scanned[0]` the nearest double to (itself + tail / 10^tailDigits) × 10^exponent, unless that is too close to call. */
function scale(tail: number, tailDigits: number, exponent: number): boolean {
  if (exponent < -POWERS || exponent > POWERS) return false;
  const head = scanned[0];
  const power = powerHigh[POWERS + exponent];
  const high = head * power;
  const small = head * powerLow[POWERS + exponent] + tail * powerHigh[POWERS - tailDigits] * power;
  const low = productError(head, power, high) + small;
  scanned[0] = high + (low + high * DOUBT);
  return scanned[0] === high + (low - high * DOUBT);
}

/** a × b − product, exactly (Dekker). */
function productError(a: number, b: number, product: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}
