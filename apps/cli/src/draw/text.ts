import type { Histogram, HistogramBin } from "@stransverse/histogram";

/** Control characters would steer a terminal, and XML forbids most of them. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, "\uFFFD");
}

/** Counts in full, anything else to four significant digits. */
export function shortNumber(value: number): string {
  if (Number.isSafeInteger(value)) return String(value);
  const rounded = Number(value.toPrecision(4));
  return Math.abs(rounded) < 1e-4 || Math.abs(rounded) >= 1e7 ? rounded.toExponential() : String(rounded);
}

export function errorText(error: number): string {
  return shortNumber(Number(error.toPrecision(2)));
}

export function isWeighted(histogram: Histogram): boolean {
  return allBins(histogram).some(({ entries, sumW, sumW2 }) => sumW !== entries || sumW2 !== entries);
}

/** The totals, and whatever a drawing of the bins cannot show. */
export function summary(histogram: Histogram, log: boolean): string {
  const total = (key: "entries" | "sumW"): number => allBins(histogram).reduce((sum, bin) => sum + bin[key], 0);
  const count = (n: number, one: string, many = one): string[] => (n > 0 ? [`${n} ${n === 1 ? one : many}`] : []);
  const negative = log ? histogram.bins.filter((bin) => bin.sumW < 0).length : 0;
  return [
    `${total("entries")} ${total("entries") === 1 ? "entry" : "entries"}`,
    ...(isWeighted(histogram) ? [`sum of weights ${shortNumber(total("sumW"))}`] : []),
    ...count(histogram.underflow.entries, "below the range"),
    ...count(histogram.overflow.entries, "above the range"),
    ...count(histogram.nan.entries, "NaN"),
    ...count(negative, "negative bin not drawn", "negative bins not drawn"),
    ...count(histogram.unread?.length ?? 0, "unreadable file left out", "unreadable files left out"),
  ].join(", ");
}

function allBins({ underflow, bins, overflow, nan }: Histogram): HistogramBin[] {
  return [underflow, ...bins, overflow, nan];
}
