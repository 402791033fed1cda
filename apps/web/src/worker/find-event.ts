import { type ComputeOptions, computeEvents } from "@stransverse/analysis";
import type { EventFile } from "@stransverse/formats";
import { type EventInputs, INPUT_NAMES } from "../event/event-inputs";
import { numbersOf } from "./values";

/** Reads the file up to the first event of the bin: keeping the inputs of all would take five times the memory. */
export async function findEvent(
  file: EventFile,
  options: ComputeOptions,
  low: number,
  high: number,
): Promise<EventInputs> {
  const whereSteps = [`mt2 >= ${low}`, ...(high < Infinity ? [`mt2 < ${high}`] : [])];
  const computation = computeEvents(file, { ...options, whereSteps, extra: ["inputs"] });
  for await (const batch of computation.batches) {
    if (batch.length > 0)
      return INPUT_NAMES.map((name) => numbersOf(name, computation, batch)?.[0]) as unknown as EventInputs;
  }
  throw new Error(`${file.name} has no event in this bin.`);
}
