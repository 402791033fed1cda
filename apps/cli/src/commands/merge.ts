import { existsSync } from "node:fs";
import type { OutputFormat } from "@stransverse/formats";
import { Command, Option } from "commander";
import { collect, once } from "../arguments";
import { expandInputs } from "../expand-inputs";
import { rethrowWithFlags, warn } from "../histogram-wording";
import { inputSize } from "../inputs";
import { OUTPUT_FORMATS, isTextFormat, outputFormatOf } from "../output/format";
import { type HistogramOutputs, checkHistogramOutputs, outputPaths, showHistogram } from "../output/histogram";
import { refuseOverwritingInputs } from "../output/same-file";
import { isStandardOutput } from "../output/sink";
import { unreadWarning, withUnread } from "../run/unread";
import { DefinitionCheck } from "../run/definitions";
import { type FilledShard, collectShards } from "../shards/collect";
import { RECORD_SUFFIX } from "../shards/record";

interface Flags extends HistogramOutputs {
  readonly format?: OutputFormat;
  readonly quiet?: boolean;
}

/** Of hundreds of shards, a few show what differs. */
const MOST_DIFFERENCES = 10;

const EXAMPLES = `
Examples:
  mt2 merge part-*.arrow -o results.parquet
  mt2 merge hist-*.csv -o mt2.csv -o mt2.svg --log
  mt2 merge ww.csv wz.csv zz.csv -o diboson.csv`;

function checkForHistograms(flags: Flags): void {
  if (flags.format)
    throw new Error("--format is for tables, and these are histograms. Use -o with .csv, .root or .svg.");
  checkHistogramOutputs(flags);
}

async function mergeHistograms(shards: readonly FilledShard[], unread: readonly string[], flags: Flags): Promise<void> {
  checkForHistograms(flags);
  const { addStored } = await import("../shards/add");
  await showHistogram(async () => withUnread(await addStored(shards.map(({ path }) => path)), unread), flags);
}

async function addHistograms(paths: readonly string[], flags: Flags): Promise<void> {
  checkForHistograms(flags);
  const { sum, warnings } = await (await import("../shards/add")).addPlain(paths);
  await showHistogram(async () => sum, flags);
  warn(warnings);
  if (!flags.quiet) process.stderr.write(`Added ${paths.length} ${paths.length === 1 ? "histogram" : "histograms"}.\n`);
}

/** One record among them makes them shards, so that an unfinished shard cannot pass for a plain histogram. */
async function arePlainHistograms(paths: readonly string[]): Promise<boolean> {
  if (paths.some((path) => path.endsWith(RECORD_SUFFIX) || existsSync(path + RECORD_SUFFIX))) return false;
  const file = paths.find((path) => existsSync(path) && inputSize(path) !== undefined);
  return file !== undefined && (await (await import("../stored-histogram")).findHistogram(file)) !== undefined;
}

async function mergeTables(shards: readonly FilledShard[], unread: readonly string[], flags: Flags): Promise<void> {
  const { output = [], format, log, title, cutFlowCsv } = flags;
  if (cutFlowCsv !== undefined) throw new Error("--cut-flow-csv is for histograms, and these shards are tables.");
  if (log || title !== undefined) throw new Error("--log and --title are for histograms, and these shards are tables.");
  if (output.length > 1) throw new Error("Tables merge into one file. Give -o only once.");
  const asItIs = isStandardOutput(output[0]) && isTextFormat(shards[0].format) ? shards[0].format : undefined;
  const { joinTables } = await import("../shards/join");
  await joinTables(shards, unread, output[0], outputFormatOf(output[0], format ?? asItIs));
}

async function merge(args: string[], flags: Flags): Promise<void> {
  const paths = await expandInputs(args);
  const { shards, unread = [] } = (await arePlainHistograms(paths)) ? {} : await collectShards(paths);
  const inputs = [...args, ...paths, ...(shards ?? []).flatMap(({ path }) => [path, path + RECORD_SUFFIX])];
  for (const path of [...outputPaths(flags), undefined]) refuseOverwritingInputs(path, inputs);
  if (!shards) return addHistograms(paths, flags);
  const [{ run }] = shards;
  await (run.command === "hist" ? mergeHistograms : mergeTables)(shards, unread, flags);
  const check = new DefinitionCheck();
  warn(shards.flatMap(({ path, definitions }) => check.add(path, definitions)).slice(0, MOST_DIFFERENCES));
  if (!flags.quiet) process.stderr.write(`Merged ${run.shards} of ${run.shards} shards. Input files: ${run.files}.\n`);
  if (unread.length > 0) process.stderr.write(unreadWarning(unread));
}

export function mergeCommand(): Command {
  return new Command("merge")
    .summary("join the shards of a run, or add stored histograms")
    .description(
      "Joins what `mt2 compute --shard` or `mt2 hist --shard` wrote. The result equals that of one run. " +
        "Histograms that are no shards are added up.",
    )
    .argument("<shards...>", "every shard of the run in any order, or stored histograms; @list.txt names one a line")
    .option("-o, --output <file>", "as for compute or hist (default: standard output)", collect)
    .addOption(new Option("--format <format>", "a table's format, where no extension tells it").choices(OUTPUT_FORMATS))
    .option("--log", "draw a histogram on a logarithmic scale")
    .option("--title <text>", "the title of a histogram's picture", once(String))
    .option("--cut-flow-csv <file>", "write the histograms' cut flow as CSV; - prints it", once(String))
    .option("-q, --quiet", "print no summary")
    .addHelpText("after", EXAMPLES)
    .action((args: string[], flags: Flags) => merge(args, flags).catch(rethrowWithFlags));
}
