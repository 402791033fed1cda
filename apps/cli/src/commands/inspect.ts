import type { EventFile } from "@stransverse/formats";
import { Command } from "commander";
import { collect, once } from "../arguments";
import { inputSize, inputSource } from "../inputs";
import { writeOutput } from "../output/sink";

interface Flags {
  readonly tree?: string;
  readonly object?: readonly string[];
  readonly all?: boolean;
}

/** Counting the events of a text file means reading it; up to this size that takes a second or two. */
const LARGEST_COUNTED = 100 * 2 ** 20;

async function eventCount(file: EventFile, size: number | undefined, all = false): Promise<string> {
  if (file.eventCount !== undefined) return String(file.eventCount);
  if (size === undefined) return "not counted in a pipe";
  if (size > LARGEST_COUNTED && !all) return "not counted in so large a file (--all counts them)";
  let [count, bad] = [0, 0];
  for await (const batch of file.read([], { onBadRow: () => bad++ })) count += batch.length;
  return bad > 0 ? `${count}, and ${bad} bad` : String(count);
}

async function inspect(path: string, { tree, object, all }: Flags): Promise<void> {
  const size = inputSize(path);
  const [{ openEvents }, { describeEvents }, { inspection }] = await Promise.all([
    import("@stransverse/formats"),
    import("@stransverse/analysis"),
    import("../output/inspection"),
  ]);
  const file = await openEvents(await inputSource(path), { tree });
  if (tree !== undefined && file.format !== "root")
    throw new Error(`--tree is for ROOT files, and ${path} is not one.`);
  const description = await describeEvents(file, { object });
  const events = await eventCount(file, size, all);
  const text = inspection({ path, file, description, events, tree, all, width: process.stdout.columns || 100 });
  await writeOutput(undefined, (sink) => sink.write(text));
}

export function inspectCommand(): Command {
  return new Command("inspect")
    .summary("what a file holds, and a command that works on it")
    .description("Shows a file's format, trees, event count, objects and columns, and a command that works on it.")
    .argument("<file>", "a file of events; - reads standard input")
    .option("--tree <name>", "the tree of a ROOT file", once(String))
    .option("--object <name=source>", "a declaration to try, as for compute; may be repeated", collect)
    .option("--all", "list every column, and count the events of a large text file")
    .action(async (path: string, flags: Flags) => {
      const { rethrowFor } = await import("../run/reworded");
      await inspect(path, flags).catch(rethrowFor(path));
    });
}
