import type { FourVector, TransverseMomentum } from "@stransverse/lorentz";
import { type KernelTask, createMt2wProgram } from "@stransverse/simd";
import { W_MASS } from "../pairings/masses";
import { type JetColumns, leastOverJets } from "./jet-choice";
import { type ColumnsOf, type Relative, type RelativeOptions, ofColumns, ofEvent } from "./relative";

export interface Mt2wEvent {
  readonly lepton: FourVector;
  /** The jet that goes with the lepton. */
  readonly b1: FourVector;
  /** The jet that goes with the lost W. */
  readonly b2: FourVector;
  readonly miss: TransverseMomentum;
  /** The default is 80.4, in GeV. */
  readonly mW?: number;
}

let task: KernelTask | undefined;

const MT2W: Relative = {
  particles: ["lepton", "b1", "b2"],
  constants: { mW: W_MASS },
  task: () => (task ??= createMt2wProgram().solve),
};

/**
 * The least mass of two equal parents, if one gave b1 and a W that decayed to the lepton and a neutrino, and the
 * other gave b2 and a W that was lost whole (arXiv:1203.4813). Infinity if no mass will do. Negative masses count
 * as 0, and a NaN or infinite input gives NaN.
 */
export function mt2w(event: Mt2wEvent): number {
  return ofEvent(MT2W, event);
}

/** MT2W for many events, each with the same bits as `mt2w` gives. */
export function mt2wBatch(columns: ColumnsOf<Mt2wEvent>, options: RelativeOptions = {}): Float64Array {
  return ofColumns(MT2W, columns, options);
}

/** Each event's least MT2W over the ordered pairs of jets that CMS tries. NaN for an event without two jets. */
export function leastMt2wBatch(
  columns: ColumnsOf<Omit<Mt2wEvent, "b1" | "b2">> & JetColumns,
  options: RelativeOptions = {},
): Float64Array {
  return leastOverJets(MT2W, columns, options);
}
