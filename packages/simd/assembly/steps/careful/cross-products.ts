import { State } from "../state";

/** 2^27 + 1 splits a double into halves whose products are exact (Veltkamp). */
const SPLITTER: number = 134217729;

function upperHalf(x: number): number {
  const spread = SPLITTER * x;
  return spread - (spread - x);
}

/** What rounding takes from the product x y (Dekker). */
function productError(x: number, y: number): number {
  const xUpper = upperHalf(x);
  const yUpper = upperHalf(y);
  const xLower = x - xUpper;
  const yLower = y - yUpper;
  return xUpper * yUpper - x * y + xUpper * yLower + xLower * yUpper + xLower * yLower;
}

/** a×b with all its digits and the right sign, however nearly collinear the two are. */
export function exactCross(ax: number, ay: number, bx: number, by: number): number {
  return ax * by - ay * bx + (productError(ax, by) - productError(ay, bx));
}

export function takeExactCrossProducts(e: State): void {
  e.aCrossB = exactCross(e.ax, e.ay, e.bx, e.by);
  e.aCrossP = exactCross(e.ax, e.ay, e.px, e.py);
  e.bCrossP = exactCross(e.bx, e.by, e.px, e.py);
}
