import type { FourVector, TransverseMomentum } from "@stransverse/lorentz";
import { W_MASS } from "./masses";
import { decay, produce } from "./kinematics";
import { type Random, exponential, gaussian } from "./random";

/** The numbers of the Particle Data Group's scheme. A neutrino's is its lepton's plus one. */
export const PDG = { up: 2, bottom: 5, electron: 11, neutrino: 12, muon: 13, gluon: 21, neutralino: 1000022 } as const;
export const BOTTOM_MASS = 4.8;

/** A pair's mean mass above threshold and its mean recoil, as shares of the threshold: about as for top pairs. */
const MEAN_EXCESS = 0.4;
const MEAN_RECOIL = 0.1;
/** The dijet mass starts here, in GeV, and the share of events above m falls as m to this power. */
const MIN_DIJET_MASS = 500;
const DIJET_SLOPE = 4;
/** A calorimeter's relative resolution is a/√pT ⊕ b, with pT in GeV. */
const STOCHASTIC_TERM = 1;
const CONSTANT_TERM = 0.05;
/** How often a jet falls into a crack or a dead cell, and the most that it then loses. */
const LOSS_RATE = 0.02;
const MAX_LOSS = 0.8;
/** What soft activity adds to each component of the missing momentum, in GeV. */
const SOFT_RESOLUTION = 10;

export interface ToyParticle extends FourVector {
  /** The PDG number. */
  readonly id: number;
}

/** In each list, the first particle comes from one parent and the second from the other. */
export interface ToyEvent {
  readonly leptons: ToyParticle[];
  readonly bjets: ToyParticle[];
  /** The last is the initial-state jet. */
  readonly jets: ToyParticle[];
  /** In a QCD event: one stand-in neutrino that carries what mismeasurement took from the event. */
  readonly invisibles: ToyParticle[];
  readonly miss: TransverseMomentum;
}

/** t t̄ → (b l⁺ ν)(b̄ l⁻ ν̄). */
export function topPair(random: Random, topMass: number): ToyEvent {
  const { parents, recoil } = producePair(random, topMass);
  const sides = parents.map((top, side) => {
    const sign = side === 0 ? 1 : -1;
    const flavour = leptonFlavour(random);
    const [b, w] = decay(random, top, BOTTOM_MASS, W_MASS);
    const [lepton, neutrino] = decay(random, w, 0, 0);
    return [
      particle(sign * PDG.bottom, b),
      particle(-sign * flavour, lepton),
      particle(sign * (flavour + 1), neutrino),
    ];
  });
  const [bjets, leptons, invisibles] = [0, 1, 2].map((kind) => sides.map((side) => side[kind]));
  return { leptons, bjets, jets: [recoil], invisibles, miss: transverseSum(invisibles) };
}

/** Two sleptons of one flavour, each decaying to a lepton and a neutralino. */
export function sleptonPair(random: Random, parentMass: number, invisibleMass: number): ToyEvent {
  const { visibles, recoil, ...unseen } = directDecays(random, leptonFlavour(random), parentMass, invisibleMass);
  return { leptons: visibles, bjets: [], jets: [recoil], ...unseen };
}

/** Two squarks, each decaying to a quark and a neutralino. */
export function squarkPair(random: Random, parentMass: number, invisibleMass: number): ToyEvent {
  const { visibles, recoil, ...unseen } = directDecays(random, PDG.up, parentMass, invisibleMass);
  return { leptons: [], bjets: [], jets: [...visibles, recoil], ...unseen };
}

/** Two hard jets and one from the initial state. All the missing momentum is mismeasurement. */
export function mismeasuredDijet(random: Random): ToyEvent {
  const mass = MIN_DIJET_MASS * random() ** (-1 / DIJET_SLOPE);
  const { system, recoil } = produce(random, mass, MEAN_RECOIL * MIN_DIJET_MASS);
  const jets = [...decay(random, system, 0, 0), recoil].map((jet) => particle(PDG.gluon, measured(random, jet)));
  const seen = transverseSum(jets);
  const miss = { px: gaussian(random, SOFT_RESOLUTION) - seen.px, py: gaussian(random, SOFT_RESOLUTION) - seen.py };
  return { leptons: [], bjets: [], jets, invisibles: [particle(PDG.neutrino, { ...miss, pz: 0, mass: 0 })], miss };
}

function producePair(random: Random, mass: number): { parents: FourVector[]; recoil: ToyParticle } {
  const threshold = 2 * mass;
  // Two exponentials make a spectrum that rises from the threshold and then falls.
  const excess = exponential(random, MEAN_EXCESS / 2) + exponential(random, MEAN_EXCESS / 2);
  const { system, recoil } = produce(random, threshold * (1 + excess), MEAN_RECOIL * threshold);
  return { parents: decay(random, system, mass, mass), recoil: particle(PDG.gluon, recoil) };
}

function directDecays(
  random: Random,
  visibleId: number,
  parentMass: number,
  invisibleMass: number,
): { visibles: ToyParticle[]; recoil: ToyParticle; invisibles: ToyParticle[]; miss: TransverseMomentum } {
  const { parents, recoil } = producePair(random, parentMass);
  const decays = parents.map((parent) => decay(random, parent, 0, invisibleMass));
  const visibles = decays.map(([visible], side) => particle(side === 0 ? visibleId : -visibleId, visible));
  const invisibles = decays.map(([, invisible]) => particle(PDG.neutralino, invisible));
  return { visibles, recoil, invisibles, miss: transverseSum(invisibles) };
}

function measured(random: Random, jet: FourVector): FourVector {
  // Below the stochastic term's scale the formula would let the response grow without limit.
  const pt = Math.max(Math.hypot(jet.px, jet.py), STOCHASTIC_TERM ** 2);
  const core = Math.exp(gaussian(random, Math.hypot(STOCHASTIC_TERM / Math.sqrt(pt), CONSTANT_TERM)));
  const response = random() < LOSS_RATE ? core * (1 - MAX_LOSS * random()) : core;
  return { px: response * jet.px, py: response * jet.py, pz: response * jet.pz, mass: 0 };
}

function leptonFlavour(random: Random): number {
  return random() < 0.5 ? PDG.electron : PDG.muon;
}

function particle(id: number, { px, py, pz, mass }: FourVector): ToyParticle {
  return { id, px, py, pz, mass };
}

function transverseSum(momenta: readonly TransverseMomentum[]): TransverseMomentum {
  return momenta.reduce((sum, { px, py }) => ({ px: sum.px + px, py: sum.py + py }), { px: 0, py: 0 });
}
