export { type Kernel, createKernel } from "./kernel";
export type { Backend, KernelOptions, KernelProgram, KernelTask } from "./program";
export { createMomentaProgram } from "./momenta.generated";
export { createPolarProgram } from "./polar.generated";
