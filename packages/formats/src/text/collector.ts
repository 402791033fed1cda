import { InputError } from "../input-error";
import type { Batch, ReadOptions } from "../types";
import { ColumnBuilder } from "./column-builder";
import type { Line } from "./line";

/** Where a format cannot be cut between lines, a batch closes with the first event that ends past this much text. */
const MOST_BATCH_BYTES = 4 << 20;

/** What has been counted since the start of the file. */
export interface Tally {
  readonly events: number;
  readonly batches: number;
  /** Comment lines among the events, and the number of the first. */
  readonly comments: number;
  readonly firstComment: number;
}

/**
 * Takes a parser's events and makes batches of them. Every part of a parallel read must see the same events,
 * so a parser finds where each ends even while `wanted` is false; it then only leaves the values unread.
 */
export class Collector {
  /** False in another part's batch, and for the rest of a bad event. */
  wanted: boolean;
  /** Finished batches, for the caller to take. */
  readonly ready: Batch[] = [];
  private readonly lists: readonly ColumnBuilder[];
  private readonly byName = new Map<string, ColumnBuilder[]>();
  private readonly entries = new ColumnBuilder("entry", "number", false);
  private entry: number;
  private rows = 0;
  private index: number;
  private firstEntry: number;
  private firstByte: number;
  private owned: boolean;
  /** The batch's rows before the open group of events, if one is open. */
  private rowsBeforeGroup?: number;
  private comments: number;
  private firstComment: number;

  constructor(
    private readonly name: string,
    private readonly builders: readonly ColumnBuilder[],
    private readonly options: ReadOptions,
    private readonly consumed: () => number,
    before: Tally,
  ) {
    this.entry = this.firstEntry = before.events;
    this.index = before.batches;
    this.comments = before.comments;
    this.firstComment = before.firstComment;
    this.firstByte = consumed();
    this.lists = builders.filter((builder) => builder.kind === "list");
    this.wanted = this.owned = this.ownsBatch();
    for (const builder of builders) {
      builder.truncate(0);
      this.byName.set(builder.name, [...this.column(builder.name), builder]);
    }
  }

  /** The requests for one column. */
  column(name: string): ColumnBuilder[] {
    return this.byName.get(name) ?? [];
  }

  tally(): Tally {
    return { events: this.entry, batches: this.index, comments: this.comments, firstComment: this.firstComment };
  }

  countComment(line: Line): void {
    if (this.comments++ === 0) this.firstComment = line.number;
  }

  /** Marks the current event as bad. Only its first fault is reported. */
  spoil(line: Pick<Line, "number" | "terminated">, cause: string): void {
    if (!this.wanted) return;
    const cut = line.terminated ? "" : " The file ends inside this line, so it may be truncated.";
    const error = this.error(line.number, cause + cut);
    if (!this.options.onBadRow) throw error;
    this.options.onBadRow(error);
    this.wanted = false;
  }

  /** For a fault after which the rest of the file cannot be trusted; skipping bad rows does not pass it. */
  fail(lineNumber: number, cause: string): never {
    throw this.error(lineNumber, cause);
  }

  note(text: string): void {
    if (!this.options.part?.index) this.options.onNote?.(`${this.name}: ${text}`);
  }

  /** For formats that have no closing line. */
  noteIfUnterminated(last: Line): void {
    if (!last.terminated && last.skipBlanks() < last.end) {
      this.note(
        `line ${last.number}, the last, has no line break. If the file was cut short, its last value is incomplete.`,
      );
    }
  }

  endEvent(): void {
    if (this.wanted) {
      for (let i = 0; i < this.lists.length; i++) this.lists[i].endList();
      this.entries.pushNumber(this.entry);
      this.rows++;
    } else if (this.owned) {
      for (const builder of this.builders) builder.truncate(this.rows);
    }
    this.entry++;
    if (this.rowsBeforeGroup === undefined) this.endGroup();
    this.wanted = this.owned;
  }

  /** The events up to `endGroup` stay in one batch. */
  beginGroup(): void {
    this.rowsBeforeGroup = this.rows;
  }

  endGroup(): void {
    this.rowsBeforeGroup = undefined;
    if (this.consumed() - this.firstByte >= MOST_BATCH_BYTES) this.endBatch();
  }

  /** Forgets the open event and the rest of its group, which the file breaks off in. */
  abandon(): void {
    this.rows = this.rowsBeforeGroup ?? this.rows;
    for (const builder of [...this.builders, this.entries]) builder.truncate(this.rows);
    this.rowsBeforeGroup = undefined;
    this.wanted = this.owned;
  }

  endBatch(): void {
    if (this.entry === this.firstEntry) return;
    if (this.owned) {
      const columns = this.builders.map((builder) => builder.take());
      this.ready.push({ index: this.index, length: this.rows, entries: this.entries.takeNumbers(), columns });
    }
    this.index++;
    this.rows = 0;
    this.firstEntry = this.entry;
    this.firstByte = this.consumed();
    this.wanted = this.owned = this.ownsBatch();
  }

  private ownsBatch(): boolean {
    const { part } = this.options;
    return !part || this.index % part.count === part.index;
  }

  private error(lineNumber: number, cause: string): InputError {
    return new InputError(`${this.name}, line ${lineNumber}: ${cause}`);
  }
}
