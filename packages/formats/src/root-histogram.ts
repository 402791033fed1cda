// The code for ROOT files is loaded only when one is met.
import type { Histogram } from "@stransverse/histogram";
import { ROOT_SIGNATURE_BYTES, isRoot } from "./root/signature";
import type { ByteSource } from "./types";

/** A whole ROOT file with the histogram as a TH1D, named after its label, with the sums of squared weights. */
export async function histogramToRoot(histogram: Histogram, options: { title?: string } = {}): Promise<Uint8Array> {
  return (await import("./root/histogram")).writeHistogram(histogram, options.title);
}

/** Reads what `histogramToRoot` wrote, losing nothing. Any other file, and a pipe, gives undefined. */
export async function histogramFromRoot(source: ByteSource): Promise<Histogram | undefined> {
  if (!source.slice || !isRoot(await source.slice(0, ROOT_SIGNATURE_BYTES))) return undefined;
  return (await import("./root/histogram")).readHistogram(source);
}
