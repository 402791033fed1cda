import type { Binning, ComputeOptions } from "@stransverse/analysis";
import { Command, Option } from "commander";
import { collect, once, parseCount, parseList, parseNumber, parseRange } from "../arguments";
import { type HistogramOutputs, checkHistogramOutputs, showHistogram } from "../output/histogram";
import { refuseOverwritingInputs } from "../output/same-file";
import { type Results, openResults } from "../run/results";
import { withUnread } from "../run/unread";
import { type Inputs, shardOption, sharded } from "../shards/sharded";
import { type RunFlags, addEventOptions } from "./event-options";

interface Flags extends ComputeOptions, RunFlags, HistogramOutputs {
  readonly column?: string;
  readonly bins?: number;
  readonly range?: readonly [min: number, max: number];
  readonly edges?: readonly number[];
}

/** Fits a terminal of 24 lines with its heading, and divides the usual round ranges. */
const BINS_IN_RANGE = 20;
const IN_GEV = /^(mt2|mct2?|mt2_perp|rho_t2|ht(_geom)?|meff(_geom2?)?)(_chi\w+)?$/;

const EXAMPLES = `
Examples:
  mt2 hist nano.root --visible leptons --range 0:150 --bins 30 -o mt2.svg
  mt2 hist results.parquet --column mt2_chi100 --log`;

function binningOf({ bins, range, edges }: Flags): Binning | number | undefined {
  if (edges) return { edges };
  return range ? { bins: bins ?? BINS_IN_RANGE, min: range[0], max: range[1] } : bins;
}

async function hist(args: string[], flags: Flags, { paths }: Inputs): Promise<Results> {
  const { output, log, title, column = "mt2", bins, range, edges, jobs, quiet, skipUnreadable, ...options } = flags;
  checkHistogramOutputs({ output, title });
  for (const path of [...(output ?? []), undefined]) refuseOverwritingInputs(path, [...args, ...paths]);
  const results: Results = await openResults(paths, options, { jobs, quiet, skipUnreadable, column });
  const { fillFromChunks } = await import("../run/fill");
  const label = IN_GEV.test(column) ? `${column} [GeV]` : column;
  await showHistogram(
    async () =>
      withUnread(await fillFromChunks(results.chunks, binningOf({ bins, range, edges }), label), results.unread()),
    {
      output,
      log,
      title,
    },
  );
  results.summarise();
  return results;
}

export function histCommand(): Command {
  const edges = new Option("--edges <numbers>", "uneven bins, such as 0,50,100,200,400");
  const command = new Command("hist")
    .summary("a histogram of MT2, in the terminal and as SVG, PDF or CSV")
    .description("Draws a weighted histogram of MT2, from files of events or from tables that `mt2 compute` wrote.")
    .argument("[files...]", "files of events or results; @list.txt names one a line; - or none reads standard input")
    .optionsGroup("Histogram:")
    .option("--column <name>", "what to fill it with: a result, a column or an expression (default: mt2)", once(String))
    .option("--bins <count>", "the number of bins", once(parseCount))
    .option("--range <min:max>", "their range, such as 0:200 (default: fitted to the first values)", once(parseRange))
    .addOption(edges.argParser(parseList(parseNumber)).conflicts(["bins", "range"]))
    .option("--log", "draw on a logarithmic scale")
    .option("--title <text>", "the title of the picture", once(String))
    .option(
      "-o, --output <file>",
      "also write an .svg, .pdf, .root or .csv file; may be repeated; - prints the CSV",
      collect,
    );
  return addEventOptions(command).addOption(shardOption()).addHelpText("after", EXAMPLES).action(sharded("hist", hist));
}
