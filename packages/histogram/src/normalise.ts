import { type HistogramBin, addBins } from "./bin";
import type { Generated, Normalisation } from "./facts";
import { type Histogram, fromSlots, slotsOf } from "./histogram";

const FEMTOBARNS_PER_PICOBARN = 1000;
/** Files of one sample estimate its cross-section to a few percent. Beyond this ratio they hold different processes. */
const MOST_CROSS_SECTION_RATIO = 1.1;

function checkNormalisation({ luminosity, crossSection, sumOfWeights, scale = 1 }: Normalisation): void {
  for (const [name, value] of Object.entries({ luminosity, crossSection, sumOfWeights })) {
    if (value === undefined) continue;
    if (!(value > 0 && value < Infinity)) throw new RangeError(`\`${name}\` must be above 0, but is ${value}.`);
    if (luminosity === undefined) throw new RangeError(`\`${name}\` gives expected events only with \`luminosity\`.`);
  }
  if (!Number.isFinite(scale)) throw new RangeError(`\`scale\` must be finite, but is ${scale}.`);
}

export function checkOneSample(first: number, second: number): void {
  if (Math.max(first / second, second / first) <= MOST_CROSS_SECTION_RATIO) return;
  throw new RangeError(
    `The files state cross-sections of ${first} and ${second} pb, so they are not one sample. ` +
      "Fill a histogram for each sample. If they are one, give its cross-section with `crossSection`.",
  );
}

/** The mean of the files' estimates, each counted by its events. */
function statedCrossSection(generated: readonly Generated[]): number {
  const stated = generated.map(({ crossSection }) => crossSection ?? NaN);
  if (stated.length === 0 || !stated.every((value) => value > 0)) {
    throw new RangeError("The files do not all state a cross-section. Give it with `crossSection`.");
  }
  const [least, most] = [stated.reduce((a, b) => Math.min(a, b)), stated.reduce((a, b) => Math.max(a, b))];
  if (least === most) return least;
  checkOneSample(least, most);
  return generated.reduce((sum, { entries }, i) => sum + entries * stated[i], 0) / addBins(generated).entries;
}

function generatedWeight(generated: readonly Generated[]): number {
  const { sumW } = addBins(generated);
  if (sumW > 0) return sumW;
  throw new RangeError(
    generated.length > 0
      ? `The weights before any cut add up to ${sumW}, so they cannot be scaled to a cross-section.`
      : "The histogram does not know its weights before any cut. Give `sumOfWeights`.",
  );
}

/** The bin under a normalisation that lacks nothing. */
export function scaleBin<Bin extends HistogramBin>(bin: Bin, normalisation: Normalisation): Bin {
  const { luminosity, crossSection = NaN, sumOfWeights = NaN, scale = 1 } = normalisation;
  const factor = scale * (luminosity ? (FEMTOBARNS_PER_PICOBARN * crossSection * luminosity) / sumOfWeights : 1);
  // Adding 0 turns −0 into the 0 that is stored and read back.
  const [sumW, sumW2] = [bin.sumW * factor + 0, bin.sumW2 * factor * factor];
  if (Number.isFinite(sumW + sumW2)) return { ...bin, sumW, sumW2, restW: [], restW2: [] };
  throw new RangeError(`Weights multiplied by ${factor} are too large for a double.`);
}

/**
 * A copy whose bins and cut flow hold expected events.
 * By default its `pending` normalisation is applied, and one without is returned as it is.
 */
export function normaliseHistogram(histogram: Histogram, normalisation = histogram.pending): Histogram {
  if (!normalisation) return histogram;
  if (histogram.normalisation) throw new RangeError("The histogram is normalised already.");
  checkNormalisation(normalisation);
  const applied = { ...normalisation };
  if (applied.luminosity !== undefined) {
    applied.sumOfWeights ??= generatedWeight(histogram.generated ?? []);
    applied.crossSection ??= statedCrossSection(histogram.generated ?? []);
  }
  const slots = slotsOf(histogram).map((bin) => scaleBin(bin, applied));
  const result = { ...histogram, ...fromSlots(slots), normalisation: applied };
  if (result.cutFlow) result.cutFlow = result.cutFlow.map((step) => scaleBin(step, applied));
  delete result.pending;
  return result;
}
