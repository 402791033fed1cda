import type { EventFile } from "@stransverse/formats";
import { type ComputeOptions, OPTION_KEYS, isGiven } from "./options";

/** Rises when a result column changes its meaning. */
const RESULT_FORMAT = 1;

/** What a Parquet, Arrow or ROOT table of results records of its making. Equal options give equal text. */
export function resultMetadata(options: ComputeOptions, version: string): Record<string, string> {
  const keys = OPTION_KEYS.filter((key) => isGiven(options, key)).sort();
  return {
    "stransverse.format": String(RESULT_FORMAT),
    "stransverse.version": version,
    "stransverse.options": JSON.stringify(options, keys),
  };
}

export function checkResultFormat(file: EventFile): void {
  const format = file.metadata?.["stransverse.format"];
  if (format === undefined || Number(format) <= RESULT_FORMAT) return;
  throw new Error(
    `${file.name} holds results in format ${format}, and this version reads up to format ${RESULT_FORMAT}. ` +
      "Read it with a newer version of Stransverse.",
  );
}
