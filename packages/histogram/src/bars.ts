import type { HistogramBin } from "./bin";
import type { Histogram } from "./histogram";

/** A bin as it is drawn. */
export interface Bar {
  readonly low: number;
  /** An open bin is drawn as wide as the one before it. */
  readonly high: number;
  /** NaN where a ratio has no positive denominator. */
  readonly height: number;
  /** The ends of the 68% interval. */
  readonly lower: number;
  readonly upper: number;
}

type Interval = (bin: HistogramBin) => [lower: number, upper: number];

export function normalInterval(relativeUncertainty = 0): Interval {
  return ({ sumW, sumW2 }) => {
    const error = Math.hypot(Math.sqrt(sumW2), relativeUncertainty * sumW);
    return [sumW - error, sumW + error];
  };
}

/** Garwood's central interval of a count, in Wilson and Hilferty's approximation: within 0.02 events. */
export const poissonInterval: Interval = (bin) => {
  const { entries: n, sumW, sumW2 } = bin;
  if (sumW !== n || sumW2 !== n || n === 0) return normalInterval()(bin);
  const quantile = (k: number, sign: number): number => k * (1 - 1 / (9 * k) + sign / (3 * Math.sqrt(k))) ** 3;
  return [quantile(n, -1), quantile(n + 1, 1)];
};

export function barsOf({ edges, bins }: Histogram, interval: Interval): Bar[] {
  return bins.map((bin, i) => {
    const low = edges[i];
    const high = edges[i + 1] < Infinity ? edges[i + 1] : low + (i > 0 ? low - edges[i - 1] : Math.abs(low) || 1);
    const [lower, upper] = interval(bin);
    return { low, high, height: bin.sumW, lower, upper };
  });
}

export function divideBars(bars: readonly Bar[], divisorOf: (bar: Bar, index: number) => number): Bar[] {
  return bars.map((bar, i) => {
    const divisor = divisorOf(bar, i) > 0 ? divisorOf(bar, i) : NaN;
    return { ...bar, height: bar.height / divisor, lower: bar.lower / divisor, upper: bar.upper / divisor };
  });
}
