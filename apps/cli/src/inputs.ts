// An input is named by a path, which for a ROOT file may end in `:tree`, or by `-`.
import { existsSync, statSync } from "node:fs";
import type { ByteSource, EventFile, OpenOptions } from "@stransverse/formats";
import { causeOf } from "./system-error";

export const STANDARD_STREAM = "-";

/** A file may have a colon in its own name, so the tree begins where the longest name of a file ends. */
export function locate(input: string): { path: string; tree?: string } {
  if (!input.includes(":") || existsSync(input)) return { path: input };
  for (let colon = input.lastIndexOf(":"); colon > 0; colon = input.lastIndexOf(":", colon - 1)) {
    const [path, tree] = [input.slice(0, colon), input.slice(colon + 1)];
    if (tree !== "" && existsSync(path)) return { path, tree };
  }
  return { path: input };
}

/** Undefined for a pipe. Throws if there is no such file, so that a long run need not reach it to fail. */
export function inputSize(input: string): number | undefined {
  if (input === STANDARD_STREAM) return undefined;
  try {
    const stats = statSync(locate(input).path);
    return stats.isFile() ? stats.size : undefined;
  } catch (error) {
    const isAddress = /^[a-z]+:\/\//.test(input);
    const cause = isAddress ? "only local files are read, so copy it here or pipe it in" : causeOf(error);
    // By this name, which spares loading the library, it counts among the faults of a file.
    throw Object.assign(new Error(`Cannot read ${input}: ${cause}.`, { cause: error }), { name: "InputError" });
  }
}

/** Whether the file is at fault, and not the options or the machine. */
export function isInputError(error: unknown): error is Error {
  return error instanceof Error && error.name === "InputError";
}

export async function inputSource(path: string): Promise<ByteSource> {
  const { fileSource, streamSource } = await import("@stransverse/formats/node");
  return path === STANDARD_STREAM ? streamSource(process.stdin, "standard input") : fileSource(path);
}

export async function openInput(input: string, options: OpenOptions): Promise<EventFile> {
  const { openEvents } = await import("@stransverse/formats");
  const { path, tree = options.tree } = locate(input);
  if (tree !== (options.tree ?? tree))
    throw new Error(`--tree ${options.tree} contradicts ${input}. Name the tree once.`);
  const file = await openEvents(await inputSource(path), { tree, allowUnfinished: options.allowUnfinished });
  if (path !== input && file.format !== "root") throw new Error(`${input} names a tree, but ${path} is no ROOT file.`);
  return file;
}
