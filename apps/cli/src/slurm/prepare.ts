import { accessSync, constants, existsSync, realpathSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { expandInputs } from "../expand-inputs";
import { inputSize, isInputError } from "../inputs";
import { isTextFormat, outputFormatOf } from "../output/format";
import { checkHistogramOutputs } from "../output/histogram";
import { refuseOverwritingInputs } from "../output/same-file";
import { histogramJob } from "../run/histogram-job";
import { openResults } from "../run/results";
import { type Run, type ShardedCommand, describeRun } from "../shards/run";
import { type OutputFlags, isStorable } from "../shards/sharded";
import { causeOf } from "../system-error";
import type { Campaign } from "./campaign";

/** Few enough for any site's limit on queued jobs. */
export const USUAL_SHARDS = 100;
/** The options of `compute` and `hist` that concern the final output, not the shards. */
const FOR_THE_MERGE = /^--(output|format|log|title)(=|$)/;

/** A `compute` or `hist` command line that has been parsed, but not run. */
export interface Request {
  readonly command: ShardedCommand;
  readonly args: readonly string[];
  readonly flags: OutputFlags & { readonly title?: string; readonly cutFlowCsv?: string };
  /** Its options again, each as one word: `--name=value`. */
  readonly words: readonly string[];
}

/** Lays a run out, and finds here the mistakes that would otherwise fail every job after its wait in the queue. */
export async function prepareCampaign(
  request: Request,
  { shards = USUAL_SHARDS, dir }: { shards?: number; dir?: string },
): Promise<Campaign> {
  const { command, args, flags, words } = request;
  const paths = await expandInputs(args);
  const run = describeRun(command, paths, flags, Math.min(shards, paths.length));
  const outputs = [flags.output ?? []].flat();
  const cutFlows = [flags.cutFlowCsv ?? []].flat();
  checkOutputs(outputs, [...args, ...paths]);
  if (cutFlows.length > 0) checkOutputs(cutFlows, [...args, ...paths]);
  if (command === "hist") checkHistogramOutputs({ ...flags, output: outputs });
  const format = command === "hist" ? "csv" : outputFormatOf(outputs[0], flags.format);
  await tryOptions(run, paths);
  const mergeWords = words.filter((word) => FOR_THE_MERGE.test(word) && !word.startsWith("--output="));
  return {
    run,
    args,
    paths,
    folder: trueName(resolve(dir ?? `${outputs[0]}.shards`)),
    shardExtension: isTextFormat(format) ? format : "arrow",
    taskOptions: words
      .filter((word) => !FOR_THE_MERGE.test(word))
      .map((word) => word.replace(/^(--cut-flow)-csv=.*/s, "$1")),
    mergeOptions: [
      ...outputs.map((output) => `--output=${resolve(output)}`),
      ...cutFlows.map((path) => `--cut-flow-csv=${resolve(path)}`),
      ...mergeWords,
    ],
  };
}

function checkOutputs(outputs: readonly string[], inputs: readonly string[]): void {
  if (outputs.length === 0 || !outputs.every(isStorable)) {
    throw new Error("A batch job needs a file for its result. Name one, as in -o results.csv.");
  }
  for (const output of outputs) {
    refuseOverwritingInputs(output, inputs);
    try {
      accessSync(dirname(output), constants.W_OK);
    } catch (error) {
      throw new Error(`Cannot write ${output}: ${causeOf(error)}.`, { cause: error });
    }
  }
}

/** Checks that every file exists, and that the options suit the first; or, if files may be skipped, the first that opens. */
async function tryOptions({ command, options: all }: Run, paths: readonly string[]): Promise<void> {
  const { skipUnreadable, ...options } = all;
  const job = command === "hist" ? histogramJob(options) : undefined;
  if (typeof job?.binning === "object") (await import("@stransverse/histogram")).createHistogram(job.binning);
  if (!skipUnreadable) paths.forEach(inputSize);
  for (const [i, path] of paths.entries()) {
    try {
      // Looking into a pipe would use it up.
      if (inputSize(path) !== undefined) await openResults([path], job?.options ?? options, job?.settings);
      return;
    } catch (error) {
      if (!skipUnreadable || !isInputError(error) || i === paths.length - 1) throw error;
    }
  }
}

/** Without symbolic links, so that a rerun knows its jobs by whatever way the folder is reached. */
function trueName(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(trueName(dirname(path)), basename(path));
}
