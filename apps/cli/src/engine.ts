import { setFlagsFromString } from "node:v8";

/** Bytes of bytecode that a function runs before it is optimised: about four times the engine's own choice. */
const INTERRUPT_BUDGET = 500_000;

/**
 * Node 20 also optimises the code between the loops, which gains nothing and takes a third of a second on each thread.
 * That time is lost wherever no core is idle. Later engines have a cheap compiler for such code, and no such flag.
 */
export function optimiseOnlyLoops(): void {
  if (process.versions.v8.startsWith("11.3.")) setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET}`);
}
