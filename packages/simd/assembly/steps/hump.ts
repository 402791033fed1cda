import { sqrt } from "./lane";
import { State } from "./state";

/** The coefficients of the cubic at the trial δ, and those of its derivative in t. */
export function cubicAtTrial(e: State): void {
  const delta = e.delta;
  const tab = e.tab0 + delta * (e.tab1 + delta * e.tab2);
  const tba = e.tba0 + delta * (e.tba1 + delta * e.tba2);
  const alpha2 = e.eb2 * delta * (2 * e.ka0 + delta);
  const beta2 = e.ea2 * (e.rb2 + delta * (2 * e.kb0 + delta));
  const p = tab + 3 * alpha2;
  const q = tba + 3 * beta2;
  const r = tab - tba;
  e.tab = tab;
  e.tba = tba;
  e.alpha2 = alpha2;
  e.beta2 = beta2;
  e.p = p;
  e.q = q;
  e.r = r;
  e.sharpness = sqrt(r * r + p * q);
}

/** Moves t to the cubic's local maximum. It lies outside (0, 1), or is NaN, only when the ellipses overlap. */
export function findHump(e: State): void {
  const r = e.r;
  const sharpness = e.sharpness;
  // Of the root's two forms take the one that adds, and keep both t and u: either may be tiny.
  const tShare = r > 0 ? sharpness + r : e.q;
  const uShare = r > 0 ? e.p : sharpness - r;
  const norm = 1 / (tShare + uShare);
  e.t = tShare * norm;
  e.u = uShare * norm;
}

/** A slope x in t, away from the hump, means a height less by x² times this. */
export function softnessOf(e: State): number {
  return 0.25 / e.sharpness;
}
