import type { TransverseMomentum } from "@stransverse/lorentz";
import { W_MASS } from "./masses";
import { type ToyParticle, decay, hypot, particle, produce } from "./kinematics";
import type { Random } from "./random";

/** The numbers of the Particle Data Group's scheme. A neutrino's is its lepton's plus one. */
export const PDG = {
  down: 1,
  up: 2,
  bottom: 5,
  electron: 11,
  neutrino: 12,
  muon: 13,
  gluon: 21,
  neutralino: 1000022,
} as const;
/** For the parents and intermediate states. */
const UNLISTED = 0;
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

/** No event lists these, so all events can use the same ones. */
const system = particle(UNLISTED, NaN);
const parents = { first: particle(UNLISTED, NaN), second: particle(UNLISTED, NaN) };
const w = particle(UNLISTED, W_MASS);

/** In each list, the first particle comes from one parent and the second from the other. */
export interface ToyEvent {
  readonly leptons: ToyParticle[];
  readonly bjets: ToyParticle[];
  /** The last is the initial-state jet. */
  readonly jets: ToyParticle[];
  /** A stand-in neutrino carries a lost lepton's momentum, or what mismeasurement took from a QCD event. */
  readonly invisibles: ToyParticle[];
  readonly miss: TransverseMomentum;
}

/** t t̄ → (b l⁺ ν)(b̄ l⁻ ν̄). */
export function topPair(random: Random, topMass: number): ToyEvent {
  const { first, second, recoil } = producePair(random, topMass);
  const one = leptonicTop(random, first, 1);
  const other = leptonicTop(random, second, -1);
  return withMiss([one.lepton, other.lepton], [one.b, other.b], [recoil], [one.neutrino, other.neutrino]);
}

/** t t̄ → (b l ν)(b q q̄′), with a lepton of either charge. */
export function oneLeptonTopPair(random: Random, topMass: number): ToyEvent {
  const { first, second, recoil } = producePair(random, topMass);
  const sign = eitherSign(random);
  const { b, lepton, neutrino } = leptonicTop(random, first, sign);
  const up = particle(-sign * PDG.up, 0);
  const down = particle(sign * PDG.down, 0);
  const otherB = decayTop(random, second, -sign, up, down);
  return withMiss([lepton], [b, otherB], [up, down, recoil], [neutrino]);
}

/** Both tops decay to leptons, and the second's goes unseen: the background that amT2 and MT2W are made to reject. */
export function lostLeptonTopPair(random: Random, topMass: number): ToyEvent {
  const { first, second, recoil } = producePair(random, topMass);
  const sign = eitherSign(random);
  const seen = leptonicTop(random, first, sign);
  const lost = leptonicTop(random, second, -sign);
  const standIn = { ...lost.lepton, id: -lost.neutrino.id };
  return withMiss([seen.lepton], [seen.b, lost.b], [recoil], [seen.neutrino, lost.neutrino, standIn]);
}

/** Two sleptons of one flavour, each decaying to a lepton and a neutralino. */
export function sleptonPair(random: Random, parentMass: number, invisibleMass: number): ToyEvent {
  const { visibles, recoil, invisibles } = directDecays(random, leptonFlavour(random), parentMass, invisibleMass);
  return withMiss(visibles, [], [recoil], invisibles);
}

/** Two squarks, each decaying to a quark and a neutralino. */
export function squarkPair(random: Random, parentMass: number, invisibleMass: number): ToyEvent {
  const { visibles, recoil, invisibles } = directDecays(random, PDG.up, parentMass, invisibleMass);
  return withMiss([], [], [visibles[0], visibles[1], recoil], invisibles);
}

/** Two hard jets and one from the initial state. All the missing momentum is mismeasurement. */
export function mismeasuredDijet(random: Random): ToyEvent {
  system.mass = MIN_DIJET_MASS * random.unit() ** (-1 / DIJET_SLOPE);
  const jets = [particle(PDG.gluon, 0), particle(PDG.gluon, 0), particle(PDG.gluon, 0)];
  produce(random, system, jets[2], MEAN_RECOIL * MIN_DIJET_MASS);
  decay(random, system, jets[0], jets[1]);
  for (const jet of jets) mismeasure(random, jet);
  const seen = transverseSum(jets);
  const standIn = particle(PDG.neutrino, 0);
  standIn.px = random.gaussian(SOFT_RESOLUTION) - seen.px;
  standIn.py = random.gaussian(SOFT_RESOLUTION) - seen.py;
  standIn.pz = 0;
  return withMiss([], [], jets, [standIn]);
}

function producePair(random: Random, mass: number): Record<"first" | "second" | "recoil", ToyParticle> {
  const threshold = 2 * mass;
  // Two exponentials make a spectrum that rises from the threshold and then falls.
  const excess = random.exponential(MEAN_EXCESS / 2) + random.exponential(MEAN_EXCESS / 2);
  const { first, second } = parents;
  const recoil = particle(PDG.gluon, 0);
  system.mass = threshold * (1 + excess);
  first.mass = second.mass = mass;
  produce(random, system, recoil, MEAN_RECOIL * threshold);
  decay(random, system, first, second);
  return { first, second, recoil };
}

/** `sign` is 1 for a top and −1 for its antiparticle. */
function leptonicTop(random: Random, top: ToyParticle, sign: number): Record<"b" | "lepton" | "neutrino", ToyParticle> {
  const flavour = leptonFlavour(random);
  const lepton = particle(-sign * flavour, 0);
  const neutrino = particle(sign * (flavour + 1), 0);
  return { b: decayTop(random, top, sign, lepton, neutrino), lepton, neutrino };
}

/** Gives the b quark, and sets the momenta of the W boson's two products. */
function decayTop(
  random: Random,
  top: ToyParticle,
  sign: number,
  first: ToyParticle,
  second: ToyParticle,
): ToyParticle {
  const b = particle(sign * PDG.bottom, BOTTOM_MASS);
  decay(random, top, b, w);
  decay(random, w, first, second);
  return b;
}

function directDecays(
  random: Random,
  visibleId: number,
  parentMass: number,
  invisibleMass: number,
): { visibles: ToyParticle[]; recoil: ToyParticle; invisibles: ToyParticle[] } {
  const { first, second, recoil } = producePair(random, parentMass);
  const visibles = [particle(visibleId, 0), particle(-visibleId, 0)];
  const invisibles = [particle(PDG.neutralino, invisibleMass), particle(PDG.neutralino, invisibleMass)];
  decay(random, first, visibles[0], invisibles[0]);
  decay(random, second, visibles[1], invisibles[1]);
  return { visibles, recoil, invisibles };
}

function mismeasure(random: Random, jet: ToyParticle): void {
  // Below the stochastic term's scale the formula would let the response grow without limit.
  const pt = Math.max(hypot(Math.abs(jet.px), Math.abs(jet.py)), STOCHASTIC_TERM ** 2);
  const core = Math.exp(random.gaussian(hypot(STOCHASTIC_TERM / Math.sqrt(pt), CONSTANT_TERM)));
  const response = random.unit() < LOSS_RATE ? core * (1 - MAX_LOSS * random.unit()) : core;
  jet.px *= response;
  jet.py *= response;
  jet.pz *= response;
}

function leptonFlavour(random: Random): number {
  return random.unit() < 0.5 ? PDG.electron : PDG.muon;
}

function eitherSign(random: Random): number {
  return random.unit() < 0.5 ? 1 : -1;
}

function withMiss(
  leptons: ToyParticle[],
  bjets: ToyParticle[],
  jets: ToyParticle[],
  invisibles: ToyParticle[],
): ToyEvent {
  return { leptons, bjets, jets, invisibles, miss: transverseSum(invisibles) };
}

function transverseSum(momenta: readonly TransverseMomentum[]): TransverseMomentum {
  let px = 0;
  let py = 0;
  for (let i = 0; i < momenta.length; i++) {
    px += momenta[i].px;
    py += momenta[i].py;
  }
  return { px, py };
}
