import { type SimulateOptions, type ToyEvent, type ToyParticle, simulate } from "@stransverse/analysis";
import type { Column, OutputFormat } from "@stransverse/formats";
import type { Sink } from "./sink";
import { writeBatches } from "./table";

/** A few hundred kilobytes of text. */
const BATCH_ROWS = 2048;

/** Toy events as a flat table with one row for each: what a detector would see, and no more. */
export function writeToyTable(sink: Sink, options: SimulateOptions, format: OutputFormat): Promise<void> {
  const events = simulate(options);
  const [first] = events;
  const names = cellsOf(first).map(([name]) => name);
  const rows: [string, number][][] = [];
  const flush = (): { columns: Column[] } => {
    const batch = rows.splice(0);
    return { columns: names.map((_, i) => ({ kind: "number", values: Float64Array.from(batch, (row) => row[i][1]) })) };
  };
  function* batches(): Iterable<{ columns: Column[] }> {
    for (const event of events) if (rows.push(cellsOf(event)) === BATCH_ROWS) yield flush();
    if (rows.length > 0) yield flush();
  }
  return writeBatches(sink, { format, columns: names.map((name) => ({ name, kind: "number" })) }, batches());
}

function cellsOf({ leptons, bjets, jets, miss }: ToyEvent): [string, number][] {
  const cells = (kind: string, particles: readonly ToyParticle[], fields: (keyof ToyParticle)[]): [string, number][] =>
    // In falling pT, so that the order does not give the true pairing away.
    particles
      .toSorted((a, b) => Math.hypot(b.px, b.py) - Math.hypot(a.px, a.py))
      .flatMap((particle, i) =>
        fields.map((field): [string, number] => [
          `${kind}${i + 1}_${field === "id" ? "pdgId" : field}`,
          particle[field],
        ]),
      );
  return [
    ...cells("lep", leptons, ["px", "py", "pz", "mass", "id"]),
    ...cells("bjet", bjets, ["px", "py", "pz", "mass"]),
    ...cells("jet", jets, ["px", "py", "pz", "mass"]),
    ["met_px", miss.px],
    ["met_py", miss.py],
  ];
}
