import { abs, max } from "../lane";
import { UNDERFLOW } from "../rounding";
import { State } from "../state";

/** While no input is below this share of the others, a product of them is zero only if it truly is. */
const SMALLEST_SHARE: number = 2 ** -100;

function isInRange(input: number, e: State): boolean {
  return input === 0 || abs(input) / e.unit > SMALLEST_SHARE;
}

export function zerosAreExact(e: State): boolean {
  const first = isInRange(e.mVis1, e) && isInRange(e.px1, e) && isInRange(e.py1, e);
  const second = isInRange(e.mVis2, e) && isInRange(e.px2, e) && isInRange(e.py2, e);
  const unseen = isInRange(e.pxMiss, e) && isInRange(e.pyMiss, e) && isInRange(e.mInvis1, e) && isInRange(e.mInvis2, e);
  return first && second && unseen && e.unit < Infinity;
}

/** Closes the events that have MT2 = M0 by exact signs, and gives up on the others that have no hump to follow. */
export function closeIfDegenerate(e: State): void {
  // D vanishes for a visible without energy, and for two massless collinear ones.
  const d = e.ma2 * e.eb2 + e.mb2 * e.ea2 + e.aCrossB * e.aCrossB;
  // Unless they are parallel, both sides can then come as close as they like to their least mT.
  const unconstrained = d === 0 && e.aDotB <= 0;
  const trivialZero = e.massless && d > 0 && max(e.tab1, e.tba1) <= 0;
  const atThreshold = zerosAreExact(e) && (unconstrained || trivialZero);
  e.candidate = 0;
  e.root = atThreshold ? 0 : e.root;
  e.open = e.open && d > UNDERFLOW && !trivialZero;
}
