import { type Column, type WriterOptions, createWriter } from "@stransverse/formats";
import type { Chunk } from "../run/task";
import { isTextFormat } from "./format";
import { interruptibly } from "./interruptibly";
import { type Sink, withOverwriting } from "./sink";

type Batches = AsyncIterable<{ columns: readonly Column[] }> | Iterable<{ columns: readonly Column[] }>;

/** Encodes and stores a whole table, in any format. */
export async function writeBatches(sink: Sink, options: WriterOptions, batches: Batches): Promise<void> {
  const writer = await createWriter({ ...options, reuse: true });
  const append = async (target: Sink): Promise<void> => {
    for await (const { columns } of batches) await target.write(writer.write(columns));
    // Describing some thousand columns in a footer takes seconds.
    await target.write(await interruptibly(() => writer.end()));
  };
  if (!writer.head) return append(sink);
  await withOverwriting(sink, async (file) => {
    await append(file);
    await file.overwriteStart(writer.head!());
  });
}

/** All that stands above a text table's rows. */
export async function textHeader(options: WriterOptions, comments: string): Promise<Uint8Array> {
  // Ending a text writer at once gives its header.
  return Buffer.concat([Buffer.from(comments), (await createWriter(options)).end()]);
}

/** Writes results as a table. Chunks for a text format come already encoded. */
export async function writeTable(
  sink: Sink,
  options: WriterOptions,
  chunks: AsyncIterable<Chunk>,
  comments = "",
): Promise<void> {
  if (!isTextFormat(options.format)) return writeBatches(sink, options, chunks);
  // The header waits for the first rows, so that a run that fails at once prints nothing that looks like a result.
  let header: Uint8Array | undefined = await textHeader(options, comments);
  for await (const { bytes } of chunks) {
    if (header) await sink.write(header);
    header = undefined;
    if (bytes) await sink.write(bytes);
  }
  if (header) await sink.write(header);
}
