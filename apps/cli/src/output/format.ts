import type { OutputFormat } from "@stransverse/formats";
import { formatExtension, isGzipName } from "./gzip";
import { isStandardOutput } from "./sink";

export const OUTPUT_FORMATS: readonly OutputFormat[] = ["csv", "tsv", "jsonl", "parquet", "arrow", "root"];

const BY_EXTENSION: Readonly<Record<string, OutputFormat>> = {
  ".csv": "csv",
  ".tsv": "tsv",
  ".jsonl": "jsonl",
  ".ndjson": "jsonl",
  ".parquet": "parquet",
  ".pq": "parquet",
  ".arrow": "arrow",
  ".feather": "arrow",
  ".root": "root",
};
export const ENDINGS = ".csv, .tsv, .jsonl, .parquet, .arrow or .root";
/** These promise no format in particular. */
const NEUTRAL = ["", ".txt", ".dat", ".out"];

export function isTextFormat(format: OutputFormat): format is "csv" | "tsv" | "jsonl" {
  return format === "csv" || format === "tsv" || format === "jsonl";
}

/** The format that the name's extension tells, or else the one `chosen` with --format, or else CSV. */
export function outputFormatOf(path: string | undefined, chosen?: OutputFormat, endings = ENDINGS): OutputFormat {
  const extension = formatExtension(path);
  // Released commands may give --format with the name .tsv, and get that format.
  const named = extension === ".tsv" && chosen ? chosen : BY_EXTENSION[extension];
  if (named && chosen && named !== chosen) {
    throw new Error(`--format ${chosen} contradicts the name ${path}. Leave out --format, or rename the output.`);
  }
  if (!named && !chosen && !NEUTRAL.includes(extension)) {
    throw new Error(`Cannot write ${extension} files. End ${path} in ${endings}, or give --format.`);
  }
  const format = named ?? chosen ?? "csv";
  if (!isTextFormat(format) && isGzipName(path ?? ""))
    throw new Error(`Only text is written as .gz. Leave that ending off ${path}.`);
  if (!isTextFormat(format) && isStandardOutput(path) && process.stdout.isTTY) {
    throw new Error(`A terminal cannot show ${format}. Write it to a file, as in -o results.${format}.`);
  }
  return format;
}
