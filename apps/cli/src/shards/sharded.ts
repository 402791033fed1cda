import { statSync } from "node:fs";
import { extname } from "node:path";
import type { OutputFormat } from "@stransverse/formats";
import { Option } from "commander";
import { once } from "../arguments";
import { expandInputs } from "../expand-inputs";
import { outputFormatOf } from "../output/format";
import { isGzipName } from "../output/gzip";
import { refuseOverwritingInputs } from "../output/same-file";
import { isStandardOutput, writeOutput } from "../output/sink";
import type { Results } from "../run/results";
import { NothingReadable } from "../run/unread";
import { RECORD_SUFFIX, type ShardFacts, writeRecord } from "./record";
import { type ShardedCommand, describeRun, stampOf } from "./run";
import { type Shard, parseShard, shareOf } from "./share";

/** The files that this process reads, among all those of the run. */
export interface Inputs {
  readonly paths: readonly string[];
  readonly all: readonly string[];
  readonly isShard?: boolean;
}

export interface OutputFlags {
  readonly output?: string | readonly string[];
  readonly format?: OutputFormat;
}

type Action<Flags> = (args: string[], flags: Flags, inputs: Inputs) => Promise<Results>;

export function shardOption(): Option {
  const help = "read only share I of N of the files, for `mt2 merge` to join";
  return new Option("--shard <I/N>", help).argParser(once(parseShard));
}

/** Whether something can be stored under this name and read again later. */
export function isStorable(path: string): boolean {
  return !isStandardOutput(path) && statSync(path, { throwIfNoEntry: false })?.isFile() !== false;
}

/** Gives a command's action its input files: all of them, or with --shard its share, of which it leaves a record. */
export function sharded<Flags extends OutputFlags>(command: ShardedCommand, action: Action<Flags>) {
  return async (args: string[], { shard, ...rest }: { shard?: Shard }): Promise<void> => {
    const flags = rest as Flags;
    const all = await expandInputs(args);
    if (!shard) return void (await action(args, flags, { paths: all, all }));
    const run = describeRun(command, all, flags, shard.count);
    const { path, format } = shardOutput(command, flags, shard);
    for (const name of [path, path + RECORD_SUFFIX]) refuseOverwritingInputs(name, [...args, ...all]);
    const paths = shareOf(all, shard);
    const inputStamp = stampOf(paths);
    const stored = await storeShard(
      path,
      shard,
      paths.length > 0 ? action(args, flags, { paths, all, isShard: true }) : undefined,
    );
    await writeRecord(path, {
      run,
      index: shard.index,
      inputStamp,
      format,
      gzipped: isGzipName(path) || undefined,
      ...stored,
    });
  };
}

function shardOutput(
  command: ShardedCommand,
  flags: OutputFlags,
  shard: Shard,
): { path: string; format: OutputFormat } {
  const [path, ...others] = [flags.output ?? []].flat();
  const isHistogram = command === "hist";
  if (
    path === undefined ||
    others.length > 0 ||
    !isStorable(path) ||
    (isHistogram && ![".csv", ".root"].includes(extname(path).toLowerCase()))
  ) {
    const kind = isHistogram ? ".csv or .root file" : "file";
    throw new Error(`A shard is stored in one ${kind}, for \`mt2 merge\`. Name it, as in -o part-${shard.index}.csv.`);
  }
  return { path, format: outputFormatOf(path, flags.format) };
}

/** A share without files, or without any that can be read, gives an empty shard. */
async function storeShard(
  path: string,
  { index, count }: Shard,
  running: Promise<Results> | undefined,
): Promise<Pick<ShardFacts, "columns" | "definitions" | "unread">> {
  let unread: readonly string[] | undefined;
  try {
    const results = await running;
    if (results) {
      const { columns, definitions } = results;
      return { columns, definitions, ...(results.unread().length > 0 && { unread: results.unread() }) };
    }
  } catch (error) {
    if (!(error instanceof NothingReadable)) throw error;
    ({ unread } = error);
  }
  await writeOutput(path, async () => {});
  const cause = unread ? " that can be read" : ", as there are more shards than files";
  process.stderr.write(`Shard ${index}/${count} has no files${cause}. ${path} is empty.\n`);
  return { unread };
}
