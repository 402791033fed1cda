import { invariantMass, pairMass } from "@stransverse/lorentz";
import { add, randomJets, randomSource } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { FOUR_VECTOR, columnsOf } from "./columns";
import { sumFourVectorsBatch } from "./index";

const random = randomSource(11);
const termsOf = (events) =>
  events[0].map((_, k) =>
    columnsOf(
      FOUR_VECTOR,
      events.map((event) => event[k]),
    ),
  );

test.each([1, 2, 3, 6])("a sum of %i four-vectors is the textbook's", (count) => {
  const events = Array.from({ length: 300 }, () => randomJets(random, count));
  const sums = sumFourVectorsBatch(termsOf(events));
  events.forEach((event, i) => {
    const { mass, px, py, pz } = add(...event);
    expect([sums.px[i], sums.py[i], sums.pz[i]]).toEqual([px, py, pz]);
    expect(sums.mass[i]).toBeCloseTo(mass, 9);
  });
});

test.each([2, 3, 4])("the mass of %i collimated terms keeps its digits at any scale", (count) => {
  const events = Array.from({ length: 600 }, () => {
    const [scale, spread, [axis]] = [
      2 ** random.pick([0, 0, -900, 900]),
      random.decades(-12, 0),
      randomJets(random, 1),
    ];
    return randomJets(random, count).map((jet) => {
      const [px, py, pz] = ["px", "py", "pz"].map((key) => scale * (axis[key] + spread * jet[key]));
      return { px, py, pz, mass: scale * spread * random.pick([0, jet.mass]) };
    });
  });
  const { mass } = sumFourVectorsBatch(termsOf(events));
  // With a term of nothing, a pair too is summed in the way that takes no short cut.
  const nothing = { px: 0, py: 0, pz: 0, mass: 0 };
  events.forEach((event, i) => expect(mass[i] / invariantMass([...event, nothing])).toBeCloseTo(1, 13));
});

test.each([1, 2, 3])("in a sum of %i, a negative mass counts as 0 and NaN stays NaN", (count) => {
  const jets = randomJets(random, count);
  const { mass } = sumFourVectorsBatch(termsOf([-5, 0, NaN].map((mass) => jets.with(0, { ...jets[0], mass }))));
  expect([...mass]).toEqual([mass[1], expect.closeTo(add(...jets.with(0, { ...jets[0], mass: 0 })).mass, 9), NaN]);
});

test("the mass of a pair has the bits of pairMass, over several blocks and on both sides of each short cut", () => {
  const events = Array.from({ length: 4001 }, () => {
    const [scale, spread] = [2 ** random.pick([0, 0, -57, 43, -900, 900]), random.decades(-3, 1)];
    const [axis, ...jets] = randomJets(random, 3);
    return jets.map((jet) => {
      const [px, py, pz] = ["px", "py", "pz"].map((key) => scale * (axis[key] + spread * jet[key]));
      return { px, py, pz, mass: scale * random.pick([0, -1, jet.mass]) };
    });
  });
  const flat = (event) => event.flatMap((jet) => FOUR_VECTOR.map((key) => jet[key]));
  expect([...sumFourVectorsBatch(termsOf(events)).mass]).toEqual(events.map((event) => pairMass(...flat(event))));
});
