import { type HistogramBin, addBins } from "./bin";
import type { Generated, Normalisation } from "./facts";
import { type Histogram, fromSlots, slotsOf } from "./histogram";

const FEMTOBARNS_PER_PICOBARN = 1000;
/** Files of one sample estimate its cross-section to a few percent. Beyond this ratio they hold different processes. */
const MOST_CROSS_SECTION_RATIO = 1.1;

export function checkNormalisation({ luminosity, crossSection, scale }: Normalisation): void {
  for (const [name, value] of Object.entries({ luminosity, crossSection })) {
    if (value === undefined || (value > 0 && value < Infinity)) continue;
    throw new RangeError(`\`${name}\` must be a number above 0, but is ${value}.`);
  }
  if (scale !== undefined && !Number.isFinite(scale))
    throw new RangeError(`\`scale\` must be finite, but is ${scale}.`);
  if (crossSection !== undefined && luminosity === undefined) {
    throw new RangeError("A cross-section gives expected events only with a luminosity. Give `luminosity` too.");
  }
}

/** The mean of the files' estimates, each counted by its events. */
function statedCrossSection(generated: readonly Generated[]): number {
  const filled = generated.filter(({ entries }) => entries > 0);
  const stated = filled.map(({ crossSection }) => crossSection ?? NaN);
  if (!stated.every((value) => value > 0)) {
    throw new RangeError("The files do not all state a cross-section. Give it with `crossSection`.");
  }
  const [least, most] = [stated.reduce((a, b) => Math.min(a, b)), stated.reduce((a, b) => Math.max(a, b))];
  if (least === most) return least;
  if (most > MOST_CROSS_SECTION_RATIO * least) {
    throw new RangeError(
      `The files state cross-sections from ${least} to ${most} pb, so they are not one sample. ` +
        "Fill a histogram for each sample. If they are one, give its cross-section with `crossSection`.",
    );
  }
  return filled.reduce((sum, { entries }, i) => sum + entries * stated[i], 0) / addBins(filled).entries;
}

/**
 * A copy whose bins and cut flow hold expected events. A luminosity needs the histogram's `generated`.
 * By default its `pending` normalisation is applied, and one without is returned as it is.
 */
export function normaliseHistogram(histogram: Histogram, normalisation = histogram.pending): Histogram {
  if (!normalisation) return histogram;
  if (histogram.normalisation) throw new RangeError("The histogram is normalised already.");
  checkNormalisation(normalisation);
  const { luminosity, scale = 1 } = normalisation;
  const applied = { ...normalisation };
  let factor = scale;
  if (luminosity !== undefined) {
    const { generated } = histogram;
    if (!generated) throw new RangeError("The histogram lacks `generated`, the sum of its weights before any cut.");
    const { sumW } = addBins(generated);
    if (sumW <= 0) throw new RangeError(`The weights before any cut add up to ${sumW}, which cannot be normalised.`);
    applied.crossSection ??= statedCrossSection(generated);
    factor *= (FEMTOBARNS_PER_PICOBARN * applied.crossSection * luminosity) / sumW;
  }
  const scaled = <Bin extends HistogramBin>(bin: Bin): Bin => {
    // Adding 0 turns −0 into the 0 that is stored and read back.
    const [sumW, sumW2] = [bin.sumW * factor + 0, bin.sumW2 * factor * factor];
    if (!Number.isFinite(sumW + sumW2))
      throw new RangeError(`Weights multiplied by ${factor} are too large for a double.`);
    return { ...bin, sumW, sumW2, restW: [], restW2: [] };
  };
  const result = { ...histogram, ...fromSlots(slotsOf(histogram).map(scaled)), normalisation: applied };
  if (result.cutFlow) result.cutFlow = result.cutFlow.map(scaled);
  delete result.pending;
  return result;
}
