import { length } from "./arithmetic";
import { pairTerm } from "./minkowski";
import { pairMass } from "./pair-mass";
import type { Vector } from "./vector";

/** A Lorentz vector in 1+3 dimensions. Like `Vector`, it holds the mass and not the energy. */
export interface FourVector extends Vector {
  pz: number;
}

/** E and |p| this close differ only by rounding, whose root would pass for a mass of 1e-8 E. */
const ENERGY_ROUNDING = 2 * Number.EPSILON;

export function fourVectorFromPolar(pt: number, eta: number, phi: number, mass = 0): FourVector {
  return { mass: Math.max(0, mass), px: pt * Math.cos(phi), py: pt * Math.sin(phi), pz: pt * Math.sinh(eta) };
}

/** An energy below |p|, or above it only by rounding, gives mass 0. */
export function fourVectorFromEnergy(px: number, py: number, pz: number, energy: number): FourVector {
  const p = length(px, py, pz, 0);
  const mass = energy - p <= ENERGY_ROUNDING * p ? 0 : Math.sqrt(energy - p) * Math.sqrt(energy + p);
  return { mass, px, py, pz };
}

export function energy(v: FourVector): number {
  return length(v.px, v.py, v.pz, v.mass);
}

/** The mass of the sum, from M² = Σ mi² + 2 Σ pi·pj, in which no term is negative and so none cancels. */
export function invariantMass(vectors: readonly FourVector[]): number {
  if (vectors.length === 2) {
    const [a, b] = vectors;
    return pairMass(a.mass, a.px, a.py, a.pz, b.mass, b.px, b.py, b.pz);
  }
  let mass = 0;
  for (let i = 0; i < vectors.length; i++) {
    const v = vectors[i];
    mass = length(mass, 0, 0, v.mass);
    for (let j = 0; j < i; j++) mass = length(mass, pairTerm(v, v.pz, vectors[j], vectors[j].pz), 0, 0);
  }
  return mass;
}

export function sumFourVectors(vectors: readonly FourVector[]): FourVector {
  const sum = { mass: invariantMass(vectors), px: 0, py: 0, pz: 0 };
  for (const v of vectors) {
    sum.px += v.px;
    sum.py += v.py;
    sum.pz += v.pz;
  }
  return sum;
}

/** Drops pz and keeps the mass, which is all of a visible system that MT2 sees. */
export function toTransverse({ mass, px, py }: FourVector): Vector {
  return { mass, px, py };
}
