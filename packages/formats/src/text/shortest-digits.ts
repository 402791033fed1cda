import { MINUS, POINT, ZERO, productError } from "./decimal";

/** The most bytes that `writeShortest` writes: a sign, "0.0000" and 17 digits. */
export const MAX_SHORTEST_BYTES = 24;

/** In this range JavaScript writes no exponent, and the power of ten that gives 17 digits is a double. */
const LEAST = 1e-5;
const MOST = 1e15;
const POWERS = Float64Array.from({ length: 23 }, (_, k) => Number(`1e${k}`));
/** The last eight digits are held in a double, and so to 2e-8. A decision that is closer than this is not taken. */
const DOUBT = 1e-6;

const bits = new DataView(new ArrayBuffer(8));
const digits = new Uint8Array(17);

/**
 * Writes `values[index]` as `String` would, and returns where it ends, or -1 if it cannot be sure. The value is scaled
 * exactly to 17 digits, and rounded to the fewest of 15, 16 and 17 that lie within half a unit in its last place.
 */
export function writeShortest(values: Float64Array, index: number, bytes: Uint8Array, at: number): number {
  const value = Math.abs(values[index]);
  if (!(value >= LEAST && value < MOST)) return -1;
  bits.setFloat64(0, value);
  const top = bits.getInt32(0);
  // Below a power of two the doubles lie closer than above it.
  if (((top & 0xfffff) | bits.getInt32(4)) === 0) return -1;
  // 1233 / 4096 is log10(2).
  let shift = 16 - ((((top >> 20) - 1023) * 1233) >> 12);
  if (value * POWERS[shift] >= 1e17) shift--;
  const scaled = value * POWERS[shift];
  bits.setInt32(0, (top & 0x7ff00000) - (53 << 20));
  bits.setInt32(4, 0);
  const reach = bits.getFloat64(0) * POWERS[shift];

  let head = Math.floor(scaled / 1e8);
  const exact = scaled - head * 1e8 + productError(value, POWERS[shift], scaled);
  let tail = 0;
  for (let step = 100; step >= 1; step /= 10) {
    tail = Math.floor(exact / step + 0.5) * step;
    const distance = Math.abs(tail - exact);
    if (Math.abs(distance - reach) < DOUBT || step / 2 - distance < DOUBT) return -1;
    if (distance < reach) break;
  }
  const carry = Math.floor(tail / 1e8);
  head += carry;
  if (head < 1e8 || head >= 1e9) return -1;
  if (values[index] < 0) bytes[at++] = MINUS;
  return writeDigits(head | 0, (tail - carry * 1e8) | 0, 17 - shift, bytes, at);
}

/** Nine and eight digits, with a point after `whole` of them and no zeros at the end of the fraction. */
function writeDigits(head: number, tail: number, whole: number, bytes: Uint8Array, at: number): number {
  for (let i = 8; i > 0; i--) {
    const restOfHead = (head / 10) | 0;
    const restOfTail = (tail / 10) | 0;
    digits[i] = ZERO + head - 10 * restOfHead;
    digits[i + 8] = ZERO + tail - 10 * restOfTail;
    head = restOfHead;
    tail = restOfTail;
  }
  digits[0] = ZERO + head;
  let count = digits.length;
  while (count > whole && digits[count - 1] === ZERO) count--;
  if (whole <= 0) bytes[at++] = ZERO;
  for (let i = 0; i < whole; i++) bytes[at++] = digits[i];
  if (count > whole) bytes[at++] = POINT;
  for (let i = whole; i < count; i++) bytes[at++] = i < 0 ? ZERO : digits[i];
  return at;
}
