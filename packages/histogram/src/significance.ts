import { addBins } from "./bin";
import type { Histogram } from "./histogram";

/** A background known better than this share of its Poisson variance counts as exact; the formula tends to that limit. */
const NEGLIGIBLE_VARIANCE = 1e-16;
/** Below this, seven terms of the series of `deviance` are exact to a double, where the closed form cancels. */
const SERIES_LIMIT = 0.005;

export interface BestCut {
  /** The cut keeps `value >= threshold`. */
  readonly threshold: number;
  /** In standard deviations. */
  readonly significance: number;
  readonly signal: number;
  readonly background: number;
  /** Of the background: its simulation's statistics and any relative uncertainty, in quadrature. */
  readonly uncertainty: number;
}

/** n ln(n / μ) − (n − μ) for n = μ (1 + excess): half the Poisson deviance of a count n where μ is expected. */
function deviance(mu: number, excess: number): number {
  if (Math.abs(excess) >= SERIES_LIMIT) return mu * ((1 + excess) * Math.log1p(excess) - excess);
  let series = 0;
  for (let k = 8; k >= 2; k--) series = 1 / (k * (k - 1)) - excess * series;
  return mu * excess * excess * series;
}

/**
 * The median significance with which s signal events over a background b ± σ would be discovered:
 * Z² = 2 (s + b) ln[(s + b)(b + σ²) / (b² + (s + b) σ²)] − 2 (b² / σ²) ln[1 + σ² s / (b (b + σ²))].
 * NaN unless s ≥ 0 and b > 0.
 */
export function expectedSignificance(s: number, b: number, sigma = 0): number {
  if (!(s >= 0 && b > 0)) return NaN;
  if (sigma * sigma <= NEGLIGIBLE_VARIANCE * b) return Math.sqrt(2 * deviance(b, s / b));
  // The same, as two terms that cannot cancel: σ stands for a control region of τ b events, and both are fitted without signal.
  const tau = b / (sigma * sigma);
  const pull = s / (1 + tau);
  const fitted = b + pull;
  return Math.sqrt(2 * (deviance(fitted, (tau * pull) / fitted) + deviance(tau * fitted, -pull / fitted)));
}

/** Every edge as a cut, from the highest down. Both histograms have the same edges. */
export function scanCuts(signal: Histogram, background: Histogram, relativeUncertainty: number): BestCut[] {
  let [s, b] = [signal.overflow, background.overflow];
  const cuts: BestCut[] = [];
  for (let edge = signal.edges.length - 1; edge >= 0; edge--) {
    if (edge < signal.bins.length) [s, b] = [addBins([s, signal.bins[edge]]), addBins([b, background.bins[edge]])];
    const uncertainty = Math.hypot(Math.sqrt(b.sumW2), relativeUncertainty * b.sumW);
    const significance = expectedSignificance(s.sumW, b.sumW, uncertainty);
    cuts.push({ threshold: signal.edges[edge], significance, signal: s.sumW, background: b.sumW, uncertainty });
  }
  return cuts;
}

/** The lowest of the cuts of highest significance. One that leaves no background cannot be judged, and is passed over. */
export function bestOf(cuts: readonly BestCut[]): BestCut | undefined {
  const judged = cuts.filter(({ significance }) => significance > 0);
  return judged.length > 0 ? judged.reduce((a, b) => (b.significance >= a.significance ? b : a)) : undefined;
}
