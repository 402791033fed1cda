import { Command, Option } from "commander";
import { collect, once, parseCount, parseList, parseNumber, parsePositive, parseRange } from "../arguments";
import { rethrowWithFlags } from "../histogram-wording";
import { checkHistogramOutputs, outputPaths, showHistogram } from "../output/histogram";
import { refuseOverwritingInputs } from "../output/same-file";
import { type HistogramFlags, histogramJob } from "../run/histogram-job";
import type { Results } from "../run/results";
import { type Inputs, shardOption, sharded } from "../shards/sharded";
import { addEventOptions } from "./event-options";

const EXAMPLES = `
Examples:
  mt2 hist nano.root --visible leptons --range 0:150 --bins 30 -o mt2.svg
  mt2 hist results.parquet --column mt2_chi100 --log
  mt2 hist top.lhe --visible leptons --where "MET.pt > 50" --xsec 88 --lumi 139 --edges 0,50,100,inf -o top.csv`;

function parseEdge(text: string): number {
  return /^\+?inf(inity)?$/i.test(text) ? Infinity : parseNumber(text);
}

async function hist(args: string[], flags: HistogramFlags, { paths, isShard }: Inputs): Promise<Results> {
  const job = histogramJob(flags);
  checkHistogramOutputs(flags);
  for (const path of [...outputPaths(flags), undefined]) refuseOverwritingInputs(path, [...args, ...paths]);
  const { openHistogram } = await import("../run/histogram");
  const { results, fill } = await openHistogram(paths, job, isShard);
  await showHistogram(fill, flags).catch(rethrowWithFlags);
  results.summarise();
  return results;
}

export function histCommand(): Command {
  const edges = new Option("--edges <numbers>", "uneven bins, such as 0,50,100,200; end in inf for an open last bin");
  const cutFlowCsv = new Option("--cut-flow-csv <file>", "also write the cut flow as CSV; - prints it");
  const command = new Command("hist")
    .summary("a histogram of MT2, in the terminal and as SVG, PDF or CSV")
    .description("Draws a weighted histogram of MT2, from files of events or from tables that `mt2 compute` wrote.")
    .argument("[files...]", "files of events or results; @list.txt names one a line; - or none reads standard input")
    .optionsGroup("Histogram:")
    .option("--column <name>", "what to fill it with: a result, a column or an expression (default: mt2)", once(String))
    .option("--bins <count>", "the number of bins", once(parseCount))
    .option("--range <min:max>", "their range, such as 0:200 (default: fitted to the first values)", once(parseRange))
    .addOption(edges.argParser(parseList(parseEdge)).conflicts(["bins", "range"]))
    .option("--log", "draw on a logarithmic scale")
    .option("--title <text>", "the title of the picture", once(String))
    .option(
      "-o, --output <file>",
      "also write an .svg, .pdf, .root or .csv file; may be repeated; - prints the CSV",
      collect,
    )
    .optionsGroup("Yields:")
    .option("--lumi <fb>", "scale to the events expected in this luminosity, in 1/fb", once(parsePositive))
    .option(
      "--xsec <pb>",
      "the sample's cross-section (default: what its LHE or HepMC files state)",
      once(parsePositive),
    )
    .option(
      "--sum-of-weights <sum>",
      "before any cut, for a skimmed sample (default: from the files)",
      once(parsePositive),
    )
    .option("--scale <factor>", "multiply the weights, as by a K-factor", once(parseNumber))
    .option("--cut-flow", "show and store the yield after each --where; --lumi and a repeated --where do so too")
    .addOption(cutFlowCsv.argParser(once(String)).implies({ cutFlow: true }).conflicts("shard"));
  return addEventOptions(command).addOption(shardOption()).addHelpText("after", EXAMPLES).action(sharded("hist", hist));
}
