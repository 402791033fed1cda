// Runs a plan over its file.
import { type Column, InputError } from "@stransverse/formats";
import { Scratch } from "../columns/scratch";
import { option } from "../wording";
import { CutFlowRecorder } from "./5-selection/cut-flow";
import { Table, kindOfColumn, withBlankRows } from "./6-table/table";
import { emptyColumn } from "./6-table/take-rows";
import { type Piece, chunkAt, piecesOf } from "./chunks";
import type { Plan } from "./plan";
import type { ResultBatch, RunOptions } from "./result-batch";

/** Enough to show what is wrong with a file; the rest are counted. */
const BAD_ROWS_SHOWN = 3;
/** After so much computing, the event loop gets a turn in which a request to stop is heard. */
const LONGEST_TURN_MS = 100;

declare function setTimeout(callback: (value?: unknown) => void): unknown;

function stop(error: Error): never {
  throw new InputError(`${error.message} To go on past bad rows, add ${option("skipBad", true)}.`, { cause: error });
}

class Run {
  private readonly scratch = new Scratch();
  private readonly table: Table;
  private readonly said = new Set<string>();
  private warnings: string[] = [];
  private bad = 0;
  private badInAll = 0;
  private eventsRead = 0;
  private rowsGiven = 0;
  private turnEnd = Date.now() + LONGEST_TURN_MS;

  constructor(
    private readonly plan: Plan,
    private readonly settings: RunOptions,
  ) {
    const { columns, group, job } = plan;
    const all = group ? [...columns, { name: "", values: group }] : columns;
    this.table = new Table(all, { allEvents: job.options.allEvents, reuse: settings.reuse });
    for (const { text } of job.warnings) this.warn(text);
  }

  async *batches(): AsyncGenerator<ResultBatch> {
    const { job, columns } = this.plan;
    const { part } = this.settings;
    const reading = { onBadRow: this.onUnreadRow, onNote: this.warn, part, reuse: true };
    let index = part?.index ?? 0;
    for await (const batch of job.file.read(job.columns.requests(), reading)) {
      index = batch.index;
      for (const piece of piecesOf(batch, this.plan, this.scratch)) yield await this.compute(piece);
    }
    const owesRows = this.fillsGaps && this.rowsGiven < this.eventsRead;
    if (this.bad === 0 && this.warnings.length === 0 && !owesRows) return;
    const { bad, warnings } = this.takeReport();
    const empty = columns.map((column) => emptyColumn(kindOfColumn(column)));
    yield {
      index,
      ...this.rowsUpTo(this.eventsRead + bad, empty),
      counts: { read: bad, leftOut: 0, cut: 0, bad },
      warnings,
    };
  }

  private async compute(piece: Piece): Promise<ResultBatch> {
    const { plan, table } = this;
    const { job, selection } = plan;
    const { batch, start, end } = piece;
    const cutFlow = this.settings.cutFlow ? new CutFlowRecorder(end - start, plan.weight, plan.group) : undefined;
    const lacking: Record<string, number> = {};
    let [results, leftOut, cut] = [0, 0, 0];
    table.start(end - start);
    for (let at = start; at < end;) {
      const chunk = chunkAt({ batch, start: at, end }, plan, this.scratch, this.warn);
      const selected = selection.select(chunk, this.onBadRow);
      const watches = batch.index === 0 && at === 0 ? [...job.watches, ...job.openingWatches] : job.watches;
      for (const watch of watches) for (const { text } of watch(selected.complete)) this.warn(text);
      table.add(selected.kept);
      cutFlow?.add(chunk, selected);
      let lost = 0;
      selected.lacking.forEach((count, k) => {
        const { what } = selection.needs[k];
        if (count > 0) lacking[what] = (lacking[what] ?? 0) + count;
        lost += count;
      });
      results += selected.kept.count;
      leftOut += lost;
      cut += chunk.length - lost - selected.bad.length - selected.kept.count;
      at += chunk.length;
      if (Date.now() > this.turnEnd) await this.pause();
    }
    const { bad, warnings } = this.takeReport();
    const counts = { read: results + leftOut + cut + bad, leftOut, cut, bad };
    this.eventsRead += counts.read;
    const columns = table.finish(batch);
    const groups = plan.group && (columns.pop()?.values as Float64Array);
    const rows = this.rowsUpTo(end > start ? batch.entries[end - 1] + 1 : this.rowsGiven, columns, table.length);
    return {
      index: batch.index,
      ...rows,
      counts,
      lacking,
      groups,
      cutFlow: cutFlow?.finish(),
      warnings,
      progress: batch.progress,
    };
  }

  /** Under `allEvents`, the rows that the reader skipped get their places too. */
  private rowsUpTo(end: number, columns: Column[], length = 0): Pick<ResultBatch, "columns" | "length"> {
    if (!this.fillsGaps) return { columns, length };
    const first = this.rowsGiven;
    this.rowsGiven = end;
    return { columns: end - first === length ? columns : withBlankRows(columns, first, end), length: end - first };
  }

  /** One of several parts cannot tell which entries are its own. */
  private get fillsGaps(): boolean {
    return Boolean(this.plan.job.options.allEvents) && (this.settings.part?.count ?? 1) === 1;
  }

  private async pause(): Promise<void> {
    await new Promise((resume) => setTimeout(resume));
    this.turnEnd = Date.now() + LONGEST_TURN_MS;
  }

  private readonly warn = (text: string): void => {
    if (!this.said.has(text)) this.warnings.push(text);
    this.said.add(text);
  };

  private readonly onBadRow = (error: Error): void => {
    if (!this.plan.job.options.skipBad) stop(error);
    this.bad++;
    if (this.badInAll++ < BAD_ROWS_SHOWN) this.warn(`Skipped: ${error.message}`);
  };

  private readonly onUnreadRow = (error: Error): void => {
    this.onBadRow(error);
    if (!this.plan.job.options.allEvents || this.fillsGaps) return;
    throw new Error(`${error.message} Under ${option("allEvents")}, only one thread can keep the place of such a row.`);
  };

  private takeReport(): { bad: number; warnings: string[] } {
    const { bad, warnings } = this;
    [this.bad, this.warnings] = [0, []];
    return { bad, warnings };
  }
}

export async function* streamResults(plan: Plan, settings: RunOptions): AsyncGenerator<ResultBatch> {
  yield* new Run(plan, settings).batches();
}
