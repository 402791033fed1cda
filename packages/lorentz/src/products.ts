import { minkowskiProduct } from "./minkowski";
import { pairMass } from "./pair-mass";
import { type Vector, bar } from "./vector";

/** The Lorentz scalar Ea Eb − a·b. It keeps its digits when a and b are light and nearly parallel. */
export function dot(a: Vector, b: Vector): number {
  const { scaled, rootUnit } = minkowskiProduct(a, 0, b, 0);
  return scaled * rootUnit * rootUnit;
}

/**
 * The contra-scalar a·b̄ = Ea Eb + a·b, known as A_T. It does not change when
 * a and b are boosted equally in opposite directions (arXiv:1103.5682, section 2).
 */
export function contraDot(a: Vector, b: Vector): number {
  return dot(a, bar(b));
}

/** mT, from mT² = ma² + mb² + 2 (Ea Eb − a·b). */
export function transverseMass(a: Vector, b: Vector): number {
  return pairMass(a.mass, a.px, a.py, 0, b.mass, b.px, b.py, 0);
}

/** MCT, from MCT² = ma² + mb² + 2 A_T. */
export function contransverseMass(a: Vector, b: Vector): number {
  return transverseMass(a, bar(b));
}
