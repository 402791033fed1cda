export { type Kernel, createKernel } from "./kernel";
export type { Backend, KernelOptions, KernelProgram, KernelTask } from "./program";
