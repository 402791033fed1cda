// Does what `mt2 compute` does, through the same calls.
import {
  type Computation,
  type ComputeOptions,
  computeCommand,
  computeEvents,
  definitionOf,
  resultMetadata,
} from "@stransverse/analysis";
import { createWriter } from "@stransverse/formats";
import { batchBackend } from "@stransverse/mt2";
import { version } from "../../../cli/package.json";
import { findEvent } from "./find-event";
import { normaliserOf } from "./normalise";
import type { OpenFile, OpenSample } from "./open-source";
import type { ComputeRequest, News, Source } from "./protocol";
import { Values } from "./values";

export const MT2_LABEL = "mt2 [GeV]";

function commandFor(source: Source, name: string, options: ComputeOptions): string {
  const compute = computeCommand([name], options);
  if (source instanceof File) return compute;
  return `mt2 simulate ${source.process} --events ${source.events} --seed ${source.seed} -o ${name}\n${compute}`;
}

/** Also what the options leave to the file, where that changes MT2. */
function definitionIn(options: ComputeOptions, { definitions = {} }: Computation): string {
  const masses = definitions["invisible masses"];
  const ofFile = options.chi === undefined && masses !== "no column" ? `χ from ${masses}` : undefined;
  const given = definitionOf(options)?.replace(ofFile ? /, χ = .*/ : /$^/, "");
  const sides = (options.visible ?? options.pairing ?? options.vis1) ? undefined : definitions.sides;
  return [sides, given, ofFile, options.miss].filter(Boolean).join(", ");
}

export async function computeSample(
  { bytes, file }: OpenFile,
  request: ComputeRequest,
  report: (news: News) => void,
): Promise<OpenSample> {
  const { source, options, format = "csv" } = request;
  const computation = computeEvents(file, options, { cutFlow: true });
  const writer = await createWriter({
    format,
    columns: computation.columns,
    metadata: resultMetadata(options, version),
  });
  // As blobs, the browser may keep the table on disk.
  const parts: Blob[] = [];
  const store = (part: Uint8Array): number => parts.push(new Blob([part as BlobPart]));
  const values = new Values();
  const summary = await values.gather(computation, "mt2", report, (batch) => store(writer.write(batch.columns)));
  store(writer.end());
  const head = writer.head?.() ?? new Uint8Array();
  const type = format === "csv" ? "text/csv" : "application/octet-stream";
  const table = new Blob([head as BlobPart, new Blob(parts).slice(head.length)], { type });
  const run = { options, table, command: commandFor(source, file.name, options), simd: batchBackend() === "simd" };
  const [definition, normalise] = [definitionIn(options, computation), normaliserOf(bytes, file, options)];
  return {
    summary: { ...summary, run },
    questions: {
      fill: (binning, normalisation) =>
        normalise({ ...values.histogram(binning, MT2_LABEL), definition }, normalisation),
      findEvent: (low, high) => findEvent(file, options, low, high),
    },
  };
}
