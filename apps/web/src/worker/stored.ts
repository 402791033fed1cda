// The results and histograms that the command, or this page, wrote.
import { computeColumn, definitionOf } from "@stransverse/analysis";
import { type EventFile, blobSource, histogramFromRoot } from "@stransverse/formats";
import { type Histogram, histogramFromCsv, normaliseHistogram } from "@stransverse/histogram";
import { INPUT_NAMES } from "../event/event-inputs";
import { MT2_LABEL } from "./events";
import { findEvent } from "./find-event";
import { normaliserOf, orAsItIs } from "./normalise";
import type { OpenFile, OpenSample } from "./open-source";
import type { ComputeRequest, News } from "./protocol";
import { Values } from "./values";

const CSV_TITLE = "# stransverse histogram";
/** Reaches past a byte order mark. */
const TITLE_BYTES = CSV_TITLE.length + 3;
const NO_DEFINITION = "It does not record its definition of MT2, so check that the other samples have the same.";

/** None unless the file is a table of results. */
export function mt2Columns({ columns }: EventFile): string[] {
  const names = columns.map(({ name }) => name);
  return names.includes("entry") ? names.filter((name) => /^mt2($|_chi)/.test(name)) : [];
}

function recordedDefinition({ metadata }: EventFile, column: string): string | undefined {
  const chi = /_chi(.*)/.exec(column)?.[1].replace("p", ".");
  const recorded = metadata?.["stransverse.options"];
  if (recorded === undefined) return chi && `χ = ${chi} GeV`;
  return definitionOf({ ...JSON.parse(recorded), ...(chi && { chi }) });
}

export async function resultSample(
  { bytes, file }: OpenFile,
  request: ComputeRequest,
  report: (news: News) => void,
): Promise<OpenSample> {
  const { options, column = mt2Columns(file)[0] } = request;
  const values = new Values();
  const summary = await values.gather(computeColumn(file, column, options, { cutFlow: true }), column, report);
  const [definition, normalise] = [recordedDefinition(file, column), normaliserOf(bytes, file, options)];
  const hasInputs = INPUT_NAMES.every((input) => file.columns.some(({ name }) => name === input));
  return {
    summary: {
      ...summary,
      notes: [...summary.notes, ...(file.metadata?.["stransverse.options"] ? [] : [NO_DEFINITION])],
    },
    questions: {
      fill: (binning, normalisation) =>
        normalise({ ...values.histogram(binning, MT2_LABEL), definition }, normalisation),
      async findEvent(low, high) {
        if (hasInputs) return findEvent(file, { ...options, vis1: "vis1", vis2: "vis2", miss: "Miss" }, low, high);
        throw new Error(
          `${file.name} holds results without their momenta. Open the file of events that it was made from.`,
        );
      },
    },
  };
}

/** Undefined for any other file, of which only the start is read. */
export async function findHistogram(file: File): Promise<Histogram | undefined> {
  const isCsv = (await file.slice(0, TITLE_BYTES).text()).startsWith(CSV_TITLE);
  return isCsv ? histogramFromCsv(await file.text()) : histogramFromRoot(blobSource(file, file.name));
}

export function histogramSample(name: string, histogram: Histogram): OpenSample {
  const { bins, underflow, overflow, nan, edges } = histogram;
  const read = [...bins, underflow, overflow, nan].reduce((sum, { entries }) => sum + entries, 0);
  const normalise = orAsItIs(async (stored, normalisation) => ({
    histogram: stored.normalisation ? stored : normaliseHistogram(stored, normalisation),
    warnings:
      stored.normalisation && (normalisation?.crossSection ?? normalisation?.scale)
        ? ["It is normalised already."]
        : [],
  }));
  return {
    summary: {
      computed: read,
      counts: { read, leftOut: 0, cut: 0, bad: 0 },
      lacking: {},
      notes: histogram.definition ? [`MT2 of ${histogram.definition}.`] : [NO_DEFINITION],
      warnings: histogram.pending ? ["It is one shard of a sample. Merge the shards before you draw them."] : [],
      weighted: bins.some(({ entries, sumW }) => entries !== sumW),
      reach: edges.findLast(Number.isFinite) ?? 0,
      edges,
    },
    questions: {
      fill: (_, normalisation) => normalise({ ...histogram, pending: undefined }, normalisation),
      findEvent: () => Promise.reject(new Error(`${name} is a histogram, which holds no events.`)),
    },
  };
}
