// What a histogram may know of its sample, beside its bins.
import { type HistogramBin, addBins } from "./bin";

/** Weights are multiplied by 1000 × crossSection × luminosity / sumOfWeights, and by `scale`. */
export interface Normalisation {
  /** In fb⁻¹. */
  readonly luminosity?: number;
  /** In pb. By default, the one that the files state. */
  readonly crossSection?: number;
  /** Before any cut. By default, that of the histogram's `generated`. */
  readonly sumOfWeights?: number;
  readonly scale?: number;
}

export const NORMALISATION_KEYS = ["luminosity", "crossSection", "sumOfWeights", "scale"] as const;

/** The events before any cut, of all files that state this cross-section. */
export interface Generated extends HistogramBin {
  /** In pb. */
  readonly crossSection?: number;
}

/** The events that are left after one step of a selection. */
export interface CutStep extends HistogramBin {
  readonly name: string;
}

export interface SampleFacts {
  /** How the values were computed, such as "leptons, χ = 100 GeV". A comparison says where samples differ in it. */
  readonly definition?: string;
  /** In the same units as the bins. */
  readonly cutFlow?: readonly CutStep[];
  /** Never scaled. */
  readonly generated?: readonly Generated[];
  /** What has been applied to the bins and the cut flow. */
  readonly normalisation?: Normalisation;
  /** What is to be applied once all parts of the sample are added up. */
  readonly pending?: Normalisation;
  /** The input files that could not be read, and whose events are therefore missing. */
  readonly unread?: readonly string[];
}

/** The value that all have in common, if there is one. */
function shared<T>(values: readonly T[]): T | undefined {
  return new Set(values.map((value) => JSON.stringify(value))).size === 1 ? values[0] : undefined;
}

/** One record for each cross-section, in rising order, so that the result does not depend on the order of the files. */
export function addGenerated(parts: readonly Generated[]): Generated[] {
  const byCrossSection = new Map<number | undefined, HistogramBin>();
  for (const part of parts) {
    const earlier = byCrossSection.get(part.crossSection);
    byCrossSection.set(part.crossSection, addBins(earlier ? [earlier, part] : [part]));
  }
  return [...byCrossSection]
    .sort(([a = 0], [b = 0]) => a - b)
    .map(([crossSection, sums]) => (crossSection === undefined ? sums : { crossSection, ...sums }));
}

/** Undefined unless all have the same steps. */
function addCutFlows(flows: readonly (readonly CutStep[] | undefined)[]): CutStep[] | undefined {
  const names = shared(flows.map((steps) => steps?.map(({ name }) => name)));
  return names?.map((name, i) => ({ name, ...addBins(flows.flatMap((steps) => steps?.[i] ?? [])) }));
}

/** What still holds for the sum. Normalised histograms are different processes, which share at most a luminosity. */
export function addFacts(all: readonly SampleFacts[]): SampleFacts {
  const plans = all.map(({ pending }) => pending && NORMALISATION_KEYS.map((key) => pending[key]));
  if (plans.some(Boolean) && !shared(plans)) {
    throw new RangeError(
      "Parts of a sample that await their normalisation can be added only to others that await the same.",
    );
  }
  const isScaled = all.some(({ normalisation }) => normalisation);
  const luminosity = shared(all.map(({ normalisation }) => normalisation?.luminosity));
  const areParts = !isScaled && all.every(({ generated }) => generated);
  const facts: SampleFacts = {
    definition: shared(all.map(({ definition }) => definition)),
    cutFlow: addCutFlows(all.map(({ cutFlow }) => cutFlow)),
    generated: areParts ? addGenerated(all.flatMap(({ generated = [] }) => generated)) : undefined,
    normalisation: isScaled ? (luminosity === undefined ? {} : { luminosity }) : undefined,
    pending: all[0].pending,
    unread: all.some(({ unread }) => unread) ? all.flatMap(({ unread = [] }) => unread) : undefined,
  };
  const { generated, normalisation } = all.length === 1 ? all[0] : facts;
  return Object.fromEntries(
    Object.entries({ ...facts, generated, normalisation }).filter(([, value]) => value !== undefined),
  );
}
