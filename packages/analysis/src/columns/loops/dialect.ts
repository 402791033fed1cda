// The loops of this folder are both TypeScript and AssemblyScript, and assembly/dialect.ts gives this file its other meaning.
// They take numbers and typed arrays, allocate nothing, and must stay within their arrays: compiled, nothing checks that.

/** A 32-bit integer. So is a variable that starts as one, such as `let i = 0`. */
export type Int = number;

/** 1 or 0, without a branch: which event passes cannot be predicted. */
export function bit(condition: boolean): Int {
  return +condition;
}

/** 1 or 0. NaN stands for a value that an event lacks: it is not true, and no comparison with it holds. */
export function truth(x: number): Int {
  return +(Math.abs(x) > 0);
}

/** Compiled, this compares two values at a time. */
export function areEightWithin(values: Float64Array, first: Int, least: number, most: number): boolean {
  for (let i = first; i < first + 8; i++) if (!(values[i] >= least && values[i] <= most)) return false;
  return true;
}
