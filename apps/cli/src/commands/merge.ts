import type { OutputFormat } from "@stransverse/formats";
import { Command, Option } from "commander";
import { collect, once } from "../arguments";
import { expandInputs } from "../inputs";
import { OUTPUT_FORMATS, isTextFormat, outputFormatOf } from "../output/format";
import { type HistogramOutputs, checkHistogramOutputs, showHistogram } from "../output/histogram";
import { refuseOverwritingInputs } from "../output/same-file";
import { isStandardOutput } from "../output/sink";
import { type FilledShard, collectShards } from "../shards/collect";
import { RECORD_SUFFIX } from "../shards/record";

interface Flags extends HistogramOutputs {
  readonly format?: OutputFormat;
  readonly quiet?: boolean;
}

const EXAMPLES = `
Examples:
  mt2 merge part-*.arrow -o results.parquet
  mt2 merge hist-*.csv -o mt2.csv -o mt2.svg --log`;

async function mergeHistograms(shards: readonly FilledShard[], flags: Flags): Promise<void> {
  if (flags.format)
    throw new Error("--format is for tables, and these shards are histograms. Use -o with .csv or .svg.");
  checkHistogramOutputs(flags);
  const { joinHistograms } = await import("../shards/join");
  await showHistogram(async () => joinHistograms(shards), flags);
}

async function mergeTables(shards: readonly FilledShard[], { output = [], format, log, title }: Flags): Promise<void> {
  if (log || title !== undefined) throw new Error("--log and --title are for histograms, and these shards are tables.");
  if (output.length > 1) throw new Error("Tables merge into one file. Give -o only once.");
  const asItIs = isStandardOutput(output[0]) && isTextFormat(shards[0].format) ? shards[0].format : undefined;
  const { joinTables } = await import("../shards/join");
  await joinTables(shards, output[0], outputFormatOf(output[0], format ?? asItIs));
}

async function merge(args: string[], flags: Flags): Promise<void> {
  const paths = expandInputs(args);
  const shards = await collectShards(paths);
  const inputs = [...args, ...paths, ...shards.flatMap(({ path }) => [path, path + RECORD_SUFFIX])];
  for (const path of flags.output ?? [undefined]) refuseOverwritingInputs(path, inputs);
  const [{ run }] = shards;
  await (run.command === "hist" ? mergeHistograms(shards, flags) : mergeTables(shards, flags));
  if (!flags.quiet) process.stderr.write(`Merged ${run.shards} of ${run.shards} shards. Input files: ${run.files}.\n`);
}

export function mergeCommand(): Command {
  return new Command("merge")
    .summary("join the shards of a run into its table or histogram")
    .description("Joins what `mt2 compute --shard` or `mt2 hist --shard` wrote. The result equals that of one run.")
    .argument("<shards...>", "every shard of the run, in any order; @list.txt names one a line")
    .option("-o, --output <file>", "as for compute or hist (default: standard output)", collect)
    .addOption(new Option("--format <format>", "a table's format, where no extension tells it").choices(OUTPUT_FORMATS))
    .option("--log", "draw a histogram on a logarithmic scale")
    .option("--title <text>", "the title of a histogram's picture", once(String))
    .option("-q, --quiet", "print no summary")
    .addHelpText("after", EXAMPLES)
    .action(merge);
}
