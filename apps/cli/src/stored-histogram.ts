import { readFileSync } from "node:fs";
import { histogramFromRoot } from "@stransverse/formats";
import { type Histogram, histogramFromCsv } from "@stransverse/histogram";
import { STANDARD_STREAM, inputSize, inputSource } from "./inputs";
import { causeOf } from "./system-error";

const CSV_TITLE = "# stransverse histogram";
/** Reaches past a byte order mark. */
const TITLE_BYTES = CSV_TITLE.length + 3;

/** Undefined for any other file, of which only the start is read. A pipe is taken to hold CSV. */
export async function findHistogram(path: string): Promise<Histogram | undefined> {
  const size = inputSize(path);
  if (size !== undefined) {
    const source = await inputSource(path);
    const start = await source.slice?.(0, Math.min(size, TITLE_BYTES));
    if (!new TextDecoder().decode(start).startsWith(CSV_TITLE)) return histogramFromRoot(source);
  }
  const isPiped = path === STANDARD_STREAM;
  try {
    return histogramFromCsv(readFileSync(isPiped ? 0 : path, "utf8"));
  } catch (error) {
    const cause = causeOf(error).replace(/\.$/, "");
    throw new Error(`Cannot read ${isPiped ? "standard input" : path}: ${cause}.`, { cause: error });
  }
}

export async function readHistogram(path: string): Promise<Histogram> {
  const histogram = await findHistogram(path);
  if (histogram) return histogram;
  throw new Error(`${path} is not a stored histogram. \`mt2 hist -o FILE.csv\` writes one.`);
}
