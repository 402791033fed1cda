/** Far more than a plot can show; it stops a mistyped number from filling the memory. */
const MAX_BINS = 100_000;
/** Decimal digits that survive the few roundings in an edge. */
const EDGE_DIGITS = 14;

/** Equal bins over a range, or the rising edges of any bins. A last edge of Infinity leaves the last bin open. */
export type Binning =
  { readonly bins: number; readonly min: number; readonly max: number } | { readonly edges: readonly number[] };

export function edgesOf(binning: Binning): number[] {
  const edges = "edges" in binning ? Array.from(binning.edges) : equalEdges(binning.bins, binning.min, binning.max);
  checkBinCount(edges.length - 1);
  edges.forEach((edge, i) => {
    if (!Number.isFinite(edge) && !(edge === Infinity && i === edges.length - 1)) {
      throw new RangeError(`A histogram's edges must be finite, but one is ${edge}. Only the last may be +Infinity.`);
    }
    if (i > 0 && edge <= edges[i - 1]) {
      throw new RangeError(`A histogram's edges must rise, but ${edge} follows ${edges[i - 1]}.`);
    }
  });
  // Adding 0 turns −0 into the 0 that is stored and read back.
  return edges.map((edge) => edge + 0);
}

export function haveSameEdges(first: readonly number[], second: readonly number[]): boolean {
  return first.length === second.length && first.every((edge, i) => edge === second[i]);
}

export function describeEdges(edges: readonly number[]): string {
  return `${edges.length - 1} bins from ${edges[0]} to ${edges.at(-1)}`;
}

/** Where each value belongs: 0 is the underflow, `edges.length` the overflow, and the next NaN. */
export function slotsFor(edges: readonly number[], values: ArrayLike<number>): Uint32Array {
  const bounds = Float64Array.from(edges.at(-1) === Infinity ? edges.slice(0, -1) : edges);
  const last = bounds.length - 1;
  const [first, binsPerUnit] = [bounds[0], last / (bounds[last] - bounds[0])];
  const slots = new Uint32Array(values.length);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (typeof value !== "number") throw new TypeError(`A histogram takes numbers, but a value is ${String(value)}.`);
    // With equal bins the guess is nearly always right, and saves a search whose branches cannot be predicted.
    const guess = ((value - first) * binsPerUnit) | 0;
    if (guess >= 0 && guess < last && bounds[guess] <= value && value < bounds[guess + 1]) slots[i] = guess + 1;
    else slots[i] = Number.isNaN(value) ? edges.length + 1 : edgesReached(bounds, value);
  }
  return slots;
}

/** How many edges are at or below the value. */
function edgesReached(edges: Float64Array, value: number): number {
  let [low, high] = [0, edges.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (edges[middle] <= value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function checkBinCount(bins: number): void {
  if (Number.isInteger(bins) && bins >= 1 && bins <= MAX_BINS) return;
  throw new RangeError(`A histogram needs a whole number of bins from 1 to ${MAX_BINS}, but got ${Math.max(bins, 0)}.`);
}

function equalEdges(bins: number, min: number, max: number): number[] {
  checkBinCount(bins);
  if (!(Number.isFinite(min) && Number.isFinite(max) && min < max)) {
    throw new RangeError(`A histogram's range must be finite and rise, but it runs from ${min} to ${max}.`);
  }
  const scale = Math.max(Math.abs(min), Math.abs(max));
  const inner = (i: number): number => asDecimal(min * ((bins - i) / bins) + max * (i / bins), scale);
  return Array.from({ length: bins + 1 }, (_, i) => (i === 0 ? min : i === bins ? max : inner(i)));
}

/** The edge that the user means is 0.3, not 0.30000000000000004: a value of 0.3 belongs above it. */
function asDecimal(edge: number, scale: number): number {
  const decade = (x: number): number => Math.floor(Math.log10(Math.abs(x)));
  const digits = EDGE_DIGITS - Math.max(decade(scale) - decade(edge), 0);
  return digits >= 1 ? Number(edge.toPrecision(digits)) : 0;
}
