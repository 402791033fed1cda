import type { ComputeOptions } from "@stransverse/analysis";
import type { OutputFormat } from "@stransverse/formats";
import { Command, Option } from "commander";
import { once, parseList, parseName } from "../arguments";
import { OUTPUT_FORMATS, isTextFormat, outputFormatOf } from "../output/format";
import { refuseOverwritingInputs } from "../output/same-file";
import { isStandardOutput, writeOutput } from "../output/sink";
import { type Results, openResults } from "../run/results";
import { unreadComments, unreadMetadata } from "../run/unread";
import { type Inputs, shardOption, sharded } from "../shards/sharded";
import { VERSION } from "../version";
import { type RunFlags, addEventOptions } from "./event-options";

interface Flags extends ComputeOptions, RunFlags {
  readonly output?: string;
  readonly format?: OutputFormat;
}

const EXTRAS =
  "more results: mct, mct2, mt2_perp, rho_t2, theta_t2, ht, ht_geom, meff, meff_geom, meff_geom2, " +
  "dphi, dphi_miss, method, invisible, inputs, mct_corr, mct_perp, mt2w, topness_mod";

const EXAMPLES = `
Examples:
  mt2 compute nano.root --visible leptons -o results.parquet
  mt2 compute squarks.lhe.gz --visible jets --chi 0:200:10
  mt2 compute table.csv --vis1 lep1+bjet1 --vis2 lep2+bjet2 --where "mt2 > 100"`;

async function compute(
  args: string[],
  { output, format: chosen, jobs, quiet, skipUnreadable, ...options }: Flags,
  { paths, all }: Inputs,
): Promise<Results> {
  const format = outputFormatOf(output, chosen);
  refuseOverwritingInputs(output, [...args, ...paths]);
  const results = await openResults(paths, options, {
    jobs,
    quiet,
    skipUnreadable,
    labelFiles: all.length > 1,
    encoding: isTextFormat(format) ? format : undefined,
    resultsOnTerminal: isStandardOutput(output) && process.stdout.isTTY,
  });
  const [{ resultMetadata }, { writeTable }] = await Promise.all([
    import("@stransverse/analysis"),
    import("../output/table"),
  ]);
  await writeOutput(output, async (sink) => {
    // The table's start names the files that it lacks, and those are known only once all have been read.
    const chunks = skipUnreadable ? await (await import("../run/spool")).spooled(results.chunks) : results.chunks;
    const metadata = { ...resultMetadata(options, VERSION), ...unreadMetadata(results.unread()) };
    await writeTable(sink, { format, columns: results.columns, metadata }, chunks, unreadComments(results.unread()));
  });
  results.summarise();
  return results;
}

export function computeCommand(): Command {
  const command = new Command("compute")
    .summary("MT2 of every event in files, as a table")
    .description("Computes MT2 for the events in ROOT, Parquet, Arrow, LHE, HepMC, LHCO, JSON, NumPy and CSV files.")
    .argument("[files...]", "files of events; @list.txt names one a line; - or none reads standard input")
    .optionsGroup("Output:")
    .option(
      "-o, --output <file>",
      "a .csv, .tsv, .jsonl, .parquet, .arrow or .root file; text may end in .gz (default: CSV on standard output)",
      once(String),
    )
    .addOption(new Option("--format <format>", "the format, where no extension tells it").choices(OUTPUT_FORMATS))
    .option("--keep <columns>", "input columns to copy, such as run,event or Muon_*", parseList(String))
    .option("--extra <names>", EXTRAS, parseList(parseName))
    .option("--all-events", "a row for every event, with NaN where there is no result, as for a friend tree");
  return addEventOptions(command)
    .addOption(shardOption())
    .addHelpText("after", EXAMPLES)
    .action(sharded("compute", compute));
}
