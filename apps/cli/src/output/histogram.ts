import { extname, resolve } from "node:path";
import type { Histogram } from "@stransverse/histogram";
import { isPicture, pictureOf } from "./picture";
import { isStandardOutput, writeOutput, writeOutputs } from "./sink";

export interface HistogramOutputs {
  /** Files that end in .svg, .pdf, .root or .csv; `-` prints the CSV in place of the drawing. */
  readonly output?: readonly string[];
  readonly cutFlowCsv?: string;
  readonly log?: boolean;
  readonly title?: string;
}

const isRoot = (path: string): boolean => extname(path).toLowerCase() === ".root";
const isCsv = (path: string): boolean => ["", ".csv"].includes(extname(path).toLowerCase());

export function outputPaths({ output = [], cutFlowCsv }: HistogramOutputs): string[] {
  return cutFlowCsv === undefined ? [...output] : [...output, cutFlowCsv];
}

/** Call it before the work, so that a wrong name costs no time. */
export function checkHistogramOutputs({ output = [], cutFlowCsv, title }: HistogramOutputs): void {
  const wrong = output.find((path) => !isPicture(path) && !isRoot(path) && !isCsv(path));
  if (wrong !== undefined) {
    throw new Error(`Cannot write a histogram to ${wrong}. End the name in .svg, .pdf, .root or .csv.`);
  }
  if (title !== undefined && output.every(isCsv))
    throw new Error("--title is for a picture. Add one, as in -o mt2.svg.");
  if (cutFlowCsv === undefined) return;
  if (!isCsv(cutFlowCsv)) throw new Error(`The cut flow is CSV. End ${cutFlowCsv} in .csv.`);
  const placeOf = (path: string): string => (isStandardOutput(path) ? "" : resolve(path));
  if (output.map(placeOf).includes(placeOf(cutFlowCsv))) {
    throw new Error(`The histogram and the cut flow cannot both go to ${cutFlowCsv}. Give each a file of its own.`);
  }
}

/** Stores the histogram that `make` gives in the files asked for, and draws it on standard output. */
export async function showHistogram(make: () => Promise<Histogram>, outputs: HistogramOutputs): Promise<void> {
  const { cutFlowCsv, log = false, title } = outputs;
  const [{ histogramToCsv }, { drawTerminal }, { drawYields }, { summary }] = await Promise.all([
    import("@stransverse/histogram"),
    import("../draw/terminal"),
    import("../draw/cut-flow"),
    import("../draw/text"),
  ]);
  const paths = outputPaths(outputs);
  let drawing = "";
  await writeOutputs(paths, async () => {
    const histogram = await make();
    drawing = drawTerminal(histogram, { width: process.stdout.columns || undefined, log }) + drawYields(histogram);
    return async (path) => {
      if (path === cutFlowCsv) return (await import("./cut-flow")).cutFlowCsv(histogram);
      if (isRoot(path)) return (await import("@stransverse/formats")).histogramToRoot(histogram, { title });
      if (!isPicture(path)) return histogramToCsv(histogram);
      return pictureOf(path, [{ name: "", histogram }], { title, log, caption: summary(histogram, log) });
    };
  });
  if (!paths.some(isStandardOutput)) await writeOutput(undefined, (sink) => sink.write(drawing));
}
