import { oneLeptonSample, randomSource, toOneLeptonColumns } from "@stransverse/testkit";
import { describe, expect, it } from "vitest";
import { FOUR_VECTOR, columnsOf } from "../columns";
import { leastMt2wBatch, mt2w } from "./mt2w";
import { leastModifiedTopnessBatch, modifiedTopness } from "./topness";

const random = randomSource(1);
const randomJets = (count) =>
  Array.from({ length: count }, () => ({
    mass: 10,
    px: 99 * random.normal(),
    py: 99 * random.normal(),
    pz: 99 * random.normal(),
  }));
const events = oneLeptonSample("measured", 1000, 1).map((event) => ({
  ...event,
  tagged: randomJets(random.pick([0, 1, 2, 4])),
  untagged: randomJets(random.pick([0, 1, 2, 3, 6])),
}));

function lists(jets) {
  let total = 0;
  const offsets = Uint32Array.of(0, ...jets.map((list) => (total += list.length)));
  return { ...columnsOf(FOUR_VECTOR, jets.flat()), offsets };
}

function columnsFor(jetsOf) {
  const { lepton, miss } = toOneLeptonColumns(events);
  return { lepton, miss, mW: 81, bjets: lists(events.map((event) => event.tagged)), jets: lists(events.map(jetsOf)) };
}

const leading = (jets) => jets.toSorted((a, b) => Math.hypot(b.px, b.py) - Math.hypot(a.px, a.py)).slice(0, 3);
const allPairs = (jets) => jets.flatMap((a) => jets.filter((b) => b !== a).map((b) => [a, b]));
const least = (values) => (values.length === 0 ? NaN : Math.min(...values));

function pairsOf({ tagged, untagged }) {
  if (tagged.length >= 2) return allPairs(tagged);
  if (tagged.length === 0) return allPairs(leading(untagged));
  return leading(untagged).flatMap((jet) => allPairs([tagged[0], jet]));
}

describe.each([
  ["apart from", (event) => event.untagged],
  ["among", (event) => [...event.untagged, ...event.tagged]],
])("CMS's choice, with the tagged jets %s the others", (_, jetsOf) => {
  it("gives the least MT2W over its pairs", () => {
    const expected = events.map(({ lepton, miss, ...jets }) =>
      least(pairsOf(jets).map(([b1, b2]) => mt2w({ lepton, b1, b2, miss, mW: 81 }))),
    );
    expect([...leastMt2wBatch(columnsFor(jetsOf))]).toEqual(expected);
  });

  it("gives the least topness over its jets", () => {
    const expected = events.map(({ lepton, miss, tagged, untagged }) => {
      const candidates = tagged.length >= 2 ? tagged : [...tagged, ...leading(untagged)];
      return least(candidates.map((b) => modifiedTopness({ lepton, b, miss, mW: 81 })));
    });
    expect([...leastModifiedTopnessBatch(columnsFor(jetsOf))]).toEqual(expected);
  });
});

it("does not pass over a jet whose pT is NaN", () => {
  const values = leastMt2wBatch(columnsFor((event) => [...event.untagged, { mass: 0, px: NaN, py: 0, pz: 0 }]));
  expect([...values].map(Number.isNaN)).toEqual(events.map(({ tagged }) => tagged.length < 2));
});
