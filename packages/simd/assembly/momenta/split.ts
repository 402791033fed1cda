// One side leads: it gets its own reach. The other takes the rest of P, with the overshoot and the leader's rounding.
import { abs } from "../steps/lane";
import { NOISE_LIMIT, ROUNDING } from "../steps/rounding";
import { SplitState } from "./state";
import { largerMassSquared } from "./transverse-mass";

/** While a turn changes a reach by less than this share, the reach moves along a straight line to the last digit. */
const STRAIGHT_EDGE: number = 1e-7;

/** The leader's reach after one more turn of n. */
function leadAtContact(e: SplitState): void {
  const aLeads = e.aLeads;
  const rho = aLeads ? e.rhoA : e.rhoB;
  const sigma = aLeads ? e.sigmaA : e.sigmaB;
  const stretch = aLeads ? e.stretchA : e.stretchB;
  const change = e.turn * stretch;
  const across = abs(change) < STRAIGHT_EDGE ? change * sigma * stretch : 0;
  e.leadX = e.balanced ? rho * (aLeads ? e.ax : e.bx) + (sigma * e.nx - across * e.ny) : e.leadX;
  e.leadY = e.balanced ? rho * (aLeads ? e.ay : e.by) + (sigma * e.ny + across * e.nx) : e.leadY;
}

/** Picks the leader that does less harm to first order: an error along n changes mT² by 2 σ / ρ times as much. */
export function splitAtContact(e: SplitState): void {
  const errorIfALeads = abs(e.beyond) + ROUNDING * (e.rhoA * e.ea + e.sigmaA);
  const errorIfBLeads = abs(e.beyond) + ROUNDING * (e.rhoB * e.eb + e.sigmaB);
  e.aLeads = e.balanced ? errorIfALeads * e.sigmaB * e.rhoA < errorIfBLeads * e.sigmaA * e.rhoB : e.aLeads;
  leadAtContact(e);
}

/** Holds the splitting against the definition, and opens a balanced event whose splitting misses MT2. */
export function measureSplitting(e: SplitState): void {
  e.reached2 = largerMassSquared(e, e.aLeads, e.leadX, e.leadY);
  e.open = e.balanced && !(e.reached2 - e.mass * e.mass < NOISE_LIMIT * e.reached2);
}

/** First order misleads for the thinnest ellipses. */
export function tryOtherLeader(e: SplitState): void {
  const aLed = e.aLeads;
  const x = e.leadX;
  const y = e.leadY;
  e.aLeads = !aLed;
  leadAtContact(e);
  const other2 = largerMassSquared(e, e.aLeads, e.leadX, e.leadY);
  const better = e.open && (other2 < e.reached2 || !(e.reached2 < Infinity));
  e.aLeads = better ? e.aLeads : aLed;
  e.leadX = better ? e.leadX : x;
  e.leadY = better ? e.leadY : y;
  e.reached2 = better ? other2 : e.reached2;
}
