/** In this range JavaScript writes no exponent, and the power of ten that gives 17 digits is a double. */
const LEAST: f64 = 1e-5;
const MOST: f64 = 1e15;
const POWERS: usize = memory.data<f64>([
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
]);
/** The last two digits are held in a double. A decision that is closer than this is not taken. */
const DOUBT: f64 = 1e-6;
/** Keeps a double's leading 26 bits. Their product with another such part, or with its rest, is exact. */
const HIGH_PART: u64 = ~0x7ff_ffff;

const MINUS: u8 = 0x2d;
const POINT: u8 = 0x2e;
const ZERO: u8 = 0x30;
/** "00000000" and "0.000000", as little-endian words. */
const ZEROS: u64 = ((<u64>0x3030_3030) << 32) | 0x3030_3030;
const BELOW_ONE: u64 = ((<u64>0x3030_3030) << 32) | 0x3030_2e30;

/**
 * Writes the value as `String` would, and gives where it ends, or 0 if it cannot be sure. It touches up to 40 bytes.
 * The value is scaled to 17 digits, and rounded to the fewest of 15, 16 and 17 that lie within half a unit in its last
 * place.
 */
export function writeNumber(value: f64, at: usize): usize {
  const size = abs(value);
  const bits = reinterpret<u64>(size);
  store<u8>(at, MINUS);
  at += <usize>(reinterpret<u64>(value) >> 63);
  if (size < 1e8 && size === floor(size)) return inline.always(writeWhole(<u64>size, at));
  if (!(size >= LEAST && size < MOST)) return 0;

  const exponent = <i32>(bits >> 52) - 1023;
  // 1233 / 4096 is log10(2).
  let shift = 16 - ((exponent * 1233) >> 12);
  shift -= <i32>(size * load<f64>(POWERS + 8 * shift) >= 1e17);
  const power = load<f64>(POWERS + 8 * shift);
  const scaled = size * power;
  // Below a power of two the doubles lie closer, but each in this range has at most 15 digits, which are exact.
  const reach = reinterpret<f64>((<u64>(exponent - 53 + 1023)) << 52) * power;

  // The value is hundreds × 100 + rest, and the rest is positive.
  const hundreds = <u64>(<i64>scaled) / 100 - 1;
  const rest = <f64>(<i32>(<i64>scaled - 100 * hundreds)) + inline.always(productError(size, power, scaled));
  const by100 = nearest(rest * 0.01) * 100;
  const by10 = nearest(rest * 0.1) * 10;
  const by1 = nearest(rest);
  const off100 = abs(by100 - rest);
  const off10 = abs(by10 - rest);
  // Which length suffices is random, so arithmetic is cheaper than branches. If 15 digits do, so do 16.
  const has15 = <i32>(off100 < reach);
  const has16 = <i32>(off10 < reach);
  const isClose = (<i32>(abs(off100 - reach) < DOUBT)) | (<i32>(abs(off10 - reach) < DOUBT));
  const isTie = (has16 & (<i32>(off10 > 5 - DOUBT))) | (~has16 & (<i32>(abs(by1 - rest) > 0.5 - DOUBT)));
  if (isClose | (isTie & ~has15)) return 0;
  const digits = 100 * hundreds + <i64>by1 + has16 * (<i64>by10 - <i64>by1) + has15 * (<i64>by100 - <i64>by10);
  if (digits < 10_000_000_000_000_000 || digits >= 100_000_000_000_000_000) return 0;
  return inline.always(writeDigits(digits, 17 - shift, at));
}

/** a × b − product, to 2^-100 of the product (Dekker). */
function productError(a: f64, b: f64, product: f64): f64 {
  const aHigh = reinterpret<f64>(reinterpret<u64>(a) & HIGH_PART);
  const bHigh = reinterpret<f64>(reinterpret<u64>(b) & HIGH_PART);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function writeWhole(value: u64, at: usize): usize {
  const digits = inline.always(eightDigits(value));
  // The last digit stays, even if it is a zero.
  const zeros = ctz(digits | ((<u64>1) << 56)) >> 3;
  store<u64>(at, (digits | ZEROS) >> (8 * zeros));
  return at + 8 - <usize>zeros;
}

/** Seventeen digits, with a point after `whole` of them and no zeros at the end of the fraction. */
function writeDigits(digits: u64, whole: i32, at: usize): usize {
  const firstNine = <u32>(digits / 100_000_000);
  const first = firstNine / 100_000_000;
  const middle = inline.always(eightDigits(firstNine - first * 100_000_000));
  const last = inline.always(eightDigits(digits - <u64>firstNine * 100_000_000));
  const count = <i32>(last ? 17 - (clz(last) >> 3) : 9 - (clz(middle) >> 3));
  const others = i64x2.replace_lane(i64x2.splat(middle | ZEROS), 1, last | ZEROS);
  if (whole <= 0) {
    store<u64>(at, BELOW_ONE);
    at += 2 - whole;
  }
  store<u8>(at, ZERO | first);
  v128.store(at, others, 1);
  if (whole <= 0) return at + count;
  const places = i8x16(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  store<u8>(at + whole, POINT);
  v128.store(at + whole, v128.swizzle(others, i8x16.add(places, i8x16.splat(<i8>(whole - 1)))), 1);
  return at + (count > whole ? count + 1 : whole);
}

/** A digit in each byte, the first in the lowest. The products and shifts divide by 10,000, 100 and 10. */
function eightDigits(value: u64): u64 {
  const high = (value * 109_951_163) >> 40;
  const fours = high | ((value - high * 10_000) << 32);
  const hundreds = ((fours * 5243) >> 19) & 0x0000_007f_0000_007f;
  const pairs = hundreds | ((fours - hundreds * 100) << 16);
  const tens = ((pairs * 103) >> 10) & 0x000f_000f_000f_000f;
  return tens | ((pairs - tens * 10) << 8);
}
