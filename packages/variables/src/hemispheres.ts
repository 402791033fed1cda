import { type FourVector, energy, invariantMass } from "@stransverse/lorentz";

/** CMS's limit. It ends the rare events in which objects keep changing sides. */
const MAX_PASSES = 100;

type Side = 1 | 2;

export interface Hemispheres {
  /** The two pseudo-jets: the summed momenta, with mass 0. */
  readonly vis1: FourVector;
  readonly vis2: FourVector;
  /** Each object's side. Side 1 is that of the seed that comes first. */
  readonly sides: Side[];
}

interface EnergyMomentum {
  e: number;
  px: number;
  py: number;
  pz: number;
}

/**
 * Groups objects into two pseudo-jets as CMS does for MT2: seeds of largest invariant mass, then least Lund distance.
 * The order decides which object moves first; CMS passes jets in falling pT. Null for fewer than two objects.
 */
export function hemispheres(objects: readonly FourVector[]): Hemispheres | null {
  if (objects.length < 2) return null;
  const momenta = objects.map((object) => ({ e: energy(object), px: object.px, py: object.py, pz: object.pz }));
  const sides = assignSides(momenta, heaviestPair(objects));
  // A bad mass or pz spoils the grouping, yet would leave no trace in the transverse sums.
  const valid = momenta.every(({ e }) => Number.isFinite(e));
  const pseudoJet = (side: Side): FourVector => {
    const { px, py, pz } = valid ? sumOfSide(momenta, sides, side) : { px: NaN, py: NaN, pz: NaN };
    return { px, py, pz, mass: 0 };
  };
  return { vis1: pseudoJet(1), vis2: pseudoJet(2), sides };
}

function heaviestPair(objects: readonly FourVector[]): [number, number] {
  let pair: [number, number] = [0, 1];
  let largest = 0;
  for (let i = 0; i < objects.length; i++) {
    for (let j = i + 1; j < objects.length; j++) {
      const mass = invariantMass([objects[i], objects[j]]);
      if (mass > largest) [largest, pair] = [mass, [i, j]];
    }
  }
  return pair;
}

function assignSides(momenta: readonly EnergyMomentum[], [seed1, seed2]: [number, number]): Side[] {
  const sides = momenta.map((object, i) =>
    i === seed1 ? 1 : i === seed2 ? 2 : nearerSide(object, momenta[seed1], momenta[seed2]),
  );
  for (let pass = 2; pass <= MAX_PASSES; pass++) {
    const sum1 = sumOfSide(momenta, sides, 1);
    const sum2 = sumOfSide(momenta, sides, 2);
    const mover = momenta.findIndex((object, i) => {
      if (i === seed1 || i === seed2) return false;
      return sides[i] === 1
        ? nearerSide(object, without(sum1, object), sum2) === 2
        : nearerSide(object, sum1, without(sum2, object)) === 1;
    });
    if (mover < 0) break;
    sides[mover] = sides[mover] === 1 ? 2 : 1;
  }
  return sides;
}

/** A tie goes to side 2, as in CMS. */
function nearerSide(object: EnergyMomentum, side1: EnergyMomentum, side2: EnergyMomentum): Side {
  return lundDistance(object, side1) < lundDistance(object, side2) ? 1 : 2;
}

/** (E_k − P_k·p̂_i) E_k / (E_k + E_i)², for object i and side k. An object at rest has no direction. */
function lundDistance(i: EnergyMomentum, k: EnergyMomentum): number {
  const momentum = Math.sqrt(i.px ** 2 + i.py ** 2 + i.pz ** 2);
  const along = momentum > 0 ? (k.px * i.px + k.py * i.py + k.pz * i.pz) / momentum : 0;
  return ((k.e - along) * k.e) / (k.e + i.e) ** 2;
}

function sumOfSide(momenta: readonly EnergyMomentum[], sides: readonly Side[], side: Side): EnergyMomentum {
  const sum = { e: 0, px: 0, py: 0, pz: 0 };
  momenta.forEach(({ e, px, py, pz }, i) => {
    if (sides[i] !== side) return;
    sum.e += e;
    sum.px += px;
    sum.py += py;
    sum.pz += pz;
  });
  return sum;
}

function without(sum: EnergyMomentum, part: EnergyMomentum): EnergyMomentum {
  return { e: sum.e - part.e, px: sum.px - part.px, py: sum.py - part.py, pz: sum.pz - part.pz };
}
