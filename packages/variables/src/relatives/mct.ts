import type { FourVector, TransverseMomentum } from "@stransverse/lorentz";
import { createMctProgram } from "@stransverse/simd";
import { type ColumnsOf, type Relative, type RelativeOptions, ofColumns, ofEvent } from "./relative";

export interface MctEvent {
  readonly vis1: FourVector;
  readonly vis2: FourVector;
  /** The sum of whatever else the two parents gave that is seen. */
  readonly downstream?: FourVector;
  readonly miss: TransverseMomentum;
}

export interface MctCorrectedEvent extends MctEvent {
  /** The collider's energy, in the units of the momenta. */
  readonly sqrtS: number;
}

let program: ReturnType<typeof createMctProgram> | undefined;

const CORRECTED: Relative = {
  particles: ["vis1", "vis2", "downstream"],
  optional: "downstream",
  constants: { sqrtS: undefined },
  task: () => (program ??= createMctProgram()).corrected,
};

const PERPENDICULAR: Relative = {
  particles: ["vis1", "vis2", "downstream"],
  optional: "downstream",
  constants: {},
  task: () => (program ??= createMctProgram()).perpendicular,
};

/**
 * The least MCT over the boosts that could undo the recoil against the upstream momentum (arXiv:0910.0174).
 * Negative masses count as 0. A NaN or infinite input, or a `sqrtS` that is not positive, gives NaN.
 */
export function mctCorrected(event: MctCorrectedEvent): number {
  return ofEvent(CORRECTED, event);
}

/** The corrected MCT of many events, each with the same bits as `mctCorrected` gives. */
export function mctCorrectedBatch(columns: ColumnsOf<MctCorrectedEvent>, options: RelativeOptions = {}): Float64Array {
  return ofColumns(CORRECTED, columns, options);
}

/**
 * The least MCT over all boosts along the upstream momentum, and MCT itself if there is no such momentum.
 * Negative masses count as 0, and a NaN or infinite input gives NaN.
 */
export function mctPerpendicular(event: MctEvent): number {
  return ofEvent(PERPENDICULAR, event);
}

/** The perpendicular MCT of many events, each with the same bits as `mctPerpendicular` gives. */
export function mctPerpendicularBatch(columns: ColumnsOf<MctEvent>, options: RelativeOptions = {}): Float64Array {
  return ofColumns(PERPENDICULAR, columns, options);
}
