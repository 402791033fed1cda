// Math.log and std::log differ in their last digit from one system to the next. This gives the same bits in all.
import { powerOfTwoBelow } from "./lane";

const LN_TWO: number = 0.6931471805599453;
const ROOT_TWO: number = 1.4142135623730951;

const POWER_A: number = 2 ** 512;
const POWER_B: number = 2 ** 256;
const POWER_C: number = 2 ** 128;
const POWER_D: number = 2 ** 64;
const POWER_E: number = 2 ** 32;

/** n for a power 2^n with 0 ≤ n < 32. */
function smallExponent(power: number): number {
  const a = power >= 65536 ? power * 0.0000152587890625 : power;
  const b = a >= 256 ? a * 0.00390625 : a;
  const c = b >= 16 ? b * 0.0625 : b;
  const d = c >= 4 ? c * 0.25 : c;
  return (a < power ? 16 : 0) + (b < a ? 8 : 0) + (c < b ? 4 : 0) + (d < c ? 2 : 0) + (d - 1);
}

function reduced(power: number, by: number): number {
  return power >= by ? power * (1 / by) : power;
}

/** n for a power 2^n with n ≥ 0, one binary digit at a time, since steps have no whole numbers. */
function exponent(power: number): number {
  const a = reduced(power, POWER_A);
  const b = reduced(a, POWER_B);
  const c = reduced(b, POWER_C);
  const d = reduced(c, POWER_D);
  const rest = reduced(d, POWER_E);
  const high = (a < power ? 512 : 0) + (b < a ? 256 : 0) + (c < b ? 128 : 0) + (d < c ? 64 : 0) + (rest < d ? 32 : 0);
  return high + smallExponent(rest);
}

/** The natural logarithm of x ≥ 0, within a few units in the last place. A subnormal x counts as 0. */
export function logarithm(x: number): number {
  const power = powerOfTwoBelow(x);
  const perPower = 1 / power;
  const isHigh = x * perPower > ROOT_TWO;
  const mantissa = x * perPower * (isHigh ? 0.5 : 1);
  const twos = (power < 1 ? -1 : 1) * exponent(power < 1 ? perPower : power) + (isHigh ? 1 : 0);

  // ln m = 2 atanh s, and |s| < 0.172 makes the first term that is left out 1e-18 of the sum.
  const s = (mantissa - 1) / (mantissa + 1);
  const z = s * s;
  const tail = 1 / 13 + z * (1 / 15 + z * (1 / 17 + z * (1 / 19 + z * (1 / 21))));
  const series = z * (1 / 3 + z * (1 / 5 + z * (1 / 7 + z * (1 / 9 + z * (1 / 11 + z * tail)))));
  const value = twos * LN_TWO + 2 * (s + s * series);
  return power === 0 ? -Infinity : x < Infinity ? value : x;
}
