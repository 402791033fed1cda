import { type HistogramBin, type OpenBin, addBins, closeBin, openBins } from "./bin";
import { type Binning, edgesOf, edgesReached } from "./edges";
import { addExactly } from "./exact-sum";

/** Even 2^53 squares of this fit in a double. */
const MAX_WEIGHT = 1e140;

/** Plain data, so that it can pass between threads. Bin i holds `edges[i] <= value < edges[i + 1]`. */
export interface Histogram {
  /** What was filled: the title of the axis. */
  readonly label: string;
  readonly edges: readonly number[];
  bins: HistogramBin[];
  underflow: HistogramBin;
  /** Includes values equal to the last edge. */
  overflow: HistogramBin;
  /** The values that were NaN. */
  nan: HistogramBin;
}

export function createHistogram(binning: Binning, label = "mt2"): Histogram {
  const edges = edgesOf(binning);
  return { label, edges, ...fromSlots(Array.from({ length: edges.length + 2 }, () => addBins([]))) };
}

/** Adds the values, each with weight 1 unless weights are given. If it throws, nothing was added. */
export function fillHistogram(histogram: Histogram, values: ArrayLike<number>, weights?: ArrayLike<number>): void {
  if (weights && weights.length !== values.length) {
    throw new RangeError(`There are ${values.length} values but ${weights.length} weights. Give one for each value.`);
  }
  const slots = slotsOf(histogram);
  const open = new Array<OpenBin | undefined>(slots.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const weight = weights ? weights[i] : 1;
    checkEntry(value, weight);
    const slot = Number.isNaN(value) ? slots.length - 1 : edgesReached(histogram.edges, value);
    const bin = (open[slot] ??= openBins([slots[slot]]));
    bin.entries++;
    addExactly(bin.weights, weight);
    addExactly(bin.squares, weight * weight);
  }
  Object.assign(histogram, fromSlots(slots.map((bin, slot) => (open[slot] ? closeBin(open[slot]) : bin))));
}

/** The histogram that filling all their values into one would have given, to the last bit. */
export function addHistograms(histograms: readonly Histogram[]): Histogram {
  if (histograms.length === 0) throw new RangeError("There are no histograms to add. Give at least one.");
  const [{ label, edges }] = histograms;
  for (const other of histograms) checkAlike(histograms[0], other);
  const slots = histograms.map(slotsOf);
  return { label, edges, ...fromSlots(slots[0].map((_, slot) => addBins(slots.map((bins) => bins[slot])))) };
}

/** Every bin: the underflow, those in range, the overflow, then NaN. */
export function slotsOf({ underflow, bins, overflow, nan }: Histogram): HistogramBin[] {
  return [underflow, ...bins, overflow, nan];
}

export function fromSlots(slots: readonly HistogramBin[]): Omit<Histogram, "label" | "edges"> {
  const [overflow, nan] = slots.slice(-2);
  return { bins: slots.slice(1, -2), underflow: slots[0], overflow, nan };
}

function checkEntry(value: unknown, weight: unknown): void {
  if (typeof value !== "number") throw new TypeError(`A histogram takes numbers, but a value is ${String(value)}.`);
  if (typeof weight === "number" && Math.abs(weight) <= MAX_WEIGHT) return;
  throw new RangeError(
    `A weight is ${String(weight)}, but a histogram takes only numbers within ±${MAX_WEIGHT}. ` +
      "Leave that event out, or choose another weight.",
  );
}

function checkAlike(first: Histogram, other: Histogram): void {
  if (other.label !== first.label) {
    throw new RangeError(`A histogram of "${other.label}" cannot be added to one of "${first.label}".`);
  }
  if (other.edges.length === first.edges.length && other.edges.every((edge, i) => edge === first.edges[i])) return;
  const describe = ({ edges }: Histogram): string => `${edges.length - 1} bins from ${edges[0]} to ${edges.at(-1)}`;
  throw new RangeError(
    `Histograms with different edges cannot be added (${describe(first)}; ${describe(other)}). ` +
      "Fill them with the same bins.",
  );
}
