import type { InputColumns } from "../inputs";

/** A list of pT for each event: event i has the values from `offsets[i]` up to `offsets[i + 1]`. */
export interface PtLists {
  readonly values: Float64Array;
  readonly offsets: Uint32Array;
}

/** Writes a value for each event. `pts` belong to the objects that went into the sides, where these are sums. */
export type Formula = (out: Float64Array, inputs: InputColumns, pts?: PtLists) => void;

/** Four numbers within this factor of 1 can be multiplied with no overflow or underflow. */
const ORDINARY = 2 ** 200;

export function isOrdinary(value: number): boolean {
  return value < ORDINARY && value * ORDINARY > 1;
}
