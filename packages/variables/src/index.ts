export { type AllowedRegion, type AllowedRegionOptions, allowedRegion } from "./allowed-region";
export type { Candidate, Choice, SidesOptions } from "./candidate";
export { type Hemispheres, hemispheres } from "./hemispheres";
export { MTGEN_MAX_OBJECTS, type MtGenEvent, mtGen } from "./mtgen";
export { type Pairing, type TopEvent, pairedMt2 } from "./pairings";
