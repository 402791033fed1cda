// The loops that move values between columns. None branches on the data: which event passes cannot be predicted.

let wholeNumbers = new Int32Array(0);

/** 0, 1, 2 and so on. Nobody may write to it. */
export function counting(length: number): Int32Array {
  if (wholeNumbers.length < length) wholeNumbers = new Int32Array(2 * length).map((_, i) => i);
  return wholeNumbers.subarray(0, length);
}

/** Four at a time, since the engine checks each array again on every turn of a loop. */
export function gather(values: Float64Array, positions: Int32Array, out: Float64Array): Float64Array {
  let i = 0;
  for (const end = out.length - 3; i < end; i += 4) {
    out[i] = values[positions[i]];
    out[i + 1] = values[positions[i + 1]];
    out[i + 2] = values[positions[i + 2]];
    out[i + 3] = values[positions[i + 3]];
  }
  for (; i < out.length; i++) out[i] = values[positions[i]];
  return out;
}

export function scatter(values: Float64Array, positions: Int32Array, out: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) out[positions[i]] = values[i];
  return out;
}

/** 1 or 0. NaN stands for a value that an event lacks: it is not true, and no comparison with it holds. */
export function truth(x: number): number {
  return +(Math.abs(x) > 0);
}

export function positionsOfTrue(condition: Float64Array, out: Int32Array): Int32Array {
  let count = 0;
  for (let i = 0; i < condition.length; i++) {
    out[count] = i;
    count += truth(condition[i]);
  }
  return out.subarray(0, count);
}

/** Whether every value is from `least` to `most`, which NaN is not. Most checks of a column end here. */
export function allWithin(values: Float64Array, least: number, most: number): boolean {
  // The plus has the engine unbox the limits once, and not on every turn.
  const low = +least;
  const high = +most;
  let i = 0;
  for (const end = values.length - 3; i < end; i += 4) {
    const a = values[i];
    const b = values[i + 1];
    const c = values[i + 2];
    const d = values[i + 3];
    if (!(a >= low && a <= high && b >= low && b <= high && c >= low && c <= high && d >= low && d <= high)) break;
  }
  while (i < values.length && values[i] >= low && values[i] <= high) i++;
  return i === values.length;
}

/** A condition that holds throughout is common, and one that does not soon shows it. */
export function allOnes(condition: Float64Array): boolean {
  return allWithin(condition, 1, 1);
}

export function allFinite(values: Float64Array): boolean {
  return allWithin(values, -Number.MAX_VALUE, Number.MAX_VALUE);
}
