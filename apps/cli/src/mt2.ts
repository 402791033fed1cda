#!/usr/bin/env node
import { needsRestart, restart } from "./address-limit";
import { ClosedPipe } from "./output/sink";
import { SIGNALS } from "./output/temporary";
import { createProgram } from "./program";
import { guardTerminal } from "./terminal";

// Messages are a courtesy: the run goes on if nobody reads them.
process.stderr.on("error", () => {});
guardTerminal();

try {
  await (needsRestart() ? restart(SIGNALS) : createProgram().parseAsync());
} catch (error) {
  // Exiting outright also lets go of an input pipe that is still open.
  if (error instanceof ClosedPipe) process.exit(0);
  process.stderr.write(`mt2: ${error instanceof Error ? error.message : String(error)}\n`, () => process.exit(1));
}
