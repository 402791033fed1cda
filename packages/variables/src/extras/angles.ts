import { deltaPhi } from "@stransverse/lorentz";
import { type Formula, isOrdinary } from "./formula";

/** Two angles that differ by less than about this are both computed, since rounding could misorder them. */
const TOO_CLOSE = 2 ** -40;

/** |Δφ| between the two sides. */
export const dphi: Formula = (out, { px1, py1, px2, py2 }) => {
  for (let i = 0; i < out.length; i++) out[i] = separation(px1[i], py1[i], px2[i], py2[i]);
};

/** |Δφ| between the missing momentum and the nearer side. An arc tangent is slow, so the side is found without one. */
export const dphiMiss: Formula = (out, { px1, py1, px2, py2, pxMiss, pyMiss }) => {
  for (let i = 0; i < out.length; i++) {
    const x = pxMiss[i];
    const y = pyMiss[i];
    const sin1 = Math.abs(px1[i] * y - py1[i] * x);
    const cos1 = px1[i] * x + py1[i] * y;
    const sin2 = Math.abs(px2[i] * y - py2[i] * x);
    const cos2 = px2[i] * x + py2[i] * y;
    const size1 = sin1 + Math.abs(cos1);
    const size2 = sin2 + Math.abs(cos2);
    // In proportion to the sine of the first angle less the second.
    const excess = sin1 * cos2 - cos1 * sin2;
    if (Math.abs(excess) > TOO_CLOSE * size1 * size2 && isOrdinary(size1) && isOrdinary(size2)) {
      // Weights of 1 and 0 choose without a branch, which could not be predicted.
      const second = +(excess > 0);
      const first = 1 - second;
      out[i] = separation(first * px1[i] + second * px2[i], first * py1[i] + second * py2[i], x, y);
    } else {
      out[i] = Math.min(separation(px1[i], py1[i], x, y), separation(px2[i], py2[i], x, y));
    }
  }
};

function separation(ax: number, ay: number, bx: number, by: number): number {
  return Math.abs(deltaPhi({ px: ax, py: ay }, { px: bx, py: by }));
}
