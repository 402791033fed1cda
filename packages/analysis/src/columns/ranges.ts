// Most checks of a column end here.
import { loops } from "./compiled";

/** Whether every value is from `least` to `most`, which NaN is not. */
export function allWithin(values: Float64Array, least: number, most: number): boolean {
  return loops.firstOutside(values, least, most) < 0;
}

export function allFinite(values: Float64Array): boolean {
  return allWithin(values, -Number.MAX_VALUE, Number.MAX_VALUE);
}
