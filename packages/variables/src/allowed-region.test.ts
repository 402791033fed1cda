import { randomSource } from "@stransverse/testkit";
import { describe, expect, it } from "vitest";
import { allowedRegion } from "./allowed-region";

/** The definition. */
function transverseMass({ mass, px, py }, chi, p) {
  const product = Math.hypot(mass, px, py) * Math.hypot(chi, p.px, p.py) - px * p.px - py * p.py;
  return Math.sqrt(Math.max(0, mass ** 2 + chi ** 2 + 2 * product));
}

function encloses(outline, { px, py }) {
  const crossings = outline.filter((from, k) => {
    const to = outline[(k + 1) % outline.length];
    return from.py > py !== to.py > py && px < from.px + ((py - from.py) * (to.px - from.px)) / (to.py - from.py);
  });
  return crossings.length % 2 === 1;
}

function randomSides(count) {
  const random = randomSource(6);
  return Array.from({ length: count }, () => {
    const mass = random.pick([0, 1e-7, 0.1, random.range(1, 200), random.range(1, 200)]);
    const mInvis = random.pick([0, random.range(1, 200)]);
    const visible = { mass, px: 150 * random.normal(), py: 150 * random.normal() };
    return { visible, mInvis, parentMass: mass + mInvis + random.decades(0, 2.7), reach: 1000 };
  });
}

describe("allowedRegion", () => {
  it("puts every point of the outline at the trial mass", () => {
    const errors = randomSides(300).flatMap((side) =>
      allowedRegion(side).outline.map((p) => transverseMass(side.visible, side.mInvis, p) / side.parentMass - 1),
    );
    expect(errors.length).toBeGreaterThan(40_000);
    expect(errors.reduce((worst, error) => Math.max(worst, Math.abs(error)), 0)).toBeLessThan(1e-9);
  });

  it("encloses the momenta within reach that the definition allows, and no others", () => {
    const random = randomSource(7);
    const seen = { true: 0, false: 0 };
    for (const side of randomSides(200)) {
      const { outline } = allowedRegion(side);
      for (let trial = 0; trial < 100; trial++) {
        const p = { px: random.range(-700, 700), py: random.range(-700, 700) };
        const ratio = transverseMass(side.visible, side.mInvis, p) / side.parentMass;
        // Chords cut the boundary's corners.
        if (Math.abs(ratio - 1) < 1e-3) continue;
        expect(encloses(outline, p)).toBe(ratio < 1);
        seen[ratio < 1]++;
      }
    }
    expect(Math.min(seen.true, seen.false)).toBeGreaterThan(1000);
  });

  it.each([
    ["ellipse", { mass: 10, px: 30, py: 40 }, 20, 31],
    ["parabola", { mass: 0, px: 30, py: 40 }, 20, 31],
    ["parabola", { mass: -5, px: 30, py: 40 }, -20, 1],
    ["empty", { mass: 10, px: 30, py: 40 }, 20, 29],
    ["empty", { mass: 0, px: 30, py: 40 }, 20, 20],
    ["plane", { mass: 0, px: 0, py: 0 }, 20, 20],
  ])("finds the shape %s for %o, χ = %d and M = %d", (shape, visible, mInvis, parentMass) => {
    const region = allowedRegion({ visible, mInvis, parentMass, reach: 500 });
    expect(region.shape).toBe(shape);
    expect(region.outline.length === 0).toBe(shape === "empty");
  });

  it("is at threshold the one momentum that moves with the visible", () => {
    const region = allowedRegion({
      visible: { mass: 0.1, px: 3, py: 4 },
      mInvis: 0.2,
      parentMass: 0.1 + 0.2,
      reach: 70,
    });
    expect(region).toEqual({ shape: "point", outline: [{ px: expect.closeTo(6, 12), py: expect.closeTo(8, 12) }] });
  });

  it("is a ray along the visible when every mass is 0", () => {
    const region = allowedRegion({ visible: { mass: 0, px: 3, py: 4 }, mInvis: 0, parentMass: 0, reach: 10 });
    const outline = [
      { px: 0, py: 0 },
      { px: 6, py: 8 },
    ];
    expect(region).toEqual({ shape: "ray", outline });
  });

  it.each([2 ** -900, 2 ** 900])("scales with its inputs by %d", (scale) => {
    const at = (s) =>
      allowedRegion({ visible: { mass: s, px: 3 * s, py: 4 * s }, mInvis: s, parentMass: 4 * s, reach: 64 * s });
    expect(at(scale).outline).toEqual(at(1).outline.map(({ px, py }) => ({ px: px * scale, py: py * scale })));
  });

  it("stays finite when the inputs differ by hundreds of decades", () => {
    const random = randomSource(8);
    const size = () => random.pick([0, 1, random.decades(-320, 300), random.decades(-320, 300)]);
    for (let trial = 0; trial < 3000; trial++) {
      const [visible, mInvis] = [{ mass: size(), px: size(), py: -size() }, size()];
      const side = { visible, mInvis, parentMass: visible.mass + mInvis + size(), reach: random.decades(-300, 300) };
      const finite = allowedRegion(side).outline.every(({ px, py }) => Math.hypot(px, py) < 1e5 * side.reach);
      expect(finite, JSON.stringify(side)).toBe(true);
    }
  });

  it("names an input that is no finite number", () => {
    const side = { visible: { mass: 1, px: 2, py: 3 }, mInvis: 0, parentMass: 5, reach: 10 };
    expect(() => allowedRegion({ ...side, parentMass: NaN })).toThrow(/parentMass must be a finite number/);
    expect(() => allowedRegion({ ...side, reach: 0 })).toThrow(/reach must be above 0/);
  });
});
