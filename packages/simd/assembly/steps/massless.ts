// Without masses the cubic has a factor δ, and what remains is linear in it:
//
//     C / δ = t u (A t + B u) − δ (t + u) |w|²,   A = 2 X b×P,   B = −2 X a×P
//
// A and B are kept in tab1 and tba1, which is what they are in the general case. These steps work in the
// caller's units; an event so large or small that this overflows fails `vouchMassless`.
import { abs, max, sqrt } from "./lane";
import { CURVATURE_LIMIT, NOISE_LIMIT, ROUNDING, UNDERFLOW } from "./rounding";
import { leanFrom } from "./start";
import { State } from "./state";

/** Counting a step as at least this share of δ keeps one that has merely stalled, on a flat hump, from passing. */
const LEAST_STEP: number = 1e-10;

export function recogniseMassless(e: State): void {
  const heaviest = max(max(e.mVis1, e.mVis2), max(e.mInvis1, e.mInvis2));
  e.massless = heaviest <= 0 && e.mVis1 + e.mVis2 + (e.mInvis1 + e.mInvis2) > -Infinity;
}

export function takeMasslessInvariants(e: State): void {
  const ax = e.px1,
    ay = e.py1,
    bx = e.px2,
    by = e.py2,
    px = e.pxMiss,
    py = e.pyMiss;
  const a2 = ax * ax + ay * ay;
  const b2 = bx * bx + by * by;
  const x = ax * by - ay * bx;
  e.ea = sqrt(a2);
  e.eb = sqrt(b2);
  e.a2 = a2;
  e.b2 = b2;
  e.aDotB = ax * bx + ay * by;
  e.aCrossB = x;
  e.tab1 = 2 * x * (bx * py - by * px);
  e.tba1 = 2 * x * (ay * px - ax * py);
  e.open = e.massless;
}

export function guessMasslessWeights(e: State): void {
  leanFrom(e, e.ea, e.eb, e.tab1, e.tba1);
}

/** The δ at which C vanishes for the present weights: a lower bound, and second order in their error. */
export function solveMassless(e: State): void {
  const t = e.t;
  const u = e.u;
  const w2 = t * t * e.b2 - 2 * t * u * e.aDotB + u * u * e.a2;
  const delta = (t * u * (t * e.tab1 + u * e.tba1)) / ((t + u) * w2);
  e.step = delta - e.delta;
  e.delta = delta;
}

/** Moves the weights to the hump at the present δ. They need not add up to 1. */
export function findMasslessHump(e: State): void {
  const delta = e.delta;
  const p = e.tab1 + 2 * delta * (e.aDotB + e.b2);
  const q = e.tba1 + 2 * delta * (e.aDotB + e.a2);
  const r = e.tab1 - e.tba1 + delta * (e.a2 - e.b2);
  const sharpness = sqrt(r * r + p * q);
  e.sharpness = sharpness;
  e.t = r > 0 ? sharpness + r : q;
  e.u = r > 0 ? p : sharpness - r;
}

/** Gives open massless events their result: 0, a converged root that rounding cannot have spoilt, or NaN. */
export function vouchMassless(e: State): void {
  const t = e.t,
    u = e.u,
    delta = e.delta;
  const lengthP = abs(e.pxMiss) + abs(e.pyMiss);
  const lengths = e.ea * e.eb;
  const trivialZero = max(e.tab1, e.tba1) < -4 * ROUNDING * lengths * lengthP * (e.ea + e.eb) - UNDERFLOW;

  // What another round could add is at most |a + b|² step² / sharpness.
  const step = abs(e.step) + LEAST_STEP * delta;
  const converged = (e.a2 + e.b2 + 2 * e.aDotB) * step * step < CURVATURE_LIMIT * delta * e.sharpness;

  // Three things can cancel: X, w×P and |w|². Each is weighed against the numerator t u (A t + B u).
  const x = abs(e.aCrossB);
  const lengthW = t * e.eb + u * e.ea;
  const numerator = t * u * (t * e.tab1 + u * e.tba1);
  const loss = lengths * numerator + x * lengthW * (2 * t * u * x * lengthP + delta * (t + u) * lengthW);
  const clean = 0.5 * ROUNDING * loss + UNDERFLOW < NOISE_LIMIT * x * numerator;

  const finite = e.a2 + e.b2 + lengthP + x * numerator < Infinity;
  const found = converged && clean && finite && t > 0 && u > 0;
  const open = e.open;
  e.result = open ? (trivialZero ? 0 : found ? sqrt(2 * delta) : NaN) : e.result;
  e.open = open && !trivialZero && !converged;
}
