export { type AllowedRegion, type AllowedRegionOptions, allowedRegion } from "./allowed-region";
export type { Candidate, Choice, ChoiceColumns, SidesColumns, SidesOptions } from "./choice";
export type { FourVectorColumns, FourVectorLists, MomentumColumns } from "./columns";
export { type Extra, type ExtraOptions, extraBatch } from "./extras/extras";
export { type HemisphereColumns, type Hemispheres, hemispheres, hemispheresBatch } from "./hemispheres";
export { leastMt2Batch } from "./least";
export { type MtGenColumns, type MtGenEvent, mtGen, mtGenBatch } from "./mtgen";
export type { Pairing } from "./pairings/list";
export { type TopColumns, type TopEvent, pairedMt2, pairedMt2Batch } from "./pairings/paired-mt2";
export type { JetColumns } from "./relatives/jet-choice";
export {
  type MctCorrectedEvent,
  type MctEvent,
  mctCorrected,
  mctCorrectedBatch,
  mctPerpendicular,
  mctPerpendicularBatch,
} from "./relatives/mct";
export { type Mt2wEvent, leastMt2wBatch, mt2w, mt2wBatch } from "./relatives/mt2w";
export type { ColumnsOf, RelativeOptions } from "./relatives/relative";
export {
  TOP_DECAY_DEFAULTS,
  type TopnessEvent,
  leastModifiedTopnessBatch,
  modifiedTopness,
  modifiedTopnessBatch,
} from "./relatives/topness";
export { MTGEN_MAX_OBJECTS } from "./split-search";
export { sumFourVectorsBatch } from "./sums";
