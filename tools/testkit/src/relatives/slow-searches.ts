// Topness and the corrected MCT straight from their definitions, by golden-section searches without derivatives.
import { energyOf } from "../four-vectors";
import type { OneLeptonEvent, Particle } from "./event";

const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Enough to shrink any range below to the spacing of doubles. */
const SECTIONS = 85;
/** The rapidity at which a speed has only a few digits left that tell it from 1. */
const FASTEST = 16;
/** A rapidity that stands for infinity, where MCT is least for a massless jet along the boost. */
const ENDLESS = 40;

/** The least value of a function that falls and then rises. */
function leastOf(f: (x: number) => number, from: number, to: number): number {
  let [low, high] = [from, to];
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atLeft, atRight] = [f(left), f(right)];
  for (let k = 0; k < SECTIONS && atLeft > 0; k++) {
    if (atLeft < atRight) {
      [high, right, atRight] = [right, left, atLeft];
      atLeft = f((left = high - GOLDEN * (high - low)));
    } else {
      [low, left, atLeft] = [left, right, atRight];
      atRight = f((right = low + GOLDEN * (high - low)));
    }
  }
  return Math.min(atLeft, atRight);
}

/** mT², as a sum of terms that are never negative. */
function transverseMass2(m1: number, x1: number, y1: number, m2: number, x2: number, y2: number): number {
  const p1 = Math.sqrt(x1 * x1 + y1 * y1);
  const p2 = Math.sqrt(x2 * x2 + y2 * y2);
  const energies = Math.sqrt((m1 * m1 + p1 * p1) * (m2 * m2 + p2 * p2));
  if (p1 * p2 === 0) return m1 * m1 + m2 * m2 + 2 * energies;
  const fromMasses = ((m1 * m2) ** 2 + (m1 * p2) ** 2 + (m2 * p1) ** 2) / (energies + p1 * p2);
  return m1 * m1 + m2 * m2 + 2 * fromMasses + p1 * p2 * ((x1 / p1 - x2 / p2) ** 2 + (y1 / p1 - y2 / p2) ** 2);
}

/** ln S for the jet b2, with the usual widths. The search reaches e^25 GeV. */
export function slowTopness({ lepton, b2, miss, mW }: OneLeptonEvent, mTop: number): number {
  const azimuth = Math.atan2(lepton.py, lepton.px);
  const [cos, sin] = [Math.cos(azimuth), Math.sin(azimuth)];
  function s(along: number, across: number): number {
    const x = along * cos - across * sin;
    const y = along * sin + across * cos;
    const excessW = transverseMass2(lepton.mass, lepton.px, lepton.py, 0, x, y) - mW * mW;
    const excessTop = transverseMass2(b2.mass, b2.px, b2.py, mW, miss.px - x, miss.py - y) - mTop * mTop;
    return Math.max(excessW, 0) ** 2 / 5 ** 4 + Math.max(excessTop, 0) ** 2 / 15 ** 4;
  }
  const anywhere = (f: (p: number) => number): number => leastOf((u) => f(Math.sinh(u)), -25, 26);
  return Math.log(anywhere((along) => anywhere((across) => s(along, across))));
}

/** The least MCT of the two jets over boosts along the upstream momentum: all, or those that √s allows. */
export function slowMct({ lepton, b1, b2, miss }: OneLeptonEvent, sqrtS?: number): number {
  const [ux, uy] = (["px", "py"] as const).map((k) => -(b1[k] + b2[k] + lepton[k] + miss[k]));
  const upstream = Math.hypot(ux, uy);
  if (upstream === 0) return Math.sqrt(transverseMass2(b1.mass, b1.px, b1.py, b2.mass, -b2.px, -b2.py));

  const along = (v: Particle): number => (v.px * ux + v.py * uy) / upstream;
  const across = (v: Particle): number => (v.py * ux - v.px * uy) / upstream;
  function boosted(v: Particle, y: number): number {
    const [sign, large] = [along(v) < 0 ? -1 : 1, energyOf(v) + Math.abs(along(v))];
    const small = (v.mass ** 2 + across(v) ** 2 + v.pz ** 2) / large;
    return (sign * (large * Math.exp(sign * y) - small * Math.exp(-sign * y))) / 2;
  }
  const mct2 = (x1: number, x2: number): number => transverseMass2(b1.mass, x1, across(b1), b2.mass, -x2, -across(b2));

  const leastEnergy = energyOf(b1) + energyOf(b2) + energyOf(lepton) + Math.hypot(miss.px, miss.py);
  const rapidityAt = (total: number): number => Math.min(Math.atanh(Math.min(upstream / total, 1)), FASTEST);
  const ends = sqrtS === undefined ? [1 - ENDLESS, ENDLESS] : [rapidityAt(sqrtS), rapidityAt(leastEnergy)];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const values = [leastOf((y) => mct2(boosted(b1, y), boosted(b2, y)), low, high)];

  // MCT has a cusp where a massless jet loses all its pT, and no search comes close enough to that.
  const [stop1, stop2] = [b1, b2].map((v) => Math.atanh(-along(v) / energyOf(v)));
  if (stop1 >= low && stop1 <= high) values.push(mct2(0, boosted(b2, stop1)));
  if (stop2 >= low && stop2 <= high) values.push(mct2(boosted(b1, stop2), 0));
  return Math.sqrt(Math.min(...values));
}
