import { type ComputeOptions, type SampleStatement, describeSample } from "@stransverse/analysis";
import type { ByteSource, EventFile } from "@stransverse/formats";
import { type Histogram, type Normalisation, normaliseHistogram } from "@stransverse/histogram";
import { messageOf } from "../errors";
import type { Filling } from "./protocol";
import { inPageWords } from "./wording";

export type Normaliser = (histogram: Histogram, normalisation?: Normalisation) => Promise<Filling>;

/** A sample that cannot be normalised is still drawn, beside the reason. */
export function orAsItIs(normalise: Normaliser): Normaliser {
  return async (histogram, normalisation) => {
    try {
      return await normalise(histogram, normalisation);
    } catch (error) {
      return { histogram, warnings: [`It is not normalised. ${inPageWords(messageOf(error))}`] };
    }
  };
}

/** Asks the file for its cross-section and its sum of weights only when needed, since that can take a pass over it. */
export function normaliserOf(source: ByteSource, file: EventFile, options: ComputeOptions): Normaliser {
  const statements = new Map<string, Promise<SampleStatement>>();
  return orAsItIs(async (histogram, normalisation) => {
    if (!normalisation) return { histogram, warnings: [] };
    const given = String(
      [normalisation.luminosity, normalisation.crossSection, normalisation.sumOfWeights].map(Boolean),
    );
    if (!statements.has(given)) statements.set(given, describeSample(source, file, options, normalisation));
    const {
      crossSection,
      generated = histogram.generated?.[0],
      warnings,
    } = await (statements.get(given) as Promise<SampleStatement>);
    const stated = { ...histogram, generated: generated && [{ ...generated, crossSection }] };
    return { histogram: normaliseHistogram(stated, normalisation), warnings: warnings.map(inPageWords) };
  });
}
