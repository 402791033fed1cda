import { isTextFormat } from "../output/format";
import { checkSameColumns } from "../run/same-columns";
import { NothingReadable } from "../run/unread";
import { RECORD_SUFFIX, type StoredShard, checkContent, readRecord } from "./record";
import { differenceOf } from "./run";
import { nameShards } from "./share";

export type FilledShard = StoredShard & Required<Pick<StoredShard, "columns">>;

/** The shards that have results, in order, and the files that could not be read. Throws unless the paths are exactly the intact shards of one run. */
export async function collectShards(paths: readonly string[]): Promise<{ shards: FilledShard[]; unread: string[] }> {
  const shards = withoutRecords(paths)
    .map(readRecord)
    .sort((a, b) => a.index - b.index);
  for (const shard of shards) checkSameRun(shards[0], shard);
  checkEachOnce(shards);
  const filled = shards.filter((shard): shard is FilledShard => shard.columns !== undefined);
  const typed = filled.some(({ format }) => !isTextFormat(format));
  for (const { columns, path } of filled) checkSameColumns(filled[0].columns, columns, [filled[0].path, path], typed);
  for (const shard of shards) await checkContent(shard);
  const unread = shards.flatMap((shard) => shard.unread ?? []);
  if (filled.length === 0) throw new NothingReadable(unread);
  return { shards: filled, unread };
}

/** A pattern such as part-* also matches the records. A record alone stands for its shard. */
function withoutRecords(paths: readonly string[]): string[] {
  const given = new Set(paths);
  return paths.flatMap((path) => {
    if (!path.endsWith(RECORD_SUFFIX)) return path;
    const shard = path.slice(0, -RECORD_SUFFIX.length);
    return given.has(shard) ? [] : shard;
  });
}

function checkSameRun(first: StoredShard, other: StoredShard): void {
  const difference = differenceOf(first.run, other.run);
  if (!difference) return;
  throw new Error(
    `${other.path} does not belong with ${first.path}: it was made ${difference}. Run one of them again.`,
  );
}

function checkEachOnce(shards: readonly StoredShard[]): void {
  const count = shards[0].run.shards;
  const repeat = shards.findIndex((shard, i) => shard.index === shards[i - 1]?.index);
  if (repeat > 0) {
    const [first, second] = shards.slice(repeat - 1);
    throw new Error(
      `Shard ${first.index}/${count} is given twice, as ${first.path} and ${second.path}. Leave one out.`,
    );
  }
  const present = new Set(shards.map((shard) => shard.index));
  const missing = Array.from({ length: count }, (_, i) => i + 1).filter((index) => !present.has(index));
  if (missing.length === 0) return;
  throw new Error(`The run lacks ${nameShards(missing)} of ${count}. Make what is missing, then merge all ${count}.`);
}
