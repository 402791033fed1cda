// What the flags of `mt2 hist` ask for.
import type { ComputeOptions } from "@stransverse/analysis";
import type { Binning, Normalisation } from "@stransverse/histogram";
import type { RunFlags } from "../commands/event-options";
import type { HistogramOutputs } from "../output/histogram";
import type { RunSettings } from "./results";

export interface HistogramFlags extends ComputeOptions, RunFlags, HistogramOutputs {
  readonly column?: string;
  readonly bins?: number;
  readonly range?: readonly [min: number, max: number];
  readonly edges?: readonly number[];
  readonly lumi?: number;
  readonly xsec?: number;
  readonly sumOfWeights?: number;
  readonly scale?: number;
  readonly cutFlow?: boolean;
}

export interface HistogramJob {
  readonly options: ComputeOptions;
  readonly settings: RunSettings;
  readonly label: string;
  /** A number, or nothing, asks for a fitted range. */
  readonly binning?: Binning | number;
  readonly normalisation?: Normalisation;
}

/** Fits a terminal of 24 lines with its heading, and divides the usual round ranges. */
const BINS_IN_RANGE = 20;
const IN_GEV = /^(mt2w?|mct2?|mct_corr|m(t2|ct)_perp|rho_t2|ht(_geom)?|meff(_geom2?)?)(_chi\w+)?$/;
const OUTPUT_FLAGS = ["output", "cutFlowCsv", "log", "title"];

export function histogramJob(flags: HistogramFlags): HistogramJob {
  const { column = "mt2", bins, range, edges, jobs, quiet, skipUnreadable, ...others } = flags;
  const { lumi: luminosity, xsec: crossSection, sumOfWeights, scale, cutFlow, ...rest } = others;
  if (luminosity === undefined && (crossSection ?? sumOfWeights) !== undefined) {
    throw new Error("Expected events need a luminosity. Give it in 1/fb, as in --lumi 139.");
  }
  const normalisation =
    (luminosity ?? scale) === undefined ? undefined : { luminosity, crossSection, sumOfWeights, scale };
  const hasCutFlow = cutFlow || luminosity !== undefined || flags.whereSteps !== undefined;
  return {
    options: Object.fromEntries(Object.entries(rest).filter(([key]) => !OUTPUT_FLAGS.includes(key))),
    settings: { jobs, quiet, skipUnreadable, column, yields: hasCutFlow ? (normalisation ?? {}) : undefined },
    label: IN_GEV.test(column) ? `${column} [GeV]` : column,
    binning: edges ? { edges } : range ? { bins: bins ?? BINS_IN_RANGE, min: range[0], max: range[1] } : bins,
    normalisation,
  };
}
