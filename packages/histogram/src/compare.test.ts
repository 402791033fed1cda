import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { compareSamples } from "./compare";
import { createHistogram, fillHistogram } from "./histogram";
import { expectedSignificance } from "./significance";

/** A sample with one entry in each bin, and then in the overflow. */
function sample(name, weights, role = undefined, edges = [0, 10, 30], facts = {}) {
  const histogram = createHistogram({ edges });
  fillHistogram(histogram, edges.slice(0, weights.length), weights);
  return { name, role, histogram: { ...histogram, ...facts } };
}
const heights = (bars) => bars.map(({ height }) => height);

describe("a comparison", () => {
  const [a, b, signal] = [sample("a", [3, 12]), sample("b", [4, 5]), sample("s", [1, 3, 100], "signal")];

  test("stacks the backgrounds, with their uncertainties in quadrature", () => {
    expect(compareSamples([a, b, signal], { stack: true }).stack).toEqual([
      { low: 0, high: 10, height: 7, lower: 2, upper: 12 },
      { low: 10, high: 30, height: 17, lower: 4, upper: 30 },
    ]);
    const [first] = compareSamples([a], { stack: true, backgroundUncertainty: 4 / 3 }).stack;
    expect(first).toMatchObject({ lower: -2, upper: 8 });
  });

  test("gives unit area to the bins in range, and to a stack as a whole", () => {
    const { series, stack } = compareSamples([a, b, signal], { stack: true, unitArea: true });
    expect([series[0].bars, stack, series[2].bars].map(heights)).toEqual([
      [3 / 24, 12 / 24],
      [7 / 24, 17 / 24],
      [0.25, 0.75],
    ]);
    const densities = compareSamples([signal], { unitArea: true, perWidth: true }).series[0].bars;
    expect(heights(densities)).toEqual([0.25 / 10, 0.75 / 20]);
  });

  test("divides data by the stack, else signals, and without a stack all by the first", () => {
    const ratios = (samples, stack) =>
      compareSamples(samples, { ratio: true, stack }).series.map(({ ratio }) => ratio && heights(ratio));
    expect(ratios([a, b, signal, sample("d", [14, 17], "data")], true)).toEqual([
      undefined,
      undefined,
      undefined,
      [2, 1],
    ]);
    expect(ratios([a, b, signal], true)).toEqual([undefined, undefined, [1 / 7, 3 / 17]]);
    expect(ratios([sample("first", [2, 0]), a], false)).toEqual([undefined, [1.5, NaN]]);
  });

  test.each([1, 2, 10, 100])("gives a count of %i its central Poisson interval", (count) => {
    const histogram = createHistogram({ edges: [0, 1] });
    fillHistogram(histogram, new Float64Array(count));
    const [{ lower, upper }] = compareSamples([{ name: "", role: "data", histogram }]).series[0].bars;
    const atMost = (n, mean) => {
      let [term, sum] = [Math.exp(-mean), 0];
      for (let k = 0; k <= n; term *= mean / ++k) sum += term;
      return sum;
    };
    const tail = 0.158655;
    for (const side of [-1, 1]) {
      expect(Math.sign(1 - atMost(count - 1, lower + 0.02 * side) - tail)).toBe(side);
      expect(Math.sign(tail - atMost(count, upper + 0.02 * side))).toBe(side);
    }
  });

  test("finds the best cut among those that leave some background, and tells of the others", () => {
    const edges = [0, 1, 2, 3];
    const samples = [sample("b", [100, 4, 3], undefined, edges), sample("s", [1, 20, 1, 5], "signal", edges)];
    const { series, warnings } = compareSamples(samples, { bestCut: true });
    const significance = expectedSignificance(26, 7, 5);
    expect(series[1].bestCut).toEqual({ threshold: 1, signal: 26, background: 7, uncertainty: 5, significance });
    expect(warnings).toEqual([expect.stringMatching(/cut at 3 leaves no background/)]);
  });

  const at = (luminosity) => sample("n", [1], undefined, undefined, { normalisation: { luminosity } });
  test.each([
    [[a, sample("c", [1], undefined, [0, 5])], {}, /different widths/],
    [[a, sample("c", [1], undefined, undefined, { label: "mct" })], { stack: true }, /not hold the same variable/],
    [[a, sample("c", [-1])], { stack: true }, /c has negative bins/],
    [[at(1), at(2)], {}, /different luminosities: 1, 2/],
    [[at(1), a, sample("d", [1], "data")], {}, /but not a\.$/],
    [[sample("c", [1, -1])], { unitArea: true }, /add up to 0/],
    [[sample("c", [1], undefined, [0, 1, Infinity])], { perWidth: true }, /open bin has no width/],
  ])("warns of what would mislead (%#)", (samples, options, warning) => {
    expect(compareSamples(samples, options).warnings).toEqual([expect.stringMatching(warning)]);
  });

  test.each([
    [[], {}, /no samples/],
    [[a, sample("c", [1], undefined, [0, 5])], { stack: true }, /a \(2 bins from 0 to 30\) and c .* different edges/],
    [[a, b], { bestCut: true }, /needs a signal/],
    [[a, b], { stack: true, ratio: true }, /needs data or a signal/],
    [[a], { ratio: true }, /two samples/],
    [[a], { backgroundUncertainty: -1 }, /a share/],
  ])("refuses what cannot be done (%#)", (samples, options, message) => {
    expect(() => compareSamples(samples, options)).toThrow(message);
  });
});

describe("the expected significance", () => {
  test("is the formula as it is stated", () => {
    const size = fc.integer({ min: 1, max: 500 }).map((n) => n / 10);
    const property = fc.property(size, size, size, (s, b, sigma) => {
      const v = sigma ** 2;
      const first = (s + b) * Math.log(((s + b) * (b + v)) / (b * b + (s + b) * v));
      const second = ((b * b) / v) * Math.log1p((v * s) / (b * (b + v)));
      expect(expectedSignificance(s, b, sigma) ** 2).toBeCloseTo(2 * (first - second), 9);
      expect(expectedSignificance(s, b) ** 2).toBeCloseTo(2 * ((s + b) * Math.log(1 + s / b) - s), 9);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test("tends to s / √(b + σ²) for a small signal, where that formula cancels", () => {
    expect(expectedSignificance(1e-4, 9e8, 4e4) / (1e-4 / 5e4)).toBeCloseTo(1, 11);
  });

  test("needs a background", () => {
    expect([expectedSignificance(1, 0), expectedSignificance(-1, 1), expectedSignificance(0, 1)]).toEqual([
      NaN,
      NaN,
      0,
    ]);
  });
});
