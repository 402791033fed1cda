import { resolve } from "node:path";
import type { ComputeOptions } from "@stransverse/analysis";
import { inputSize, isInputError } from "../inputs";
import { DefinitionCheck } from "./definitions";
import { tuneEngineFor } from "./engine";
import { labeller } from "./file-label";
import { Report, type ReportOptions } from "./report";
import { checkSameColumns } from "./same-columns";
import type { Chunk, Heading, Running, Task } from "./task";
import { NothingReadable } from "./unread";

export interface RunSettings extends ReportOptions, Pick<Task, "column" | "yields" | "labelFiles" | "encoding"> {
  readonly jobs?: number;
  readonly skipUnreadable?: boolean;
  /** Is told of each file before its chunks come. */
  readonly onFile?: (heading: Heading) => void;
}

/** The results of all files, in order. */
export interface Results {
  readonly columns: Heading["columns"];
  /** Those of the first file. */
  readonly definitions: Heading["definitions"];
  /** Each is valid until the next is asked for. */
  readonly chunks: AsyncIterable<Chunk>;
  /** The files that the results lack, also where an input is a result that lacks some. Complete once `chunks` has ended. */
  unread(): string[];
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
  given: readonly string[],
  options: ComputeOptions,
  settings: RunSettings = {},
): Promise<Results> {
  // Only a thread that reads every row can keep the places of those that it skips.
  const jobs = options.allEvents && options.skipBad ? 1 : (settings.jobs ?? 1);
  const { column, yields, labelFiles, encoding, skipUnreadable } = settings;
  tuneEngineFor(jobs);
  const report = new Report(settings);
  const definitions = new DefinitionCheck();
  const skipped = new Set<string>();
  const inherited = new Map<string, readonly string[]>();
  const unread = (): string[] => given.flatMap((path) => (skipped.has(path) ? path : (inherited.get(path) ?? [])));
  const skip = (path: string, error: unknown): void => {
    if (!skipUnreadable || !isInputError(error)) throw error;
    skipped.add(path);
    report.skip(error.message);
  };

  const sizes = new Map<string, number | undefined>();
  for (const path of given) {
    try {
      sizes.set(path, inputSize(path));
    } catch (error) {
      skip(path, error);
    }
  }
  const paths = given.filter((path) => sizes.has(path));
  const allAreFiles = paths.every((path) => sizes.get(path) !== undefined);
  const sizeOf = (path: string): number => sizes.get(path) ?? 0;
  const totalSize = paths.reduce((sum, path) => sum + sizeOf(path), 0);
  warnOfRepeats(paths, report);
  if (jobs > 1 && !allAreFiles) report.warn("Threads cannot share a pipe, so --jobs is 1 in this run.");

  async function* start(from: readonly string[]): AsyncGenerator<Running> {
    const tasks = from.map((path): Task => ({ path, options, column, yields, labelFiles, encoding }));
    yield* jobs > 1 && allAreFiles
      ? (await import("./threads")).onThreads(tasks, from.map(sizeOf), jobs)
      : onThisThread(tasks);
  }
  const runs = skipUnreadable ? (await import("./whole-files")).wholeFiles(paths, start, skip) : start(paths);
  const opening = await runs.next();
  if (opening.done) throw new NothingReadable(unread());
  const first = opening.value.heading;
  inherited.set(first.path, first.unread);

  async function* chunks(): AsyncGenerator<Chunk> {
    try {
      let sizeDone = 0;
      for (let run: IteratorResult<Running> = opening; !run.done; run = await runs.next()) {
        const { heading, chunks } = run.value;
        const { path } = heading;
        checkSameColumns(first.columns, heading.columns, [first.path, path], !encoding);
        for (const warning of definitions.add(path, heading.definitions)) report.warn(warning);
        inherited.set(path, heading.unread);
        for (const note of heading.notes) report.note(note, heading === first ? undefined : path);
        for (const warning of heading.warnings ?? []) report.warn(warning);
        settings.onFile?.(heading);
        const labelled = labeller(path);
        for await (const chunk of chunks) {
          report.add(chunk, allAreFiles ? (sizeDone + sizeOf(path) * (chunk.progress ?? 0)) / totalSize : undefined);
          yield labelFiles && !encoding ? labelled(chunk) : chunk;
        }
        sizeDone += sizeOf(path);
      }
    } finally {
      report.clear();
      await runs.return(undefined);
    }
  }
  return {
    columns: first.columns,
    definitions: first.definitions,
    chunks: chunks(),
    unread,
    summarise: () => report.summarise(first, given.filter((path) => !skipped.has(path)).length, unread()),
  };
}
