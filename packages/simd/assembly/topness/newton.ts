// √S is the largest, over weights with t² + u² = 1, of the least t X + u Y. Newton's method on the neutrino and the
// weights together finds that saddle, and unlike S itself it is no harder when one term is much stiffer.
import { abs, max, min, sqrt } from "../steps/lane";
import { TopnessState } from "./state";
import { penalty } from "./terms";

/** The first neutrino takes this share of what the W leaves over, and leans this far towards the lepton. */
const SHARE: number = 0.25;
const LEAN: number = 0.375;

/** A weight may lose this share of itself in one round. It stays positive, or Newton's matrix would be singular. */
const MOST_LOSS: number = 0.99;

/** The share of √S by which the bounds from above and below may differ at the end. */
const AGREEMENT: number = 2 ** -42;

/** The bound from below rests on a parabola, which holds only for a step whose squared reach is this small. */
const NEARBY: number = 2 ** -20;

/** Nor does it hold for a neutrino on the rounded tip of its cone, where 1 / ET is above this. */
const AT_TIP: number = 2 ** 90;

function setWeights(e: TopnessState, t: number, u: number): void {
  const perLength = 1 / sqrt(t * t + u * u);
  e.t = t * perLength;
  e.u = u * perLength;
}

/** Starts near where both masses are least. The count of rounds hardly depends on the details. */
export function startNewton(e: TopnessState): void {
  const w = sqrt(e.w2);
  const restX = e.px - (w * e.bx) / e.etB;
  const restY = e.py - (w * e.by) / e.etB;
  const along = (LEAN * (w + sqrt(restX * restX + restY * restY))) / e.etL;
  e.nuX = SHARE * restX + along * e.lx;
  e.nuY = SHARE * restY + along * e.ly;
  setWeights(e, e.etB, e.etL);
  e.least = Infinity;
  e.open = e.valid;
}

/** `down` is the step of ν at fixed weights, and `drift` is how it changes as the weights turn. */
export function newtonStep(e: TopnessState): void {
  const t = e.t;
  const u = e.u;
  const bendNu = t * e.etL * e.perEtNu;
  const bendW = u * e.etB * e.perEtW;
  const slowness = e.w2 * e.perEtW * e.perEtW;
  const hxx = bendNu * e.nuVy * e.nuVy + bendW * (slowness + e.wVy * e.wVy);
  const hyy = bendNu * e.nuVx * e.nuVx + bendW * (slowness + e.wVx * e.wVx);
  const hxy = -(bendNu * e.nuVx * e.nuVy + bendW * e.wVx * e.wVy);
  const sine = e.nuVx * e.wVy - e.nuVy * e.wVx;
  const perDeterminant = 1 / (bendW * (bendW * slowness + bendNu * (slowness + sine * sine)));

  const slopeX = t * e.gradXx + u * e.gradYx;
  const slopeY = t * e.gradXy + u * e.gradYy;
  const twistX = t * e.gradYx - u * e.gradXx;
  const twistY = t * e.gradYy - u * e.gradXy;
  const downX = (hxy * slopeY - hyy * slopeX) * perDeterminant;
  const downY = (hxy * slopeX - hxx * slopeY) * perDeterminant;
  const driftX = (hxy * twistY - hyy * twistX) * perDeterminant;
  const driftY = (hxy * twistX - hxx * twistY) * perDeterminant;

  const rise = t * e.y - u * e.x + (twistX * downX + twistY * downY);
  const turn = rise / (max(t * e.x + u * e.y, 0) - (twistX * driftX + twistY * driftY));
  e.turn = min(max(turn, (-MOST_LOSS * u) / t), (MOST_LOSS * t) / u);
  e.stepX = downX + e.turn * driftX;
  e.stepY = downY + e.turn * driftY;
  e.decrement = -(slopeX * downX + slopeY * downY);
}

/** Shortens a step that would change either particle's velocity by much, since the curvature changes with it. */
export function takeNewtonStep(e: TopnessState): void {
  const dx = e.stepX;
  const dy = e.stepY;
  const swingNu = (e.nuVx * dy - e.nuVy * dx) * e.perEtNu;
  const shrinkNu = min(0, (e.nuVx * dx + e.nuVy * dy) * e.perEtNu);
  const swingW = (e.wVx * dy - e.wVy * dx) * e.perEtW;
  const perEtW2 = e.perEtW * e.perEtW;
  const boostW2 = e.w2 * perEtW2 * (dx * dx + dy * dy) * perEtW2;
  const reach2 = swingNu * swingNu + shrinkNu * shrinkNu + (swingW * swingW + boostW2);

  const s = penalty(e);
  const above = sqrt(s);
  const below = e.t * e.x + e.u * e.y - abs(e.decrement);
  e.least = e.open ? s : e.least;
  e.open = e.open && !(s === 0 || (reach2 < NEARBY && e.perEtNu < AT_TIP && above - below <= AGREEMENT * above));

  const share = 1 / sqrt(1 + reach2);
  e.nuX = e.nuX + share * dx;
  e.nuY = e.nuY + share * dy;
  setWeights(e, e.t - share * e.turn * e.u, e.u + share * e.turn * e.t);
}
