// A seed's events must never change, so neither may the order of any arithmetic or draw here.
import type { FourVector } from "@stransverse/lorentz";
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

/** The toy's range of masses keeps the sum far from overflow and underflow, so it needs no guard. */
export function plainEnergy({ px, py, pz, mass }: FourVector): number {
  return Math.sqrt(px * px + py * py + pz * pz + mass * mass);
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
  const px = pt * Math.cos(phi);
  const py = pt * Math.sin(phi);
  const pz = momentum * cosTheta;
  // The boost out of the rest frame adds a share of the parent's momentum to each.
  const squared = px * px + py * py + pz * pz;
  const along = (parent.px * px + parent.py * py + parent.pz * pz) / (plainEnergy(parent) + m);
  const firstShare = (Math.sqrt(squared + first.mass * first.mass) + along) / m;
  const secondShare = (Math.sqrt(squared + second.mass * second.mass) - along) / m;
  first.px = firstShare * parent.px + px;
  first.py = firstShare * parent.py + py;
  first.pz = firstShare * parent.pz + pz;
  second.px = secondShare * parent.px - px;
  second.py = secondShare * parent.py - py;
  second.pz = secondShare * parent.pz - pz;
}
