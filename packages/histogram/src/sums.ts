import { type HistogramBin, closeBin, openBins } from "./bin";
import { type ExactSum, addExactly } from "./exact-sum";

/** Even 2^53 squares of this fit in a double. */
const MAX_WEIGHT = 1e140;
/** Doubles that hold a running sum. Three span 159 bits, so that hardly any term needs more. */
const LEVELS = 3;

/** Exact sums, one for each slot, at nearly the cost of plain ones. */
class SlotSums {
  private readonly levels: Float64Array;
  private readonly spills = new Map<number, ExactSum>();

  constructor(slots: number) {
    this.levels = new Float64Array(LEVELS * slots);
  }

  /** What one level rounds away goes to the next (Knuth's two-sum). */
  add(slot: number, term: number): void {
    const { levels } = this;
    let carry = term;
    for (let at = LEVELS * slot; at < LEVELS * (slot + 1); at++) {
      const part = levels[at];
      const rounded = part + carry;
      const taken = rounded - part;
      levels[at] = rounded;
      carry = part - (rounded - taken) + (carry - taken);
      if (carry === 0) return;
    }
    const spill = this.spills.get(slot) ?? [];
    addExactly(spill, carry);
    this.spills.set(slot, spill);
  }

  addTo(sum: ExactSum, slot: number): void {
    for (let at = LEVELS * slot; at < LEVELS * (slot + 1); at++) addExactly(sum, this.levels[at]);
    for (const term of this.spills.get(slot) ?? []) addExactly(sum, term);
  }
}

/**
 * The bins, with event i added to `bins[slots[i]]`. Consecutive events of one group are not independent,
 * so their weights in a bin are added up before they are squared.
 */
export function addEvents(
  bins: readonly HistogramBin[],
  slots: Uint32Array,
  weights?: ArrayLike<number>,
  groups?: ArrayLike<number>,
): HistogramBin[] {
  checkLength(slots, weights, "weights");
  checkLength(slots, groups, "groups");
  const entries = new Uint32Array(bins.length);
  for (let i = 0; i < slots.length; i++) entries[slots[i]]++;
  const [sums, squares] = [new SlotSums(bins.length), new SlotSums(bins.length)];
  if (weights) addWeights(sums, slots, weights);
  else entries.forEach((count, slot) => sums.add(slot, count));
  if (groups) addGroupSquares(squares, slots, weights ?? new Float64Array(slots.length).fill(1), groups, bins.length);
  else if (weights) for (let i = 0; i < slots.length; i++) squares.add(slots[i], weights[i] * weights[i]);
  else entries.forEach((count, slot) => squares.add(slot, count));
  return bins.map((bin, slot) => {
    if (entries[slot] === 0) return bin;
    const open = openBins([bin]);
    open.entries += entries[slot];
    sums.addTo(open.weights, slot);
    squares.addTo(open.squares, slot);
    return closeBin(open);
  });
}

function addWeights(sums: SlotSums, slots: Uint32Array, weights: ArrayLike<number>): void {
  for (let i = 0; i < slots.length; i++) {
    const weight = weights[i];
    if (typeof weight !== "number" || !(Math.abs(weight) <= MAX_WEIGHT)) {
      throw new RangeError(
        `A weight is ${String(weight)}, but a histogram takes only numbers within ±${MAX_WEIGHT}. ` +
          "Leave that event out, or choose another weight.",
      );
    }
    sums.add(slots[i], weight);
  }
}

function addGroupSquares(
  squares: SlotSums,
  slots: Uint32Array,
  weights: ArrayLike<number>,
  groups: ArrayLike<number>,
  slotCount: number,
): void {
  const inGroup = new Float64Array(slotCount);
  for (let start = 0, i = 0; i < slots.length; i++) {
    inGroup[slots[i]] += weights[i];
    if (i + 1 < slots.length && groups[i + 1] === groups[i]) continue;
    for (; start <= i; start++) {
      const slot = slots[start];
      squares.add(slot, inGroup[slot] * inGroup[slot]);
      inGroup[slot] = 0;
    }
  }
}

function checkLength(slots: Uint32Array, column: ArrayLike<number> | undefined, name: string): void {
  if (!column || column.length === slots.length) return;
  throw new RangeError(`There are ${slots.length} values but ${column.length} ${name}. Give one for each value.`);
}
