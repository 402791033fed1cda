import type { EventFile } from "@stransverse/formats";
import { Command } from "commander";
import { collect, once } from "../arguments";
import { matchingInputs } from "../expand-inputs";
import { inputSize, openInput } from "../inputs";
import { writeOutput } from "../output/sink";

interface Flags {
  readonly tree?: string;
  readonly object?: readonly string[];
  readonly all?: boolean;
  readonly allowUnfinished?: boolean;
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

async function inspect(path: string, { tree, object, all, allowUnfinished }: Flags): Promise<void> {
  const size = inputSize(path);
  const [{ describeEvents }, { inspection }] = await Promise.all([
    import("@stransverse/analysis"),
    import("../output/inspection"),
  ]);
  const file = await openInput(path, { tree, allowUnfinished });
  if (tree !== undefined && file.format !== "root")
    throw new Error(`--tree is for ROOT files, and ${path} is not one.`);
  const description = await describeEvents(file, { object });
  const events = await eventCount(file, size, all);
  // HepMC's is at its end, which in a compressed file only a whole pass reaches.
  const isFar = file.format.startsWith("hepmc") && /\.(gz|xz|zst|bz2)$/i.test(path) && Number(size) > LARGEST_COUNTED;
  const crossSection = isFar && !all ? undefined : await file.crossSection?.();
  const width = process.stdout.columns || 100;
  const text = inspection({ path, file, description, events, crossSection, tree, allowUnfinished, all, width });
  await writeOutput(undefined, (sink) => sink.write(text));
}

export function inspectCommand(): Command {
  return new Command("inspect")
    .summary("what a file holds, and a command that works on it")
    .description("Shows a file's format, trees, event count, objects and columns, and a command that works on it.")
    .argument("<file>", "a file of events; - reads standard input")
    .option("--tree <name>", "the tree of a ROOT file", once(String))
    .option("--object <name=source>", "a declaration to try, as for compute; may be repeated", collect)
    .option("--allow-unfinished", "take an LHE or HepMC file that lacks its first or last lines")
    .option("--all", "list every column, and count the events of a large text file")
    .action(async (name: string, flags: Flags) => {
      const [path, ...others] = await matchingInputs(name);
      if (others.length > 0) process.stderr.write(`This is the first of the ${others.length + 1} files that match.\n`);
      const { rethrowFor } = await import("../run/reworded");
      await inspect(path, flags).catch(rethrowFor(path));
    });
}
