import { Command, InvalidArgumentError } from "commander";
import { once, parseCount } from "../arguments";
import type { ShardedCommand } from "../shards/run";
import { type Request, USUAL_SHARDS, prepareCampaign } from "../slurm/prepare";
import { type SubmitSettings, submitCampaign } from "../slurm/submit";
import { computeCommand } from "./compute";
import { histCommand } from "./hist";

/** These would change how the jobs are found again or joined up. */
const OWN_OPTIONS = {
  long: ["array", "job-name", "dependency", "wrap", "clusters", "wait", "test-only"],
  short: "aJdMW",
};
/** With these sbatch prints no job's id. */
const SILENCING_OPTIONS = { long: ["quiet", "help", "usage", "version"], short: "QhV" };

const EXAMPLES = `
Run the same command again to redo only the shards that are missing.

Examples:
  mt2 submit compute @files.txt --visible leptons -o results.parquet --shards 200 --sbatch=--time=30
  mt2 submit hist @files.txt --visible leptons --range 0:200 -o mt2.csv -o mt2.svg --dry-run`;

/** sbatch takes a long option by its first letters, and a short one after others that need no value. */
function isAmong(text: string, { long, short }: typeof OWN_OPTIONS): boolean {
  const name = /^--([^=]*)/.exec(text)?.[1];
  return name === undefined
    ? new RegExp(`^-[HOsv]*[${short}]`).test(text)
    : long.some((option) => option.startsWith(name));
}

function parseSiteOption(text: string, previous: string[] = []): string[] {
  if (!text.startsWith("-")) throw new InvalidArgumentError("Expected one option with its value: --sbatch=--time=30.");
  if (isAmong(text, SILENCING_OPTIONS)) {
    throw new InvalidArgumentError(
      "It would hide the job's id, which mt2 submit needs so that the merge waits for the tasks.",
    );
  }
  if (isAmong(text, OWN_OPTIONS)) {
    throw new InvalidArgumentError(
      "mt2 submit must control that itself. Use --max-running to limit an array, and SLURM_CLUSTERS to pick a cluster.",
    );
  }
  return [...previous, text];
}

/** Keeps a command's options and their checks, but submits it in place of running it. */
function submitted(command: Command, parent: Command): Command {
  const words: string[] = [];
  for (const option of command.options) {
    const keep = (value?: string): unknown =>
      words.push(option.required ? `${option.long}=${value}` : `${option.long}`);
    command.on(`option:${option.name()}`, keep);
    if (option.name() === "shard") option.hideHelp();
  }
  return command.configureHelp({ showGlobalOptions: true }).action(async (args: string[], flags: Request["flags"]) => {
    if ("shard" in flags) throw new Error("mt2 submit runs every shard. Give their number with --shards N.");
    const settings = parent.opts<SubmitSettings & { shards?: number; dir?: string }>();
    const request = { command: command.name() as ShardedCommand, args, flags, words };
    await submitCampaign(await prepareCampaign(request, settings), settings);
  });
}

export function submitCommand(): Command {
  const submit = new Command("submit")
    .summary("run compute or hist on a Slurm cluster")
    .description("Runs `mt2 compute` or `mt2 hist` on Slurm: a job array of shards, then a job that merges them.")
    .option("--shards <count>", `the number of tasks, at most one a file (default: ${USUAL_SHARDS})`, once(parseCount))
    .option("--dir <folder>", "where shards, scripts and logs go (default: OUTPUT.shards)", once(String))
    .option(
      "--sbatch <option>",
      "passed on to sbatch, as in --sbatch=--partition=short; may be repeated",
      parseSiteOption,
    )
    .option("--max-running <count>", "the most tasks of an array that run at once", once(parseCount))
    .option("--dry-run", "print the scripts and the sbatch commands, and change nothing")
    .addHelpText("after", EXAMPLES)
    .showHelpAfterError("Put submit before a whole command, as in `mt2 submit compute @files.txt ...`.")
    .hook("preSubcommand", (parent, command) => void command.configureOutput(parent.configureOutput()));
  for (const command of [computeCommand(), histCommand()]) submit.addCommand(submitted(command, submit));
  return submit;
}
