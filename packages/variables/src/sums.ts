import { type FourVector, invariantMass, pairMass } from "@stransverse/lorentz";
import { type KernelTask, createPairProgram } from "@stransverse/simd";
import { ColumnChecks, checkKeys } from "./checks";
import { FOUR_VECTOR, type FourVectorColumns } from "./columns";

/** In a sum lighter than this share of its momentum, the rounding of a partial sum would cost four bits of the mass. */
const COLLIMATED = 2 ** -5;

let program: ReturnType<typeof createPairProgram> | undefined;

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

function add(out: FourVectorColumns, a: FourVectorColumns, b: FourVectorColumns): void {
  const { sum } = (program ??= createPairProgram());
  const terms = [a, b].flatMap((term) => FOUR_VECTOR.map((key) => term[key]));
  const capacity = sum.outputs[0].length;
  for (let start = 0; start < out.mass.length; start += capacity) {
    const count = Math.min(capacity, out.mass.length - start);
    terms.forEach((values, k) => sum.inputs[k].set(values.subarray(start, start + count)));
    if (!sum.run(count)) finishMasses(sum, count);
    FOUR_VECTOR.forEach((key, k) => out[key].set(sum.outputs[k].subarray(0, count), start));
  }
}

/** The kernel leaves NaN for a pair that is collimated, or of an extreme scale. */
function finishMasses({ inputs, outputs: [mass] }: KernelTask, count: number): void {
  const [m1, px1, py1, pz1, m2, px2, py2, pz2] = inputs;
  for (let i = 0; i < count; i++) {
    if (Number.isNaN(mass[i])) mass[i] = pairMass(m1[i], px1[i], py1[i], pz1[i], m2[i], px2[i], py2[i], pz2[i]);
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
