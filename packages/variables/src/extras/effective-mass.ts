// H_T, M_eff and their geometric means. Events of extreme size, or with a zero or bad pT, go to the functions on one event.
import { effectiveMass, geometricEffectiveMass, geometricHt } from "@stransverse/analytic";
import { transverseEnergy } from "@stransverse/lorentz";
import { workingColumn } from "../columns";
import type { InputColumns } from "../inputs";
import { type Formula, type PtLists, isOrdinary } from "./formula";

const valueSpace = workingColumn<Float64Array>(Float64Array);
const offsetSpace = workingColumn<Uint32Array>(Uint32Array);

/** The sum of the pT, with the missing momentum counted `invisibles` times. */
export function ptSum(invisibles: 0 | 1): Formula {
  return (out, inputs, pts = ptsOfSides(inputs)) => {
    const { values, offsets } = pts;
    const { pxMiss, pyMiss } = inputs;
    for (let i = 0; i < out.length; i++) {
      const miss = invisibles > 0 ? pt(pxMiss[i], pyMiss[i]) : 0;
      let sum = 0;
      let negative = false;
      for (let k = offsets[i]; k < offsets[i + 1]; k++) {
        sum += values[k];
        negative ||= values[k] < 0;
      }
      out[i] = sum + miss;
      if (negative || !Number.isFinite(out[i])) out[i] = effectiveMass(listAt(pts, i), miss);
    }
  };
}

/** The geometric mean of the pT, with the missing momentum counted `invisibles` times. */
export function ptMean(invisibles: 0 | 1 | 2): Formula {
  return (out, inputs, pts = ptsOfSides(inputs)) => {
    const { values, offsets } = pts;
    const { pxMiss, pyMiss } = inputs;
    for (let i = 0; i < out.length; i++) {
      const miss = invisibles > 0 ? pt(pxMiss[i], pyMiss[i]) : 1;
      let product = invisibles === 2 ? miss * miss : miss;
      for (let k = offsets[i]; k < offsets[i + 1] && isOrdinary(product); k++) product *= values[k];
      const factors = offsets[i + 1] - offsets[i] + invisibles;
      if (isOrdinary(product)) out[i] = root(product, factors);
      else if (invisibles === 0) out[i] = geometricHt(listAt(pts, i));
      else out[i] = geometricEffectiveMass(listAt(pts, i), miss, { invisibles });
    }
  };
}

/** Two sides give the degrees 2 to 4, whose roots are several times quicker than a power. */
function root(x: number, degree: number): number {
  if (degree === 2) return Math.sqrt(x);
  if (degree === 3) return Math.cbrt(x);
  return degree === 4 ? Math.sqrt(Math.sqrt(x)) : x ** (1 / degree);
}

function pt(px: number, py: number): number {
  return transverseEnergy({ mass: 0, px, py });
}

function ptsOfSides({ px1, py1, px2, py2 }: InputColumns): PtLists {
  const values = valueSpace(2 * px1.length);
  const offsets = offsetSpace(px1.length + 1);
  for (let i = 0; i < px1.length; i++) {
    values[2 * i] = pt(px1[i], py1[i]);
    values[2 * i + 1] = pt(px2[i], py2[i]);
    offsets[i + 1] = 2 * i + 2;
  }
  return { values, offsets };
}

function listAt({ values, offsets }: PtLists, i: number): number[] {
  return [...values.subarray(offsets[i], offsets[i + 1])];
}
