// The loops over columns run as WebAssembly in one memory that all runs share, or else as JavaScript.
import { nanoEvents, randomSource, rootFile } from "@stransverse/testkit";
import { afterEach, expect, test, vi } from "vitest";
import { computeEvents } from "../src";
import { collect, jsonLines, openText, run } from "./events";

const NANO = rootFile({ Events: nanoEvents(3000, 7) }, { basketEntries: 500 });
const JOBS = [
  { visible: "leptons", minPt: 20, extra: ["inputs"], where: "count(jets) >= 2" },
  { pairing: "blbl", btag: "mass > 8", maxEta: 2 },
  { visible: "hemispheres", cut: ["jets: deltaR(leptons) > 0.4"], allEvents: true },
];

afterEach(() => vi.unstubAllGlobals());

test("without WebAssembly every job gives the same bits", async () => {
  const compiled = await Promise.all(JOBS.map((job) => run(NANO, job)));
  vi.resetModules();
  vi.stubGlobal("WebAssembly", undefined);
  const plain = await import("./events");
  expect((await import("../src/columns/compiled")).fastMemory()).toBeUndefined();
  for (const [k, job] of JOBS.entries()) {
    expect(compiled[k].table.mt2.length).toBeGreaterThan(100);
    expect(await plain.run(NANO, job)).toEqual(compiled[k]);
  }
});

test("runs that take turns give what each gives alone", async () => {
  const alone = [];
  for (const job of JOBS) alone.push(await run(NANO, job));
  expect(await Promise.all(JOBS.map((job) => run(NANO, job)))).toEqual(alone);
});

test.each([1, 2, 5])("objects from %i collections come in falling pT, and the earlier wins a tie", async (count) => {
  const random = randomSource(count);
  const names = ["A", "B", "C", "D", "E"].slice(0, count);
  let serial = 0;
  const list = () =>
    Array.from({ length: random.pick([0, 0, 1, 2, 6]) }, () => ({ pt: random.pick([10, 20, 30, 40]), id: serial++ }));
  const events = Array.from({ length: 300 }, () => names.map(list));
  const rows = events.map((lists) => {
    const fields = lists.flatMap((objects, k) => [
      [`${names[k]}_pt`, objects.map(({ pt }) => pt)],
      [`${names[k]}_phi`, objects.map(() => 1)],
      [`${names[k]}_serial`, objects.map(({ id }) => id)],
    ]);
    return { ...Object.fromEntries(fields), met: 50, met_phi: 0 };
  });
  const ranks = [0, 1, 2, 3];
  const define = ranks.map((rank) => `at${rank}=jets[${rank}].serial`);
  const options = { object: [`jets=${names}`], visible: "jets", define, minPt: 15 };
  const { table } = await run(jsonLines(rows), options);
  const sorted = events
    .map((lists) => lists.flat().filter(({ pt }) => pt > 15))
    .filter((objects) => objects.length >= 2)
    .map((objects) => objects.toSorted((a, b) => b.pt - a.pt));
  for (const rank of ranks) expect(table[`at${rank}`]).toEqual(sorted.map((objects) => objects[rank]?.id ?? NaN));
});

test.each([
  ["too few values", (list) => ({ ...list, values: list.values.subarray(1) })],
  ["too few offsets", (list) => ({ ...list, offsets: list.offsets.subarray(0, -1) })],
  ["offsets that fall", (list) => ({ ...list, offsets: list.offsets.with(5, list.offsets[9] + 1) })],
])("a caller's own reader that gives %s is refused", async (_, spoil) => {
  const file = await openText(NANO);
  async function* read(requests, options) {
    for await (const batch of file.read(requests, options)) {
      yield { ...batch, columns: batch.columns.map((column) => (column.kind === "list" ? spoil(column) : column)) };
    }
  }
  await expect(collect(computeEvents({ ...file, read }, { visible: "leptons" }))).rejects.toThrow(
    /_pt has too few values, or offsets that are out of order/,
  );
});
