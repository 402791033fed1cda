import type { FourVector, TransverseMomentum } from "@stransverse/lorentz";
import { type KernelTask, createTopnessProgram } from "@stransverse/simd";
import { W_MASS } from "../pairings/masses";
import { type JetColumns, leastOverJets } from "./jet-choice";
import { type ColumnsOf, type Relative, type RelativeOptions, ofColumns, ofEvent } from "./relative";

/** The defaults of the constants are in GeV. */
export interface TopnessEvent {
  readonly lepton: FourVector;
  /** The jet that goes with the lost W. */
  readonly b: FourVector;
  readonly miss: TransverseMomentum;
  /** The default is 80.4. */
  readonly mW?: number;
  /** The default is 172. */
  readonly mTop?: number;
  /** The resolution that weighs the W's term. The default is 5. */
  readonly widthW?: number;
  /** The resolution that weighs the top's term. The default is 15. */
  readonly widthTop?: number;
}

/** The constants of MT2W and topness where none are given, in GeV. */
export const TOP_DECAY_DEFAULTS: Readonly<Record<"mW" | "mTop" | "widthW" | "widthTop", number>> = {
  mW: W_MASS,
  mTop: 172,
  widthW: 5,
  widthTop: 15,
};

let task: KernelTask | undefined;

const TOPNESS: Relative = {
  particles: ["lepton", "b"],
  constants: TOP_DECAY_DEFAULTS,
  task: () => (task ??= createTopnessProgram().solve),
};

/**
 * ln S, where S measures how badly the event fits a top pair that lost a lepton (arXiv:1612.03877). -Infinity if it
 * fits exactly. Negative masses count as 0. A NaN or infinite input, or a width that is not positive, gives NaN.
 */
export function modifiedTopness(event: TopnessEvent): number {
  return ofEvent(TOPNESS, event);
}

/** The modified topness of many events, each with the same bits as `modifiedTopness` gives. */
export function modifiedTopnessBatch(columns: ColumnsOf<TopnessEvent>, options: RelativeOptions = {}): Float64Array {
  return ofColumns(TOPNESS, columns, options);
}

/** Each event's least modified topness over the jets that CMS tries. NaN for an event without a jet. */
export function leastModifiedTopnessBatch(
  columns: ColumnsOf<Omit<TopnessEvent, "b">> & JetColumns,
  options: RelativeOptions = {},
): Float64Array {
  return leastOverJets(TOPNESS, columns, options);
}
