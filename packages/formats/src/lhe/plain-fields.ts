// Readers for fields as generators write them, set apart by spaces. Each takes the place where the field before ended,
// and gives the place where its own stop; what stands there is for the next reader to check. They accept less than
// `Fields` does, and agree with it on what they accept. The text ends with a line break, which stops their loops.
// Each `| 0` spares a check for overflow.
import { Ascii, LetterCase } from "../text/ascii";
import { scanDecimal, scanned } from "../text/decimal";
import type { Line } from "../text/line";
import { Word, digitPairs, fourDigitValue, nonDigits } from "../text/words";

export const enum Stop {
  /** Given instead of a place if the text is anything else. It is what `scanDecimal` gives. */
  Declined = -1,
}

const enum Form {
  /** The length of " -1.2345678901E+02". */
  Length = 18,
  TwoSpaces = 0x2020,
  /** " 1.2" without its digits: no room is left for a sign. */
  UnsignedLead = 0x2e0020,
  /** A bit each for space, plus and minus, by their last four bits. */
  Signs = (1 << 0x0) | (1 << 0xb) | (1 << 0xd),
  /** The largest power of ten that is a double. */
  MostDecimals = 22,
}

/** 1, -1, 10, -10 and so on. */
const DIVISORS = Float64Array.from(
  { length: 2 * (Form.MostDecimals + 1) },
  (_, k) => (-1) ** k * Number(`1e${k >> 1}`),
);

/** Reads a whole number of up to nine digits, other than 0, into `out[index]`. A space must follow it. */
export function readInteger({ view }: Line, at: number, out: Float64Array, index: number): number {
  let byte = view.getUint8(at);
  while (byte === Ascii.Space) byte = view.getUint8((at = (at + 1) | 0));
  const negative = +(byte === Ascii.Minus);
  const first = (at = (at + negative) | 0);
  let value = 0;
  for (let digit; (digit = view.getUint8(at) - Ascii.Zero) >>> 0 <= 9; at = (at + 1) | 0) {
    value = (Math.imul(value, 10) + digit) | 0;
  }
  out[index] = Math.imul(value, 1 - 2 * negative);
  return value !== 0 && at - first <= 9 && view.getUint8(at) === Ascii.Space ? at : Stop.Declined;
}

/** Passes over fields in which no tag begins. */
export function skipFields({ view }: Line, at: number, count: number): number {
  for (let byte = view.getUint8(at); count > 0; count--) {
    if (byte !== Ascii.Space) return Stop.Declined;
    do byte = view.getUint8((at = (at + 1) | 0));
    while (byte === Ascii.Space);
    if (byte < Ascii.Space) return Stop.Declined;
    for (; byte > Ascii.Space; byte = view.getUint8((at = (at + 1) | 0))) {
      if (byte === Ascii.OpenAngle) return Stop.Declined;
    }
  }
  return at;
}

/** Gives the start of the next line. */
export function skipLineEnd({ view }: Line, at: number): number {
  while (view.getUint8(at) === Ascii.Space) at++;
  if (view.getUint8(at) === Ascii.CarriageReturn) at++;
  return view.getUint8(at) === Ascii.LineFeed ? at + 1 : Stop.Declined;
}

/**
 * Reads `count` numbers into `out` from `index` on. Number i is converted only if bit i of `wanted` is set, and
 * may otherwise be any field. The usual form, with 8 to 10 decimals, is taken as four words and the exponent's digits:
 *
 *     " -1." "2345" "6789" "01E+" "02"
 *      lead   high  middle  low
 *
 * It is all one function, since the engine would not inline a reader of one number.
 */
export function readNumbers(
  text: Line,
  at: number,
  count: number,
  wanted: number,
  out: Float64Array,
  index: number,
): number {
  const { view } = text;
  const lastStart = text.end - Form.Length;
  for (const end = index + count; index < end; index = (index + 1) | 0, wanted >>= 1) {
    let start = at;
    let lead = 0;
    // Looking for the point, and not for the sign, takes as many steps whatever the sign.
    for (; start <= lastStart; start = (start + 1) | 0) {
      lead = view.getInt32(start, true);
      if (lead >> 24 === Ascii.Point || (lead & 0xffff) !== Form.TwoSpaces) break;
    }
    if ((lead & 0xff00ff) === Form.UnsignedLead) {
      lead = (lead << 8) | Ascii.Space;
      start = (start - 1) | 0;
    }
    if (start < lastStart) {
      const high = view.getInt32((start + 4) | 0, true);
      const middle = view.getInt32((start + 8) | 0, true);
      let low = view.getInt32((start + 12) | 0, true);
      let stop = (start + Form.Length) | 0;
      // Letters have the bit 0x40. Zeros stand in for the decimals that are lacking.
      if (low & 0x4040) {
        stop = (stop - (low & 0x40 ? 2 : 1)) | 0;
        low = low & 0x40 ? 0x3030 : (low & 0xff) | 0x3000;
      }
      const ending = view.getInt32((stop - 4) | 0, true);
      low = (low & 0xffff) | (ending & 0xffff0000);
      if ((((nonDigits(high) | nonDigits(middle) | nonDigits(low)) & Word.Flags) | misfits(lead, ending)) === 0) {
        if ((wanted & 1) === 0) {
          at = stop;
          continue;
        }
        const pairs = digitPairs(low);
        // The comma lies between plus and minus.
        const decimals = (10 + Math.imul(pairs >> 16, ((ending >> 8) & 0xff) - Ascii.Comma)) | 0;
        if (decimals >>> 0 <= Form.MostDecimals) {
          const digits =
            (Math.imul((lead >> 16) & 15, 1e8) + Math.imul(fourDigitValue(high), 1e4) + fourDigitValue(middle)) | 0;
          // Two exact doubles and one rounding. Of the three signs only minus has the bit 0x04.
          out[index] = (digits * 100 + (pairs & 0xff)) / DIVISORS[(decimals << 1) | ((lead >> 10) & 1)];
          at = stop;
          continue;
        }
      }
    }
    at = wanted & 1 ? readAnyNumber(text, at, out, index) : skipFields(text, at, 1);
    if (at === Stop.Declined) break;
  }
  return at;
}

/** 0 if `lead` is a space, a sign or a space, a digit and a point, and `ending` begins with an E and a sign. */
function misfits(lead: number, ending: number): number {
  const frame = (lead & 0xfff0f0ff) ^ 0x2e302020;
  const sign = (~Form.Signs >> ((lead >> 8) & 15)) & 1;
  const digit = (9 - ((lead >> 16) & 15)) >> 31;
  const mark = ((ending | LetterCase.Lower) - (Ascii.LowerE | (Ascii.Plus << 8))) & ~((Ascii.Minus - Ascii.Plus) << 8);
  return frame | sign | digit | (mark & 0xffff);
}

function readAnyNumber(text: Line, at: number, out: Float64Array, index: number): number {
  if (text.bytes[at] !== Ascii.Space) return Stop.Declined;
  while (text.bytes[at] === Ascii.Space) at++;
  const stop = scanDecimal(text, at, Ascii.Point);
  out[index] = scanned[0];
  return stop;
}
