// Two exactly parallel massless visibles have parabolas with one axis, so the cubic has no hump to follow.
// With x = Ka / |a| and y = Kb / |b|, the parabolas are apart while
//
//     χa² / x + χb² / y + P⊥² / (x + y) > x + y + 2 P∥
import { sqrt } from "../lane";
import { State } from "../state";
import { zerosAreExact } from "./degenerate";

/** The product of two such bounds does not underflow. */
const LEAST_DELTA: number = 2 ** -500;
const GREATEST_DELTA: number = 2 ** 8;

export function recogniseParallel(e: State): void {
  e.parallel = e.ma + e.mb === 0 && e.aCrossB === 0 && e.aDotB > 0 && zerosAreExact(e);
  e.low = LEAST_DELTA;
  e.high = GREATEST_DELTA;
}

/** Halves the bracket in the logarithm of δ. */
export function bisectParallel(e: State): void {
  const along = (e.ax * e.px + e.ay * e.py) / e.ea;
  const across = e.aCrossP / e.ea;
  const delta = sqrt(e.low * e.high);
  const x = (e.ka0 + delta) / e.ea;
  const y = (e.kb0 + delta) / e.eb;
  const apart = e.chiA2 / x + e.chiB2 / y + (across * across) / (x + y) > x + y + 2 * along;
  e.low = apart ? delta : e.low;
  e.high = apart ? e.high : delta;
}

/** A root below the bracket is lost beside M0, or is exactly 0 because P lies along the visibles. */
export function acceptParallel(e: State): void {
  const belowBracket = e.m0 > 0 || e.aCrossP === 0 ? 0 : NaN;
  const root = e.low > LEAST_DELTA ? e.low : belowBracket;
  e.root = e.parallel ? root : e.root;
}
