import { InputError } from "../input-error";
import { Turns } from "../turns";
import type { Batch, ColumnRequest, ReadOptions } from "../types";
import { type Buffers, NEW_BUFFERS, ReusedBuffers } from "../bytes/buffers";
import { type Cells, asDoubles, take } from "./cells";
import { withSharedOffsets } from "./shared-offsets";

/** Gives the cells of a range of a group's rows, in new arrays or in `buffers`. Calls come one at a time and move forward only. */
export type RangeReader = (start: number, end: number, buffers: Buffers) => Promise<Cells>;

/** Clusters of a tree, a Parquet row group or an Arrow record batch. */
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
export const MAX_BATCH_ROWS = 32_768;
/** Shortens batches where events are large, as with lists of all generated particles. */
const MAX_BATCH_COLUMN_BYTES = 2 ** 21;
/** Threads take whole groups, so that none expands the same bytes as another. Longer ones are split, since a turn's results wait in memory. */
const MAX_TURN_ROWS = 2 ** 20;
/** Overlaps waiting for the disk with decoding, far below any limit on open files. */
const CONCURRENT_COLUMNS = 16;

export function totalRows(groups: readonly Pick<RowGroup, "length">[]): number {
  return groups.reduce((sum, group) => sum + group.length, 0);
}

/** A batch's rows, counted within its group, and the turn in which a thread takes it. */
interface Cut {
  readonly group: RowGroup;
  readonly index: number;
  readonly turn: number;
  readonly start: number;
  readonly end: number;
  /** That of the group. */
  readonly firstEntry: number;
}

/** Reads the groups in batches, whose bounds do not depend on the request. */
export async function* readBatches(
  table: ColumnarTable,
  requests: readonly ColumnRequest[],
  { part = { index: 0, count: 1 }, onBadRow, reuse }: ReadOptions = {},
): AsyncIterable<Batch> {
  const total = totalRows(table.groups);
  const reused = reuse ? new ReusedBuffers() : undefined;
  const buffers = reused ?? NEW_BUFFERS;
  const turns = part.shared && new Turns(part.shared);
  let taken = -1;
  let opened: { group: RowGroup; readers: RangeReader[] } | undefined;
  for (const { group, index, turn, start, end, firstEntry } of cuts(table.groups, total / part.count)) {
    while (turns && taken < turn) taken = turns.take();
    if (turns ? turn !== taken : index % part.count !== part.index) continue;
    if (opened?.group !== group) opened = { group, readers: await group.open() };
    reused?.reset();
    const cells = await readAll(opened.readers, (read) => read(start, end, buffers));
    const columns = (reuse ? withSharedOffsets(cells) : cells).map((column, k) => asRequested(column, requests[k]));
    const entries = countFrom(firstEntry + start, buffers.take(Float64Array, end - start));
    const batch = { index, length: entries.length, entries, columns, progress: (firstEntry + end) / total };
    // An infinity that comes from text stands for a cell that is no number.
    const allowed = requests.map((one, k) => (cells[k].kind === "text" ? { ...one, allowInfinite: false } : one));
    yield withoutBadRows(batch, allowed, table.name, onBadRow);
  }
}

function* cuts(groups: readonly RowGroup[], rowsPerPart: number): Generator<Cut> {
  let [index, firstTurn, firstEntry] = [0, 0, 0];
  for (const group of groups) {
    const { length } = group;
    const step = batchRows(group);
    const turns = Math.ceil(length / Math.min(MAX_TURN_ROWS, rowsPerPart));
    for (let start = 0; start < length; start += step) {
      const turn = firstTurn + Math.floor((turns * start) / length);
      yield { group, index: index++, turn, start, end: Math.min(start + step, length), firstEntry };
    }
    firstTurn += turns;
    firstEntry += length;
  }
}

function batchRows({ length, widestColumnBytes }: RowGroup): number {
  const fitting = Math.floor((MAX_BATCH_COLUMN_BYTES * length) / widestColumnBytes);
  return fitting < MAX_BATCH_ROWS ? Math.max(1, fitting) : MAX_BATCH_ROWS;
}

async function readAll(readers: readonly RangeReader[], call: (read: RangeReader) => Promise<Cells>): Promise<Cells[]> {
  const columns: Cells[] = [];
  for (let k = 0; k < readers.length; k += CONCURRENT_COLUMNS) {
    columns.push(...(await Promise.all(readers.slice(k, k + CONCURRENT_COLUMNS).map(call))));
  }
  return columns;
}

function countFrom(first: number, entries: Float64Array): Float64Array {
  for (let i = 0; i < entries.length; i++) entries[i] = first + i;
  return entries;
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

function badRows(cells: Cells, { exact, allowEmpty, allowInfinite }: ColumnRequest): number[] {
  const rows: number[] = [];
  cells.nulls?.forEach((isNull, row) => isNull && rows.push(row));
  if (cells.kind !== "number" || exact) return rows;
  const { values } = cells;
  if (Number.isFinite(sumOf(values))) return rows;
  for (let row = 0; row < values.length; row++) {
    if (!Number.isFinite(values[row]) && !(Number.isNaN(values[row]) ? allowEmpty : allowInfinite)) rows.push(row);
  }
  return rows;
}

/** Not finite if any value is not. A sum that overflows only costs the search for a bad row. */
function sumOf(values: Float64Array): number {
  let [sum, row] = [0, 0];
  for (const end = values.length - 3; row < end; row += 4) {
    sum += values[row] + values[row + 1] + (values[row + 2] + values[row + 3]);
  }
  for (; row < values.length; row++) sum += values[row];
  return sum;
}
