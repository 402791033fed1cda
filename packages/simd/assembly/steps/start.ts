import { max, min, sqrt } from "./lane";
import { State } from "./state";

/** How far to lean past the weight at which the cubic starts to rise with δ. The count of rounds is flat from 1 to 1.5. */
const LEAN: number = 1.25;

/** δ as a share of Ea Eb. The signs of Tab and Tba are best read at its square. */
const TYPICAL_DELTA: number = 0.25;

/** How small α² must be beside Tab's slope for the light start. The count of rounds is flat from 0.02 to 0.5. */
const LIGHT: number = 0.1;

/** Leans from t : u to the side whose coefficient is positive, if only one is. */
export function leanFrom(e: State, t: number, u: number, tab: number, tba: number): void {
  const larger = max(tab, tba);
  const lean = larger > 0 ? -LEAN / larger : 0;
  e.t = t + lean * min(0, tba) * u;
  e.u = u + lean * min(0, tab) * t;
}

/** At the contact t : u is about Ea Kb : Eb Ka. Typical values of δ stand in for the one that is sought. */
export function guessWeights(e: State): void {
  const forWeights = TYPICAL_DELTA * (e.ea * e.eb);
  const forSigns = TYPICAL_DELTA * forWeights;
  const t = e.ea * (e.kb0 + forWeights);
  const u = e.eb * (e.ka0 + forWeights);
  leanFrom(e, t, u, e.tab0 + forSigns * e.tab1, e.tba0 + forSigns * e.tba1);
}

/** At fixed weights the cubic is a quadratic in δ. Its larger root is a lower bound; NaN if it has none. */
export function solveAtWeights(e: State): void {
  const t = e.t;
  const u = e.u;
  const tEb2 = t * e.eb2;
  const uEa2 = u * e.ea2;
  const c0 = t * t * (e.tab0 * u) + u * u * (e.tba0 * t - uEa2 * e.rb2);
  const c1 = t * t * (e.tab1 * u - 2 * tEb2 * e.ka0) + u * u * (e.tba1 * t - 2 * uEa2 * e.kb0);
  const c2 = t * t * (e.tab2 * u - tEb2) + u * u * (e.tba2 * t - uEa2);
  e.delta = -(c1 + sqrt(c1 * c1 - 4 * c0 * c2)) / (2 * c2);
}

/**
 * In an event that is a trivial zero but for small masses, the hump sits by one end, and the answer
 * is close to where the later of Tab and Tba turns negative.
 */
export function preferLightStart(e: State): void {
  const aIsLater = e.tab0 * e.tba1 < e.tba0 * e.tab1;
  const lightStart = -(aIsLater ? e.tab0 : e.tba0) / (aIsLater ? e.tab1 : e.tba1);
  const slope = max(e.tab1, e.tba1);
  const nearlyTrivial = slope < 0 && (lightStart + e.ka0) * (e.ea2 + e.eb2) < -LIGHT * slope;
  e.delta = max(0, nearlyTrivial ? lightStart : e.delta);
}
