import { abs, max, min, powerOfTwo } from "../steps/lane";
import { nearestWhole, sumError } from "./arithmetic";
import { evenSeries, oddSeries } from "./series";
import { PolarState } from "./state";

const OVER_LN_TWO: number = 1.4426950408889634;

/** The first part has 42 bits, so that its products with up to 2^11 are exact. */
const LN_TWO_HIGH: number = 0.6931471805598903;
const LN_TWO_LOW: number = 5.497923018708371e-14;

/** sinh has overflowed by here. */
const LARGEST_ETA: number = 711;

/** Two to this power is lost beside 1. */
const NEGLIGIBLE_EXPONENT: number = -120;

/** Takes the multiples of ln 2 out of |η|. */
export function reduceEta(e: PolarState): void {
  const size = min(abs(e.eta), LARGEST_ETA);
  const whole = nearestWhole(size * OVER_LN_TWO);
  const high = size - whole * LN_TWO_HIGH;
  const low = -whole * LN_TWO_LOW;
  e.whole = whole;
  e.rest = high + low;
  e.tail = sumError(high, low);
}

/** pz = pT sinh η, from sinh(k ln 2 + r) = 2^(k − 1) ((1 − b) cosh r + (1 + b) sinh r) with b = 4^−k. */
export function resolveEta(e: PolarState): void {
  const r = e.rest;
  const z = r * r;
  const b = powerOfTwo(max(NEGLIGIBLE_EXPONENT, -2 * e.whole));

  // The leading terms 1 − b + r + b r are exact, and what adding them loses joins the small ones.
  const first = 1 - b;
  const second = first + r;
  const lost = sumError(1, -b) + sumError(first, r) + sumError(second, b * r);
  const small = first * (z * (0.5 + z * evenSeries(z)) + r * e.tail) + (1 + b) * (r * z * oddSeries(z) + e.tail);

  // 2^(k − 1) itself overflows a little before sinh does.
  const size = 8 * (second + b * r + (small + lost)) * powerOfTwo(e.whole - 4);
  e.pz = e.pt * (e.eta < 0 ? -size : size);
}
