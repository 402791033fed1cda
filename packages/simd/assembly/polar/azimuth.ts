import { abs } from "../steps/lane";
import { nearestWhole, sumError } from "./arithmetic";
import { evenSeries, oddSeries } from "./series";
import { PolarState } from "./state";

const TWO_OVER_PI: number = 0.6366197723675814;

/** π/2 to 139 bits. The first two parts have 43 each, so that their products with up to 2^10 are exact. */
const HALF_PI_HIGH: number = 1.5707963267948344;
const HALF_PI_MIDDLE: number = 6.223372171896261e-14;
const HALF_PI_LOW: number = 3.5215598651832e-27;

/** Beyond this those parts do not suffice. */
export const LARGEST_ANGLE: number = 1024;

/** Takes the quarter turns out of φ, which leaves |rest| ≤ π/4. The rest is NaN beyond LARGEST_ANGLE. */
export function reduceAngle(e: PolarState): void {
  const whole = nearestWhole(e.phi * TWO_OVER_PI);
  const high = e.phi - whole * HALF_PI_HIGH;
  const middle = -whole * HALF_PI_MIDDLE;
  e.whole = whole;
  e.rest = abs(e.phi) <= LARGEST_ANGLE ? high + middle : NaN;
  e.tail = sumError(high, middle) - whole * HALF_PI_LOW;
}

/** px = pT cos φ and py = pT sin φ. */
export function resolveAzimuth(e: PolarState): void {
  const r = e.rest;
  const z = -r * r;
  const half = 0.5 * z;
  const nearCosine = 1 + half;
  const sine = r + (r * z * oddSeries(z) + e.tail * nearCosine);
  const cosine = nearCosine + (sumError(1, half) + (z * z * evenSeries(z) - e.tail * r));

  // From −2 to 2. Their cosine and sine are 0 or ±1, so turning by them changes no digit.
  const quarters = e.whole - 4 * nearestWhole(0.25 * e.whole);
  const along = 1 - abs(quarters);
  const across = quarters * (1 + along);
  e.px = e.pt * (along * cosine - across * sine);
  e.py = e.pt * (across * cosine + along * sine);
}
