import { mt2Exact } from "@stransverse/bisection";
import { add, inputsOf, topDecays } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { pairedMt2 } from "../index";

const referenceMt2 = (...event) => mt2Exact(...inputsOf(...event));

// Every other event lists its b jets against its leptons, so the true pairing is not always the first.
const events = topDecays(700, 1).map((event, i) => (i % 2 ? { ...event, bjets: event.bjets.toReversed() } : event));
const crossings = ({ leptons: [l1, l2], bjets: [b1, b2] }) => [
  [add(l1, b1), add(l2, b2)],
  [add(l1, b2), add(l2, b1)],
];
const DEFINITIONS = {
  bb: ({ leptons, bjets, miss }) => referenceMt2(...bjets, add(...leptons, { ...miss, pz: 0, mass: 0 }), 80.4),
  blbl: (event) => Math.min(...crossings(event).map((sides) => referenceMt2(...sides, event.miss))),
  "blbl-mass": (event) => {
    const heavier = (sides) => Math.max(...sides.map((side) => side.mass));
    return referenceMt2(...crossings(event).sort((a, b) => heavier(a) - heavier(b))[0], event.miss);
  },
  amt2: ({ leptons: [l], bjets: [b1, b2], miss }) =>
    Math.min(referenceMt2(add(l, b1), b2, miss, 0, 80.4), referenceMt2(add(l, b2), b1, miss, 0, 80.4)),
};

test.each(Object.keys(DEFINITIONS))("%s equals its definition, and the sides returned give that value", (pairing) => {
  pairedMt2(pairing, events).forEach(({ mt2, vis1, vis2, miss, mInvis1, mInvis2 }, i) => {
    expect(mt2).toBeCloseTo(DEFINITIONS[pairing](events[i]), 7);
    expect(mt2).toBeCloseTo(referenceMt2(vis1, vis2, miss, mInvis1, mInvis2), 7);
  });
});

test.each(["bb", "blbl"])("%s of true top pairs ends at the top mass", (pairing) => {
  const largest = Math.max(...pairedMt2(pairing, events).map(({ mt2 }) => mt2));
  expect(largest).toBeLessThan(172.5 + 1e-9);
  expect(largest).toBeGreaterThan(170);
});

test("amT2 ends at the top mass when one lepton is lost", () => {
  const lost = events.map(({ leptons: [seen, unseen], bjets, miss }) => ({
    leptons: [seen],
    bjets,
    miss: { px: miss.px + unseen.px, py: miss.py + unseen.py },
  }));
  const largest = Math.max(...pairedMt2("amt2", lost).map(({ mt2 }) => mt2));
  expect(largest).toBeLessThan(172.5 + 1e-9);
  expect(largest).toBeGreaterThan(170);
});

test("invisible masses replace the defaults, and the second is not ignored", () => {
  const massesOf = (masses) => pairedMt2("amt2", [{ ...events[0], ...masses }]).map((c) => [c.mInvis1, c.mInvis2])[0];
  expect([{}, { mInvis1: 5 }, { mInvis2: 7 }, { mInvis1: 5, mInvis2: 7 }].map(massesOf)).toEqual([
    [0, 80.4],
    [5, 5],
    [0, 7],
    [5, 7],
  ]);
});

test("massless drops the sides' masses, after they have decided the pairing", () => {
  const massive = pairedMt2("blbl-mass", events.slice(0, 50));
  const dropped = events.slice(0, 50).map((event) => ({ ...event, massless: true }));
  pairedMt2("blbl-mass", dropped).forEach(({ mt2 }, i) => {
    const { vis1, vis2, miss } = massive[i];
    expect(mt2).toBeCloseTo(referenceMt2({ ...vis1, mass: 0 }, { ...vis2, mass: 0 }, miss), 7);
  });
});

test("an event that lacks objects gives null in its own place", () => {
  const [event] = events;
  const mixed = [{ ...event, bjets: event.bjets.slice(1) }, event, { ...event, leptons: event.leptons.slice(1) }];
  expect(pairedMt2("blbl", mixed).map(Boolean)).toEqual([false, true, false]);
  expect(pairedMt2("amt2", mixed).map(Boolean)).toEqual([false, true, true]);
  expect(pairedMt2("bb", [])).toEqual([]);
});

test("a NaN that spoils only one candidate still gives NaN", () => {
  const [{ leptons, bjets, miss }] = events;
  for (const broken of [0, 1]) {
    const spoilt = bjets.with(broken, { ...bjets[broken], pz: NaN });
    expect(pairedMt2("amt2", [{ leptons, bjets: spoilt, miss }])[0].mt2).toBeNaN();
  }
});

test("an unknown pairing is refused with the list of known ones", () => {
  expect(() => pairedMt2("toString", [])).toThrow(/bb, blbl, blbl-mass, amt2/);
});

test("the sides returned tell which objects were taken", () => {
  pairedMt2("amt2", events.slice(0, 20)).forEach(({ vis1, vis2, miss }, i) => {
    const { leptons, bjets } = events[i];
    expect(miss).toBe(events[i].miss);
    expect(bjets).toContain(vis2);
    expect(vis1.pz).toBe(leptons[0].pz + bjets.find((jet) => jet !== vis2).pz);
  });
});

test("events with and without masses can share a call", () => {
  const mixed = events.slice(0, 6).map((event, i) => ({ ...event, massless: i % 3 === 0 }));
  expect(pairedMt2("blbl", mixed)).toEqual(mixed.map((event) => pairedMt2("blbl", [event])[0]));
});
