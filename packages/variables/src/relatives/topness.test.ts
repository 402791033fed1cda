import {
  ONE_LEPTON_SAMPLES,
  judgeRelative,
  oneLeptonSample,
  randomSource,
  relativeInputs,
  relativeRows,
} from "@stransverse/testkit";
import { describe, expect, it } from "vitest";
import { difference, moved } from "../../test/moved";
import { modifiedTopness } from "./topness";

const topnessOf = (event) => modifiedTopness(relativeInputs(event).modifiedTopness);

describe("modifiedTopness", () => {
  it("gives the reference values, and -Infinity where S is 0", () => {
    const rows = relativeRows("topness");
    expect(rows.filter((row) => row.value("own_s_mod") > 0).length).toBeGreaterThan(50);
    for (const row of rows) {
      const value = modifiedTopness({ lepton: row.particle("l"), b: row.particle("b2"), miss: row.miss });
      expect(difference(value, Math.log(row.value("own_s_mod")))).toBeLessThan(1e-9);
    }
  });

  it.each(ONE_LEPTON_SAMPLES)("agrees with a search without derivatives on %s", (sample) => {
    for (const event of oneLeptonSample(sample, 100, 1)) {
      expect(judgeRelative("modifiedTopness", event, topnessOf(event)).verdict, JSON.stringify(event)).not.toBe(
        "wrong",
      );
    }
  });

  it("is -Infinity for a true decay with a lost lepton", () => {
    expect(new Set(oneLeptonSample("lost-lepton", 2000, 2).map(topnessOf))).toEqual(new Set([-Infinity]));
  });

  it("is unchanged by rotations and longitudinal boosts", () => {
    const random = randomSource(3);
    for (const event of oneLeptonSample("measured", 2000, 3)) {
      const other = moved(event, random.range(0, 7), random.range(-3, 3));
      expect(difference(topnessOf(other), topnessOf(event))).toBeLessThan(1e-9);
    }
  });

  it("uses each constant", () => {
    // With everything at rest, each mass is least for a neutrino without momentum.
    const [lepton, b] = [90, 120].map((mass) => ({ mass, px: 0, py: 0, pz: 0 }));
    const event = { lepton, b, miss: { px: 0, py: 0 }, mW: 81, mTop: 175, widthW: 4, widthTop: 10 };
    const s = (90 ** 2 - 81 ** 2) ** 2 / 4 ** 4 + (201 ** 2 - 175 ** 2) ** 2 / 10 ** 4;
    expect(modifiedTopness(event)).toBeCloseTo(Math.log(s), 10);
    expect(modifiedTopness({ ...event, widthW: 0 })).toBeNaN();
    expect(modifiedTopness({ ...event, widthTop: -15 })).toBeNaN();
  });
});
