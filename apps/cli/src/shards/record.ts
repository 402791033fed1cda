// A shard is an ordinary output file. The record beside it says which share of which run it holds.
import { createHash } from "node:crypto";
import { createReadStream, readFileSync, statSync } from "node:fs";
import type { OutputFormat, WriterOptions } from "@stransverse/formats";
import { writeOutput } from "../output/sink";
import { causeOf } from "../system-error";
import { type Run, digestOf } from "./run";

export const RECORD_SUFFIX = ".shard.json";
/** Format 2 adds `unread`, `gzipped` and TSV. A record without them is still written as format 1. */
const RECORD_FORMAT = 2;

export interface ShardFacts {
  readonly run: Run;
  readonly index: number;
  /** The state of the shard's own input files when it began. */
  readonly inputStamp: string;
  readonly format: OutputFormat;
  /** Absent if the shard's share has no files that can be read; its own file is then empty. */
  readonly columns?: WriterOptions["columns"];
  /** What its first file took for the objects, the weight and the unit. A reader may do without. */
  readonly definitions?: Readonly<Record<string, string>>;
  readonly gzipped?: true;
  /** The input files that the shard lacks, if any. */
  readonly unread?: readonly string[];
}

export interface StoredShard extends ShardFacts {
  readonly path: string;
  readonly bytes: number;
  readonly sha256: string;
}

/** The shard is absent, unfinished or altered: running it again mends that. */
export class BrokenShard extends Error {}

async function sha256Of(path: string): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  return hash.digest("hex");
}

/** Call it once the shard's file is whole: the record is what marks it as finished. */
export async function writeRecord(path: string, facts: ShardFacts): Promise<void> {
  const shardFormat = facts.unread || facts.gzipped || facts.format === "tsv" ? 2 : 1;
  const content = { shardFormat, ...facts, bytes: statSync(path).size, sha256: await sha256Of(path) };
  const text = JSON.stringify({ ...content, recordSha256: digestOf(content) }, undefined, 2);
  await writeOutput(path + RECORD_SUFFIX, (sink) => sink.write(`${text}\n`));
}

export function readRecord(path: string): StoredShard {
  const name = path + RECORD_SUFFIX;
  const { recordSha256, ...content } = parseRecord(path);
  if (Number(content.shardFormat) > RECORD_FORMAT) {
    throw new Error(
      `${name} has shard format ${content.shardFormat}, but this version reads up to format ${RECORD_FORMAT}. ` +
        "Use the version that made it.",
    );
  }
  if (recordSha256 !== digestOf(content)) throw new BrokenShard(`${name} is damaged. Run that shard again.`);
  return { ...(content as unknown as StoredShard), path };
}

/** Text that is no record gives an empty one, whose checksum then fails. */
function parseRecord(path: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(readFileSync(path + RECORD_SUFFIX, "utf8")) };
  } catch (error) {
    if (error instanceof SyntaxError) return {};
    sizeOf(path);
    throw new BrokenShard(
      `${path} is not a finished shard. Cannot read its record ${path + RECORD_SUFFIX}: ${causeOf(error)}. ` +
        "Make it with --shard I/N, and keep the two files together.",
    );
  }
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch (error) {
    throw new BrokenShard(`Cannot read the shard ${path}: ${causeOf(error)}.`);
  }
}

export async function checkContent({ path, bytes, sha256, index, run }: StoredShard): Promise<void> {
  const size = sizeOf(path);
  if (size === bytes && (await sha256Of(path)) === sha256) return;
  const fault = size < bytes ? `is cut short: it has ${size} of its ${bytes} bytes` : "has changed since it was made";
  throw new BrokenShard(`${path} ${fault}. Copy it again, or rerun --shard ${index}/${run.shards}.`);
}
