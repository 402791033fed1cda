import type { Column } from "@stransverse/formats";
import { SEE_COLUMNS, didYouMean, option } from "../../wording";
import type { Job } from "../job";

/** An input column that is copied as it is stored. */
export interface KeptColumn {
  readonly name: string;
  readonly kind: Column["kind"];
  /** Among a batch's columns. */
  readonly place: number;
}

function matches(pattern: string, name: string): boolean {
  const [first, ...rest] = pattern.split("*");
  const last = rest.pop() ?? "";
  let end = name.startsWith(first) ? first.length : Infinity;
  for (const part of rest) end = name.includes(part, end) ? name.indexOf(part, end) + part.length : Infinity;
  return end <= name.length - last.length && name.endsWith(last);
}

/** The columns that `keep` names, but for one that is `copied` anyway. One whose name is `taken` gets `input_` before it. */
export function keptColumns(job: Job, taken: ReadonlySet<string>, copied?: string): KeptColumn[] {
  const { file, options } = job;
  const columns = (options.keep ?? []).flatMap((pattern) => {
    const exact = job.columns.find(pattern);
    const found = exact ? [exact] : file.columns.filter(({ name }) => pattern.includes("*") && matches(pattern, name));
    if (found.length > 0) return found;
    const nearest = didYouMean(
      pattern,
      file.columns.map(({ name }) => name),
    );
    throw new Error(`${option("keep")}: ${file.name} has no column "${pattern}".${nearest} ${SEE_COLUMNS}`);
  });
  const inUse = new Set([...taken, ...columns.map((column) => column.name)]);
  return [...new Set(columns)]
    .filter(({ name }) => name !== copied)
    .map((column) => {
      let { name } = column;
      if (taken.has(name)) {
        while (inUse.has(name)) name = `input_${name}`;
        job.notes.add(`Kept: the file's ${column.name} as ${name}, since a result has its name.`);
      }
      return { name, kind: column.kind, place: job.columns.exactPlace(column) };
    });
}
