import { describeEvents, simulatedLhe } from "@stransverse/analysis";
import { type ByteSource, type EventFile, blobSource, openEvents } from "@stransverse/formats";
import { computeSample } from "./events";
import type { ComputeRequest, News, Questions, Summary } from "./protocol";
import { findHistogram, histogramSample, mt2Columns, resultSample } from "./stored";

export interface OpenFile {
  readonly bytes: ByteSource;
  readonly file: EventFile;
}

export interface OpenSample {
  readonly summary: Summary;
  readonly questions: Questions;
}

/** Undefined for events that were only to be described. */
export async function openSource(
  request: ComputeRequest,
  report: (news: News) => void,
): Promise<OpenSample | undefined> {
  const { source, options } = request;
  const histogram = source instanceof File ? await findHistogram(source) : undefined;
  if (histogram) {
    report({ type: "opened", contents: { holds: "histogram" } });
    return histogramSample((source as File).name, histogram);
  }
  const bytes = source instanceof File ? blobSource(source, source.name) : simulatedLhe(source);
  const file = await openEvents(bytes, { tree: options.tree, allowUnfinished: options.allowUnfinished });
  const table = { format: file.format, columns: file.columns.map(({ name }) => name), trees: file.trees ?? [] };
  if (mt2Columns(file).length > 0) {
    report({ type: "opened", contents: { holds: "results", ...table, mt2Columns: mt2Columns(file) } });
    return resultSample({ bytes, file }, request, report);
  }
  const description = await describeEvents(file, options);
  report({ type: "opened", contents: { holds: "events", ...table, description } });
  return request.describeOnly ? undefined : computeSample({ bytes, file }, request, report);
}
