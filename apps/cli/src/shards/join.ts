import { createReadStream } from "node:fs";
import { resultMetadata } from "@stransverse/analysis";
import { type Batch, type OutputFormat, type WriterOptions, createWriter, openEvents } from "@stransverse/formats";
import { fileSource } from "@stransverse/formats/node";
import { isTextFormat } from "../output/format";
import { type Sink, writeOutput } from "../output/sink";
import { writeBatches } from "../output/table";
import type { FilledShard } from "./collect";

export async function joinTables(
  shards: readonly FilledShard[],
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
  const table = { format, columns, metadata: resultMetadata(run.options, run.version) };
  await writeOutput(output, (sink) => copyRows(sink, table, shards));
}

async function* batchesOf(shards: readonly FilledShard[], { columns }: WriterOptions): AsyncIterable<Batch> {
  const requests = columns.map(({ name }) => ({ name, exact: true }));
  for (const { path } of shards) yield* (await openEvents(await fileSource(path))).read(requests, { reuse: true });
}

async function copyRows(sink: Sink, table: WriterOptions, shards: readonly FilledShard[]): Promise<void> {
  if (!isTextFormat(table.format)) return writeBatches(sink, table, batchesOf(shards, table));
  const writer = await createWriter(table);
  // Ending a text writer at once gives its header, and it then writes rows only.
  const header = writer.end();
  await sink.write(header);
  for (const shard of shards) {
    if (isTextFormat(shard.format)) {
      for await (const bytes of createReadStream(shard.path, { start: header.length }))
        await sink.write(bytes as Buffer);
    } else for await (const { columns } of batchesOf([shard], table)) await sink.write(writer.write(columns));
  }
}
