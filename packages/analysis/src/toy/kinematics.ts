// A seed's events must never change, so neither may the order of any arithmetic or draw here.
import { type FourVector, energy } from "@stransverse/lorentz";
import type { Random } from "./random";

/** Widths in rapidity of the hard system and of the radiation, about as at the LHC. */
const SYSTEM_RAPIDITY_WIDTH = 0.6;
const RADIATION_RAPIDITY_WIDTH = 1.5;

export interface ToyParticle extends FourVector {
  /** The PDG number. */
  readonly id: number;
}

/** A particle whose momentum `produce` or `decay` is to set. Filling it in place halves what an event allocates. */
export function particle(id: number, mass: number): ToyParticle {
  return { id, px: NaN, py: NaN, pz: NaN, mass };
}

/** Math.hypot of two positive numbers, with the bits that V8 gives, in a tenth of its time. */
export function hypot(a: number, b: number): number {
  const larger = Math.max(a, b);
  return Math.sqrt((a / larger) ** 2 + (b / larger) ** 2) * larger;
}

/** Sets the momenta of a hard system and of the one initial-state jet against which it recoils. */
export function produce(random: Random, system: FourVector, recoil: FourVector, meanRecoil: number): void {
  const pt = random.exponential(meanRecoil);
  recoil.pz = pt * Math.sinh(random.gaussian(RADIATION_RAPIDITY_WIDTH));
  const phi = random.azimuth();
  recoil.px = pt * Math.cos(phi);
  recoil.py = pt * Math.sin(phi);
  system.px = -recoil.px;
  system.py = -recoil.py;
  system.pz = hypot(system.mass, pt) * Math.sinh(random.gaussian(SYSTEM_RAPIDITY_WIDTH));
}

/** Sets the momenta of a two-body decay's products, isotropic in the parent's rest frame. */
export function decay(random: Random, parent: FourVector, first: FourVector, second: FourVector): void {
  const m = parent.mass;
  const sum = first.mass + second.mass;
  const difference = first.mass - second.mass;
  const momentum = Math.sqrt((m - sum) * (m + sum) * (m - difference) * (m + difference)) / (2 * m);
  const cosTheta = 2 * random.unit() - 1;
  const pt = momentum * Math.sqrt(1 - cosTheta ** 2);
  const phi = random.azimuth();
  first.px = pt * Math.cos(phi);
  first.py = pt * Math.sin(phi);
  first.pz = momentum * cosTheta;
  second.px = -first.px;
  second.py = -first.py;
  second.pz = -first.pz;
  fromRestFrame(parent, first);
  fromRestFrame(parent, second);
}

function fromRestFrame(parent: FourVector, child: FourVector): void {
  const along = parent.px * child.px + parent.py * child.py + parent.pz * child.pz;
  const share = (energy(child) + along / (energy(parent) + parent.mass)) / parent.mass;
  child.px += share * parent.px;
  child.py += share * parent.py;
  child.pz += share * parent.pz;
}
