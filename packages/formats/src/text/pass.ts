import type { Chunks } from "../bytes/chunks";
import type { Batch, ReadOptions } from "../types";
import { Collector, type Tally } from "./collector";
import type { ColumnBuilder } from "./column-builder";
import type { LineParser, TextFormat } from "./format";
import { type Line, LineSplitter } from "./line";

/** A batch ends before the first event that starts after a multiple of this. It bounds memory whatever the event size. */
export const STRETCH_BYTES = 1 << 20;

/** One read of a text file. */
export interface Reading {
  readonly name: string;
  readonly syntax: Pick<TextFormat, "parser" | "special" | "startsEvent"> & { readonly lineBreak: number };
  readonly builders: readonly ColumnBuilder[];
  readonly options: ReadOptions;
}

/** The start of a line, and all that came before it. */
export interface Place extends Tally {
  readonly bytes: number;
  readonly lines: number;
}

export const FILE_START: Place = { bytes: 0, lines: 0, events: 0, batches: 0, comments: 0, firstComment: 0 };

/** Parses the text from a place on: to its end, or only one stretch. */
export class Pass {
  readonly out: Collector;
  /** Where the next stretch begins, once a pass over one has got there. */
  next?: Place;
  private readonly parser: LineParser;
  private readonly splitter: LineSplitter;
  private boundary: number;

  constructor(
    private readonly reading: Reading,
    from: Place,
    private readonly extent: "all" | "stretch",
  ) {
    const { name, syntax, builders, options } = reading;
    this.splitter = new LineSplitter(name, syntax.lineBreak, (line) => this.take(line), syntax.special, from);
    this.out = new Collector(name, builders, options, () => this.consumed, from);
    this.parser = syntax.parser(this.out);
    this.boundary = boundaryAfter(from.bytes);
  }

  get consumed(): number {
    return this.splitter.consumed;
  }

  /** Gives the batches that each chunk completes, if need be none. Those before a fault come before it is thrown. */
  async *parse(chunks: Chunks): AsyncGenerator<Batch[]> {
    for await (const chunk of chunks) {
      try {
        this.splitter.push(chunk);
      } finally {
        yield this.out.ready.splice(0);
      }
      if (this.next) return;
    }
    this.splitter.end();
    if (!this.next) {
      this.parser.end(this.splitter.line);
      this.out.endBatch();
    }
    yield this.out.ready.splice(0);
  }

  private take(line: Line): void {
    if (line.offset >= this.boundary && this.reading.syntax.startsEvent?.(line) && this.parser.pause?.(line)) {
      this.out.endBatch();
      this.boundary = boundaryAfter(line.offset);
      if (this.extent === "stretch") {
        this.next = { ...this.out.tally(), bytes: line.offset, lines: line.number - 1 };
        return this.splitter.stop();
      }
    }
    this.parser.line(line);
  }
}

function boundaryAfter(offset: number): number {
  return (Math.floor(offset / STRETCH_BYTES) + 1) * STRETCH_BYTES;
}
