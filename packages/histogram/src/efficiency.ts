import { addBins } from "./bin";
import { type Histogram, slotsOf } from "./histogram";

export interface CutEfficiency {
  /** `passed / total`; NaN if the total is 0. Negative weights can put it outside 0 to 1. */
  readonly efficiency: number;
  /** One standard deviation, in the normal approximation: 0 where all events pass or all fail. */
  readonly uncertainty: number;
  /** Sums of weights. */
  readonly passed: number;
  readonly total: number;
}

/** The weighted share of events with `value >= threshold`, which must be an edge. NaN values fail the cut. */
export function cutEfficiency(histogram: Histogram, threshold: number): CutEfficiency {
  const edge = histogram.edges.indexOf(threshold);
  if (edge < 0) {
    const nearest = histogram.edges.reduce((a, b) => (Math.abs(b - threshold) < Math.abs(a - threshold) ? b : a));
    throw new RangeError(`A histogram can be cut only at an edge, and ${threshold} is none. The nearest: ${nearest}.`);
  }
  const slots = slotsOf(histogram);
  const pass = addBins(slots.slice(edge + 1, -1));
  const fail = addBins([...slots.slice(0, edge + 1), histogram.nan]);
  const total = addBins([pass, fail]).sumW;
  const efficiency = total === 0 ? NaN : pass.sumW / total;
  // The passing and the failing events are independent samples.
  const spread = Math.hypot((1 - efficiency) * Math.sqrt(pass.sumW2), efficiency * Math.sqrt(fail.sumW2));
  return { efficiency, uncertainty: spread / Math.abs(total), passed: pass.sumW, total };
}
