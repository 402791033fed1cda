// Where the two ellipses of a balanced event touch. They are followed by direction, which stays well conditioned
// for light and collinear particles; docs/method.md has the formulas.
import { abs, max, sqrt } from "../steps/lane";
import { ROUNDING } from "../steps/rounding";
import { SplitState } from "./state";

/** An event that is balanced by less than rounding has MT2 = M0, where one ellipse has no size yet. */
const JUST_ABOVE: number = 1 + 2 ** -47;

/** As a visible's mass squared, it closes a parabola so far away that nothing changes, and keeps every reach finite. */
const LEAST_MASS_SQUARED: number = 2 ** -400;

/** The share by which one more turn may change a reach. The splitting is corrected for it; the gradient is not. */
const SETTLED: number = 1e-10;

/** A smaller turn is lost in the rounding of n. It still settles a reach that it changes by less than this share. */
const LAST_TURN: number = 2 ** -53;
const ROUGHLY_SETTLED: number = 1e-3;

/** The ellipses at MT2. Each holds χ² / K times its visible momentum. */
export function aimAtMt2(e: SplitState): void {
  const mass = max(e.mass, JUST_ABOVE * e.m0);
  const delta = 0.5 * (mass - e.m0) * (mass + e.m0);
  e.delta = delta;
  e.ra = sqrt(delta * (2 * e.ka0 + delta));
  e.rb = sqrt(e.rb2 + delta * (2 * e.kb0 + delta));
  const shareA = e.chiA2 / (e.ka0 + delta);
  const shareB = e.chiB2 / (e.kb0 + delta);
  e.outX = e.px - (shareA * e.ax + shareB * e.bx);
  e.outY = e.py - (shareA * e.ay + shareB * e.by);
}

/** The normal at the least value of t Qa + u Qb. It is as good as the hump is, which for most events is good enough. */
export function guessNormal(e: SplitState): void {
  const ka = e.ka0 + e.delta;
  const kb = e.kb0 + e.delta;
  const acrossA = e.u * (e.mb2 * e.aCrossP - kb * e.aCrossB);
  const acrossB = e.t * (e.ma2 * e.bCrossP + ka * e.aCrossB);
  const x = e.mb2 * (e.ma2 * e.px - ka * e.ax) - kb * e.ma2 * e.bx - (acrossA * e.ay + acrossB * e.by);
  const y = e.mb2 * (e.ma2 * e.py - ka * e.ay) - kb * e.ma2 * e.by + (acrossA * e.ax + acrossB * e.bx);
  pointNormal(e, x, y);
}

export function pointNormal(e: SplitState, x: number, y: number): void {
  const scale = 1 / sqrt(x * x + y * y);
  e.nx = scale * x;
  e.ny = scale * y;
}

/** ε / e, in whichever of its two forms adds. */
function energyRatio(k: number, sigma: number, along: number, m2: number, chi2: number): number {
  const sum = k + sigma * abs(along);
  return (along > 0 ? sum : k * k + chi2 * along * along) / (along > 0 ? m2 : (m2 + along * along) * sum);
}

/** The invisible momentum of each side that goes furthest along n. */
export function reachAlongNormal(e: SplitState): void {
  const ma2 = max(e.ma2, LEAST_MASS_SQUARED);
  const mb2 = max(e.mb2, LEAST_MASS_SQUARED);
  const alongA = e.ax * e.nx + e.ay * e.ny;
  const alongB = e.bx * e.nx + e.by * e.ny;
  const overEnergyA = 1 / sqrt(ma2 + alongA * alongA);
  const overEnergyB = 1 / sqrt(mb2 + alongB * alongB);
  e.sigmaA = e.ra * overEnergyA;
  e.sigmaB = e.rb * overEnergyB;
  e.stretchA = e.ea * overEnergyA;
  e.stretchB = e.eb * overEnergyB;
  e.rhoA = energyRatio(e.ka0 + e.delta, e.sigmaA, alongA, ma2, e.chiA2);
  e.rhoB = energyRatio(e.kb0 + e.delta, e.sigmaB, alongB, mb2, e.chiB2);
}

/**
 * Closes the events whose reaches add up to a point on the line from the inside through P. MT2's own rounding
 * leaves an overshoot along that line, where even the thinnest ellipse has room for it.
 */
export function measureOvershoot(e: SplitState): void {
  const x = e.rhoA * e.ax + e.rhoB * e.bx - e.px + (e.sigmaA + e.sigmaB) * e.nx;
  const y = e.rhoA * e.ay + e.rhoB * e.by - e.py + (e.sigmaA + e.sigmaB) * e.ny;
  const facing = e.nx * e.outX + e.ny * e.outY;
  const radii = e.sigmaA * e.stretchA * e.stretchA + e.sigmaB * e.stretchB * e.stretchB;
  e.beyond = x * e.nx + y * e.ny;
  e.aside = x * e.outY - y * e.outX;
  e.turn = e.aside / (facing * radii);

  const noise = ROUNDING * (abs(e.px) + abs(e.py)) * (abs(e.outX) + abs(e.outY));
  const change = abs(e.turn) * (e.stretchA + e.stretchB);
  const settled = change < (abs(e.turn) < LAST_TURN ? ROUGHLY_SETTLED : SETTLED) || abs(e.aside) < noise;
  e.open = e.balanced && !(settled && facing > 0);
}
