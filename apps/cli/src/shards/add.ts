// Adds stored histograms: the shards of one run, or any with the same bins.
import { resolve } from "node:path";
import { type Histogram, addHistograms, compareSamples, normaliseHistogram } from "@stransverse/histogram";
import { readHistogram } from "../stored-histogram";

/** Two files at a time, since there may be thousands. `see` is shown each. */
export async function addStored(paths: readonly string[], see?: (histogram: Histogram) => void): Promise<Histogram> {
  let sum: Histogram | undefined;
  for (const path of paths) {
    const histogram = await readHistogram(path);
    see?.(histogram);
    try {
      sum = sum ? addHistograms([sum, histogram]) : histogram;
    } catch (error) {
      throw new Error(`Cannot add ${path} to ${paths[0]}. ${(error as Error).message}`, { cause: error });
    }
  }
  return normaliseHistogram(sum as Histogram);
}

/** Nothing records that these belong together, so whatever makes their sum doubtful is told. */
export async function addPlain(paths: readonly string[]): Promise<{ sum: Histogram; warnings: string[] }> {
  const places = paths.map((path) => resolve(path));
  const repeat = paths.find((_, i) => places.indexOf(places[i]) < i);
  if (repeat !== undefined) throw new Error(`${repeat} is given twice. Leave one out.`);
  const histograms: Histogram[] = [];
  const sum = await addStored(paths, (histogram) => histograms.push(histogram));
  const rates = histograms.flatMap(({ normalisation: n }) =>
    n?.crossSection ? `${n.crossSection} pb and ${n.luminosity} fb⁻¹` : [],
  );
  const twice = rates.find((rate, i) => rates.indexOf(rate) < i);
  const doubts = [
    twice &&
      `Several files are each normalised to ${twice}. If they are parts of one sample, it counts more than once: fill them in one run, or with --shard.`,
    histograms[0].pending && "These are shards without their records, so nothing tells whether they are all there.",
    !sum.cutFlow &&
      histograms.some(({ cutFlow }) => cutFlow) &&
      "The files have no cut flow in common, so their sum has none.",
  ];
  const { warnings } = compareSamples(histograms.map((histogram, i) => ({ name: paths[i], histogram })));
  return { sum, warnings: [...warnings, ...doubts.filter((doubt) => typeof doubt === "string")] };
}
