import type {
  Binning,
  ComputeOptions,
  EventDescription,
  Histogram,
  ResultBatch,
  SimulateOptions,
} from "@stransverse/analysis";
import type { OutputFormat } from "@stransverse/formats";

export type Source = File | SimulateOptions;

/** What was recognised in a file. */
export interface Contents {
  readonly format: string;
  readonly trees: readonly string[];
  readonly columns: readonly string[];
  readonly description: EventDescription;
}

export interface Summary {
  /** The options that were used: those asked for, or else the file's suggestion. */
  readonly options: ComputeOptions;
  readonly command: string;
  readonly computed: number;
  readonly counts: ResultBatch["counts"];
  readonly notes: readonly string[];
  readonly weighted: boolean;
  /** A value of MT2 that nearly all events lie below. */
  readonly reach: number;
  readonly table: Blob;
  /** Whether the worker ran the SIMD kernel. */
  readonly simd: boolean;
}

export interface ComputeRequest {
  readonly source: Source;
  /** Without options, the file's own suggestion is taken. */
  readonly options: ComputeOptions | undefined;
  readonly tree: string | undefined;
  /** That of the table of results; CSV if absent. */
  readonly format?: OutputFormat;
}

/** A worker computes once, and then answers each request for a histogram in turn. */
export type Request = ({ type: "compute" } & ComputeRequest) | { type: "histogram"; binning: Binning };

export type Reply =
  | { type: "opened"; contents: Contents }
  | { type: "progress"; read: number; share: number | undefined }
  | { type: "computed"; summary: Summary }
  | { type: "histogram"; histogram: Histogram }
  | { type: "failed"; message: string };
