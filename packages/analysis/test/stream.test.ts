// Runs that are long enough to cross chunks, against a plain loop over the events.
import { mt2 } from "@stransverse/mt2";
import { randomSource } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { computeColumn, computeEvents, reword } from "../src";
import { collect, jsonLines, openText, run } from "./events";

const random = randomSource(5);
const particle = () => ({ pt: Math.round(random.range(0, 100)), phi: random.range(-3, 3), mass: random.range(0, 9) });
const some = () => Array.from({ length: Math.floor(random.range(0, 4)) }, particle);
const EVENTS = Array.from({ length: 6000 }, (_, i) => ({
  Electron: i === 0 ? [particle()] : some(),
  Muon: i === 0 ? [particle()] : some(),
  MET: { pt: random.range(0, 200), phi: random.range(-3, 3) },
  weight: i % 7,
}));
const TEXT = jsonLines(EVENTS);
const OPTIONS = { visible: "leptons", minPt: 20, whereSteps: ["MET_pt > 40", "mt2 > 30 && count(muons) < 3"] } as const;

/** How many of the three steps the event passes, and its results. */
function byHand({ Electron, Muon, MET }) {
  const [electrons, muons] = [Electron, Muon].map((all) => all.filter(({ pt }) => pt >= 20));
  const leptons = [...electrons, ...muons].sort((a, b) => b.pt - a.pt);
  if (leptons.length < 2) return { passed: 0 };
  const value = mt2({ vis1: leptons[0], vis2: leptons[1], miss: MET });
  return { passed: MET.pt > 40 ? (value > 30 && muons.length < 3 ? 3 : 2) : 1, value, third: leptons[2]?.pt ?? NaN };
}
const EXPECTED = EVENTS.map(byHand);
const KEPT = EXPECTED.flatMap((event, entry) => (event.passed === 3 ? [{ ...event, entry }] : []));

test.for([false, true])("every column keeps step with its events when reuse is %s", async (reuse) => {
  const options = { ...OPTIONS, keep: ["Muon_pt"], define: ["third=leptons[2].pt"] };
  const { table } = await collect(computeEvents(await openText(TEXT), options, { reuse }));
  expect(KEPT.length).toBeGreaterThan(1000);
  expect(table).toEqual({
    entry: KEPT.map(({ entry }) => entry),
    Muon_pt: KEPT.map(({ entry }) => EVENTS[entry].Muon.map(({ pt }) => pt)),
    mt2: KEPT.map(({ value }) => value),
    third: KEPT.map(({ third }) => third),
    weight: KEPT.map(({ entry }) => EVENTS[entry].weight),
  });
});

test("without reuse, batches stay as they were given", async () => {
  const computation = computeEvents(await openText(TEXT), { ...OPTIONS, whereSteps: [], chi: "0:200:1" });
  const batches = [];
  for await (const batch of computation.batches) batches.push(batch);
  expect(batches.length).toBeGreaterThan(2);
  const values = batches.flatMap(({ columns }) => [...columns[1].values]);
  expect(values).toEqual(EXPECTED.filter(({ passed }) => passed > 0).map(({ value }) => value));
});

test("the cut flow tells how far each event came", async () => {
  const { steps, batches } = computeColumn(await openText(TEXT), "mt2", OPTIONS, { cutFlow: true });
  const [passed, weights] = [[], []];
  for await (const { cutFlow } of batches) {
    passed.push(...cutFlow.passed);
    weights.push(...cutFlow.weights);
  }
  expect(steps).toEqual(["two leptons", ...OPTIONS.whereSteps]);
  expect([passed, weights]).toEqual([EXPECTED.map((event) => event.passed), EVENTS.map((event) => event.weight)]);
});

test("every event can keep its row, also those that the reader skips", async () => {
  const { table } = await run(TEXT, { ...OPTIONS, allEvents: true });
  expect(table.mt2).toEqual(EXPECTED.map(({ passed, value }) => (passed === 3 ? value : NaN)));
  expect(table.weight).toEqual(EVENTS.map((event) => event.weight));
  const rows = ["x", 80, "x", "x", 70, "x"].map((pt, i) => `${pt},0,50,1,90,-2,${i}\n`);
  const gappy = await run(`pt1,phi1,pt2,phi2,met,met_phi,n\n${rows.join("")}`, {
    allEvents: true,
    skipBad: true,
    define: ["k=n"],
  });
  expect([gappy.table.entry, gappy.table.k]).toEqual([
    [0, 1, 2, 3, 4, 5],
    [NaN, 1, NaN, NaN, 4, NaN],
  ]);
});

test("an app rewords options and their values, and leaves other text alone", () => {
  const wording = { option: (name, value) => `<${name} ${value}>`, seeColumns: "" };
  expect(reword('`minPt`, `cut: ["a\\u0060"]`, `other: 1` and `chi: oops`', wording)).toBe(
    "<minPt undefined>, <cut a`>, `other: 1` and `chi: oops`",
  );
});
