import { basename, extname } from "node:path";
import type { Sample } from "@stransverse/histogram";
import type { FigureOptions } from "@stransverse/plot";
import { Command } from "commander";
import { collect, once, parseNumber, parsePositive, parseRange } from "../arguments";
import { expandInputs } from "../expand-inputs";
import { rethrowWithFlags, warn } from "../histogram-wording";
import { isPicture, pictureOf } from "../output/picture";
import { refuseOverwritingInputs } from "../output/same-file";
import { writeOutput, writeOutputs } from "../output/sink";

interface Flags extends Omit<FigureOptions, "labels" | "luminosity"> {
  readonly output?: readonly string[];
  readonly signal?: readonly string[];
  readonly data?: string;
  readonly legend?: readonly string[];
  readonly label?: readonly string[];
  readonly lumi?: number;
  readonly quiet?: boolean;
}

const EXAMPLES = `
Text may hold _{sub}, ^{super}, #it{italic}, #bf{bold}, #bar{t}, #tilde{q} and Greek letters such as #chi.

Examples:
  mt2 plot top.csv sleptons.csv --unit-area -o shapes.svg
  mt2 plot top.csv ww.csv --stack --signal sleptons.csv --data data.csv --ratio --log --best-cut -o mt2.pdf`;

/** The files' names without their extension, and with their folder where only that tells them apart. */
function defaultNames(paths: readonly string[]): string[] {
  const whole = paths.map((path) => path.slice(0, path.length - extname(path).length));
  const short = whole.map((path) => basename(path));
  return short.map((name, i) => (short.indexOf(name) === short.lastIndexOf(name) ? name : whole[i]));
}

async function readSamples(files: readonly string[], { signal = [], data, legend = [] }: Flags): Promise<Sample[]> {
  const inputs = [
    ...files.map((path) => ({ path, role: "background" as const })),
    ...signal.map((path) => ({ path, role: "signal" as const })),
    ...(data === undefined ? [] : [{ path: data, role: "data" as const }]),
  ];
  if (legend.length > inputs.length) {
    throw new Error(`--legend gives ${legend.length} names, which is more than the files. Give one for each file.`);
  }
  const names = defaultNames(inputs.map(({ path }) => path));
  const { readHistogram } = await import("../stored-histogram");
  const samples: Sample[] = [];
  for (const [i, { path, role }] of inputs.entries()) {
    const histogram = await readHistogram(path);
    if (histogram.pending)
      throw new Error(`${path} is a shard that is not yet normalised. Plot what \`mt2 merge\` gives.`);
    samples.push({ name: legend[i] ?? names[i], role, histogram });
  }
  return samples;
}

async function plot(args: string[], flags: Flags): Promise<void> {
  const { output = [], signal = [], data, label: labels, lumi, quiet } = flags;
  const wrong = output.find((path) => !isPicture(path));
  if (wrong !== undefined) throw new Error(`Cannot draw to ${wrong}. End the name in .svg or .pdf.`);
  const named = [...signal, ...(data === undefined ? [] : [data])];
  if (args.length + named.length === 0 && process.stdin.isTTY) {
    throw new Error("Name a stored histogram. `mt2 hist -o FILE.csv` writes one.");
  }
  const files = args.length > 0 || named.length === 0 ? await expandInputs(args) : [];
  for (const path of [...output, undefined]) refuseOverwritingInputs(path, [...args, ...files, ...named]);
  const samples = await readSamples(files, flags);
  const options: FigureOptions = { ...flags, labels, luminosity: lumi };
  const [{ compareSamples }, { drawComparison }] = await Promise.all([
    import("@stransverse/histogram"),
    import("../draw/comparison"),
  ]);
  const comparison = compareSamples(samples, options);
  if (lumi !== undefined && lumi !== (comparison.luminosity ?? lumi)) {
    throw new Error(
      `The files are normalised to ${comparison.luminosity} fb⁻¹, and here --lumi only prints. Give --lumi ${lumi} to \`mt2 hist\`.`,
    );
  }
  await writeOutputs(output, async () => (path) => pictureOf(path, samples, options));
  const drawing = drawComparison(samples, comparison, { ...options, width: process.stdout.columns || undefined });
  if (!quiet) await writeOutput(undefined, (sink) => sink.write(drawing));
  warn(comparison.warnings);
}

export function plotCommand(): Command {
  const text = once(String);
  return new Command("plot")
    .summary("draw stored histograms together, in the terminal and as SVG or PDF")
    .description("Draws the histograms that `mt2 hist -o FILE.csv` stored: overlaid, or as signals over backgrounds.")
    .argument("[files...]", "histograms to overlay, or the backgrounds; @list.txt names one a line")
    .optionsGroup("Samples:")
    .option("--stack", "stack the backgrounds, the first on top, with their uncertainty band")
    .option("--signal <file>", "a signal, drawn as a line; may be repeated", collect)
    .option("--data <file>", "the data, drawn as points", text)
    .option("--ratio", "add a panel with the ratio to the stack, or else to the first file")
    .option("--unit-area", "scale each sample, or the whole stack, so that its bins add up to 1")
    .option("--per-width", "divide each bin by its width")
    .option("--best-cut", "find the cut of highest expected significance for each signal")
    .option("--background-uncertainty <share>", "such as 0.2, for the band and the significance", once(parseNumber))
    .optionsGroup("Axes:")
    .option("--log", "draw on a logarithmic scale")
    .option("--x-range <min:max>", "the range of the horizontal axis", once(parseRange))
    .option("--y-range <min:max>", "the range of the vertical axis", once(parseRange))
    .option("--ratio-range <min:max>", "the range of the ratio panel", once(parseRange))
    .optionsGroup("Text:")
    .option(
      "--legend <name>",
      "repeat it for the files, then the signals, then the data (default: file names)",
      collect,
    )
    .option("--title <text>", "above the frame", text)
    .option("--label <text>", "a line inside the frame; may be repeated", collect)
    .option("--x-label <text>", "the title of the horizontal axis", text)
    .option("--y-label <text>", "the title of the vertical axis", text)
    .option("--ratio-label <text>", "the title of the ratio panel", text)
    .option("--lumi <fb>", "the luminosity to print, in 1/fb; it scales nothing", once(parsePositive))
    .option("--energy <TeV>", "the collision energy to print", once(parsePositive))
    .optionsGroup("Output:")
    .option("-o, --output <file>", "also write an .svg or .pdf file; may be repeated", collect)
    .option("-q, --quiet", "draw nothing in the terminal")
    .addHelpText("after", EXAMPLES)
    .action((args: string[], flags: Flags) => plot(args, flags).catch(rethrowWithFlags));
}
