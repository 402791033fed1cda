import { differenceOfProducts, isOrdinary, unitOf } from "./arithmetic";

/** At a smaller tangent, a plain a×b loses more than four bits. */
const COLLINEAR = 2 ** -5;

/** A momentum in the transverse plane. */
export interface TransverseMomentum {
  px: number;
  py: number;
}

/** a×b = ax by − ay bx. It keeps its digits when a and b are nearly collinear, and is 0 when they are exactly so. */
export function cross(a: TransverseMomentum, b: TransverseMomentum): number {
  if (isOrdinary(a.px ** 2 + a.py ** 2) && isOrdinary(b.px ** 2 + b.py ** 2)) {
    return differenceOfProducts(a.px, b.py, a.py, b.px) + 0;
  }
  return +rescaledCross(a.px, a.py, b.px, b.py);
}

function rescaledCross(ax: number, ay: number, bx: number, by: number): number {
  const unitA = unitOf(ax, ay);
  const unitB = unitOf(bx, by);
  const scaled = differenceOfProducts(ax / unitA, by / unitB, ay / unitA, bx / unitB);
  return scaled === 0 ? 0 : scaled * (unitA * unitB);
}

/** The azimuth of a less that of b, in (−π, π]. It is 0 if either momentum is zero. */
export function deltaPhi(a: TransverseMomentum, b: TransverseMomentum): number {
  const across = b.px * a.py - b.py * a.px;
  const along = a.px * b.px + a.py * b.py;
  const size = Math.abs(across);
  if (size > COLLINEAR * Math.abs(along) && isOrdinary(size)) return Math.atan2(across, along);
  // The plus keeps the result unboxed, as in `pairMass`.
  return +carefulDeltaPhi(a.px, a.py, b.px, b.py);
}

function carefulDeltaPhi(ax: number, ay: number, bx: number, by: number): number {
  const u = rescaled(ax, ay);
  const v = rescaled(bx, by);
  // Adding 0 turns −0 into 0, which atan2 would read as a half turn.
  return Math.atan2(cross(v, u), u.px * v.px + u.py * v.py + 0);
}

/** The momentum g against which the visibles and the missing momentum recoil: a + b + miss + g = 0. */
export function upstreamMomentum(
  a: TransverseMomentum,
  b: TransverseMomentum,
  miss: TransverseMomentum,
): TransverseMomentum {
  return { px: 0 - (a.px + b.px + miss.px), py: 0 - (a.py + b.py + miss.py) };
}

function rescaled(px: number, py: number): TransverseMomentum {
  const unit = unitOf(px, py);
  return { px: px / unit, py: py / unit };
}
