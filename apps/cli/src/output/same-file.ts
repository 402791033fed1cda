import { fstatSync, statSync } from "node:fs";
import { STANDARD_STREAM, locate } from "../inputs";
import { isStandardOutput } from "./sink";

/** What all names of one regular file share, whether they are symbolic links, hard links or descriptors. */
function identity(file: string | number): string | undefined {
  try {
    const stats = typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    return stats.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    // Whoever opens the file reports what is wrong with it.
    return undefined;
  }
}

/** An input may be a path, `-` or `@list`. */
export function refuseOverwritingInputs(output: string | undefined, inputs: readonly string[]): void {
  const written = identity(isStandardOutput(output) ? 1 : output);
  if (written === undefined) return;
  const same = inputs.find(
    (input) => identity(input === STANDARD_STREAM ? 0 : locate(input.replace(/^@/, "")).path) === written,
  );
  if (same === undefined) return;
  const [target, source] = [output ?? "Standard output", same === STANDARD_STREAM ? "on standard input" : same];
  throw new Error(`${target} is the same file as the input ${source}. Write the results to another file.`);
}
