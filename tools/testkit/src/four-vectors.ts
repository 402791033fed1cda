// Textbook four-vector arithmetic for tests, sharing nothing with @stransverse/lorentz.
import type { Event } from "./event";
import { type Random, randomSource } from "./random";
import { topPair } from "./samples";

type Momentum = Record<"px" | "py", number>;
type FourVector = Momentum & Record<"pz" | "mass", number>;

export const energyOf = (v: FourVector): number => Math.hypot(v.px, v.py, v.pz, v.mass);

export function add(...vectors: FourVector[]): FourVector {
  const total = (part: (v: FourVector) => number): number => vectors.reduce((sum, v) => sum + part(v), 0);
  const [px, py, pz, e] = [total((v) => v.px), total((v) => v.py), total((v) => v.pz), total(energyOf)];
  const mass = vectors.length === 1 ? vectors[0].mass : Math.sqrt(Math.max(e * e - px * px - py * py - pz * pz, 0));
  return { px, py, pz, mass };
}

/** The ten arguments of `mt2`. */
export function inputsOf(a: FourVector, b: FourVector, miss: Momentum, chi1 = 0, chi2 = chi1): Event {
  return [a.mass, a.px, a.py, b.mass, b.px, b.py, miss.px, miss.py, chi1, chi2];
}

export function randomJets(random: Random, count: number): FourVector[] {
  const component = (): number => 100 * random.normal();
  return Array.from({ length: count }, () => ({
    px: component(),
    py: component(),
    pz: 2 * component(),
    mass: random.range(0, 20),
  }));
}

/** Exact decays of top pairs of 172.5 GeV. The first lepton and b jet come from one top, the second from the other. */
export function topDecays(
  count: number,
  seed: number,
): { leptons: FourVector[]; bjets: FourVector[]; miss: Momentum }[] {
  const random = randomSource(seed);
  const vector = ([mass, px, py]: number[], pz: number): FourVector => ({ px, py, pz, mass });
  return Array.from({ length: count }, () => {
    const { a, b } = topPair(random);
    return {
      leptons: [a, b].map(({ lepton, pzLepton }) => vector(lepton, pzLepton)),
      bjets: [a, b].map(({ jet, pzJet }) => vector(jet, pzJet)),
      miss: { px: a.neutrino[1] + b.neutrino[1], py: a.neutrino[2] + b.neutrino[2] },
    };
  });
}
