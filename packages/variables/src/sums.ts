import { type FourVector, invariantMass, pairMass } from "@stransverse/lorentz";
import { ColumnChecks, checkKeys } from "./checks";
import { FOUR_VECTOR, type FourVectorColumns } from "./columns";

/** In a sum lighter than this share of its momentum, the rounding of a partial sum would cost four bits of the mass. */
const COLLIMATED = 2 ** -5;

/** For each event, the sum of its four-vector in each of the terms. */
export function sumFourVectorsBatch(
  terms: readonly FourVectorColumns[],
  options: { readonly out?: FourVectorColumns } = {},
): FourVectorColumns {
  checkKeys("options", options, ["out"]);
  if (!(terms?.length > 0)) throw new TypeError("terms must be an array of at least one { mass, px, py, pz }.");
  const checks = new ColumnChecks();
  terms.forEach((term, k) => checks.columns(`terms[${k}]`, term, FOUR_VECTOR));
  return sumInto(checks.outputs("out", FOUR_VECTOR, options.out, options.out), terms);
}

export function sumInto(out: FourVectorColumns, terms: readonly FourVectorColumns[]): FourVectorColumns {
  if (terms.length === 1) copy(out, terms[0]);
  for (let k = 1; k < terms.length; k++) add(out, k === 1 ? terms[0] : out, terms[k]);
  if (terms.length > 2) mendCollimated(out, terms);
  return out;
}

export function fourVectorAt({ mass, px, py, pz }: FourVectorColumns, i: number): FourVector {
  return { mass: mass[i], px: px[i], py: py[i], pz: pz[i] };
}

function copy(out: FourVectorColumns, term: FourVectorColumns): void {
  for (const key of FOUR_VECTOR) out[key].set(term[key]);
  for (let i = 0; i < out.mass.length; i++) if (out.mass[i] < 0) out.mass[i] = 0;
}

function add({ mass, px, py, pz }: FourVectorColumns, a: FourVectorColumns, b: FourVectorColumns): void {
  const { mass: mass1, px: px1, py: py1, pz: pz1 } = a;
  const { mass: mass2, px: px2, py: py2, pz: pz2 } = b;
  for (let i = 0; i < mass.length; i++) {
    const x1 = px1[i];
    const y1 = py1[i];
    const z1 = pz1[i];
    const x2 = px2[i];
    const y2 = py2[i];
    const z2 = pz2[i];
    mass[i] = pairMass(mass1[i], x1, y1, z1, mass2[i], x2, y2, z2);
    px[i] = x1 + x2;
    py[i] = y1 + y2;
    pz[i] = z1 + z2;
  }
}

function mendCollimated({ mass, px, py, pz }: FourVectorColumns, terms: readonly FourVectorColumns[]): void {
  for (let i = 0; i < mass.length; i++) {
    if (mass[i] > COLLIMATED * (Math.abs(px[i]) + Math.abs(py[i]) + Math.abs(pz[i]))) continue;
    mass[i] = massOfEvent(terms, i);
  }
}

function massOfEvent(terms: readonly FourVectorColumns[], i: number): number {
  return invariantMass(terms.map((term) => fourVectorAt(term, i)));
}
