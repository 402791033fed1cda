import type { ComputeOptions } from "@stransverse/analysis";
import type { SampleStyle } from "@stransverse/plot";
import type { Source, Summary } from "../worker/protocol";
import type { Job } from "./job";

export interface Input {
  readonly name: string;
  readonly source: Source;
  /** Without them, the file's own suggestion is taken. */
  readonly options?: ComputeOptions;
}

export interface Result {
  readonly summary: Summary;
  /** Holds the values, and makes histograms of them. */
  readonly job: Job;
}

export interface Dataset extends Input {
  /** No two open datasets share one. */
  readonly style: SampleStyle;
  readonly result?: Result;
}

export type Computed = Required<Pick<Dataset, "name" | "style" | "result">>;
