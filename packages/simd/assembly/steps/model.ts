import { abs, max, min, sqrt } from "./lane";
import { CURVATURE_LIMIT } from "./rounding";
import { State } from "./state";

/** The last step's second-order term beside its first: the model must be all but a straight line. */
const STRAIGHT: number = 1e-4;

/** The last step's size beside Ka, in case the second-order term vanishes by chance. */
const STEP_LIMIT: number = 1e-5;

/** The height and its noise beside the terms that make it. Further out the hump may still change its shape altogether. */
const CLOSE: number = 1e-4;

/** The cubic at (t, u) and the trial δ. */
export function cubicHeight(e: State): number {
  const t = e.t;
  const u = e.u;
  return t * t * (e.tab * u - e.alpha2 * t) + u * u * (e.tba * t - e.beta2 * u);
}

/** The hump's height and its slopes in δ, from the coefficients. The hump moves with δ, which bends g upwards. */
export function modelHeight(e: State): void {
  const t = e.t;
  const u = e.u;
  const twoDelta = 2 * e.delta;
  const tabSlope = e.tab1 + twoDelta * e.tab2;
  const tbaSlope = e.tba1 + twoDelta * e.tba2;
  const alphaSlope = e.eb2 * (2 * e.ka0 + twoDelta);
  const betaSlope = e.ea2 * (2 * e.kb0 + twoDelta);
  const cTDelta =
    u * u * (tbaSlope + 3 * betaSlope) + 2 * t * u * (tabSlope - tbaSlope) - t * t * (tabSlope + 3 * alphaSlope);

  const g0 = cubicHeight(e);
  const g1 = t * t * (tabSlope * u - alphaSlope * t) + u * u * (tbaSlope * t - betaSlope * u);
  const atFixedT = t * t * (e.tab2 * u - e.eb2 * t) + u * u * (e.tba2 * t - e.ea2 * u);
  e.g2 = atFixedT + (cTDelta * cTDelta) / (4 * e.sharpness);
  e.g1 = g1;
  e.g0 = g0;
}

/** The step to where the model falls through zero. Each step triples the number of right digits. */
export function stepToRoot(e: State): void {
  const g0 = e.g0;
  const g1 = e.g1;
  e.step = (2 * g0) / (sqrt(max(0, g1 * g1 - 4 * g0 * e.g2)) - g1);
}

/** Halley's step, which needs no square root. Close to the root it is as good. */
export function stepNearRoot(e: State): void {
  const g0 = e.g0;
  const g1 = e.g1;
  e.step = (g0 * g1) / (g0 * e.g2 - g1 * g1);
}

/** A change of x times this in the height moves MT2 by the share x. Positive only where the height is falling. */
export function heightPerShare(e: State): number {
  return -e.g1 * (e.m0 * e.m0 + 2 * e.delta);
}

/** Whether the step is so short that the model is exact over it. `curving` is how much the slope may change on the way. */
export function hasConverged(e: State, curving: number): boolean {
  const length = abs(e.step);
  return (
    curving * length < CURVATURE_LIMIT * heightPerShare(e) &&
    curving < -STRAIGHT * e.g1 &&
    length <= STEP_LIMIT * (e.ka0 + e.delta)
  );
}

/** Whether the hump is the one at which the ellipses touch, and not one that noise or a passing coefficient has made. */
export function isTouching(e: State, noise: number): boolean {
  const t = e.t;
  const u = e.u;
  return min(t, u) > 0 && abs(e.g0) + noise < CLOSE * (e.alpha2 * t * t * t + e.beta2 * u * u * u);
}
