// Events of every kind, with what TypeScript makes of them.
import { writeFileSync } from "node:fs";
import { mt2Batch, mt2ExceedsBatch, mt2SolveBatch } from "@stransverse/mt2";
import { ALL_SAMPLES, awkwardEvents, randomSource, referenceRows, sample, toColumns } from "@stransverse/testkit";
import { relativeColumns } from "./expected-relatives";

const ODD_VALUES = [NaN, Infinity, -Infinity, 0, -0, -1, 5e-324, 1e-310, 1e-160, 1e160, Number.MAX_VALUE];

function oddEvents(count, seed) {
  const r = randomSource(seed);
  const spoilt = sample("uniform", count, seed).map((event) =>
    event.map((value) => (r.unit() < 0.15 ? r.pick(ODD_VALUES) : value)),
  );
  const scaled = [5e-324, 1e-310, 4e307].flatMap((scale) =>
    sample("small-integers", count / 10, seed).map((event) => event.map((value) => value * scale)),
  );
  return [...spoilt, ...scaled, ...ODD_VALUES.map((value) => Array(10).fill(value))];
}

/** Writes the columns that programs/bits.cpp reads, and gives the number of events. `each` is a multiple of 500. */
export function writeExpected(path, each, seed) {
  const events = [
    ...["events", "known", "regressions"].flatMap(referenceRows).map((row) => row.event),
    ...ALL_SAMPLES.flatMap((name) => sample(name, each, seed)),
    // These often need exact arithmetic, which takes longer the more decades they span.
    ...[0.5, 5].flatMap((decades) => awkwardEvents(each / 2, seed, decades)),
    ...awkwardEvents(each / 20, seed, 40),
    ...oddEvents(each / 50, seed),
  ];
  const columns = toColumns(events);
  const masses = mt2Batch(columns);
  const factors = [0.5, 1 - 1e-9, 1 - 2 ** -52, 1, 1 + 2 ** -52, 1 + 1e-9, 2, 0, -1, NaN, Infinity];
  const thresholds = masses.map((mass, i) => (mass || i % 2) * factors[i % factors.length]);
  const passed = Float64Array.from(mt2ExceedsBatch(thresholds, columns));
  const { mt2, pxInvis1, pyInvis1, pxInvis2, pyInvis2 } = mt2SolveBatch(columns);
  const table = [...Object.values(columns), thresholds, masses, passed, mt2, pxInvis1, pyInvis1, pxInvis2, pyInvis2];
  table.push(...relativeColumns(events.length, seed, ODD_VALUES));
  writeFileSync(path, Buffer.concat(table.map((column) => new Uint8Array(column.buffer))));
  return events.length;
}
