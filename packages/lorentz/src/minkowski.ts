import { differenceOfProducts, length, unitOf } from "./arithmetic";
import type { Vector } from "./vector";

/** The product is `scaled` × `rootUnit`², kept apart so that its root exists where the product would overflow. */
export interface ScaledProduct {
  scaled: number;
  rootUnit: number;
}

/** Ea Eb − a·b for two vectors and their z components, to a few roundings of the result. */
export function minkowskiProduct(a: Vector, aPz: number, b: Vector, bPz: number): ScaledProduct {
  const unitA = unitOf(a.px, a.py, aPz, a.mass);
  const unitB = unitOf(b.px, b.py, bPz, b.mass);
  const rootUnit = Math.sqrt(unitA) * Math.sqrt(unitB);
  const ma = Math.max(0, a.mass) / unitA;
  const ax = a.px / unitA;
  const ay = a.py / unitA;
  const az = aPz / unitA;
  const mb = Math.max(0, b.mass) / unitB;
  const bx = b.px / unitB;
  const by = b.py / unitB;
  const bz = bPz / unitB;
  const energyB = length(bx, by, bz, mb);
  const energies = length(ax, ay, az, ma) * energyB;
  const along = ax * bx + ay * by + az * bz;
  if (along <= 0) return { scaled: energies - along, rootUnit };

  // (Ea Eb)² − (a·b)² = ma² Eb² + mb² |a|² + |a×b|² has no terms that cancel.
  const across =
    differenceOfProducts(ax, by, ay, bx) ** 2 +
    differenceOfProducts(ay, bz, az, by) ** 2 +
    differenceOfProducts(az, bx, ax, bz) ** 2;
  const fromMasses = (ma * energyB) ** 2 + mb * mb * (ax * ax + ay * ay + az * az);
  return { scaled: (fromMasses + across) / (energies + along), rootUnit };
}

/** √(2 (Ea Eb − a·b)): what a pair adds, in quadrature, to the masses of its members. */
export function pairTerm(a: Vector, aPz: number, b: Vector, bPz: number): number {
  const { scaled, rootUnit } = minkowskiProduct(a, aPz, b, bPz);
  return Math.sqrt(2 * scaled) * rootUnit;
}
