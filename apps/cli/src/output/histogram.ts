import { extname } from "node:path";
import type { Histogram } from "@stransverse/histogram";
import { isPicture, pictureOf } from "./picture";
import { isStandardOutput, writeOutput, writeOutputs } from "./sink";

export interface HistogramOutputs {
  /** Files that end in .svg, .pdf or .csv; `-` prints the CSV in place of the drawing. */
  readonly output?: readonly string[];
  readonly log?: boolean;
  readonly title?: string;
}

/** Call it before the work, so that a wrong name costs no time. */
export function checkHistogramOutputs({ output = [], title }: HistogramOutputs): void {
  const wrong = output.find((path) => !isPicture(path) && !["", ".csv"].includes(extname(path).toLowerCase()));
  if (wrong !== undefined) throw new Error(`Cannot write a histogram to ${wrong}. End the name in .svg, .pdf or .csv.`);
  if (title !== undefined && !output.some(isPicture))
    throw new Error("--title is for a picture. Add one, as in -o mt2.svg.");
}

/** Stores the histogram that `make` gives in the files asked for, and draws it on standard output. */
export async function showHistogram(make: () => Promise<Histogram>, outputs: HistogramOutputs): Promise<void> {
  const { output = [], log = false, title } = outputs;
  const [{ histogramToCsv }, { drawTerminal }, { summary }] = await Promise.all([
    import("@stransverse/histogram"),
    import("../draw/terminal"),
    import("../draw/text"),
  ]);
  let drawing = "";
  await writeOutputs(output, async () => {
    const histogram = await make();
    drawing = drawTerminal(histogram, { width: process.stdout.columns || undefined, log });
    const figure = { title, log, caption: summary(histogram, log) };
    return async (path) =>
      isPicture(path) ? pictureOf(path, [{ name: "", histogram }], figure) : histogramToCsv(histogram);
  });
  if (!output.some(isStandardOutput)) await writeOutput(undefined, (sink) => sink.write(drawing));
}
