import { InputError } from "../input-error";
import type { Batch, ColumnRequest, ReadOptions } from "../types";
import { type Cells, asDoubles, take } from "./cells";

/** Gives fresh cells for a range of a group's rows. Calls come one at a time and move forward only. */
export type RangeReader = (start: number, end: number) => Promise<Cells>;

/** A tree, a Parquet row group or an Arrow record batch. */
export interface RowGroup {
  readonly length: number;
  /** The stored, uncompressed size of its largest column, requested or not. */
  readonly widestColumnBytes: number;
  /** One reader for each requested column. Not called for a group that lies wholly in other parts. */
  open(): RangeReader[] | Promise<RangeReader[]>;
}

export interface ColumnarTable {
  readonly name: string;
  readonly groups: readonly RowGroup[];
}

/** Enough to hide the cost of a batch, and few enough that tens of columns stay in a few megabytes. */
const MAX_BATCH_ROWS = 32_768;
/** Shortens batches where events are large, as with lists of all generated particles. */
const MAX_BATCH_COLUMN_BYTES = 2 ** 21;
/** Overlaps waiting for the disk with decoding, far below any limit on open files. */
const CONCURRENT_COLUMNS = 16;

export function totalRows(groups: readonly Pick<RowGroup, "length">[]): number {
  return groups.reduce((sum, group) => sum + group.length, 0);
}

/** Cuts the groups into batches, at places that do not depend on the request. */
export async function* readBatches(
  table: ColumnarTable,
  requests: readonly ColumnRequest[],
  { part = { index: 0, count: 1 }, onBadRow }: ReadOptions = {},
): AsyncIterable<Batch> {
  const total = totalRows(table.groups);
  let index = 0;
  let firstEntry = 0;
  for (const group of table.groups) {
    const step = batchRows(group);
    let readers: RangeReader[] | undefined;
    for (let start = 0; start < group.length; start += step, index++) {
      if (index % part.count !== part.index) continue;
      const end = Math.min(start + step, group.length);
      readers ??= await group.open();
      const columns = (await readAll(readers, start, end)).map((cells, k) => asRequested(cells, requests[k]));
      const entries = new Float64Array(end - start);
      for (let i = 0; i < entries.length; i++) entries[i] = firstEntry + start + i;
      const batch = { index, length: entries.length, entries, columns, progress: (firstEntry + end) / total };
      yield withoutBadRows(batch, requests, table.name, onBadRow);
    }
    firstEntry += group.length;
  }
}

function batchRows({ length, widestColumnBytes }: RowGroup): number {
  const fitting = Math.floor((MAX_BATCH_COLUMN_BYTES * length) / widestColumnBytes);
  return fitting < MAX_BATCH_ROWS ? Math.max(1, fitting) : MAX_BATCH_ROWS;
}

async function readAll(readers: readonly RangeReader[], start: number, end: number): Promise<Cells[]> {
  const columns: Cells[] = [];
  for (let k = 0; k < readers.length; k += CONCURRENT_COLUMNS) {
    columns.push(...(await Promise.all(readers.slice(k, k + CONCURRENT_COLUMNS).map((read) => read(start, end)))));
  }
  return columns;
}

function asRequested(cells: Cells, { exact }: ColumnRequest): Cells {
  return exact || cells.kind === "list" ? cells : { kind: "number", values: asDoubles(cells) };
}

function withoutBadRows(
  batch: Batch & { columns: Cells[] },
  requests: readonly ColumnRequest[],
  fileName: string,
  onBadRow: ReadOptions["onBadRow"],
): Batch {
  const culprits = new Map<number, string>();
  requests.forEach((request, k) => {
    for (const row of badRows(batch.columns[k], request)) if (!culprits.has(row)) culprits.set(row, request.name);
  });
  if (culprits.size === 0) return batch;
  for (const [row, column] of [...culprits].sort(([a], [b]) => a - b)) {
    const error = new InputError(`${fileName}, entry ${batch.entries[row]}: "${column}" is null or no finite number.`);
    if (!onBadRow) throw error;
    onBadRow(error);
  }
  const kept = Int32Array.from(batch.entries.keys()).filter((row) => !culprits.has(row));
  const entries = Float64Array.from(kept, (row) => batch.entries[row]);
  return { ...batch, length: kept.length, entries, columns: batch.columns.map((cells) => take(cells, kept)) };
}

function badRows(cells: Cells, { exact, allowEmpty }: ColumnRequest): number[] {
  const rows: number[] = [];
  cells.nulls?.forEach((isNull, row) => isNull && rows.push(row));
  if (cells.kind !== "number" || exact) return rows;
  const { values } = cells;
  for (let row = 0; row < values.length; row++) {
    if (!Number.isFinite(values[row]) && !(allowEmpty && Number.isNaN(values[row]))) rows.push(row);
  }
  return rows;
}
