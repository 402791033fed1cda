// Finds what is left to do. The queue and the shards are the only state, so an interrupted submit loses none.
import { BrokenShard, checkContent, readRecord } from "../shards/record";
import { differenceOf, digestOf, stampOf } from "../shards/run";
import { shareOf } from "../shards/share";
import { type Campaign, shardIndices, shardPath } from "./campaign";
import type { QueuedJob } from "./client";
import { mergeScript } from "./scripts";

/** Hexadecimal digits of a digest in a job's name: ample for the runs of one user. */
const KEY_LENGTH = 8;

export interface Survey {
  readonly done: number[];
  readonly queued: number[];
  readonly missing: number[];
  /** The ids of the arrays that are still in the queue. */
  readonly arrays: string[];
  readonly merges: QueuedJob[];
}

function keyOf(value: unknown): string {
  return digestOf(value).slice(0, KEY_LENGTH);
}

function folderPrefix({ folder }: Campaign): string {
  return `mt2-${keyOf(folder)}-`;
}

/** Task t of this array makes shard `offset + t`. */
export function arrayName(campaign: Campaign, offset: number | ""): string {
  return `${folderPrefix(campaign)}${keyOf([campaign.run, campaign.shardExtension])}+${offset}`;
}

export function mergeName(campaign: Campaign): string {
  return `${folderPrefix(campaign)}merge-${keyOf(mergeScript(campaign))}`;
}

/** Read the queue first: a task that ends meanwhile is then seen as queued or as done, never as neither. */
export async function survey(campaign: Campaign, queue: readonly QueuedJob[]): Promise<Survey> {
  const ours = queue.filter(({ name }) => name.startsWith(folderPrefix(campaign)));
  const merges = ours.filter(({ name }) => name.includes("-merge-"));
  const tasks = ours.filter((job) => !merges.includes(job));
  const inQueue = new Set(tasks.map((task) => shardOf(campaign, task)));
  const found: Survey = { done: [], queued: [], missing: [], arrays: [...new Set(tasks.map(({ id }) => id))], merges };
  for (const index of shardIndices(campaign)) {
    const state = inQueue.has(index) ? "queued" : (await isDone(campaign, index)) ? "done" : "missing";
    found[state].push(index);
  }
  return found;
}

function shardOf(campaign: Campaign, { name, id, task }: QueuedJob): number {
  const prefix = arrayName(campaign, "");
  if (name.startsWith(prefix)) return Number(name.slice(prefix.length)) + (task ?? NaN);
  throw new Error(
    `Job ${id} is still writing to ${campaign.folder}, with other files or options. ` +
      `Stop it with \`scancel ${id}\`, or choose another output.`,
  );
}

async function isDone(campaign: Campaign, index: number): Promise<boolean> {
  try {
    const shard = readRecord(shardPath(campaign, index));
    const difference = differenceOf(campaign.run, shard.run);
    if (difference) {
      throw new Error(
        `${shard.path} was made ${difference}. To start afresh, remove its folder or choose another output.`,
      );
    }
    await checkContent(shard);
    const files = shareOf(campaign.paths, { index, count: campaign.run.shards });
    // What could not be read may have been mended, or have failed only on that node.
    return !shard.unread && shard.index === index && shard.inputStamp === stampOf(files);
  } catch (error) {
    if (error instanceof BrokenShard) return false;
    throw error;
  }
}
