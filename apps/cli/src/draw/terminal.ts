import type { Histogram, HistogramBin } from "@stransverse/histogram";
import { alignRight, barLines, rangeTexts } from "./bars";
import { errorText, isWeighted, printable, shortNumber, summary } from "./text";

/** One line for each bin: its range, its content and a bar. */
export function drawTerminal(
  histogram: Histogram,
  { width = 80, log = false }: { width?: number; log?: boolean } = {},
): string {
  const rows = rowsOf(histogram);
  const ranges = alignRight(rows.map(({ range }) => range));
  const contents = contentsOf(
    rows.map(({ bin }) => bin),
    isWeighted(histogram),
  );
  const bars = rows.map(({ bin, inRange }, i) => ({
    text: `${ranges[i]}  ${contents[i]}`,
    height: inRange ? bin.sumW : 0,
  }));
  const title = printable(histogram.label) + (log ? " (bars on a log scale)" : "");
  return [title, ...barLines(bars, width, log), summary(histogram, log), ""].join("\n");
}

function rowsOf({
  edges,
  bins,
  underflow,
  overflow,
  nan,
}: Histogram): { range: string; bin: HistogramBin; inRange: boolean }[] {
  const ranges = rangeTexts(edges);
  return [
    { range: ranges.underflow, bin: underflow, inRange: false },
    ...bins.map((bin, i) => ({ range: ranges.bins[i], bin, inRange: true })),
    { range: ranges.overflow, bin: overflow, inRange: false },
    { range: "NaN", bin: nan, inRange: false },
  ].filter(({ bin, inRange }) => inRange || bin.entries > 0);
}

function contentsOf(bins: readonly HistogramBin[], weighted: boolean): string[] {
  const sums = alignRight(bins.map((bin) => shortNumber(bin.sumW)));
  if (!weighted) return sums;
  const errors = alignRight(bins.map((bin) => errorText(Math.sqrt(bin.sumW2))));
  return sums.map((sum, i) => `${sum} ± ${errors[i]}`);
}
