// The short cut of `pairMass` in @stransverse/lorentz, operation for operation, so that both give the same bits.
import { abs, sqrt } from "../steps/lane";
import { PairState } from "./state";

/** 2^−9. A smaller a·b, as a share of Ea Eb, means an angle at which a plain a×b loses four bits. */
const COLLIMATED: number = 0.001953125;
/** 2^100 and its inverse. Between them, squared energies are far from overflow and underflow. */
const LARGEST: number = 1.2676506002282294e30;
const SMALLEST: number = 7.888609052210118e-31;

function square(x: number): number {
  return x * x;
}

/** A negative mass counts as 0. */
export function multiplyPair(e: PairState): void {
  const m1Sq = square(0.5 * (e.m1 + abs(e.m1)));
  const m2Sq = square(0.5 * (e.m2 + abs(e.m2)));
  const p1Sq = e.px1 * e.px1 + e.py1 * e.py1 + e.pz1 * e.pz1;
  const e1Sq = p1Sq + m1Sq;
  const e2Sq = e.px2 * e.px2 + e.py2 * e.py2 + e.pz2 * e.pz2 + m2Sq;
  e.along = e.px1 * e.px2 + e.py1 * e.py2 + e.pz1 * e.pz2;
  const across =
    square(e.px1 * e.py2 - e.py1 * e.px2) +
    square(e.py1 * e.pz2 - e.pz1 * e.py2) +
    square(e.pz1 * e.px2 - e.px1 * e.pz2);
  const isOrdinary = e1Sq < LARGEST && e1Sq > SMALLEST && e2Sq < LARGEST && e2Sq > SMALLEST;
  e.massesSq = m1Sq + m2Sq;
  e.above = m1Sq * e2Sq + m2Sq * p1Sq + across;
  e.energies = isOrdinary ? sqrt(e1Sq * e2Sq) : NaN;
}

/** The mass is NaN for a pair that needs more care. */
export function addPair(e: PairState): void {
  const product = e.above / (e.energies + abs(e.along)) + (abs(e.along) - e.along);
  e.mass = product > COLLIMATED * e.energies ? sqrt(e.massesSq + 2 * product) : NaN;
  e.px = e.px1 + e.px2;
  e.py = e.py1 + e.py2;
  e.pz = e.pz1 + e.pz2;
}
