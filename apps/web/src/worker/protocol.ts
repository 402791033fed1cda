import type { ComputeOptions, EventDescription, ResultBatch, SimulateOptions } from "@stransverse/analysis";
import type { OutputFormat } from "@stransverse/formats";
import type { Binning, Histogram, Normalisation } from "@stransverse/histogram";
import type { EventInputs } from "../event/event-inputs";

export type Source = File | SimulateOptions;

interface Table {
  readonly format: string;
  readonly trees: readonly string[];
  readonly columns: readonly string[];
}

export interface EventContents extends Table {
  readonly holds: "events";
  readonly description: EventDescription;
}

/** What was recognised in a file. Results and histograms are those that the command, or this page, wrote. */
export type Contents =
  | EventContents
  | (Table & { readonly holds: "results"; readonly mt2Columns: readonly string[] })
  | { readonly holds: "histogram" };

export interface Summary {
  readonly computed: number;
  readonly counts: ResultBatch["counts"];
  readonly lacking: Readonly<Record<string, number>>;
  readonly notes: readonly string[];
  readonly warnings: readonly string[];
  readonly weighted: boolean;
  /** A value of MT2 that nearly all events lie below. */
  readonly reach: number;
  /** Of a stored histogram, which can have no others. */
  readonly edges?: readonly number[];
  /** Where MT2 was computed here. */
  readonly run?: Run;
}

export interface Run {
  readonly options: ComputeOptions;
  readonly command: string;
  readonly table: Blob;
  /** Whether the worker ran the SIMD kernel. */
  readonly simd: boolean;
}

export interface ComputeRequest {
  readonly source: Source;
  readonly options: ComputeOptions;
  /** A file of events is only described: which MT2 to compute depends on the files opened with it. */
  readonly describeOnly?: boolean;
  /** Of a table of results, the column to show. */
  readonly column?: string;
  /** That of the table of results; CSV if absent. */
  readonly format?: OutputFormat;
}

export interface Filling {
  readonly histogram: Histogram;
  /** Why it is not normalised as asked, or may not be rightly. */
  readonly warnings: readonly string[];
}

/** What a worker can be asked once it has computed. */
export interface Questions {
  fill(binning: Binning, normalisation?: Normalisation): Promise<Filling>;
  /** The first event with `low <= MT2 < high`. */
  findEvent(low: number, high: number): Promise<EventInputs>;
}

export type Question = {
  [Name in keyof Questions]: { name: Name; args: Parameters<Questions[Name]> };
}[keyof Questions];

export type Request = ({ type: "compute" } & ComputeRequest) | ({ type: "question"; id: number } & Question);

export type News =
  | { type: "opened"; contents: Contents }
  | { type: "described" }
  | { type: "progress"; read: number; share: number | undefined }
  | { type: "computed"; summary: Summary }
  | { type: "failed"; message: string };

export type Reply = News | { type: "answer"; id: number; value?: unknown; failure?: string };
