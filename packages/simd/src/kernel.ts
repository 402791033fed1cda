import { createMt2Program } from "./mt2.generated";
import type { Backend } from "./program";

/** The ten numbers in the order of the arguments of `mt2`. */
type SolveEvent = (
  mVis1: number,
  px1: number,
  py1: number,
  mVis2: number,
  px2: number,
  py2: number,
  pxMiss: number,
  pyMiss: number,
  mInvis1: number,
  mInvis2: number,
) => number;

/**
 * The fast path of MT2 on buffers of its own. A result is either right to 1e-12 or NaN, which marks
 * an event that needs a slower method. Both backends give the same bits.
 */
export interface Kernel {
  readonly backend: Backend;
  /** Ten columns, in the order of the arguments of `mt2`. All columns are as long as `results`. */
  readonly inputs: readonly Float64Array[];
  readonly thresholds: Float64Array;
  readonly results: Float64Array;
  /** Writes MT2 for the first `count` events. Returns whether it solved them all. */
  solve(count: number): boolean;
  /** MT2 of one event, or NaN. It leaves the columns alone. */
  readonly solveEvent: SolveEvent;
  /** Writes 1 where MT2 is above the event's threshold and 0 where it is not. Returns whether it decided them all. */
  exceeds(count: number): boolean;
}

/** A kernel on WebAssembly SIMD, or in plain JavaScript where that is missing or `backend` is "scalar". */
export function createKernel(options: { readonly backend?: "scalar" } = {}): Kernel {
  const { backend, solve, exceeds } = createMt2Program(options);
  return {
    backend,
    inputs: solve.inputs,
    thresholds: exceeds.inputs[solve.inputs.length],
    results: solve.outputs[0],
    solve: solve.run,
    solveEvent: solve.runEvent,
    exceeds: exceeds.run,
  };
}
