import type { Column, ReadOptions } from "@stransverse/formats";
import type { CutFlowEvents } from "./5-selection/cut-flow";

/** What became of the events that were read: `read` is the sum of the others and of the results. */
export interface EventCounts {
  read: number;
  /** They lack an object that is needed. */
  leftOut: number;
  /** They fail `where`. */
  cut: number;
  /** They were skipped under `skipBad`. */
  bad: number;
}

export interface ResultBatch {
  /** The place of the file's batch that it comes from. A long one may give several. */
  readonly index: number;
  /** Its rows: the results, or under `allEvents` the events read. */
  readonly length: number;
  readonly columns: readonly Column[];
  readonly counts: EventCounts;
  /** The events that were left out, by the first thing that they lack. */
  readonly lacking?: Readonly<Record<string, number>>;
  /** From `computeColumn`, or with a cut flow, on LHE: rows of one event group are consecutive, share a value, and are in one batch. */
  readonly groups?: Float64Array;
  readonly cutFlow?: CutFlowEvents;
  /** Each text appears once in a run. */
  readonly warnings: readonly string[];
  /** The share of the file read so far, where its size is known. */
  readonly progress?: number;
}

export interface RunOptions {
  /** Computes only the batches with `index % count === part.index`, so that threads can share a file. */
  readonly part?: ReadOptions["part"];
  /** Lets the run fill the same buffers again, which is faster. A batch is then valid until the next is asked for. */
  readonly reuse?: boolean;
  /** Gives each batch its `cutFlow`. */
  readonly cutFlow?: boolean;
}
