import { mt2Exact } from "@stransverse/bisection";
import { mt2 } from "@stransverse/mt2";
import { add, inputsOf, randomJets, randomSource, topDecays } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { MTGEN_MAX_OBJECTS, mtGen } from "./index";

const random = randomSource(7);
const randomEvent = (count, options = {}) => ({
  objects: randomJets(random, count),
  miss: { px: 150 * random.normal(), py: 150 * random.normal() },
  ...options,
});

function bruteForce({ objects, miss, mInvis1 = 0, mInvis2 = mInvis1, massless }) {
  let least = Infinity;
  for (let mask = 1; mask < 2 ** objects.length - 1; mask++) {
    const [vis1, vis2] = [1, 0].map((bit) => add(...objects.filter((_, i) => ((mask >> i) & 1) === bit)));
    if (massless) vis1.mass = vis2.mass = 0;
    least = Math.min(least, mt2({ vis1, vis2, miss, mInvis1, mInvis2 }));
  }
  return least;
}

test.each([
  {},
  { mInvis1: 100 },
  { mInvis1: 20, mInvis2: 300 },
  { mInvis1: 300, mInvis2: -20 },
  { massless: true },
  { massless: true, mInvis1: 50, mInvis2: 10 },
])("pruning finds the least of all splits, with %j", (options) => {
  const events = Array.from({ length: 90 }, (_, i) => randomEvent(2 + (i % 9), options));
  mtGen(events).forEach((choice, i) => {
    expect(choice.mt2).toBeCloseTo(bruteForce(events[i]), 7);
    expect(choice.mt2).toBeCloseTo(
      mt2Exact(...inputsOf(choice.vis1, choice.vis2, choice.miss, choice.mInvis1, choice.mInvis2)),
      7,
    );
    expect(choice.vis1.px + choice.vis2.px).toBeCloseTo(add(...events[i].objects).px, 9);
  });
});

test("the decay products of top pairs give a value that ends at the top mass", () => {
  const events = topDecays(2000, 1);
  const choices = mtGen(events.map(({ leptons, bjets, miss }) => ({ objects: [...leptons, ...bjets], miss })));
  const largest = Math.max(...choices.map((choice) => choice.mt2));
  expect(largest).toBeLessThan(172.5 + 1e-9);
  expect(largest).toBeGreaterThan(170);
});

test("a side is never empty, even where that would give less", () => {
  const objects = [1, 2].map((k) => ({ px: 50 * k, py: 0, pz: 0, mass: 0 }));
  const miss = { px: -150, py: 0 };
  // Together they are massless, so with an empty side MT2 would be 0.
  expect(mtGen([{ objects, miss }])[0].mt2).toBeCloseTo(Math.sqrt(4 * 50 * 100), 9);
  expect(mtGen([0, 1].map((count) => ({ objects: objects.slice(0, count), miss })))).toEqual([null, null]);
});

test("the limit is reached, and one object more is refused", () => {
  const event = randomEvent(MTGEN_MAX_OBJECTS);
  const [forwards, backwards] = mtGen([event, { ...event, objects: event.objects.toReversed() }]);
  expect(forwards.mt2).toBeCloseTo(backwards.mt2, 8);
  expect(() => mtGen([event, randomEvent(MTGEN_MAX_OBJECTS + 1)])).toThrow(/at most 20 objects, but event 1 has 21/);
});

test("a NaN spoils its own event only", () => {
  const [good, bad] = [randomEvent(5), randomEvent(5)];
  bad.objects[3].pz = NaN;
  expect(mtGen([bad, good]).map((choice) => choice.mt2)).toEqual([NaN, mtGen([good])[0].mt2]);
});
