import { type Random, randomSource } from "../random";
import { energyOf } from "../four-vectors";
import type { OneLeptonEvent, Particle } from "./event";

export const TOY_MASSES = { top: 172, w: 80.4, b: 4.8 } as const;

const scaled = (v: Particle, factor: number, mass: number): Particle => ({
  mass,
  px: factor * v.px,
  py: factor * v.py,
  pz: factor * v.pz,
});

function fromPolar(pt: number, eta: number, phi: number, mass: number): Particle {
  return { mass, px: pt * Math.cos(phi), py: pt * Math.sin(phi), pz: pt * Math.sinh(eta) };
}

const anyAzimuth = (r: Random): number => r.range(-Math.PI, Math.PI);

function decay(r: Random, parent: Particle, mass1: number, mass2: number): [Particle, Particle] {
  const m = parent.mass;
  const e1 = (m * m + mass1 * mass1 - mass2 * mass2) / (2 * m);
  const eta = Math.atanh(r.range(-1, 1));
  const rest = fromPolar(Math.sqrt(e1 * e1 - mass1 * mass1) / Math.cosh(eta), eta, anyAzimuth(r), mass1);
  const push = ((rest.px * parent.px + rest.py * parent.py + rest.pz * parent.pz) / (energyOf(parent) + m) + e1) / m;
  const [px, py, pz] = [rest.px + push * parent.px, rest.py + push * parent.py, rest.pz + push * parent.pz];
  return [
    { mass: mass1, px, py, pz },
    { mass: mass2, px: parent.px - px, py: parent.py - py, pz: parent.pz - pz },
  ];
}

/** A top pair, measured exactly, whose second W is lost whole. */
function lostLepton(r: Random, pt = 150): OneLeptonEvent {
  const { top, w, b } = TOY_MASSES;
  const top1 = { mass: top, px: pt * r.normal(), py: pt * r.normal(), pz: 2 * pt * r.normal() };
  const top2 = { mass: top, px: 40 * r.normal() - top1.px, py: 40 * r.normal() - top1.py, pz: 2 * pt * r.normal() };
  const [b1, w1] = decay(r, top1, b, w);
  const [b2, w2] = decay(r, top2, b, w);
  const [lepton, neutrino] = decay(r, w1, r.pick([0, 0.10566, 1.777]), 0);
  return { lepton, b1, b2, miss: { px: neutrino.px + w2.px, py: neutrino.py + w2.py }, mW: w };
}

/** As an analysis sees it: mismeasured, wrongly paired half the time, and at times with more that is invisible. */
function measured(r: Random, pt?: number): OneLeptonEvent {
  const event = lostLepton(r, pt);
  const jets = [event.b1, event.b2].map((v) => scaled(v, Math.exp(0.1 * r.normal()), r.range(4, 20)));
  const [b1, b2] = r.unit() < 0.5 ? jets : jets.reverse();
  const spread = r.pick([20, 20, 150]);
  const miss = { px: event.miss.px + spread * r.normal(), py: event.miss.py + spread * r.normal() };
  return { ...event, b1, b2, miss };
}

/** 0, or a number of either sign from 1e-16 to 0.1. */
const hair = (r: Random): number => r.pick([0, 1, -1, 1, -1]) * r.decades(-16, -1);

function equalRapidity(r: Random): OneLeptonEvent {
  const event = measured(r);
  const { lepton, b1 } = event;
  const rapidity = Math.atanh(lepton.pz / energyOf(lepton)) + hair(r);
  return { ...event, b1: { ...b1, pz: Math.hypot(b1.mass, b1.px, b1.py) * Math.sinh(rapidity) } };
}

/** A particle along `other`, or opposite to it, but for a hair. */
function alongside(r: Random, other: Particle, sign: number, mass: number): Particle {
  const v = scaled(other, sign * r.decades(-1, 1), mass);
  const size = hair(r) * energyOf(v);
  return { mass, px: v.px + size * r.normal(), py: v.py + size * r.normal(), pz: v.pz + size * r.normal() };
}

const lightMass = (r: Random): number => r.pick([0, 0, r.decades(-8, 0), r.range(4, 20)]);

function masslessJets(r: Random): OneLeptonEvent {
  const event = measured(r);
  return { ...event, b1: { ...event.b1, mass: lightMass(r) }, b2: { ...event.b2, mass: r.pick([0, lightMass(r)]) } };
}

function collinear(r: Random): OneLeptonEvent {
  const event = masslessJets(r);
  const b1 = r.pick([event.b1, alongside(r, event.lepton, r.pick([1, 1, -1]), event.b1.mass)]);
  const b2 = r.pick([event.b2, alongside(r, r.pick([event.lepton, b1]), r.pick([1, -1]), event.b2.mass)]);
  return { ...event, b1, b2 };
}

/** b2 is so heavy that the W's ellipse appears late, and the missing momentum puts it near the neutrino's centre. */
function nested(r: Random): OneLeptonEvent {
  const event = lostLepton(r);
  const b2 = { ...event.b2, mass: r.range(60, 300) };
  const [share, spread] = [event.mW / b2.mass, r.pick([10, 60])];
  const near = (k: "px" | "py"): number => share * b2[k] + r.range(0, 2) * event.lepton[k] + spread * r.normal();
  return { ...event, b2, miss: { px: near("px"), py: near("py") } };
}

/** Unrelated objects of very different sizes, some far forward, with any masses. */
function wide(r: Random): OneLeptonEvent {
  const particle = (mass: number): Particle => fromPolar(r.decades(0, 3.5), r.range(-5, 5), anyAzimuth(r), mass);
  const mass = (): number => r.pick([0, r.decades(-3, 2.5), r.decades(0, 2)]);
  const { px, py } = particle(0);
  const mW = r.pick([TOY_MASSES.w, r.decades(1, 2.2)]);
  return { lepton: particle(mass()), b1: particle(mass()), b2: particle(mass()), miss: { px, py }, mW };
}

/** Events as people type them, full of zeros and symmetries. */
function roundNumbers(r: Random): OneLeptonEvent {
  const component = (): number => r.pick([0, 0, 0, 20, -20, 50, -50, 100, -100]);
  const particle = (mass: number): Particle => {
    const v = { mass, px: component(), py: component(), pz: component() };
    return energyOf(v) > 0 ? v : particle(mass);
  };
  const jet = (): Particle => particle(r.pick([0, 5, 50, 150]));
  const miss = { px: component(), py: component() };
  return { lepton: particle(r.pick([0, 0, 5, 50])), b1: jet(), b2: jet(), miss, mW: 80 };
}

const SAMPLES: Record<string, (r: Random) => OneLeptonEvent> = {
  "lost-lepton": lostLepton,
  measured,
  boosted: (r) => measured(r, 1500),
  "equal-rapidity": equalRapidity,
  "massless-jets": masslessJets,
  collinear,
  nested,
  wide,
  "round-numbers": roundNumbers,
};

export const ONE_LEPTON_SAMPLES: readonly string[] = Object.keys(SAMPLES);

export function oneLeptonSample(name: string, count: number, seed: number): OneLeptonEvent[] {
  const random = randomSource(seed);
  return Array.from({ length: count }, () => SAMPLES[name](random));
}
