import type { EventFile } from "@stransverse/formats";
import { FileColumns } from "../columns/file-columns";
import type { Rows } from "../columns/rows";
import type { ComputeOptions } from "../options/options";

export interface Warning {
  readonly text: string;
  /** Options that remove its cause, which a suggested command then has. */
  readonly remedy?: ComputeOptions;
  /** The results mean nothing, so such a command is never suggested. */
  readonly spoilsResults?: boolean;
}

/** An error that further options would avoid. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly remedy: ComputeOptions,
  ) {
    super(message);
  }
}

/** Looks at the events that have the objects that the job needs. */
export type Watch = (events: Rows) => readonly Warning[];

/** One file under one set of options, with what the stages find to tell the user as they are put together. */
export class Job {
  readonly notes = new Set<string>();
  readonly warnings: Warning[] = [];
  /** What was taken for the missing momentum, the weight and so on, to compare between files. */
  readonly definitions: Record<string, string> = {};
  readonly watches: Watch[] = [];
  /** The same, for the file's first events alone. */
  readonly openingWatches: Watch[] = [];

  constructor(
    readonly file: EventFile,
    readonly options: ComputeOptions,
    readonly columns = new FileColumns(file),
  ) {}
}
