import {
  type Computation,
  type ComputeOptions,
  type ResultBatch,
  computeCommand,
  computeEvents,
  describeEvents,
  resultMetadata,
  simulatedLhe,
} from "@stransverse/analysis";
import { type WriterOptions, blobSource, createWriter, openEvents } from "@stransverse/formats";
import { batchBackend } from "@stransverse/mt2";
import { version } from "../../../cli/package.json";
import type { ComputeRequest, Reply, Source, Summary } from "./protocol";
import type { Results } from "./results";

type Report = (reply: Reply) => void;

function numbersOf(name: string, { columns }: Computation, batch: ResultBatch): Float64Array | undefined {
  const column = batch.columns[columns.findIndex((info) => info.name === name)];
  return column?.kind === "number" ? column.values : undefined;
}

function commandFor(source: Source, name: string, options: ComputeOptions): string {
  const compute = computeCommand([name], options);
  if (source instanceof File) return compute;
  return `mt2 simulate ${source.process} --events ${source.events} --seed ${source.seed} -o ${name}\n${compute}`;
}

async function collect(
  computation: Computation,
  output: Omit<WriterOptions, "columns">,
  results: Results,
  report: Report,
): Promise<Pick<Summary, "counts" | "notes" | "table">> {
  const writer = await createWriter({ ...output, columns: computation.columns });
  // As blobs, the browser may keep the table on disk.
  const parts: Blob[] = [];
  const store = (bytes: Uint8Array): number => parts.push(new Blob([bytes as BlobPart]));
  const notes = new Set(computation.notes);
  const counts = { read: 0, leftOut: 0, cut: 0, bad: 0 };
  for await (const batch of computation.batches) {
    const values = numbersOf("mt2", computation, batch);
    if (!values) throw new Error("The page shows one value of χ at a time. Give a single number.");
    results.add(values, numbersOf("weight", computation, batch));
    store(writer.write(batch.columns));
    batch.warnings.forEach((warning) => notes.add(warning));
    for (const key of ["read", "leftOut", "cut", "bad"] as const) counts[key] += batch.counts[key];
    report({ type: "progress", read: counts.read, share: batch.progress });
  }
  store(writer.end());
  const head = writer.head?.() ?? new Uint8Array();
  const type = output.format === "csv" ? "text/csv" : "application/octet-stream";
  return {
    counts,
    notes: [...notes],
    table: new Blob([head as BlobPart, new Blob(parts).slice(head.length)], { type }),
  };
}

/** Does what `mt2 compute` does, through the same calls. */
export async function computeFile(request: ComputeRequest, results: Results, report: Report): Promise<Summary> {
  const { source, tree, format = "csv" } = request;
  const file = await openEvents(source instanceof File ? blobSource(source, source.name) : simulatedLhe(source), {
    tree,
    allowUnfinished: request.options?.allowUnfinished,
  });
  const description = await describeEvents(file);
  const columns = file.columns.map(({ name }) => name);
  report({ type: "opened", contents: { format: file.format, columns, trees: file.trees ?? [], description } });

  const chosen = request.options ?? description.suggestion;
  if (!chosen) throw new Error(description.lacks);
  const options = { ...chosen, tree };
  const computation = computeEvents(file, options);
  const collected = await collect(computation, { format, metadata: resultMetadata(options, version) }, results, report);
  const guessed = request.options ? undefined : chosen.invisible;
  const guesses = guessed
    ? [`Unknown particles were taken to be invisible: ${guessed.join(", ")}. See More options.`]
    : [];
  return {
    ...collected,
    notes: [...guesses, ...collected.notes],
    options,
    command: commandFor(source, file.name, options),
    computed: results.length,
    weighted: computation.columns.some(({ name }) => name === "weight"),
    reach: results.reach(),
    simd: batchBackend() === "simd",
  };
}
