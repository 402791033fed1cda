import type { ComputeOptions } from "@stransverse/analysis";
import type { Normalisation, Sample } from "@stransverse/histogram";
import type { SampleStyle } from "@stransverse/plot";
import type { Contents, Source, Summary } from "../worker/protocol";
import type { Job } from "./job";

export interface Input {
  readonly name: string;
  readonly source: Source;
  /** Those that suit it best. Without them, the file's own suggestion is taken. */
  readonly options?: ComputeOptions;
  readonly role?: Sample["role"];
  /** What to look for. */
  readonly lesson?: string;
}

export interface Result {
  readonly summary: Summary;
  /** Holds the values, and makes histograms of them. */
  readonly job: Job;
}

export interface Dataset extends Input {
  /** No two open datasets share one. */
  readonly style: SampleStyle;
  /** Null if it could not be opened. */
  readonly contents?: Contents | null;
  readonly result?: Result;
  /** The luminosity is the plot's. */
  readonly scaling?: Omit<Normalisation, "luminosity">;
}

export type Computed = Dataset & { readonly result: Result };

export function suggestionOf({ options, contents }: Dataset): ComputeOptions | undefined {
  return contents?.holds === "events" ? (options ?? contents.description.suggestion ?? {}) : undefined;
}
