import { resolve } from "node:path";
import type { ComputeOptions } from "@stransverse/analysis";
import { inputSize } from "../inputs";
import { labelled } from "./file-label";
import { Report, type ReportOptions } from "./report";
import { checkSameColumns } from "./same-columns";
import type { Chunk, Heading, Running, Task } from "./task";

export interface RunSettings extends ReportOptions, Pick<Task, "column" | "labelFiles" | "encoding"> {
  readonly jobs?: number;
}

/** The results of all files, in order. */
export interface Results {
  readonly columns: Heading["columns"];
  /** Each is valid until the next is asked for. */
  readonly chunks: AsyncIterable<Chunk>;
  /** Prints the summary. Call it once the output is stored. */
  summarise(): void;
}

async function* onThisThread(tasks: readonly Task[]): AsyncGenerator<Running> {
  const { startTask } = await import("./task");
  for (const task of tasks) yield await startTask(task);
}

function warnOfRepeats(paths: readonly string[], report: Report): void {
  const seen = new Set<string>();
  for (const path of paths) {
    if (seen.has(resolve(path))) report.warn(`${path} is given more than once, so its events are too.`);
    seen.add(resolve(path));
  }
}

/** Opens the first file, so wrong options fail here; the rest is read as `chunks` is iterated. */
export async function openResults(
  paths: readonly string[],
  options: ComputeOptions,
  settings: RunSettings = {},
): Promise<Results> {
  // Only a thread that reads every row can keep the places of those that it skips.
  const jobs = options.allEvents && options.skipBad ? 1 : (settings.jobs ?? 1);
  const { column, labelFiles, encoding } = settings;
  const report = new Report(settings);
  const sizes = paths.flatMap((path) => inputSize(path) ?? []);
  const allAreFiles = sizes.length === paths.length;
  const totalSize = sizes.reduce((sum, size) => sum + size, 0);
  const tasks = paths.map((path): Task => ({ path, options, column, labelFiles, encoding }));
  warnOfRepeats(paths, report);
  if (jobs > 1 && !allAreFiles) report.warn("Threads cannot share a pipe, so --jobs is 1 in this run.");
  const runs =
    jobs > 1 && allAreFiles ? (await import("./threads")).onThreads(tasks, sizes, jobs) : onThisThread(tasks);
  const first = (await runs.next()).value as Running;

  async function* chunks(): AsyncGenerator<Chunk> {
    try {
      let sizeDone = 0;
      for (const [i, path] of paths.entries()) {
        const { heading, chunks } = i === 0 ? first : ((await runs.next()).value as Running);
        checkSameColumns(first.heading.columns, heading.columns, [paths[0], path], !encoding);
        report.compareDefinitions(path, heading);
        for (const note of heading.notes) report.note(note, i > 0 ? path : undefined);
        for await (const chunk of chunks) {
          report.add(chunk, allAreFiles ? (sizeDone + sizes[i] * (chunk.progress ?? 0)) / totalSize : undefined);
          yield labelFiles && !encoding ? labelled(chunk, path) : chunk;
        }
        sizeDone += sizes[i];
      }
    } finally {
      report.clear();
      await runs.return(undefined);
    }
  }
  return {
    columns: first.heading.columns,
    chunks: chunks(),
    summarise: () => report.summarise(first.heading, paths.length),
  };
}
