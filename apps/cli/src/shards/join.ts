import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { resultMetadata } from "@stransverse/analysis";
import { type Batch, type OutputFormat, type WriterOptions, encodeRows, openEvents } from "@stransverse/formats";
import { fileSource } from "@stransverse/formats/node";
import { isTextFormat } from "../output/format";
import { type Sink, writeOutput } from "../output/sink";
import { textHeader, writeBatches } from "../output/table";
import { unreadComments, unreadMetadata } from "../run/unread";
import type { FilledShard } from "./collect";

export async function joinTables(
  shards: readonly FilledShard[],
  unread: readonly string[],
  output: string | undefined,
  format: OutputFormat,
): Promise<void> {
  // Text has lost the types of its cells, and CSV has also escaped some of them.
  const lossy = shards.find((shard) => isTextFormat(shard.format) && shard.format !== format);
  if (lossy) {
    throw new Error(
      `${lossy.path} is ${lossy.format} text, which cannot be turned into ${format} exactly. ` +
        `Merge into a .${lossy.format} file, or make the shards as .arrow, .parquet or .root, which merge into any format.`,
    );
  }
  const [{ run, columns }] = shards;
  const table = {
    format,
    columns,
    metadata: { ...resultMetadata(run.options, run.version), ...unreadMetadata(unread) },
  };
  await writeOutput(output, (sink) => copyRows(sink, table, shards, unread));
}

async function* batchesOf(shards: readonly FilledShard[], { columns }: WriterOptions): AsyncIterable<Batch> {
  const requests = columns.map(({ name }) => ({ name, exact: true }));
  for (const { path } of shards) yield* (await openEvents(await fileSource(path))).read(requests, { reuse: true });
}

async function copyRows(
  sink: Sink,
  table: WriterOptions,
  shards: readonly FilledShard[],
  unread: readonly string[],
): Promise<void> {
  const { format } = table;
  if (!isTextFormat(format)) return writeBatches(sink, table, batchesOf(shards, table));
  await sink.write(await textHeader(table, unreadComments(unread)));
  for (const shard of shards) {
    if (isTextFormat(shard.format)) {
      let above = (await textHeader(table, unreadComments(shard.unread ?? []))).length;
      const stored = createReadStream(shard.path);
      for await (const bytes of (shard.gzipped
        ? pipeline(stored, createGunzip(), () => {})
        : stored) as AsyncIterable<Buffer>) {
        await sink.write(bytes.subarray(above));
        above = Math.max(0, above - bytes.length);
      }
    } else
      for await (const { columns } of batchesOf([shard], table))
        await sink.write(encodeRows({ ...table, format }, columns));
  }
}
