import { abs, max, sqrt } from "../steps/lane";
import { logarithm } from "../steps/logarithm";
import { unitOf } from "../steps/unit";
import { TopnessState } from "./state";

/** Rounds the tip of a cone, where a massless particle at rest has no velocity. It is too small to move a result. */
const LEAST_ET_SQUARED: number = 2 ** -200;

export function scaleSides(e: TopnessState): void {
  const masses = max(0, e.mLepton) + max(0, e.mB) + (max(0, e.mW) + max(0, e.mTop));
  const momenta = abs(e.pxLepton) + abs(e.pyLepton) + (abs(e.pxB) + abs(e.pyB)) + (abs(e.pxMiss) + abs(e.pyMiss));
  const unseen = e.mLepton + e.mB + (e.mW + e.mTop) + (e.pzLepton + e.pzB);
  const unit = unitOf(masses + momenta + (e.widthW + e.widthTop), unseen);
  e.valid = unit < Infinity && e.widthW > 0 && e.widthTop > 0;

  const scale = 1 / unit;
  const ml = scale * max(0, e.mLepton);
  const mb = scale * max(0, e.mB);
  const w = scale * max(0, e.mW);
  const top = scale * max(0, e.mTop);
  const weightW = 2 / (scale * e.widthW * (scale * e.widthW));
  const weightTop = 2 / (scale * e.widthTop * (scale * e.widthTop));
  e.x0 = 0.5 * weightW * ((ml - w) * (ml + w));
  e.y0 = 0.5 * weightTop * (mb * mb + (w - top) * (w + top));
  e.ml2 = weightW * ml * (weightW * ml);
  e.lx = weightW * (scale * e.pxLepton);
  e.ly = weightW * (scale * e.pyLepton);
  e.etL = sqrt(e.ml2 + (e.lx * e.lx + e.ly * e.ly));
  e.mb2 = weightTop * mb * (weightTop * mb);
  e.bx = weightTop * (scale * e.pxB);
  e.by = weightTop * (scale * e.pyB);
  e.etB = sqrt(e.mb2 + (e.bx * e.bx + e.by * e.by));
  e.px = scale * e.pxMiss;
  e.py = scale * e.pyMiss;
  e.w2 = w * w;
}

/** X and Y at the trial neutrino. A product ET ET′ − p·p′ of near parallel momenta is taken without cancelling. */
export function evaluateTerms(e: TopnessState): void {
  const nuX = e.nuX;
  const nuY = e.nuY;
  const wX = e.px - nuX;
  const wY = e.py - nuY;
  const etNu = sqrt(max(nuX * nuX + nuY * nuY, LEAST_ET_SQUARED));
  const etW = sqrt(max(e.w2 + (wX * wX + wY * wY), LEAST_ET_SQUARED));

  const lDot = e.lx * nuX + e.ly * nuY;
  const lCross = e.lx * nuY - e.ly * nuX;
  const lGram = e.ml2 * etNu * etNu + lCross * lCross;
  e.x = e.x0 + (lDot > 0 ? lGram / (e.etL * etNu + lDot) : e.etL * etNu - lDot);
  const bDot = e.bx * wX + e.by * wY;
  const bCross = e.bx * wY - e.by * wX;
  const bGram = e.mb2 * etW * etW + e.w2 * (e.bx * e.bx + e.by * e.by) + bCross * bCross;
  e.y = e.y0 + (bDot > 0 ? bGram / (e.etB * etW + bDot) : e.etB * etW - bDot);

  e.perEtNu = 1 / etNu;
  e.perEtW = 1 / etW;
  e.nuVx = nuX * e.perEtNu;
  e.nuVy = nuY * e.perEtNu;
  e.wVx = wX * e.perEtW;
  e.wVy = wY * e.perEtW;
  e.gradXx = e.etL * e.nuVx - e.lx;
  e.gradXy = e.etL * e.nuVy - e.ly;
  e.gradYx = e.bx - e.etB * e.wVx;
  e.gradYy = e.by - e.etB * e.wVy;
}

/** S at the trial neutrino. Each pz can raise its mass to the nominal one, so only an excess counts. */
export function penalty(e: TopnessState): number {
  const x = max(e.x, 0);
  const y = max(e.y, 0);
  return x * x + y * y;
}

/** NaN for bad input, or a search that has not ended. */
export function finishTopness(e: TopnessState): void {
  e.result = e.valid && !e.open ? logarithm(e.least) : NaN;
}
