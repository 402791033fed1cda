import { softnessOf } from "../hump";
import { abs, max, min, sqrt } from "../lane";
import { hasConverged, heightPerShare, isTouching } from "../model";
import { CURVATURE_LIMIT, NOISE_LIMIT, ROUNDING } from "../rounding";
import { State } from "../state";

/** How far to drop from the upper bound while there is no lower one but 0. */
const DROP: number = 1 / 32;

/** The model of the hump's height, from the values that keep their digits. */
export function modelHeightCarefully(e: State): void {
  const t = e.t,
    u = e.u,
    delta = e.delta;
  const tabSlope = e.tab1 + 2 * delta * e.tab2;
  const tbaSlope = e.tba1 + 2 * delta * e.tba2;
  const pSlope = tabSlope + 6 * e.eb2 * (e.ka0 + delta);
  const qSlope = tbaSlope + 6 * e.ea2 * (e.kb0 + delta);
  const cTDelta = u * u * qSlope + 2 * t * u * (tabSlope - tbaSlope) - t * t * pSlope;

  // t is the hump only to within rounding, which matters when the hump is a spike. One Newton step mends it.
  const softness = softnessOf(e);
  const shift = 2 * e.cT * softness;
  const climb = 0.5 * e.cT * shift;
  e.g0 = e.c + climb;
  e.g1 = e.cDelta + cTDelta * shift;
  e.g2 = cTDelta * cTDelta * softness - e.n;
  e.noise = e.noise + climb * abs(shift / (t * u));

  // ∂²C/∂t∂δ is a plain sum, and when the visibles are parallel to twelve digits its rounding shows in the slopes.
  const blur =
    ROUNDING *
    (abs(tabSlope) * t + abs(tbaSlope) * u + 6 * (t * t * e.eb2 * (e.ka0 + delta) + u * u * e.ea2 * (e.kb0 + delta)));
  e.g1Noise = blur * abs(shift);
  e.g2Noise = blur * (2 * abs(cTDelta) + blur) * softness;
}

/** Closes an event that has converged, and gives it its root if rounding cannot have spoilt that. */
export function closeIfConverged(e: State): void {
  const curving = (abs(e.g2) + e.g2Noise) * abs(e.step) + e.g1Noise;
  // Another round cannot bring the height closer to zero than its noise.
  const converged = hasConverged(e, curving) && isTouching(e, -e.noise);
  const found = e.open && converged && e.noise < NOISE_LIMIT * heightPerShare(e);
  e.candidate = found ? max(0, e.delta + e.step) : e.candidate;
  e.root = found && isTouching(e, e.noise) ? e.candidate : e.root;
  e.open = e.open && !converged && e.high - e.low > CURVATURE_LIMIT * e.m0 * e.m0;
}

/** Narrows the bracket and takes the step, or halves the bracket where the model is of no use. */
export function stepWithinBracket(e: State): void {
  const g0 = e.g0,
    g1 = e.g1,
    g2 = e.g2;
  const apart = min(e.t, e.u) > 0 && g0 > 0;
  const low = apart ? e.delta : e.low;
  const high = apart ? e.high : e.delta;
  const next = e.delta + e.step;
  const rootless = apart && g2 > 0 && (g1 > 0 || 2 * g0 * g2 > g1 * g1);
  const middle = low > 0 ? sqrt(low * high) : DROP * high;
  e.delta = !rootless && next > low && next < high ? next : middle;
  e.low = low;
  e.high = high;
}
