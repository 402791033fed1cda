// The sum of the two ellipses is convex and has P on its edge. Seen from inside, its furthest point along n turns
// steadily with n, and passes P when n is the normal.
import { pointNormal } from "./contact";
import { abs, sqrt } from "../steps/lane";
import { SplitState } from "./state";

/** Newton's turn is trusted while it changes a reach by less than this share. */
const TRUSTED: number = 0.25;

/** The normal lies within a quarter turn of the way from the inside to P. */
export function bracketNormal(e: SplitState): void {
  const scale = 1 / sqrt(e.outX * e.outX + e.outY * e.outY);
  const x = scale * e.outX;
  const y = scale * e.outY;
  e.beforeX = y;
  e.beforeY = -x;
  e.afterX = -y;
  e.afterY = x;
  const isKept = !e.open || e.nx * x + e.ny * y > 0;
  e.nx = isKept ? e.nx : x;
  e.ny = isKept ? e.ny : y;
}

/** Narrows the bracket, and turns n by Newton's step or else to the middle. */
export function turnWithinBracket(e: SplitState): void {
  const nx = e.nx,
    ny = e.ny;
  const isBefore = e.aside > 0;
  e.beforeX = isBefore ? nx : e.beforeX;
  e.beforeY = isBefore ? ny : e.beforeY;
  e.afterX = isBefore ? e.afterX : nx;
  e.afterY = isBefore ? e.afterY : ny;

  const x = nx - e.turn * ny;
  const y = ny + e.turn * nx;
  const inside = e.beforeX * y > e.beforeY * x && x * e.afterY > y * e.afterX;
  const trusted = inside && abs(e.turn) * (e.stretchA + e.stretchB) < TRUSTED;
  pointNormal(e, trusted ? x : e.beforeX + e.afterX, trusted ? y : e.beforeY + e.afterY);
  e.nx = e.open ? e.nx : nx;
  e.ny = e.open ? e.ny : ny;
}
