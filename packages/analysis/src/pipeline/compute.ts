import type { ColumnInfo, EventFile } from "@stransverse/formats";
import type { ComputeOptions } from "../options/options";
import { kindOfColumn } from "./6-table/table";
import { Job } from "./job";
import { type Plan, planColumn, planTable } from "./plan";
import type { ResultBatch, RunOptions } from "./result-batch";
import { streamResults } from "./stream";

export interface Computation {
  readonly columns: readonly Pick<ColumnInfo, "name" | "kind">[];
  /** The choices that were made for the user: the tree, the missing momentum, the unit. */
  readonly notes: readonly string[];
  /** What an event must have, as in "two leptons". */
  readonly needs: string;
  /** The steps of the cut flow: having the objects, and then each condition. */
  readonly steps?: readonly string[];
  /** What was taken for the objects, the weight and the unit. Files of one study should agree in it. */
  readonly definitions?: Readonly<Record<string, string>>;
  /** Reads the file as it is iterated, once. */
  readonly batches: AsyncIterable<ResultBatch>;
}

function computation(plan: Plan, run: RunOptions): Computation {
  const { job, variables, selection, columns } = plan;
  return {
    columns: columns.map((column) => ({ name: column.name, kind: kindOfColumn(column) })),
    notes: [...job.file.notes, ...job.notes],
    needs: variables.what ?? "a value",
    steps: selection.labels,
    definitions: job.definitions,
    batches: streamResults(plan, run),
  };
}

/**
 * MT2 for each event of a file, as a table: `entry`, the kept columns, `mt2`, the extras and `weight`.
 * Throws at once if the options are wrong or the file lacks a column; reads nothing until iterated.
 */
export function computeEvents(file: EventFile, options: ComputeOptions = {}, run: RunOptions = {}): Computation {
  return computation(planTable(new Job(file, options), run), run);
}

/**
 * One value for each event, and its `weight` if it has one: what a histogram is filled with.
 * The value is a result such as `mt2` or `mct`, a column of the file, or an expression of these.
 * MT2 is computed if the options define one, or if the file alone does not give the value.
 */
export function computeColumn(
  file: EventFile,
  expression: string,
  options: ComputeOptions = {},
  run: RunOptions = {},
): Computation {
  return computation(planColumn({ file, options }, expression, run), run);
}
