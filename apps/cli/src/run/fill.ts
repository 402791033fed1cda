import { type Binning, type Histogram, createHistogram, fillHistogram } from "@stransverse/histogram";
import type { Chunk } from "./task";

/** Without a given range, it is fitted to this many values, which wait in memory meanwhile. */
const RANGE_SAMPLE = 100_000;
/** The share of values at each end that may fall outside a fitted range, so that a few outliers do not squash the rest. */
const OUTLIER_SHARE = 0.001;
const ROUND_WIDTHS = [1, 2, 2.5, 5, 10];
const USUAL_BINS = 25;
/** Values that agree to this share of their size count as equal: narrower bins would have no round edges. */
const NARROWEST_SPREAD = 1e-9;
/** Beyond these, widths and edges would underflow or overflow. */
const DECADES = { least: -100, most: 100 };

/** Bins of that width from a multiple of it, or undefined if `limit` of them do not reach from `low` past `high`. */
function covering(low: number, high: number, width: number, limit: number, trim: boolean): Binning | undefined {
  const edge = (step: number): number => Number((step * width).toPrecision(15));
  // One bin cannot start at a multiple of its width and also span 0.
  const first = limit === 1 && low < 0 ? -0.5 : Math.min(Math.floor(low / width), low < 0 ? -1 : Infinity);
  const bins = trim ? Math.floor(high / width - first) + 1 : limit;
  const [min, max] = [edge(first), edge(first + bins)];
  return bins <= limit && min <= low && high < max ? { bins, min, max } : undefined;
}

/** The tail of MT2 is what matters, so the ends are cut off only if they would take up most of the picture. */
function extent(values: Float64Array): [least: number, most: number] {
  const sorted = values.filter(Number.isFinite).sort();
  const [whole, core] = [0, Math.floor(sorted.length * OUTLIER_SHARE)].map((skipped): [number, number] => [
    sorted[skipped] ?? 0,
    sorted.at(-1 - skipped) ?? 0,
  ]);
  return whole[1] - whole[0] > 2 * (core[1] - core[0]) ? core : whole;
}

/** Bins of a round width that cover the values. Exactly `bins` of them if given, else no empty ones at the top. */
export function fittedBinning(values: Float64Array, bins?: number): Binning {
  const [least, most] = extent(values);
  const allAlike = most - least <= NARROWEST_SPREAD * Math.abs(most);
  // A mass spectrum reads best from 0, unless that would leave half of the picture empty.
  const low = least > 0 && (least < most / 2 || allAlike) ? 0 : least;
  const limit = bins ?? USUAL_BINS;
  const spread = (allAlike ? Math.abs(most) : most - low) || 1;
  for (let decade = Math.max(Math.floor(Math.log10(spread / limit)), DECADES.least); decade <= DECADES.most; decade++) {
    for (const factor of ROUND_WIDTHS) {
      const binning = covering(low, most, Number(`${factor}e${decade}`), limit, bins === undefined);
      if (binning) return binning;
    }
  }
  throw new Error(`No round bins fit values from ${least} to ${most}. Give the range, as in --range 0:200.`);
}

/** Fills a histogram from chunks of a value and perhaps a weight. A number, or nothing, asks for a fitted range. */
export async function fillFromChunks(
  chunks: AsyncIterable<Chunk>,
  binning: Binning | number | undefined,
  label: string,
): Promise<Histogram> {
  let histogram = typeof binning === "object" ? createHistogram(binning, label) : undefined;
  const waiting: [values: Float64Array, weights?: Float64Array, groups?: Float64Array][] = [];
  let seen = 0;
  const flush = (): Histogram => {
    const sample = (): Float64Array => Float64Array.from(waiting.flatMap(([values]) => [...values]));
    histogram ??= createHistogram(fittedBinning(sample(), binning as number | undefined), label);
    for (const arrays of waiting.splice(0)) fillHistogram(histogram, ...arrays);
    return histogram;
  };
  for await (const { length, columns, groups } of chunks) {
    const [values, weights] = columns.map((column) => column.values as Float64Array);
    // The next chunk overwrites this one.
    if (length > 0)
      waiting.push(histogram ? [values, weights, groups] : [values.slice(), weights?.slice(), groups?.slice()]);
    seen += length;
    if (histogram || seen >= RANGE_SAMPLE) flush();
  }
  return flush();
}
