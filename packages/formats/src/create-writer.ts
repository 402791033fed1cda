import { rowCount } from "./columnar/cells";
import { csvHeader, csvRows } from "./csv/writer";
import { jsonRows } from "./jsonl/writer";
import { TextBuffer } from "./text/text-buffer";
import type { Column, TableWriter, WriterOptions } from "./types";

const separatorOf = ({ format }: WriterOptions): string => (format === "tsv" ? "\t" : ",");

/** A writer for one table. The code for Parquet, Arrow and ROOT is loaded only when asked for. */
export async function createWriter(options: WriterOptions): Promise<TableWriter> {
  const { format } = options;
  if (format === "parquet") return (await import("./parquet/writer")).parquetWriter(options);
  if (format === "arrow") return (await import("./arrow/writer")).arrowWriter(options);
  if (format === "root") return (await import("./root/write/table")).rootWriter(options);
  if (format !== "csv" && format !== "tsv" && format !== "jsonl") {
    throw new TypeError(`The format must be csv, tsv, jsonl, parquet, arrow or root, not ${String(format)}.`);
  }
  const out = new TextBuffer();
  const names = options.columns.map((column) => column.name);
  if (format !== "jsonl") out.append(csvHeader(names, separatorOf(options)));
  return {
    write(columns): Uint8Array {
      addRows(out, options, columns);
      return options.reuse ? out.drain() : out.drain().slice();
    },
    end: () => out.drain().slice(),
  };
}

/**
 * One batch as CSV, TSV or JSON Lines without the header, so that batches can be encoded apart, in workers.
 * The header alone is what `end()` gives on a writer that has written nothing.
 */
export function encodeRows(
  options: WriterOptions & { readonly format: "csv" | "tsv" | "jsonl" },
  columns: readonly Column[],
): Uint8Array {
  const out = new TextBuffer();
  addRows(out, options, columns);
  return out.drain().slice();
}

function addRows(out: TextBuffer, options: WriterOptions, columns: readonly Column[]): void {
  const names = options.columns.map((column) => column.name);
  if (columns.length !== names.length) {
    throw new TypeError(`Expected ${names.length} columns (${names.join(", ")}), but got ${columns.length}.`);
  }
  const lengths = columns.map(rowCount);
  const odd = lengths.findIndex((length) => length !== lengths[0]);
  if (odd >= 0)
    throw new RangeError(`Column ${names[odd]} has ${lengths[odd]} rows, but ${names[0]} has ${lengths[0]}.`);
  if (options.format === "jsonl") jsonRows(out, names, columns, lengths[0] ?? 0);
  else csvRows(out, columns, lengths[0] ?? 0, separatorOf(options));
}
