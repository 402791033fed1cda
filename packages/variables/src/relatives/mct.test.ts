import { contransverseMass } from "@stransverse/lorentz";
import { ONE_LEPTON_SAMPLES, judgeRelative, oneLeptonSample, relativeInputs, relativeRows } from "@stransverse/testkit";
import { describe, expect, it } from "vitest";
import { relativeDifference } from "../../test/moved";
import { mctCorrected, mctPerpendicular } from "./mct";

const vis1 = { mass: 5, px: 70.1, py: 20.3, pz: -30 };
const vis2 = { mass: 8, px: 10.2, py: 55.4, pz: 90 };

describe("mctCorrected and mctPerpendicular", () => {
  it("give the reference values", () => {
    for (const row of relativeRows("mct")) {
      const event = {
        vis1: row.particle("v1"),
        vis2: row.particle("v2"),
        downstream: row.particle("down"),
        miss: row.miss,
      };
      expect(relativeDifference(mctCorrected({ ...event, sqrtS: 13000 }), row.value("own_mct_corr"))).toBeLessThan(
        1e-9,
      );
      expect(relativeDifference(mctPerpendicular(event), row.value("own_mct_perp"))).toBeLessThan(1e-9);
    }
  });

  it.each(ONE_LEPTON_SAMPLES)("agree with a search over boosts on %s", (sample) => {
    for (const event of oneLeptonSample(sample, 300, 1)) {
      const inputs = relativeInputs(event);
      const corrected = judgeRelative("mctCorrected", event, mctCorrected(inputs.mctCorrected));
      const perpendicular = judgeRelative("mctPerpendicular", event, mctPerpendicular(inputs.mctPerpendicular));
      expect([corrected.verdict, perpendicular.verdict], JSON.stringify(event)).not.toContain("wrong");
    }
  });

  it("are MCT itself when the upstream momentum is only rounding", () => {
    const event = { vis1, vis2, miss: { px: -80.3, py: -75.70000000000002 } };
    expect(mctCorrected({ ...event, sqrtS: 13000 })).toBeCloseTo(contransverseMass(vis1, vis2), 11);
    expect(mctPerpendicular(event)).toBeCloseTo(contransverseMass(vis1, vis2), 11);
  });

  it("take no downstream system as an empty one", () => {
    const event = { vis1, vis2, miss: { px: 30, py: -100 }, sqrtS: 13000 };
    expect(mctCorrected(event)).toBe(mctCorrected({ ...event, downstream: { mass: 0, px: 0, py: 0, pz: 0 } }));
  });

  it("never guess the collider's energy", () => {
    const event = { vis1, vis2, miss: { px: 30, py: -100 } };
    expect(() => mctCorrected(event as never)).toThrow("sqrtS must be of type Number, not Undefined.");
    expect(mctCorrected({ ...event, sqrtS: 0 })).toBeNaN();
  });
});
