import { statSync } from "node:fs";
import { definitionOf } from "@stransverse/analysis";
import { type Histogram, YieldCounter, normaliseHistogram } from "@stransverse/histogram";
import { findHistogram } from "../stored-histogram";
import { fillFromChunks } from "./fill";
import type { HistogramJob } from "./histogram-job";
import { type Results, openResults } from "./results";
import type { Chunk, Heading } from "./task";
import { withUnread } from "./unread";

/** A stored histogram is a table too, and would be refused for the columns that it lacks. */
async function explain(path: string, error: unknown): Promise<never> {
  if (!statSync(path, { throwIfNoEntry: false })?.isFile() || !(await findHistogram(path))) throw error;
  throw new Error(`${path} is a histogram already. Draw it with \`mt2 plot\`, or add it to others with \`mt2 merge\`.`);
}

/** Opens the first file; `fill` reads them all. A shard is left for its merge to normalise, as only that knows all weights. */
export async function openHistogram(
  paths: readonly string[],
  { options, settings, label, binning, normalisation }: HistogramJob,
  isShard = false,
): Promise<{ results: Results; fill(): Promise<Histogram> }> {
  const counter = settings.yields && new YieldCounter();
  const onFile = ({ steps = [], statement }: Heading): void => counter?.startFile(steps, statement);
  const results = await openResults(paths, options, { ...settings, onFile }).catch((error) => explain(paths[0], error));
  async function* counted(): AsyncGenerator<Chunk> {
    for await (const chunk of results.chunks) {
      if (chunk.cutFlow) counter?.add(chunk.cutFlow);
      yield chunk;
    }
  }
  async function fill(): Promise<Histogram> {
    const plain = withUnread(await fillFromChunks(counted(), binning, label), results.unread());
    // Format 1, which every release reads, has no place for a definition.
    if (!counter && !normalisation) return plain;
    const histogram = {
      ...plain,
      definition: definitionOf(options),
      cutFlow: counter?.cutFlow,
      generated: normalisation?.luminosity ? counter?.generated : undefined,
      pending: normalisation,
    };
    return isShard ? histogram : normaliseHistogram(histogram);
  }
  return { results, fill };
}
