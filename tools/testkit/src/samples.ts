// Seeded event samples, in GeV. The reference values depend on every draw here, in this order.
import type { Event } from "./event";
import { type Random, randomSource } from "./random";

/** [E, px, py, pz] */
type FourVector = number[];
type Draw = (r: Random) => number[];

const polar = (length: number, angle: number): [number, number] => [length * Math.cos(angle), length * Math.sin(angle)];
const anyAngle = (r: Random): number => r.range(-Math.PI, Math.PI);
const anyVector = (r: Random): [number, number] => polar(r.range(10, 300), anyAngle(r));
const anyMass = (r: Random): number => r.pick([0, 0, 0.000511, 0.105658, r.range(0, 150)]);
const onShell = (m: number, x: number, y: number, z: number): FourVector => [Math.hypot(m, x, y, z), x, y, z];
const add = (p: FourVector, q: FourVector): FourVector => p.map((value, i) => value + q[i]);
const massOf = ([e, x, y, z]: FourVector): number => Math.sqrt(Math.max(0, e * e - x * x - y * y - z * z));

/** An isotropic two-body decay; both daughters in the frame that `parent` is given in. */
function decay(r: Random, parent: FourVector, mass: number, m1: number, m2: number): FourVector[] {
  const p = Math.sqrt((mass ** 2 - (m1 + m2) ** 2) * (mass ** 2 - (m1 - m2) ** 2)) / (2 * mass);
  const cos = r.range(-1, 1);
  const [e, x, y, z] = onShell(m1, ...polar(p * Math.sqrt(1 - cos * cos), anyAngle(r)), p * cos);
  const along = parent[1] * x + parent[2] * y + parent[3] * z;
  const k = (e + along / (parent[0] + mass)) / mass;
  const first = [(parent[0] * e + along) / mass, x + k * parent[1], y + k * parent[2], z + k * parent[3]];
  return [first, parent.map((value, i) => value - first[i])];
}

function parentPair(r: Random, mass: number): FourVector[] {
  const pairMass = 2 * mass * (1.001 - 0.35 * Math.log(r.unit()));
  const pair = onShell(pairMass, 50 * r.normal(), 50 * r.normal(), 300 * r.normal());
  return decay(r, pair, pairMass, mass, mass);
}

const missing = (r: Random, p: FourVector, q: FourVector): number[] => [
  p[1] + q[1] + 15 * r.normal(),
  p[2] + q[2] + 15 * r.normal(),
];

function directPair(r: Random, mass: number, mVis: number, mInvis: number): number[] {
  const [[a, p], [b, q]] = parentPair(r, mass).map((parent) => decay(r, parent, mass, mVis, mInvis));
  return [mVis, a[1], a[2], mVis, b[1], b[2], ...missing(r, p, q)];
}

interface TopPair {
  r: Random;
  a: TopDecay;
  b: TopDecay;
}

/** The visibles as [mass, px, py], the rest as four-vectors. */
type TopDecay = Record<"lepton" | "jet" | "both" | "w" | "neutrino", number[]> & Record<"pzLepton" | "pzJet", number>;

export function topPair(r: Random): TopPair {
  const sides = parentPair(r, 172.5).map((top) => {
    const [mJet, mLepton] = [r.range(5, 20), r.pick([0.000511, 0.105658])];
    const [jet, w] = decay(r, top, 172.5, mJet, 80.4);
    const [lepton, neutrino] = decay(r, w, 80.4, mLepton, 0);
    const both = add(jet, lepton);
    return {
      lepton: [mLepton, lepton[1], lepton[2]],
      jet: [mJet, jet[1], jet[2]],
      both: [massOf(both), both[1], both[2]],
      w,
      neutrino,
      pzLepton: lepton[3],
      pzJet: jet[3],
    };
  });
  return { r, a: sides[0], b: sides[1] };
}

const fromTops =
  (build: (tops: TopPair) => number[]): Draw =>
  (r) =>
    build(topPair(r));
const uniform: Draw = (r) => [0, 1, 1, 0, 1, 1, 1, 1, 0, 0].map((signed) => r.range(signed ? -100 : 0, 100));

/** What analyses compute. Speed is measured on these. */
const typical: Record<string, Draw> = {
  massless: (r) => [...directPair(r, 800, 0, 100), 0, 0],
  dilepton: fromTops(({ r, a, b }) => [...a.lepton, ...b.lepton, ...missing(r, a.neutrino, b.neutrino), 0, 0]),
  blbl: fromTops(({ r, a, b }) => [...a.both, ...b.both, ...missing(r, a.neutrino, b.neutrino), 0, 0]),
  bb: fromTops(({ r, a, b }) => [...a.jet, ...b.jet, ...missing(r, a.w, b.w), 80.4, 80.4]),
  amt2: fromTops(({ r, a, b }) => [...a.both, ...b.jet, ...missing(r, a.neutrino, b.w), 0, 80.4]),
  slepton: (r) => [...directPair(r, 300, r.pick([0.000511, 0.105658]), 100), 100, 100],
  uniform,
};

function withAngle(r: Random, angle: number): number[] {
  const phi = anyAngle(r);
  const chi = r.pick([0, 0, r.range(0, 200)]);
  return [
    anyMass(r),
    ...polar(r.range(10, 300), phi),
    anyMass(r),
    ...polar(r.range(10, 300), phi + angle),
    ...anyVector(r),
    chi,
    chi,
  ];
}

function missingAlongSum(r: Random, q: number, equalMasses: boolean): number[] {
  const event = withAngle(r, anyAngle(r));
  if (equalMasses) event[3] = event[0];
  event[6] = q * (event[1] + event[4]);
  event[7] = q * (event[2] + event[5]);
  return event;
}

/** Where calculators go wrong. */
const hard: Record<string, Draw> = {
  "near-parallel": (r) => withAngle(r, r.decades(-12, -1)),
  "near-back-to-back": (r) => withAngle(r, Math.PI - r.decades(-12, -1)),
  "missing-near-visible": (r) => {
    const event = withAngle(r, anyAngle(r));
    const phi = Math.atan2(event[2], event[1]) + r.pick([0, Math.PI]) + r.pick([1, -1]) * r.decades(-12, -1);
    event.splice(6, 2, ...polar(r.range(10, 300), phi));
    return event;
  },
  "tiny-masses": (r) => {
    const mass = (): number => r.pick([0, r.decades(-10, 0)]);
    return [mass(), ...anyVector(r), mass(), ...anyVector(r), ...anyVector(r), mass(), mass()];
  },
  "massless-visibles": (r) => [
    0,
    ...anyVector(r),
    0,
    ...anyVector(r),
    ...anyVector(r),
    r.pick([100, 100, r.range(0, 200)]),
    100,
  ],
  "near-unbalanced": (r) => {
    // Side 1 at its least transverse mass, and side 2 a hair above or below that.
    const [m1, chi1, m2] = [r.range(20, 100), r.range(20, 100), r.range(0, 15)];
    const [a, b, phi] = [anyVector(r), anyVector(r), anyAngle(r)];
    const target = ((m1 + chi1) * (1 + r.pick([1, -1]) * r.decades(-10, -1))) ** 2;
    const q = polar(
      (target - m2 * m2) / (2 * (Math.hypot(m2, ...b) - b[0] * Math.cos(phi) - b[1] * Math.sin(phi))),
      phi,
    );
    return [m1, ...a, m2, ...b, (chi1 / m1) * a[0] + q[0], (chi1 / m1) * a[1] + q[1], chi1, 0];
  },
  hierarchy: (r) => {
    const vector = (): number[] => polar(r.decades(-3, 4), anyAngle(r));
    const mass = (): number => r.pick([0, r.decades(-3, 4)]);
    return [mass(), ...vector(), mass(), ...vector(), ...vector(), mass(), mass()];
  },
  "extreme-scale": (r) => {
    const scale = r.decades(-250, 250);
    return r
      .pick(Object.values(typical))(r)
      .map((value) => value * scale);
  },
  // Exact zeros, exact collinearity and equal sides.
  "small-integers": (r) =>
    uniform(r).map((_, i) => ([0, 3, 8, 9].includes(i) ? r.pick([0, 0, 0, 1, 2]) : r.pick([0, 0, 1, -1, 2, -2]))),
  "no-missing": (r) => missingAlongSum(r, 0, false),
  "no-upstream": (r) => missingAlongSum(r, -1, false),
  "equal-masses-any-q": (r) => missingAlongSum(r, r.range(-3, 3), true),
};

export const TYPICAL_SAMPLES: readonly string[] = Object.keys(typical);
export const HARD_SAMPLES: readonly string[] = Object.keys(hard);
export const ALL_SAMPLES: readonly string[] = [...TYPICAL_SAMPLES, ...HARD_SAMPLES];

/** `count` events of one sample. The reference file holds the first 120 of seed 1. */
export function sample(name: string, count: number, seed: number): Event[] {
  const draw = typical[name] ?? hard[name];
  if (!draw) throw new Error(`No sample "${name}". Samples: ${ALL_SAMPLES.join(", ")}`);
  const r = randomSource([...name].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), seed));
  return Array.from({ length: count }, () => draw(r) as Event);
}
