/** 1.5 × 2^52. Numbers of this size have no digits after the point. */
const WHOLE_NUMBERS_ONLY: number = 6755399441055744;

export function nearestWhole(x: number): number {
  return x + WHOLE_NUMBERS_ONLY - WHOLE_NUMBERS_ONLY;
}

/** What rounding takes from the sum of two numbers, the larger first (Dekker). */
export function sumError(larger: number, smaller: number): number {
  return larger - (larger + smaller) + smaller;
}
