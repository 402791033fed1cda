import { mt2Exact } from "@stransverse/bisection";
import { add, energyOf, inputsOf } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { decay, particle } from "./kinematics";
import { Random } from "./random";
import { simulate } from "./simulate";

const sampleOf = (process, options = {}) => [...simulate({ process, events: 500, ...options })];
const mean = (numbers) => numbers.reduce((sum, x) => sum + x, 0) / numbers.length;

describe("the true momenta", () => {
  test("of top pairs add up to W bosons and top quarks of the right charges", () => {
    for (const { leptons, bjets, invisibles } of sampleOf("top")) {
      for (const side of [0, 1]) {
        expect(add(leptons[side], invisibles[side]).mass).toBeCloseTo(80.4, 7);
        expect(add(leptons[side], invisibles[side], bjets[side]).mass).toBeCloseTo(172.5, 7);
      }
      expect([bjets[0].id, bjets[1].id]).toEqual([5, -5]);
      expect([leptons[0].id + invisibles[0].id, leptons[1].id + invisibles[1].id]).toEqual([1, -1]);
    }
  });

  test.each([
    ["top-one-lepton", ({ jets }) => jets.slice(0, 2), [-2, 1]],
    ["top-lost-lepton", ({ invisibles }) => invisibles.slice(1), [-12, 12]],
  ])("of %s events add up to W bosons and top quarks, with leptons of both charges", (process, otherW, ids) => {
    const events = sampleOf(process, { parentMass: 200 });
    for (const event of events) {
      const { leptons, bjets, invisibles } = event;
      [[...leptons, invisibles[0]], otherW(event)].forEach((products, side) => {
        expect(add(...products).mass).toBeCloseTo(80.4, 7);
        expect(add(...products, bjets[side]).mass).toBeCloseTo(200, 7);
      });
      const charge = -Math.sign(leptons[0].id);
      expect([bjets[0].id, bjets[1].id, leptons[0].id + invisibles[0].id]).toEqual([5 * charge, -5 * charge, charge]);
      expect(otherW(event).map(({ id }) => charge * (Math.abs(id) === 14 ? 12 * Math.sign(id) : id))).toEqual(ids);
    }
    expect(mean(events.map(({ leptons }) => Number(leptons[0].id > 0)))).toBeCloseTo(0.5, 1);
  });

  test.each([
    ["slepton", "leptons", {}, 300, 100],
    ["squark", "jets", {}, 800, 100],
    ["squark", "jets", { parentMass: 450, invisibleMass: 400 }, 450, 400],
    ["slepton", "leptons", { invisibleMass: 0 }, 300, 0],
  ])(
    "of %s pairs (%s, %j) add up to the parents, and MT2 ends at their mass",
    (process, kind, options, parent, chi) => {
      const values = sampleOf(process, { ...options, events: 2000 }).map(({ [kind]: visibles, invisibles, miss }) => {
        for (const side of [0, 1]) expect(add(visibles[side], invisibles[side]).mass).toBeCloseTo(parent, 6);
        return mt2Exact(...inputsOf(visibles[0], visibles[1], miss, chi));
      });
      expect(Math.max(...values)).toBeLessThan(parent + 1e-8);
      expect(Math.max(...values)).toBeGreaterThan(0.98 * parent);
    },
  );

  test.each(["top", "slepton", "squark", "top-one-lepton", "top-lost-lepton"])(
    "of %s pairs balance the missing momentum",
    (process) => {
      for (const { leptons, bjets, jets, miss } of sampleOf(process)) {
        const seen = add(...leptons, ...bjets, ...jets);
        expect(Math.hypot(seen.px + miss.px, seen.py + miss.py)).toBeLessThan(1e-9);
      }
    },
  );
});

test("in QCD events, large missing momentum is rare and lies along a jet", () => {
  const large = sampleOf("qcd", { events: 20_000 }).filter(({ miss }) => Math.hypot(miss.px, miss.py) > 150);
  expect(large.length).toBeGreaterThan(50);
  expect(large.length).toBeLessThan(600);
  const angle = (a, b) => Math.abs(Math.atan2(a.px * b.py - a.py * b.px, a.px * b.px + a.py * b.py));
  expect(mean(large.map(({ jets, miss }) => Math.min(...jets.map((jet) => angle(jet, miss)))))).toBeLessThan(0.1);
});

test("a decay is isotropic, so a massless product's energy is flat between its limits", () => {
  const parent = { px: 30, py: -40, pz: 120, mass: 50 };
  const counts = new Array(10).fill(0);
  for (let i = 0; i < 20_000; i++) {
    const product = particle(22, 0);
    decay(new Random(1, i), parent, product, particle(22, 0));
    counts[Math.floor((10 * (2 * energyOf(product) - energyOf(parent) + 130)) / 260)]++;
  }
  expect(counts).toHaveLength(10);
  // χ² of nine degrees of freedom passes 28 once in a thousand times.
  expect(10 * mean(counts.map((count) => (count - 2000) ** 2 / 2000))).toBeLessThan(28);
});

test("neighbouring events and seeds are uncorrelated", () => {
  const first = (seed, event) => new Random(seed, event).unit() - 0.5;
  const indices = Array.from({ length: 40_000 }, (_, i) => i);
  for (const product of [(i) => first(1, i) * first(1, i + 1), (i) => first(1, i) * first(2, i)]) {
    expect(Math.abs(12 * mean(indices.map(product)))).toBeLessThan(4 / Math.sqrt(indices.length));
  }
});

test("a seed gives the same events each time, however many are asked for", () => {
  const sample = simulate({ process: "qcd", events: 5, seed: 9 });
  expect([...sample]).toEqual(sampleOf("qcd", { seed: 9 }).slice(0, 5));
  expect([...sample]).toHaveLength(5);
  expect([...sample][0]).not.toEqual(sampleOf("qcd", { seed: 10 })[0]);
});

test.each([
  [{ process: "higgs" }, /Choose one of top, slepton, squark, qcd/],
  [{ events: -1 }, /number of events/],
  [{ events: undefined }, /number of events/],
  [{ seed: 0.5 }, /seed/],
  [{ seed: 2 ** 32 }, /seed/],
  [{ parentMass: 100 }, /cannot decay/],
  [{ parentMass: NaN }, /parent mass/],
  [{ invisibleMass: -1 }, /invisible mass/],
  [{ process: "top", parentMass: 85 }, /cannot decay/],
  [{ process: "top", invisibleMass: 1 }, /no invisible mass/],
  [{ process: "qcd", parentMass: 1 }, /no parent mass/],
])("the options %j are refused at once", (options, message) => {
  expect(() => simulate({ process: "squark", events: 1, ...options })).toThrow(message);
});
