export { type Columns, type Event, INPUT_NAMES, toColumns } from "./event";
export { add, energyOf, inputsOf, randomJets, topDecays } from "./four-vectors";
export { type Random, randomSource } from "./random";
export { realDataFolder } from "./real-data";
export { type ReferenceRow, referenceRows } from "./reference";
export { ALL_SAMPLES, HARD_SAMPLES, TYPICAL_SAMPLES, sample } from "./samples";
export { nanoEvents } from "./root/nano-events";
export { type RootBranch, RootOutput, type RootTree, rootFile } from "./root/root-file";
export { awkwardEvents } from "./awkward";
