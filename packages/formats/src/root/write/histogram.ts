import type { Histogram, HistogramBin } from "@stransverse/histogram";
import type { RootObject } from "./objects";

/** Edges that are equal steps apart to this share of a bin's width count as equal bins. */
const EVEN_TOLERANCE = 1e-9;

/** What a TH1D holds of a histogram. Its cells are the underflow, the bins, then the overflow. */
export function th1dOf(histogram: Histogram, title: string = ""): RootObject & { readonly fName: string } {
  const { label, underflow, bins, overflow } = histogram;
  const edges = finiteEdges(histogram.edges);
  const cells = [underflow, ...bins, overflow];
  const overBins = (term: (bin: HistogramBin, centre: number) => number): number =>
    bins.reduce((sum, bin, i) => sum + term(bin, (edges[i] + edges[i + 1]) / 2), 0);
  const range = { fNbins: bins.length, fXmin: edges[0], fXmax: edges.at(-1), fXbins: areEven(edges) ? [] : edges };
  return {
    className: "TH1D",
    fName: nameOf(label),
    fTitle: title,
    fNcells: cells.length,
    fXaxis: { fName: "xaxis", fTitle: label, ...range },
    fYaxis: { fName: "yaxis" },
    fZaxis: { fName: "zaxis" },
    fEntries: cells.reduce((sum, { entries }) => sum + entries, 0),
    fTsumw: overBins(({ sumW }) => sumW),
    fTsumw2: overBins(({ sumW2 }) => sumW2),
    fTsumwx: overBins(({ sumW }, centre) => sumW * centre),
    fTsumwx2: overBins(({ sumW }, centre) => sumW * centre * centre),
    fSumw2: cells.map(({ sumW2 }) => sumW2),
    fArray: cells.map(({ sumW }) => sumW),
  };
}

/** One that C++ accepts, and without the unit: "mt2 [GeV]" is `mt2`. */
function nameOf(label: string): string {
  const words = label.replace(/ \[.*\]$/, "").match(/\w+/g) ?? [];
  return words.join("_").replace(/^(?=\d|$)/, "h");
}

/** An open last bin stays a bin, since fits and plots pass over the overflow. It gets the width of the one before. */
function finiteEdges(edges: readonly number[]): readonly number[] {
  if (edges.at(-1) !== Infinity) return edges;
  const closed = edges.slice(0, -1);
  const last = closed[closed.length - 1];
  return [...closed, last + (closed.length > 1 ? last - closed[closed.length - 2] : Math.max(1, Math.abs(last)))];
}

function areEven(edges: readonly number[]): boolean {
  const width = (edges[edges.length - 1] - edges[0]) / (edges.length - 1);
  return edges.every((edge, i) => Math.abs(edge - edges[0] - i * width) <= EVEN_TOLERANCE * width);
}
