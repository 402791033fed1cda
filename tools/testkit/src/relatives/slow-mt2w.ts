// MT2W in whole numbers. The neutrino's energy and pz are eliminated, which leaves two conics in its px and py. They
// cross at two real points just where the discriminant of their pencil is negative, and that is a polynomial in m².
import { energyOf } from "../four-vectors";
import { type Random, randomSource } from "../random";
import type { OneLeptonEvent, Particle } from "./event";
import { type Polynomial, firstSignChange, minus, plus, times, valueAt } from "./polynomial";

/** The largest input becomes a number of about this many bits. */
const BITS = 150;
/** Momenta are shaken by this many of those bits, far below a double's last, so that no case is degenerate. */
const SHAKE_BITS = 50;
/** The search for m² ends at this many bits above the largest input's square. */
const HORIZON_BITS = 120n;

type Whole = Record<"e" | "px" | "py" | "pz" | "mass2", bigint>;
/** A linear form in (2 px, 2 py, 1) of the neutrino, or a row of a conic's matrix. Entries are polynomials in m². */
type Row = Polynomial[];

/** The least whole number whose square is above n. */
function rootAbove(n: bigint): bigint {
  let root = BigInt(Math.ceil(Math.sqrt(Number(n)) * (1 + 1e-15))) + 1n;
  while (root * root > n && root > 1n) root = (root + n / root) / 2n;
  return root + 1n;
}

/** The energy is rounded up, and the mass follows it, so that even a massless particle has a rest frame. */
function toWhole(v: Particle, scale: number, random: Random): Whole {
  const shaken = (x: number): bigint =>
    BigInt(Math.round(x * scale)) + BigInt(Math.round(random.normal() * 2 ** SHAKE_BITS));
  const [px, py, pz] = [v.px, v.py, v.pz].map(shaken);
  const momentum2 = px * px + py * py + pz * pz;
  const e = rootAbove(momentum2 + BigInt(Math.round(v.mass * scale)) ** 2n);
  return { e, px, py, pz, mass2: e * e - momentum2 };
}

const linear = (x: bigint, y: bigint, constant: Polynomial): Row => [[x], [y], constant];

/** The matrix of Σ weight × form². */
function conic(...squares: [weight: bigint, form: Row][]): Row[] {
  return [0, 1, 2].map((i) => [0, 1, 2].map((j) => plus(...squares.map(([w, form]) => times(w, form[i], form[j])))));
}

function adjugate(m: Row[]): Row[] {
  const at = (i: number, j: number): Polynomial => m[i % 3][j % 3];
  const cofactor = (i: number, j: number): Polynomial =>
    minus(times(at(i + 1, j + 1), at(i + 2, j + 2)), times(at(i + 1, j + 2), at(i + 2, j + 1)));
  return [0, 1, 2].map((i) => [0, 1, 2].map((j) => cofactor(i, j)));
}

const dot = (a: Row, b: Row): Polynomial => plus(...a.map((entry, k) => times(entry, b[k])));

function pencilDiscriminant(first: Row[], second: Row[]): Polynomial {
  const [adjugate1, adjugate2] = [adjugate(first), adjugate(second)];
  const [a, b] = [dot(first[0], adjugate1[0]), dot(second.flat(), adjugate1.flat())];
  const [d, c] = [dot(second[0], adjugate2[0]), dot(first.flat(), adjugate2.flat())];
  const [ad, bc] = [times(a, d), times(b, c)];
  return plus(times(bc, plus(bc, times(18n, ad))), times(-27n, ad, ad), times(-4n, b, b, b, d), times(-4n, c, c, c, a));
}

/**
 * Shaking would part a massless lepton and jet that are exactly parallel, and so admit neutrinos of enormous energy.
 * One speed just below light's keeps them together.
 */
function keptTogether(lepton: Particle, jet: Particle): Particle[] {
  const crosses = [
    lepton.px * jet.py - lepton.py * jet.px,
    lepton.py * jet.pz - lepton.pz * jet.py,
    lepton.pz * jet.px - lepton.px * jet.pz,
  ];
  const areParallel = [lepton.mass, jet.mass, ...crosses].every((x) => x === 0);
  return [lepton, jet].map((v) => (areParallel ? { ...v, mass: 2 ** -28 * energyOf(v) } : v));
}

/** MT2W to the last digit of a double, or Infinity. It shares no method and no code with the kernel. */
export function slowMt2w({ lepton, b1, b2, miss, mW }: OneLeptonEvent): number {
  if (lepton.mass > mW) return Infinity;
  const largest = Math.max(mW, ...[lepton, b1, b2, miss].flatMap((v) => Object.values(v).map(Math.abs)));
  const scale = 2 ** (BITS - Math.ceil(Math.log2(largest)));
  const random = randomSource(1);
  const [l, b, c, p] = [...keptTogether(lepton, b1), b2, { ...miss, mass: 0, pz: 0 }].map((v) =>
    toWhole(v, scale, random),
  );
  const w = BigInt(Math.round(mW * scale));

  // Twice l·ν and twice b1·ν. The first stays positive where the lepton is as heavy as the W.
  const lNu = w * w - BigInt(Math.round(lepton.mass * scale)) ** 2n + (1n << BigInt(2 * BITS - 110));
  const lb = l.e * b.e - l.px * b.px - l.py * b.py - l.pz * b.pz;
  const bNu = [-(w * w + b.mass2 + 2n * lb), 1n];
  const [byLepton, byJet] = [linear(l.px, l.py, [lNu]), linear(b.px, b.py, bNu)];
  const eliminate = (ofLepton: bigint, ofJet: bigint): Row =>
    byJet.map((entry, k) => minus(times(ofLepton, entry), times(ofJet, byLepton[k])));
  const divisor2 = (b.e * l.pz - l.e * b.pz) ** 2n;
  const neutrino = conic(
    [-1n, eliminate(l.pz, b.pz)],
    [1n, eliminate(l.e, b.e)],
    [divisor2, linear(1n, 0n, [0n])],
    [divisor2, linear(0n, 1n, [0n])],
  );
  const et2 = c.e * c.e - c.pz * c.pz;
  const boson = conic(
    [et2, linear(0n, 0n, [2n * w])],
    [et2, linear(-1n, 0n, [2n * p.px])],
    [et2, linear(0n, -1n, [2n * p.py])],
    [-1n, linear(-c.px, -c.py, [2n * (c.px * p.px + c.py * p.py) - w * w - c.mass2, 1n])],
  );

  const toMass = (mass2: bigint): number => Math.sqrt(Number(mass2)) / scale;
  const firstLeast = (lNu * b.mass2) / (lb + rootAbove(lb * lb - l.mass2 * b.mass2)) - bNu[0];
  const secondLeast = (w + rootAbove(c.mass2)) ** 2n;
  if (firstLeast >= secondLeast) {
    const point = adjugate(neutrino)[2].map((entry) => [valueAt(entry, firstLeast)]);
    const image = boson.map((row) => dot(row, point));
    if (valueAt(dot(point, image), firstLeast) <= 0n) return toMass(firstLeast);
  }

  const discriminant = pencilDiscriminant(neutrino, boson).slice(0, 9);
  let low = firstLeast > secondLeast ? firstLeast : secondLeast;
  if (valueAt(discriminant, low) < 0n) return toMass(low);
  for (let extra = 0n; extra <= HORIZON_BITS; extra += 12n) {
    const bits = BigInt(2 * BITS) + extra;
    const crossing = firstSignChange(discriminant, low, bits);
    if (crossing !== null) return toMass(crossing);
    low += 1n << bits;
  }
  return Infinity;
}
