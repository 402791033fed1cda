import { isOrdinary, length, massSquared } from "./arithmetic";
import { pairTerm } from "./minkowski";

/** A smaller a·b, as a share of Ea Eb, means an angle under 1/16, at which a plain a×b loses four bits. */
const COLLIMATED = 2 ** -9;

/**
 * The mass of the sum of two four-vectors, from flat numbers, for loops over columns.
 * It keeps its digits at any angle and scale. A negative mass counts as 0.
 */
export function pairMass(
  mass1: number,
  px1: number,
  py1: number,
  pz1: number,
  mass2: number,
  px2: number,
  py2: number,
  pz2: number,
): number {
  // m, p and e are the squares of each mass, momentum and energy.
  const m1 = massSquared(mass1);
  const m2 = massSquared(mass2);
  const p1 = px1 * px1 + py1 * py1 + pz1 * pz1;
  const e1 = p1 + m1;
  const e2 = px2 * px2 + py2 * py2 + pz2 * pz2 + m2;
  const energies = Math.sqrt(e1 * e2);
  const along = px1 * px2 + py1 * py2 + pz1 * pz2;
  const across = (px1 * py2 - py1 * px2) ** 2 + (py1 * pz2 - pz1 * py2) ** 2 + (pz1 * px2 - px1 * pz2) ** 2;
  // Both forms of `minkowskiProduct` in one, since a branch on the sign of `along` cannot be predicted.
  const size = Math.abs(along);
  const product = (m1 * e2 + m2 * p1 + across) / (energies + size) + (size - along);
  if (product > COLLIMATED * energies && isOrdinary(e1) && isOrdinary(e2)) return Math.sqrt(m1 + m2 + 2 * product);
  // The plus tells the engine that this too is a number, so that an inlined call need not box the one above.
  return +carefulPairMass(mass1, px1, py1, pz1, mass2, px2, py2, pz2);
}

const carefulPairMass: typeof pairMass = (mass1, px1, py1, pz1, mass2, px2, py2, pz2) => {
  const term = pairTerm({ mass: mass1, px: px1, py: py1 }, pz1, { mass: mass2, px: px2, py: py2 }, pz2);
  return length(term, Math.max(0, mass1), 0, mass2);
};
