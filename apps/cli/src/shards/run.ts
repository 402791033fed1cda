import { createHash } from "node:crypto";
import { existsSync, statSync } from "node:fs";
import { STANDARD_STREAM, inputSize, locate } from "../inputs";
import { VERSION } from "../version";
import { flagOf } from "../wording";

/** Flags that change where results go or how they are drawn, but not the results. */
const NOT_OF_THE_RESULT = ["output", "format", "jobs", "quiet", "shard", "log", "title", "cutFlowCsv"];

export type ShardedCommand = "compute" | "hist";

/** What all shards of one run have in common. */
export interface Run {
  readonly command: ShardedCommand;
  readonly version: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly shards: number;
  readonly files: number;
  /** Of the whole list of names, in order. */
  readonly listSha256: string;
}

export function digestOf(value: unknown): string {
  return createHash("sha256").update(JSON.stringify(value)).digest("hex");
}

export function describeRun(command: ShardedCommand, paths: readonly string[], flags: object, shards: number): Run {
  if (paths.includes(STANDARD_STREAM)) throw new Error("Shards share out files, not standard input. Name the files.");
  if (command === "hist" && !("range" in flags || "edges" in flags)) {
    throw new Error(
      "The shards of a histogram must have the same bins. Give --range, as in --range 0:200, or --edges.",
    );
  }
  const entries = Object.entries(flags).filter(([key]) => !NOT_OF_THE_RESULT.includes(key));
  const options = Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
  return { command, version: VERSION, options, shards, files: paths.length, listSha256: digestOf(paths) };
}

/** Changes when one of the files is replaced or edited, without the cost of reading them. */
export function stampOf(paths: readonly string[]): string {
  return digestOf(
    paths.map((input) => {
      const { path } = locate(input);
      return existsSync(path) ? [inputSize(path), statSync(path).mtime] : [];
    }),
  );
}

/** How the second run differs from the first, in words that can follow "was made". */
export function differenceOf(first: Run, second: Run): string | undefined {
  if (second.command !== first.command) return `by mt2 ${second.command}, not mt2 ${first.command}`;
  if (second.version !== first.version) return `by version ${second.version}, not ${first.version}`;
  if (second.listSha256 !== first.listSha256) {
    const how = second.files === first.files ? "other names or another order" : `${second.files}, not ${first.files}`;
    return `from another list of files (${how})`;
  }
  if (second.shards !== first.shards) return `as one of ${second.shards} shards, not of ${first.shards}`;
  const valueIn = ({ options }: Run, key: string): string => JSON.stringify(options[key]) ?? "unset";
  const key = Object.keys({ ...first.options, ...second.options }).find(
    (k) => valueIn(first, k) !== valueIn(second, k),
  );
  if (key === undefined) return undefined;
  return `with other options (${flagOf(key)} ${valueIn(second, key)}, not ${valueIn(first, key)})`;
}
