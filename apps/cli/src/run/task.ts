import { setImmediate } from "node:timers/promises";
import {
  type Computation,
  type ComputeOptions,
  type ResultBatch,
  type RunOptions,
  computeColumn,
  computeEvents,
  describeSample,
} from "@stransverse/analysis";
import { createWriter } from "@stransverse/formats";
import type { FileStatement, Normalisation } from "@stransverse/histogram";
import { batchBackend } from "@stransverse/mt2";
import { inputSource, locate, openInput } from "../inputs";
import { FILE_COLUMN, labeller } from "./file-label";
import { reworded } from "./reworded";
import { unreadOf } from "./unread";

/** One file. Plain data, so that it can be sent to a thread. */
export interface Task {
  readonly path: string;
  readonly options: ComputeOptions;
  /** Gives this value and the weight, in place of the table of results. */
  readonly column?: string;
  /** Gives each chunk its `cutFlow`, and the heading what the file says for this normalisation. */
  readonly yields?: Normalisation;
  /** Puts a `file` column first. Unless rows are encoded, the receiver fills it: a message would copy it row by row. */
  readonly labelFiles?: boolean;
  /** Gives rows of text in place of columns. Printing numbers is much of the work, so threads share it. */
  readonly encoding?: "csv" | "tsv" | "jsonl";
}

export interface Chunk extends ResultBatch {
  readonly bytes?: Uint8Array;
}

export interface Heading extends Omit<Computation, "batches"> {
  readonly path: string;
  readonly backend: "simd" | "scalar";
  /** For a table of results, the files that it lacks. */
  readonly unread: readonly string[];
  readonly statement?: FileStatement;
  readonly warnings?: readonly string[];
}

export interface Running {
  readonly heading: Heading;
  readonly chunks: AsyncIterable<Chunk>;
}

async function start(
  { path, options, column, yields, labelFiles, encoding }: Task,
  part?: RunOptions["part"],
): Promise<Running> {
  const file = await openInput(path, options);
  const run = { part, reuse: true, cutFlow: yields !== undefined };
  const { batches, ...computation } =
    column === undefined ? computeEvents(file, options, run) : computeColumn(file, column, options, run);
  const sample = yields && (await describeSample(await inputSource(locate(path).path), file, options, yields));
  const columns = labelFiles ? [FILE_COLUMN, ...computation.columns] : computation.columns;
  const writer = encoding && (await createWriter({ format: encoding, columns, reuse: true }));
  // Ending a text writer at once gives its header, and it then writes rows only.
  writer?.end();
  async function* chunks(): AsyncGenerator<Chunk> {
    const labelled = labeller(path);
    for await (const batch of batches) {
      // Pieces of one batch follow each other without any reading, in which Ctrl-C would be heard.
      await setImmediate();
      if (!writer) yield batch;
      else {
        const data = (labelFiles ? labelled(batch) : batch).columns;
        yield { ...batch, columns: [], bytes: writer.write(data) };
      }
    }
  }
  const notes = [...computation.notes, ...(sample?.notes ?? [])];
  const heading = { ...computation, columns, notes, path, backend: batchBackend(), unread: unreadOf(file) };
  return { heading: { ...heading, statement: sample, warnings: sample?.warnings }, chunks: chunks() };
}

export function startTask(task: Task, part?: RunOptions["part"]): Promise<Running> {
  return reworded(task.path, start(task, part));
}
