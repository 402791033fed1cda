import { type HistogramBin, addBins } from "./bin";
import { type Binning, describeEdges, edgesOf, haveSameEdges, slotsFor } from "./edges";
import { type SampleFacts, addFacts } from "./facts";
import { addEvents } from "./sums";

/** Plain data, so that it can pass between threads. Bin i holds `edges[i] <= value < edges[i + 1]`. */
export interface Histogram extends SampleFacts {
  /** What was filled: the title of the axis. */
  readonly label: string;
  readonly edges: readonly number[];
  bins: HistogramBin[];
  underflow: HistogramBin;
  /** Includes values equal to the last edge. Empty if the last bin is open. */
  overflow: HistogramBin;
  /** The values that were NaN. */
  nan: HistogramBin;
}

export function createHistogram(binning: Binning, label = "mt2"): Histogram {
  const edges = edgesOf(binning);
  return { label, edges, ...fromSlots(Array.from({ length: edges.length + 2 }, () => addBins([]))) };
}

/**
 * Adds the values, each with weight 1 unless weights are given. If it throws, nothing was added.
 * Consecutive values with the same number in `groups` are one event group, such as an event and its counter-events:
 * their weights in a bin are added up before they are squared.
 */
export function fillHistogram(
  histogram: Histogram,
  values: ArrayLike<number>,
  weights?: ArrayLike<number>,
  groups?: ArrayLike<number>,
): void {
  if (histogram.normalisation) throw new RangeError("The histogram is normalised already. Fill it before that.");
  const slots = slotsFor(histogram.edges, values);
  Object.assign(histogram, fromSlots(addEvents(slotsOf(histogram), slots, weights, groups)));
}

/** The histogram that filling all their values into one would have given, to the last bit. */
export function addHistograms(histograms: readonly Histogram[]): Histogram {
  if (histograms.length === 0) throw new RangeError("There are no histograms to add. Give at least one.");
  const [{ label, edges }] = histograms;
  for (const other of histograms) checkAlike(histograms[0], other);
  const slots = histograms.map(slotsOf);
  const sums = slots[0].map((_, slot) => addBins(slots.map((bins) => bins[slot])));
  return { label, edges, ...fromSlots(sums), ...addFacts(histograms) };
}

/** Every bin: the underflow, those in range, the overflow, then NaN. */
export function slotsOf({ underflow, bins, overflow, nan }: Histogram): HistogramBin[] {
  return [underflow, ...bins, overflow, nan];
}

export function fromSlots(slots: readonly HistogramBin[]): Pick<Histogram, "underflow" | "bins" | "overflow" | "nan"> {
  const [overflow, nan] = slots.slice(-2);
  return { bins: slots.slice(1, -2), underflow: slots[0], overflow, nan };
}

function checkAlike(first: Histogram, other: Histogram): void {
  if (other.label !== first.label) {
    throw new RangeError(`A histogram of "${other.label}" cannot be added to one of "${first.label}".`);
  }
  if (haveSameEdges(first.edges, other.edges)) return;
  throw new RangeError(
    `Histograms with different edges cannot be added (${describeEdges(first.edges)}; ${describeEdges(other.edges)}). ` +
      "Fill them with the same bins.",
  );
}
