// ψ(λ, τ), the least of H + λ F over the plane, is positive only if the slice τ holds no solution. At a fixed λ it is
// a quadratic in τ, so each round can rule out all slices up to that quadratic's next zero, and steps over none.
import { abs, max, min, sqrt } from "../steps/lane";
import { Mt2wState } from "./state";

/** The first λ may be any above a bound that can be 0, where ψ is not defined. */
const LEAST_FIRST_LAMBDA: number = 2 ** -30;

/** Widens the discriminant by more than its rounding, so that a window seen from far below is not taken for none. */
const CAUTION: number = 2 ** -40;

/** From this far below the origin, ψ has too few digits to see a window there. A step stops short of it. */
const FAR_BELOW: number = -16;
const MOST_OF_THE_WAY: number = 0.99;

/** The climb ends once its next step, if it shrinks as the last one did, is below this share of τ's size. */
const CONVERGED: number = 2 ** -50;

/** Only rounding puts a solution this many units away. */
const HORIZON: number = 2 ** 80;

/** H has a false branch just below the W's threshold. The start stays clear of it by more than the rounding of m². */
const CLEARANCE: number = 2 ** -47;

/** Starts at the least mass that both sides can have. */
export function startClimb(e: Mt2wState): void {
  const shortfall = e.threshold - e.mass2Tau0 + CLEARANCE * e.mass2Tau0;
  const reachesThreshold = e.mass2Tau1 > 0 ? shortfall / e.mass2Tau1 : shortfall > 0 ? Infinity : -Infinity;
  e.lastStep = 0;
  e.open = true;
  moveTo(e, e.ml <= e.w && e.el > 0 ? max(e.apex, reachesThreshold) : Infinity);
}

/** A lepton with mass leaves the neutrino a largest τ. */
function moveTo(e: Mt2wState, tau: number): void {
  const exists = tau < HORIZON && e.closing * tau <= e.growth;
  e.tau = e.open ? (exists ? tau : Infinity) : e.tau;
  e.open = e.open && exists;
}

export function cubicOfSlice(e: Mt2wState): void {
  const tau = e.tau;
  const j1 = e.j1Tau0 + tau * e.j1Tau1;
  const j2 = e.j2Tau0 + tau * e.j2Tau1;
  const g1 = e.g1Tau0 + tau * e.g1Tau1;
  const g2 = e.g2Tau0 + tau * e.g2Tau1;
  const f = e.fTau0 + tau * (e.fTau1 + tau * e.fTau2);
  const h = e.hTau0 + tau * (e.hTau1 + tau * e.hTau2);
  e.r2 = (tau - e.apex) * (e.growth - e.closing * tau);
  e.c2 = h + e.delta * (f - j1 * j1) - 2 * (g1 * j1 + g2 * j2);
  e.c1 = e.delta * (h - 2 * g1 * j1) - (g1 * g1 + g2 * g2);
  e.c0 = e.delta * g1 * g1;
}

/** If ψ is positive for any λ > 0, it is so at the cubic's hump. */
export function chooseLambda(e: Mt2wState): void {
  const root = sqrt(e.c2 * e.c2 + 3 * e.r2 * e.c1);
  e.lambda = (e.c2 > 0 ? e.c2 + root : e.c1) / (e.c2 > 0 ? 3 * e.r2 : root - e.c2);
}

/**
 * While the circle is a point the hump is at infinity, and would allow no step. Twice the zero of the cubic's last
 * three terms is never below the cubic's own zero, and aims at a circle that just reaches the W's ellipse.
 */
export function limitFirstLambda(e: Mt2wState): void {
  const limit = max(2 * (abs(e.c1) / e.c2 + sqrt(e.c0 / e.c2)), LEAST_FIRST_LAMBDA);
  e.lambda = e.c2 > 0 ? min(e.lambda, limit) : e.lambda;
}

export function expandMargin(e: Mt2wState): void {
  const tau = e.tau;
  const lambda = e.lambda;
  const soft1 = 1 / lambda;
  const soft2 = 1 / (lambda + e.delta);
  const slope1 = e.g1Tau1 + lambda * e.j1Tau1;
  const slope2 = e.g2Tau1 + lambda * e.j2Tau1;
  const pull1 = e.g1Tau0 + lambda * e.j1Tau0 + tau * slope1;
  const pull2 = e.g2Tau0 + lambda * e.j2Tau0 + tau * slope2;
  const linear = e.hTau1 + lambda * e.fTau1;
  const square = e.hTau2 + lambda * e.fTau2;
  e.psi0 = e.hTau0 + lambda * e.fTau0 + tau * (linear + tau * square) - (pull1 * pull1 * soft1 + pull2 * pull2 * soft2);
  e.psi1 = linear + 2 * (tau * square - (slope1 * pull1 * soft1 + slope2 * pull2 * soft2));
  e.psi2 = square - (slope1 * slope1 * soft1 + slope2 * slope2 * soft2);
}

/** Stays if no λ rules out this slice. Otherwise goes to ψ's next zero, or to infinity if it has none. */
export function climb(e: Mt2wState): void {
  const discriminant = (1 + CAUTION) * e.psi1 * e.psi1 - 4 * e.psi0 * e.psi2;
  const root = sqrt(discriminant);
  const falls = e.psi1 < 0;
  const toZero = (falls ? 2 * e.psi0 : e.psi1 + root) / (falls ? root - e.psi1 : -2 * e.psi2);
  const ruledOut = (falls ? discriminant >= 0 : e.psi2 < 0) ? toZero : Infinity;
  const step = e.tau < FAR_BELOW ? min(ruledOut, -MOST_OF_THE_WAY * e.tau) : ruledOut;
  e.open = e.open && e.lambda > 0 && e.psi0 > 0;
  moveTo(e, e.tau + step);

  const size = abs(e.tau) + e.a;
  e.open = e.open && step * step > CONVERGED * size * min(e.lastStep, size);
  e.lastStep = step;
}

/** MT2W in the caller's units. NaN for an input that is not finite, or a climb that has not ended. */
export function finishMt2w(e: Mt2wState): void {
  const mass = e.tau < Infinity ? sqrt(max(e.mass2Tau0 + e.mass2Tau1 * e.tau, e.threshold)) : Infinity;
  e.result = e.unit < Infinity && !e.open ? mass * e.unit : NaN;
}
