import { availableParallelism } from "node:os";

/** Bytes of bytecode that a function runs before it is optimised: about four times the engine's own choice. */
const INTERRUPT_BUDGET = 500_000;

/**
 * Node 20 also optimises the code between the loops, which takes a third of a second for each thread and saves less.
 * That pays only where a core is idle. Later engines have a cheap compiler for such code, and no such flag.
 */
export function tuneEngineFor(threads: number): void {
  if (threads < availableParallelism() || !process.versions.v8.startsWith("11.3.")) return;
  process.getBuiltinModule("node:v8").setFlagsFromString(`--interrupt-budget=${INTERRUPT_BUDGET}`);
}
