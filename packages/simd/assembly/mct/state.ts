/** One event on its way to a corrected MCT. */
export class MctState {
  // The caller's numbers.
  mVis1: number = NaN;
  px1: number = NaN;
  py1: number = NaN;
  pz1: number = NaN;
  mVis2: number = NaN;
  px2: number = NaN;
  py2: number = NaN;
  pz2: number = NaN;
  mDown: number = NaN;
  pxDown: number = NaN;
  pyDown: number = NaN;
  pzDown: number = NaN;
  pxMiss: number = NaN;
  pyMiss: number = NaN;
  sqrtS: number = NaN;

  // From turnToUpstream, in units of `unit`: x is along the upstream momentum. A trailing "Sq" marks a square.
  unit: number = NaN;
  upstream: number = NaN;
  m1Sq: number = NaN;
  x1: number = NaN;
  y1: number = NaN;
  m2Sq: number = NaN;
  x2: number = NaN;
  y2: number = NaN;

  /** MCT⊥², which no boost along x changes. */
  perpendicularSq: number = NaN;

  // From boundSpeed.
  energy1: number = NaN;
  energy2: number = NaN;
  slow: number = NaN;
  fast: number = NaN;

  result: number = NaN;
}
