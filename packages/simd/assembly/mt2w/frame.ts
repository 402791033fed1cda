// Takes the event to axes in which the neutrino's constraints are simple, and lose few digits.
import { abs, max, sqrt } from "../steps/lane";
import { lightCone } from "../steps/light-cone";
import { unitOf } from "../steps/unit";
import { Mt2wState } from "./state";

/** Stands in for 0 where a later step divides. It is far too small to move a result. */
const NEXT_TO_NOTHING: number = 2 ** -100;

/** Scales the event to a size near 1, and turns it about the beam until the lepton's py is 0. */
export function turnToLepton(e: Mt2wState): void {
  const masses = max(0, e.mLepton) + max(0, e.mB1) + (max(0, e.mB2) + max(0, e.mW));
  const firstSide = abs(e.pxLepton) + abs(e.pyLepton) + abs(e.pzLepton) + (abs(e.pxB1) + abs(e.pyB1) + abs(e.pzB1));
  const rest = abs(e.pxB2) + abs(e.pyB2) + (abs(e.pxMiss) + abs(e.pyMiss));
  e.unit = unitOf(masses + firstSide + rest, e.mLepton + e.mB1 + (e.mB2 + e.mW) + e.pzB2);

  const scale = 1 / e.unit;
  const x = scale * e.pxLepton;
  const y = scale * e.pyLepton;
  e.lx = sqrt(x * x + y * y);
  const hasAzimuth = e.lx > NEXT_TO_NOTHING;
  const cos = scale * (hasAzimuth ? x / e.lx : 1);
  const sin = scale * (hasAzimuth ? y / e.lx : 0);
  e.ml = scale * max(0, e.mLepton);
  e.lz = scale * e.pzLepton;
  e.mb = scale * max(0, e.mB1);
  e.bx = cos * e.pxB1 + sin * e.pyB1;
  e.by = cos * e.pyB1 - sin * e.pxB1;
  e.bz = scale * e.pzB1;
  e.mc = max(scale * e.mB2, NEXT_TO_NOTHING);
  e.cx = cos * e.pxB2 + sin * e.pyB2;
  e.cy = cos * e.pyB2 - sin * e.pxB2;
  e.px = cos * e.pxMiss + sin * e.pyMiss;
  e.py = cos * e.pyMiss - sin * e.pxMiss;
  e.w = scale * max(0, e.mW);
}

/** Boosts until the lepton and b1 have no pz in sum, so that a forward event is no harder than a central one. */
export function boostAlongBeam(e: Mt2wState): void {
  const leptonEt2 = e.ml * e.ml + e.lx * e.lx;
  const jetEt2 = e.mb * e.mb + (e.bx * e.bx + e.by * e.by);
  const el = sqrt(leptonEt2 + e.lz * e.lz);
  const eb = sqrt(jetEt2 + e.bz * e.bz);
  const leptonPlus = lightCone(el, e.lz, leptonEt2);
  const leptonMinus = lightCone(el, -e.lz, leptonEt2);
  const jetPlus = lightCone(eb, e.bz, jetEt2);
  const jetMinus = lightCone(eb, -e.bz, jetEt2);

  const plus = leptonPlus + jetPlus;
  const minus = leptonMinus + jetMinus;
  const forward = plus * minus > 0 ? 0.5 * sqrt(minus / plus) : 0.5;
  const backward = 0.25 / forward;
  e.el = forward * leptonPlus + backward * leptonMinus;
  e.lz = forward * leptonPlus - backward * leptonMinus;
  e.eb = forward * jetPlus + backward * jetMinus;
  e.bz = forward * jetPlus - backward * jetMinus;
}

/**
 * The neutrino's momentum is z along the lepton, k1 along y, and k2 at right angles to both. The W's mass fixes l·ν,
 * and so the energy. Then b·ν = Eb a + wz z + w1 k1 + w2 k2.
 */
export function takeLeptonAxes(e: Mt2wState): void {
  const momentum = sqrt(e.lx * e.lx + e.lz * e.lz);
  const moves = momentum > NEXT_TO_NOTHING;
  e.sinTheta = moves ? e.lx / momentum : 1;
  e.cosTheta = moves ? e.lz / momentum : 0;

  const perEnergy = 1 / e.el;
  e.a = max(0.5 * (e.w - e.ml) * (e.w + e.ml) * perEnergy, NEXT_TO_NOTHING);
  e.beta = momentum * perEnergy;
  e.mu = e.ml * perEnergy * (e.ml * perEnergy);

  const along = e.bx * e.sinTheta + e.bz * e.cosTheta;
  e.w1 = -e.by;
  e.w2 = e.bx * e.cosTheta - e.bz * e.sinTheta;
  e.wz = lightCone(e.eb, -along, e.mb * e.mb + (e.w1 * e.w1 + e.w2 * e.w2)) - (e.mu * e.eb) / (1 + e.beta);
}
