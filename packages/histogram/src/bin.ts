import { type ExactSum, canonicalTerms, exactSumOf } from "./exact-sum";

export interface HistogramBin {
  readonly entries: number;
  /** The sum of weights, rounded once. */
  readonly sumW: number;
  /** The sum of squared weights; its root is the statistical uncertainty of `sumW`. */
  readonly sumW2: number;
  /** What rounding left out of `sumW`. With it, no sum depends on the order of filling or adding. */
  readonly restW: readonly number[];
  readonly restW2: readonly number[];
}

/** A bin while it is being filled. */
export interface OpenBin {
  entries: number;
  readonly weights: ExactSum;
  readonly squares: ExactSum;
}

export function openBins(bins: readonly HistogramBin[]): OpenBin {
  return {
    entries: bins.reduce((total, bin) => total + bin.entries, 0),
    weights: exactSumOf(bins.flatMap((bin) => [bin.sumW, ...bin.restW])),
    squares: exactSumOf(bins.flatMap((bin) => [bin.sumW2, ...bin.restW2])),
  };
}

export function closeBin({ entries, weights, squares }: OpenBin): HistogramBin {
  const [sumW = 0, ...restW] = canonicalTerms(weights);
  const [sumW2 = 0, ...restW2] = canonicalTerms(squares);
  return { entries, sumW, sumW2, restW, restW2 };
}

export function addBins(bins: readonly HistogramBin[]): HistogramBin {
  return closeBin(openBins(bins));
}
