import { readFileSync } from "node:fs";
import { type Histogram, histogramFromCsv } from "@stransverse/histogram";
import { STANDARD_STREAM } from "./inputs";
import { causeOf } from "./system-error";

export function readHistogram(path: string): Histogram {
  const isPiped = path === STANDARD_STREAM;
  try {
    return histogramFromCsv(readFileSync(isPiped ? 0 : path, "utf8"));
  } catch (error) {
    const cause = causeOf(error).replace(/\.$/, "");
    throw new Error(`Cannot read ${isPiped ? "standard input" : path}: ${cause}.`, { cause: error });
  }
}
