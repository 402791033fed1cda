import { type Bar, barsOf, divideBars, normalInterval, poissonInterval } from "./bars";
import { addBins } from "./bin";
import { describeEdges, haveSameEdges } from "./edges";
import { type Histogram, addHistograms } from "./histogram";
import { type BestCut, bestOf, scanCuts } from "./significance";

export interface Sample {
  readonly name: string;
  readonly histogram: Histogram;
  /** A background by default. */
  readonly role?: "background" | "signal" | "data";
}

export interface ComparisonOptions {
  /** Adds up the backgrounds. */
  readonly stack?: boolean;
  /** The bins of each sample, or of the whole stack, add up to 1. */
  readonly unitArea?: boolean;
  readonly perWidth?: boolean;
  /** Divides by the stack, or else by the first sample. */
  readonly ratio?: boolean;
  /** Finds each signal's best cut against the sum of the backgrounds. */
  readonly bestCut?: boolean;
  /** A share of the whole background, such as 0.2. It widens the stack's band and lowers the significance. */
  readonly backgroundUncertainty?: number;
}

export interface Series {
  readonly name: string;
  readonly role: NonNullable<Sample["role"]>;
  readonly bars: readonly Bar[];
  /** Its bars over those of the reference. The other's uncertainty is not included. */
  readonly ratio?: readonly Bar[];
  readonly bestCut?: BestCut;
}

export interface Comparison {
  /** One for each sample, in order. */
  readonly series: readonly Series[];
  /** The sum of the backgrounds, if they are stacked. */
  readonly stack?: readonly Bar[];
  /** The ratio's denominator over itself: a band about 1. */
  readonly reference?: readonly Bar[];
  /** In fb⁻¹, if all normalised samples agree on it. */
  readonly luminosity?: number;
  /** What a reader of the bars should know. */
  readonly warnings: readonly string[];
}

const roleOf = ({ role = "background" }: Sample): Series["role"] => role;

/** The numbers of a figure: what is drawn for each sample, in any medium. */
export function compareSamples(samples: readonly Sample[], options: ComparisonOptions = {}): Comparison {
  checkRequest(samples, options);
  const { stack: stacked, ratio, bestCut, backgroundUncertainty = 0 } = options;
  const warnings = mismatches(samples, options);
  const backgrounds = samples.filter((sample) => roleOf(sample) === "background");
  const total = (stacked || bestCut) && backgrounds.length > 0 ? sumOf(backgrounds) : undefined;
  const scaled = (bars: Bar[], whole: Histogram, name: string): Bar[] => {
    const area = options.unitArea ? addBins(whole.bins).sumW : 1;
    if (area <= 0) warnings.push(`The bins of ${name} add up to ${area}, so it has no unit area and is not drawn.`);
    return divideBars(bars, ({ low, high }) => area * (options.perWidth ? high - low : 1));
  };
  const stack =
    stacked && total ? scaled(barsOf(total, normalInterval(backgroundUncertainty)), total, "the stack") : undefined;
  const allBars = samples.map(({ name, histogram, role = "background" }) => {
    const bars = barsOf(histogram, role === "data" ? poissonInterval : normalInterval());
    return stacked && total && role === "background" ? scaled(bars, total, "the stack") : scaled(bars, histogram, name);
  });
  const denominator = stack ?? allBars[0];
  const over = (bars: readonly Bar[]): Bar[] => divideBars(bars, (_, i) => denominator[i].height);
  // A signal over a background is far from 1, and would squash the data's points.
  const overStack = samples.some(({ role }) => role === "data") ? "data" : "signal";
  const names = distinctNames(samples);
  const series = samples.map((sample, i): Series => {
    const role = roleOf(sample);
    return {
      name: names[i],
      role,
      bars: allBars[i],
      ratio: ratio && (stack ? role === overStack : i > 0) ? over(allBars[i]) : undefined,
      bestCut:
        bestCut && total && role === "signal" ? findCut(sample, total, backgroundUncertainty, warnings) : undefined,
    };
  });
  samples.forEach(({ histogram: { unread } }, i) => {
    if (unread) warnings.push(`${names[i] || "The sample"} lacks files that could not be read: ${unread.join(", ")}.`);
  });
  const luminosities = luminositiesOf(samples);
  return {
    series,
    stack,
    reference: ratio ? over(denominator) : undefined,
    luminosity: luminosities.length === 1 ? luminosities[0] : undefined,
    warnings: [...new Set(warnings)],
  };
}

function checkRequest(samples: readonly Sample[], options: ComparisonOptions): void {
  const { stack, ratio, bestCut, backgroundUncertainty = 0 } = options;
  if (samples.length === 0) throw new RangeError("There are no samples to compare. Give at least one.");
  const roles = samples.map(roleOf);
  if (!(backgroundUncertainty >= 0 && backgroundUncertainty < Infinity)) {
    throw new RangeError(`The background's uncertainty is a share such as 0.2, but got ${backgroundUncertainty}.`);
  }
  if (bestCut && !(roles.includes("signal") && roles.includes("background"))) {
    throw new RangeError("The best cut needs a signal and a background.");
  }
  if (ratio && (samples.length < 2 || (stack && roles.every((role) => role === "background")))) {
    throw new RangeError(`A ratio needs ${stack ? "data or a signal beside the stack" : "at least two samples"}.`);
  }
  const combined = samples.filter(
    (_, i) => ratio || (stack && roles[i] === "background") || (bestCut && roles[i] !== "data"),
  );
  const odd = combined.find(({ histogram }) => !haveSameEdges(histogram.edges, combined[0].histogram.edges));
  if (!odd) return;
  const [first, second] = [combined[0], odd].map(
    ({ name, histogram }) => `${name} (${describeEdges(histogram.edges)})`,
  );
  throw new RangeError(
    `${first} and ${second} have different edges, so they cannot be stacked, divided or cut together. ` +
      "Fill them with the same bins.",
  );
}

/** Different labels are no bar to a stack: the names tell of them. */
function sumOf(samples: readonly Sample[]): Histogram {
  return addHistograms(samples.map(({ histogram }) => ({ ...histogram, label: "", pending: undefined })));
}

/** The labels and the definitions of the samples, each only if some differ. */
function differences(samples: readonly Sample[]): (string | undefined)[][] {
  const traits = [
    samples.map(({ histogram }) => histogram.label),
    samples.map(({ histogram }) => histogram.definition),
  ];
  return traits.filter((values) => new Set(values.filter((value) => value !== undefined)).size > 1);
}

function distinctNames(samples: readonly Sample[]): string[] {
  const differing = differences(samples);
  return samples.map(({ name }, i) => {
    const own = differing.flatMap((values) => values[i] || []);
    return own.length > 0 ? `${name} (${own.join(", ")})` : name;
  });
}

function luminositiesOf(samples: readonly Sample[]): number[] {
  return [...new Set(samples.flatMap(({ histogram }) => histogram.normalisation?.luminosity ?? []))];
}

function mismatches(samples: readonly Sample[], { stack, perWidth, unitArea }: ComparisonOptions): string[] {
  const luminosities = unitArea ? [] : luminositiesOf(samples);
  const raw = samples.filter(({ role, histogram }) => role !== "data" && !histogram.normalisation);
  const allEdges = samples.map(({ histogram }) => histogram.edges);
  const widths = allEdges.map(([low, high]) => (high - low).toPrecision(6));
  const negative = samples.filter(
    (one) => stack && roleOf(one) === "background" && one.histogram.bins.some(({ sumW }) => sumW < 0),
  );
  const found = [
    ...negative.map(({ name }) => `${name} has negative bins. They lower the stack, but have no layer of their own.`),
    luminosities.length > 1 && `The samples are normalised to different luminosities: ${luminosities.join(", ")} fb⁻¹.`,
    luminosities.length > 0 &&
      raw.length > 0 &&
      `Some samples are normalised to a luminosity, but not ${raw.map(({ name }) => name).join(", ")}.`,
    differences(samples).length > 0 && "The samples do not hold the same variable.",
    !perWidth &&
      new Set(widths).size > 1 &&
      "The samples have bins of different widths, so their heights do not compare. Use the same bins, or `perWidth: true`.",
    perWidth &&
      allEdges.some((edges) => edges.at(-1) === Infinity) &&
      "An open bin has no width. It is divided by the width at which it is drawn.",
  ];
  return found.filter((warning) => typeof warning === "string");
}

function findCut(signal: Sample, background: Histogram, uncertainty: number, warnings: string[]): BestCut | undefined {
  const cuts = scanCuts(signal.histogram, background, uncertainty);
  const best = bestOf(cuts);
  const unjudged = cuts.findLast((cut) => cut.signal > 0 && cut.background <= 0);
  if (!best) warnings.push(`No cut leaves both ${signal.name} and some background, so it has no best cut.`);
  else if (unjudged) {
    warnings.push(
      `A cut at ${unjudged.threshold} leaves no background. Such cuts may be better, but have no significance to compare.`,
    );
  }
  return best;
}
