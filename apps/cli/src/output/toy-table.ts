import { type SimulateOptions, type ToyEvent, type ToyParticle, simulate } from "@stransverse/analysis";
import type { Column, OutputFormat } from "@stransverse/formats";
import type { Sink } from "./sink";
import { writeBatches } from "./table";

/** A few hundred kilobytes of text. */
const BATCH_ROWS = 2048;
const MOMENTUM = ["px", "py", "pz", "mass"];

/** Toy events as a flat table with one row for each: what a detector would see, and no more. */
export function writeToyTable(sink: Sink, options: SimulateOptions, format: OutputFormat): Promise<void> {
  const [example] = simulate({ ...options, events: 1 });
  const names = namesOf(example);
  const events = simulate(options)[Symbol.iterator]();
  function* batches(): Iterable<{ columns: Column[] }> {
    const memory = names.map(() => new Float64Array(BATCH_ROWS));
    for (let left = options.events; left > 0; left -= BATCH_ROWS) {
      const columns = memory.map((values) => values.subarray(0, Math.min(left, BATCH_ROWS)));
      fillRows(columns, events);
      yield { columns: columns.map((values) => ({ kind: "number", values })) };
    }
  }
  return writeBatches(sink, { format, columns: names.map((name) => ({ name, kind: "number" })) }, batches());
}

function namesOf({ leptons, bjets, jets }: ToyEvent): string[] {
  const named = (kind: string, particles: readonly ToyParticle[], fields: string[]): string[] =>
    particles.flatMap((_, i) => fields.map((field) => `${kind}${i + 1}_${field}`));
  return [
    ...named("lep", leptons, [...MOMENTUM, "pdgId"]),
    ...named("bjet", bjets, MOMENTUM),
    ...named("jet", jets, MOMENTUM),
    ...["met_px", "met_py"],
  ];
}

/** The columns are in the order of `namesOf`. */
function fillRows(columns: readonly Float64Array[], events: Iterator<ToyEvent>): void {
  for (let row = 0; row < columns[0].length; row++) {
    const { leptons, bjets, jets, miss }: ToyEvent = events.next().value;
    let next = fillParticles(columns, 0, row, leptons, true);
    next = fillParticles(columns, next, row, bjets, false);
    next = fillParticles(columns, next, row, jets, false);
    columns[next][row] = miss.px;
    columns[next + 1][row] = miss.py;
  }
}

/** In falling pT, so that the order does not give the true pairing away. Gives the column after theirs. */
function fillParticles(
  columns: readonly Float64Array[],
  first: number,
  row: number,
  particles: readonly ToyParticle[],
  withId: boolean,
): number {
  const width = MOMENTUM.length + Number(withId);
  for (let i = 0; i < particles.length; i++) {
    const { px, py, pz, mass, id } = particles[i];
    const at = first + width * rankOf(particles, i);
    columns[at][row] = px;
    columns[at + 1][row] = py;
    columns[at + 2][row] = pz;
    columns[at + 3][row] = mass;
    if (withId) columns[at + 4][row] = id;
  }
  return first + width * particles.length;
}

/** Counting the particles that come before one is many times quicker than sorting so few. */
function rankOf(particles: readonly ToyParticle[], i: number): number {
  const own = particles[i].px ** 2 + particles[i].py ** 2;
  let rank = 0;
  for (let k = 0; k < particles.length; k++) {
    const other = particles[k].px ** 2 + particles[k].py ** 2;
    rank += +(k < i ? other >= own : other > own);
  }
  return rank;
}
