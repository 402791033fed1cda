import { mt2Exact } from "@stransverse/bisection";
import { sumFourVectors } from "@stransverse/lorentz";
import {
  ONE_LEPTON_SAMPLES,
  TOY_MASSES,
  judgeRelative,
  oneLeptonSample,
  randomSource,
  relativeRows,
} from "@stransverse/testkit";
import { describe, expect, it } from "vitest";
import { moved, relativeDifference } from "../../test/moved";
import { mt2w } from "./mt2w";

const eventOf = (row) => ({
  lepton: row.particle("l"),
  b1: row.particle("b1"),
  b2: row.particle("b2"),
  miss: row.miss,
});
const [typical] = oneLeptonSample("lost-lepton", 1, 1);

describe("mt2w", () => {
  it("gives the reference values, and Infinity where there is no solution", () => {
    const rows = relativeRows("mt2w");
    expect(rows.filter((row) => row.value("own_mt2w") === Infinity).length).toBeGreaterThan(10);
    for (const row of rows) expect(relativeDifference(mt2w(eventOf(row)), row.value("own_mt2w"))).toBeLessThan(1e-9);
  });

  it("finds an early window of allowed masses", () => {
    const [row] = relativeRows("mt2w-hard");
    expect(relativeDifference(mt2w(eventOf(row)), row.value("own_mt2w"))).toBeLessThan(1e-9);
  });

  it.each(ONE_LEPTON_SAMPLES)("agrees with exact arithmetic on %s", (sample) => {
    for (const event of oneLeptonSample(sample, 60, 1)) {
      expect(judgeRelative("mt2w", event, mt2w(event)).verdict, JSON.stringify(event)).not.toBe("wrong");
    }
  });

  it("is never above the top mass for a true decay with a lost lepton, and comes close to it", () => {
    const values = oneLeptonSample("lost-lepton", 5000, 2).map(mt2w);
    expect(Math.max(...values)).toBeLessThanOrEqual(TOY_MASSES.top * (1 + 1e-12));
    expect(Math.max(...values)).toBeGreaterThan(TOY_MASSES.top - 0.1);
  });

  it.each(["measured", "nested", "equal-rapidity"])("is never below that pairing's amT2 on %s", (sample) => {
    for (const event of oneLeptonSample(sample, 200, 3)) {
      const { b2, miss, mW } = event;
      const side = sumFourVectors([event.lepton, event.b1]);
      const amt2 = mt2Exact(side.mass, side.px, side.py, b2.mass, b2.px, b2.py, miss.px, miss.py, 0, mW);
      expect(mt2w(event)).toBeGreaterThanOrEqual(amt2 * (1 - 1e-12));
    }
  });

  it.each(["measured", "nested", "massless-jets"])(
    "is unchanged by rotations and longitudinal boosts on %s",
    (sample) => {
      const random = randomSource(4);
      for (const event of oneLeptonSample(sample, 1000, 4)) {
        const other = moved(event, random.range(0, 7), random.range(-3, 3));
        expect(relativeDifference(mt2w(other), mt2w(event))).toBeLessThan(1e-9);
      }
    },
  );

  it("has only one mass to offer when a massless jet is parallel to the lepton", () => {
    // Then b·ν = 3 l·ν, so that m² = mW² (1 + 3).
    const [lepton, b1] = [1, 3].map((k) => ({ mass: 0, px: 30 * k, py: 0, pz: 40 * k }));
    const b2 = { mass: 5, px: 20, py: 10, pz: 0 };
    expect(mt2w({ lepton, b1, b2, miss: { px: 0, py: 20 }, mW: 80 })).toBeCloseTo(160, 11);
    expect(mt2w({ lepton, b1, b2, miss: { px: -2000, py: 0 }, mW: 80 })).toBe(Infinity);
  });

  it("has no solution for a lepton that is heavier than the W, or is nothing at all", () => {
    expect(mt2w({ ...typical, lepton: { ...typical.lepton, mass: 81 } })).toBe(Infinity);
    expect(mt2w({ ...typical, lepton: { mass: 0, px: 0, py: 0, pz: 0 } })).toBe(Infinity);
  });

  it.each([
    ["a W without mass", (event) => ({ ...event, lepton: { ...event.lepton, mass: 0 }, mW: 0 })],
    ["a lepton as heavy as the W", (event) => ({ ...event, lepton: { ...event.lepton, mass: event.mW } })],
    ["a lepton along the beam", (event) => ({ ...event, lepton: { mass: 0, px: 0, py: 0, pz: 50 } })],
    ["a jet at rest", (event) => ({ ...event, b1: { mass: 5, px: 0, py: 0, pz: 0 } })],
  ])("agrees with exact arithmetic for %s", (_, change) => {
    for (const event of oneLeptonSample("measured", 30, 5).map(change)) {
      expect(judgeRelative("mt2w", event, mt2w(event)).verdict, JSON.stringify(event)).toBe("right");
    }
  });
});
