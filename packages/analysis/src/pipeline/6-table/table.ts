import type { Batch, Column } from "@stransverse/formats";
import { loops } from "../../columns/compiled";
import type { Rows } from "../../columns/rows";
import type { ResultColumn } from "../4-variables/result-column";
import type { KeptColumn } from "./kept";
import { takeRows } from "./take-rows";

/** `ofEveryEvent` marks those, such as the weight, that an event has even if it gives no result. */
export type TableColumn = KeptColumn | (ResultColumn & { readonly ofEveryEvent?: boolean });

export function kindOfColumn(column: TableColumn): Column["kind"] {
  return "kind" in column ? column.kind : column.labels ? "text" : "number";
}

/** Gathers the results of consecutive chunks of one batch. */
export class Table {
  length = 0;
  private capacity = -1;
  private buffers: Float64Array[] = [];
  /** Each row's place in the batch, for the kept columns. */
  private rows = new Int32Array();

  constructor(
    private readonly columns: readonly TableColumn[],
    private readonly settings: { readonly allEvents?: boolean; readonly reuse?: boolean },
  ) {}

  start(capacity: number): void {
    this.length = 0;
    if (this.settings.reuse && capacity <= this.capacity) return;
    this.capacity = capacity;
    this.buffers = this.columns.map((column) => new Float64Array("values" in column ? capacity : 0));
    this.rows = new Int32Array(this.columns.some((column) => "place" in column) ? capacity : 0);
  }

  add(kept: Rows): void {
    const listed = this.settings.allEvents ? kept.chunk.events : kept;
    const [at, { index }, { start }] = [this.length, listed, kept.chunk];
    this.length += listed.count;
    if (this.rows.length > 0) for (let i = 0; i < index.length; i++) this.rows[at + i] = start + index[i];
    this.columns.forEach((column, k) => {
      if (!("values" in column)) return;
      if (listed === kept || column.ofEveryEvent) this.buffers[k].set(column.values(listed), at);
      else loops.scatter(column.values(kept), kept.index, this.buffers[k].subarray(at, this.length).fill(NaN));
    });
  }

  finish(batch: Batch): Column[] {
    return this.columns.map((column, k): Column => {
      if ("place" in column) return takeRows(batch.columns[column.place], this.rows.subarray(0, this.length));
      const [values, { labels }] = [this.buffers[k].subarray(0, this.length), column];
      if (labels) return { kind: "text", values: Array.from(values, (code) => labels[code] ?? "") };
      // A caller that keeps the results of a hard cut should not keep the room for all events with them.
      return { kind: "number", values: this.settings.reuse || this.length === this.capacity ? values : values.slice() };
    });
  }
}

/** The table, whose first column is `entry`, with a blank row for each entry from `first` up to `end` that it lacks. */
export function withBlankRows(columns: readonly Column[], first: number, end: number): Column[] {
  const rows = new Int32Array(end - first).fill(-1);
  (columns[0].values as Float64Array).forEach((entry, i) => (rows[entry - first] = i));
  const entries = new Float64Array(rows.length).map((_, i) => first + i);
  return columns.map((column, k) => (k === 0 ? { kind: "number", values: entries } : takeRows(column, rows)));
}
