// Loops that pick rows, and move values between columns.
// Where the data say where a store goes, four values are read first: many processors hold back the loads behind it.
import { type Int, areEightWithin, truth } from "./dialect";

export function gather(values: Float64Array, positions: Int32Array, out: Float64Array): void {
  for (let i = 0; i < out.length; i++) out[i] = values[positions[i]];
}

export function gatherIndexes(values: Int32Array, positions: Int32Array, out: Int32Array): void {
  for (let i = 0; i < out.length; i++) out[i] = values[positions[i]];
}

export function scatter(values: Float64Array, positions: Int32Array, out: Float64Array): void {
  let i = 0;
  for (; i + 3 < values.length; i += 4) {
    const a = positions[i];
    const b = positions[i + 1];
    const c = positions[i + 2];
    const d = positions[i + 3];
    out[a] = values[i];
    out[b] = values[i + 1];
    out[c] = values[i + 2];
    out[d] = values[i + 3];
  }
  for (; i < values.length; i++) out[positions[i]] = values[i];
}

/** Returns how many there are. `out` is as long as the condition. */
export function positionsOfTrue(condition: Float64Array, out: Int32Array): Int {
  let count = 0;
  let i = 0;
  for (; i + 3 < condition.length; i += 4) {
    const second = count + truth(condition[i]);
    const third = second + truth(condition[i + 1]);
    const fourth = third + truth(condition[i + 2]);
    const next = fourth + truth(condition[i + 3]);
    out[count] = i;
    out[second] = i + 1;
    out[third] = i + 2;
    out[fourth] = i + 3;
    count = next;
  }
  for (; i < condition.length; i++) {
    out[count] = i;
    count += truth(condition[i]);
  }
  return count;
}

/** The position of the first value that is NaN or not from `least` to `most`, or −1. */
export function firstOutside(values: Float64Array, least: number, most: number): Int {
  let i = 0;
  while (i + 8 <= values.length && areEightWithin(values, i, least, most)) i += 8;
  for (; i < values.length; i++) if (!(values[i] >= least && values[i] <= most)) return i;
  return -1;
}
