import { softnessOf } from "./hump";
import { abs, max, min } from "./lane";
import { cubicHeight } from "./model";
import { coefficientNoise } from "./quick";
import { UNDERFLOW } from "./rounding";
import { State } from "./state";

/** How many times its estimated error a number must be for its sign to count. */
const SAFETY: number = 16;

export function aimAtThreshold(e: State): void {
  const threshold = e.threshold / e.unit;
  e.delta = threshold < 0 ? -Infinity : 0.5 * (threshold - e.m0) * (threshold + e.m0);
}

/** 1 if the ellipses are apart at the trial δ, 0 if they overlap, and NaN where rounding could decide it. */
export function compare(e: State): void {
  const t = e.t;
  const u = e.u;
  const height = cubicHeight(e);
  const noise = coefficientNoise(e);
  const inside = min(t, u) > 0;
  // The second term is for a hump that noise has misplaced.
  const clearHump = abs(height) > SAFETY * noise * (t * u + noise * softnessOf(e)) + UNDERFLOW;
  // With no hump inside, the cubic's negative end terms prevail, provided that they stand above the noise.
  const margin = SAFETY * noise + UNDERFLOW;
  const clearEnds = min(e.alpha2, e.beta2) > margin;
  const allNegative = max(e.tab, e.tba) < -margin;

  const decided = e.delta > 0 && (allNegative || (inside ? clearHump : clearEnds));
  const belowM0 = e.delta < 0 && e.unit < Infinity;
  e.result = belowM0 ? 1 : decided ? (inside && height > 0 ? 1 : 0) : NaN;
}
