import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { join as quoted } from "shlex";
import { type Campaign, shardIndices, shardName } from "./campaign";

export const TASK_SCRIPT = "task.sh";
export const MERGE_SCRIPT = "merge.sh";
const FILE_LIST = "files.txt";
const SHARD_LIST = "shards.txt";

/** This Node and this mt2 by their full paths: a job's PATH may have neither. */
const MT2 = [process.execPath, fileURLToPath(new URL("./mt2.js", import.meta.url))];

/** What the jobs need in the campaign's folder, by name. */
export function jobFiles(campaign: Campaign): Record<string, string> {
  const lines = (items: readonly string[]): string => items.map((item) => `${item}\n`).join("");
  // A copy of the list lets the user change theirs while jobs wait. Names that no list can hold go as they came.
  const isListable = campaign.paths.every((path) => path === path.trim() && !/^#|[\r\n\u0085\u2028\u2029]/.test(path));
  return {
    ...(isListable && { [FILE_LIST]: lines(campaign.paths) }),
    [SHARD_LIST]: lines(shardIndices(campaign).map((index) => shardName(campaign, index))),
    [TASK_SCRIPT]: taskScript(campaign, isListable ? [`@${join(campaign.folder, FILE_LIST)}`] : campaign.args),
    [MERGE_SCRIPT]: mergeScript(campaign),
  };
}

function taskScript(campaign: Campaign, inputs: readonly string[]): string {
  const { run, folder, taskOptions } = campaign;
  return script(
    "# The argument is the number of the shard that this array's task 0 stands for.",
    "shard=$(($1 + SLURM_ARRAY_TASK_ID))",
    `cd ${quoted([process.cwd()])}`,
    `exec ${quoted([...MT2, run.command, ...taskOptions])} \\`,
    `  --shard "$shard/${run.shards}" -o ${quoted([folder])}/"${shardName(campaign, "$shard")}" -- ${quoted(inputs)}`,
  );
}

export function mergeScript({ folder, mergeOptions }: Campaign): string {
  return script(`cd ${quoted([folder])}`, `exec ${quoted([...MT2, "merge", `@${SHARD_LIST}`, ...mergeOptions])}`);
}

/** sbatch looks for #SBATCH lines only above the first command, so no path below it can pass for one. */
function script(...lines: string[]): string {
  return ["#!/bin/sh", "set -eu", ...lines, ""].join("\n");
}
