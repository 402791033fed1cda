// MCT² = MCT⊥² + D², where D = √((ET1 + x1) (ET2 + x2)) − √((ET1 − x1) (ET2 − x2)) rises with every boost along x.
import { abs, max, min, sqrt } from "../steps/lane";
import { lightCone } from "../steps/light-cone";
import { ROUNDING } from "../steps/rounding";
import { unitOf } from "../steps/unit";
import { MctState } from "./state";

/** The largest speed below that of light. */
const FASTEST: number = 1 - 2 ** -53;

/** An upstream momentum within the rounding of its terms has no direction, and counts as none. */
export function turnToUpstream(e: MctState): void {
  const masses = max(0, e.mVis1) + max(0, e.mVis2);
  const visible = abs(e.px1) + abs(e.py1) + (abs(e.px2) + abs(e.py2));
  const momenta = visible + (abs(e.pxDown) + abs(e.pyDown) + (abs(e.pxMiss) + abs(e.pyMiss)));
  e.unit = unitOf(masses + momenta, e.mVis1 + e.mVis2 + e.mDown + (e.pz1 + e.pz2 + e.pzDown));

  const scale = 1 / e.unit;
  const ux = -scale * (e.px1 + e.px2 + (e.pxDown + e.pxMiss));
  const uy = -scale * (e.py1 + e.py2 + (e.pyDown + e.pyMiss));
  const length = sqrt(ux * ux + uy * uy);
  const hasAxis = length > ROUNDING * (scale * momenta);
  const cos = scale * (hasAxis ? ux / length : 1);
  const sin = scale * (hasAxis ? uy / length : 0);
  const m1 = scale * max(0, e.mVis1);
  const m2 = scale * max(0, e.mVis2);
  e.upstream = hasAxis ? length : 0;
  e.m1Sq = m1 * m1;
  e.x1 = cos * e.px1 + sin * e.py1;
  e.y1 = cos * e.py1 - sin * e.px1;
  e.m2Sq = m2 * m2;
  e.x2 = cos * e.px2 + sin * e.py2;
  e.y2 = cos * e.py2 - sin * e.px2;
}

export function projectAcross(e: MctState): void {
  const product = e.y1 * e.y2;
  const gram = e.m1Sq * (e.m2Sq + e.y2 * e.y2) + e.m2Sq * e.y1 * e.y1;
  e.perpendicularSq = e.m1Sq + e.m2Sq + 2 * lightCone(sqrt(gram + product * product), product, gram);
}

/** D for the two x given. */
function imbalance(e: MctState, x1: number, x2: number): number {
  const rest1 = e.m1Sq + e.y1 * e.y1;
  const rest2 = e.m2Sq + e.y2 * e.y2;
  const et1 = sqrt(rest1 + x1 * x1);
  const et2 = sqrt(rest2 + x2 * x2);
  return (
    sqrt(lightCone(et1, x1, rest1) * lightCone(et2, x2, rest2)) -
    sqrt(lightCone(et1, -x1, rest1) * lightCone(et2, -x2, rest2))
  );
}

function imbalanceAt(e: MctState, speed: number): number {
  const gamma = 1 / sqrt((1 - speed) * (1 + speed));
  return imbalance(e, gamma * (e.x1 + speed * e.energy1), gamma * (e.x2 + speed * e.energy2));
}

function energyOf(mass: number, px: number, py: number, pz: number, scale: number): number {
  const m = scale * max(0, mass);
  return sqrt(m * m + scale * px * (scale * px) + (scale * py * (scale * py) + scale * pz * (scale * pz)));
}

/** The pair and its companions had at most the collider's energy, and at least that which is seen or missing. */
export function boundSpeed(e: MctState): void {
  const scale = 1 / e.unit;
  e.energy1 = energyOf(e.mVis1, e.px1, e.py1, e.pz1, scale);
  e.energy2 = energyOf(e.mVis2, e.px2, e.py2, e.pz2, scale);
  const others = energyOf(e.mDown, e.pxDown, e.pyDown, e.pzDown, scale) + energyOf(0, e.pxMiss, e.pyMiss, 0, scale);
  const leastEnergy = e.energy1 + e.energy2 + others;
  const valid = e.sqrtS > 0 && e.sqrtS < Infinity;
  const byCollider = min(e.upstream / (scale * e.sqrtS), FASTEST);
  const byEvent = e.upstream > 0 ? min(e.upstream / leastEnergy, FASTEST) : 0;
  e.slow = valid ? min(byCollider, byEvent) : NaN;
  e.fast = valid ? max(byCollider, byEvent) : NaN;
}

/** D is least in size at one end of the range of speeds, unless it passes through 0. */
export function finishCorrected(e: MctState): void {
  const nearest = max(imbalanceAt(e, e.slow), 0) + min(imbalanceAt(e, e.fast), 0);
  e.result = sqrt(e.perpendicularSq + nearest * nearest) * e.unit;
}

/** Without an upstream momentum there is no boost to undo, and the result is MCT itself. */
export function finishPerpendicular(e: MctState): void {
  const along = e.upstream > 0 ? 0 : imbalance(e, e.x1, e.x2);
  e.result = sqrt(e.perpendicularSq + along * along) * e.unit;
}
