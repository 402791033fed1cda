import { pairMass } from "@stransverse/lorentz";
import { mt2Batch } from "@stransverse/mt2";
import { MOMENTUM, workingColumns } from "../columns";
import type { Formula } from "./formula";

const reversedSpace = workingColumns(MOMENTUM);

/** MCT is the mass of the two sides in the transverse plane, with one of them reversed. */
export const mct: Formula = (out, { mVis1, px1, py1, mVis2, px2, py2 }) => {
  for (let i = 0; i < out.length; i++) out[i] = pairMass(mVis1[i], px1[i], py1[i], 0, mVis2[i], -px2[i], -py2[i], 0);
};

/** MCT2 is MT2 with the missing momentum reversed. */
export const mct2: Formula = (out, inputs) => {
  const { pxMiss, pyMiss } = inputs;
  const { px, py } = reversedSpace(out.length);
  for (let i = 0; i < out.length; i++) {
    px[i] = -pxMiss[i];
    py[i] = -pyMiss[i];
  }
  mt2Batch({ ...inputs, pxMiss: px, pyMiss: py }, { out });
};
