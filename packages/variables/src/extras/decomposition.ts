// The massless MT2 as ρ_T2 θ_T2. Events of extreme size, or with a zero or bad input, go to the functions on one event.
import { rhoT2, thetaT2 } from "@stransverse/analytic";
import { type Mt2Arguments, mt2Batch } from "@stransverse/mt2";
import { INPUT_NAMES, type InputColumns } from "../inputs";
import { type Formula, isOrdinary } from "./formula";

export const rho: Formula = (out, inputs) => {
  for (let i = 0; i < out.length; i++) out[i] = ordinaryRho(inputs, i) || rhoT2(...argumentsAt(inputs, i));
};

export const theta: Formula = (out, inputs) => {
  mt2Batch({ ...inputs, mVis1: 0, mVis2: 0, mInvis1: 0, mInvis2: 0 }, { out });
  divideByRho(out, inputs);
};

const divideByRho: Formula = (out, inputs) => {
  for (let i = 0; i < out.length; i++) {
    const magnitude = ordinaryRho(inputs, i);
    out[i] = magnitude > 0 ? out[i] / magnitude : thetaT2(...argumentsAt(inputs, i));
  }
};

/** √(√(|a||b|) |P|), or 0 for an event that needs more care. */
function ordinaryRho(inputs: InputColumns, i: number): number {
  const a = inputs.px1[i] ** 2 + inputs.py1[i] ** 2;
  const b = inputs.px2[i] ** 2 + inputs.py2[i] ** 2;
  const miss = inputs.pxMiss[i] ** 2 + inputs.pyMiss[i] ** 2;
  const masses = inputs.mVis1[i] + inputs.mVis2[i] + inputs.mInvis1[i] + inputs.mInvis2[i];
  const ordinary = isOrdinary(a) && isOrdinary(b) && isOrdinary(miss) && Number.isFinite(masses);
  return ordinary ? Math.sqrt(Math.sqrt(Math.sqrt(a * b) * miss)) : 0;
}

function argumentsAt(inputs: InputColumns, i: number): Mt2Arguments {
  return INPUT_NAMES.map((name) => inputs[name][i]) as Mt2Arguments;
}
