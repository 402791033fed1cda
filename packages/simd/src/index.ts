export { type Kernel, createKernel } from "./kernel";
export type { Backend, KernelOptions, KernelProgram, KernelTask } from "./program";
export { createMomentaProgram } from "./momenta.generated";
export { createPairProgram } from "./pair.generated";
export { createPolarProgram } from "./polar.generated";
export { createMctProgram } from "./mct.generated";
export { createMt2wProgram } from "./mt2w.generated";
export { createTopnessProgram } from "./topness.generated";
