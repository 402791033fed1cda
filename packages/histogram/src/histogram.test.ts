import { randomSource } from "@stransverse/testkit";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { histogramFromCsv, histogramToCsv } from "./csv";
import { cutEfficiency } from "./efficiency";
import { addHistograms, createHistogram, fillHistogram, slotsOf } from "./histogram";

function filled(values, weights = undefined, binning = { bins: 4, min: 0, max: 4 }, label = undefined) {
  const histogram = createHistogram(binning, label);
  fillHistogram(histogram, values, weights);
  return histogram;
}
const entriesOf = (histogram) => slotsOf(histogram).map((bin) => bin.entries);

describe("filling", () => {
  test("a bin holds its lower edge but not its upper one, and nothing is lost", () => {
    const values = [-Infinity, -Number.MIN_VALUE, -0, 0, 1 - 2 ** -53, 1, 4 - 2 ** -51, 4, Infinity, NaN];
    expect(entriesOf(filled(values))).toEqual([2, 3, 1, 0, 1, 2, 1]);
  });

  test("equal bins have the decimal edges that a person would write", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -999, max: 999 }),
        fc.nat(99),
        fc.nat(59),
        fc.nat(6),
        (start, step, more, shift) => {
          const edges = Array.from({ length: more + 2 }, (_, i) => Number(`${start + i * (step + 1)}e-${shift}`));
          const histogram = filled(edges, undefined, { bins: more + 1, min: edges[0], max: edges.at(-1) });
          expect(histogram.edges).toEqual(edges);
          expect(entriesOf(histogram)).toEqual([0, ...edges.map(() => 1), 0]);
        },
      ),
      { seed: 2, numRuns: 1000 },
    );
  });

  test("an open last bin holds all that is not below it, and leaves the overflow empty", () => {
    const values = [0, 100, 199, 200, 1e308, Infinity, NaN];
    expect(entriesOf(filled(values, undefined, { edges: [100, 200, Infinity] }))).toEqual([1, 2, 3, 0, 1]);
    expect(entriesOf(filled(values, undefined, { edges: [100, Infinity] }))).toEqual([1, 5, 0, 1]);
  });

  test("with any edges, each value lands in the bin that holds it", () => {
    const number = fc.oneof(fc.integer({ min: -9, max: 9 }), fc.double({ noNaN: true, noDefaultInfinity: true }));
    const edges = fc.uniqueArray(number, { minLength: 2, comparator: "IsStrictlyEqual" });
    const property = fc.property(edges, number, (unsorted, value) => {
      const edges = unsorted.sort((a, b) => a - b);
      expect(entriesOf(filled([value], undefined, { edges })).indexOf(1)).toBe(
        edges.filter((edge) => edge <= value).length,
      );
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  test("weights of any sizes add up as integers do", () => {
    const weight = fc.tuple(fc.integer(), fc.nat(400)).map(([digits, power]) => digits * 2 ** power);
    const total = (terms) => terms.reduce((sum, term) => sum + BigInt(term), 0n);
    const property = fc.property(fc.array(weight, { size: "medium" }), (weights) => {
      const { sumW, restW, sumW2, restW2 } = filled(
        weights.map(() => 0),
        weights,
      ).bins[0];
      expect([total([sumW, ...restW]), total([sumW2, ...restW2])]).toEqual([
        total(weights),
        total(weights.map((w) => w * w)),
      ]);
    });
    fc.assert(property, { seed: 5, numRuns: 200 });
  });

  test("the weights of an event group are added up within each bin before they are squared", () => {
    const histogram = createHistogram({ edges: [0, 1, 2] });
    fillHistogram(histogram, [0, 1, 0, 0, 1, 1], [100, 3, -98, 5, 7, -7], [8, 8, 8, 9, 8, 8]);
    expect(histogram.bins).toMatchObject([
      { entries: 3, sumW: 7, sumW2: 2 ** 2 + 5 ** 2 },
      { entries: 3, sumW: 3, sumW2: 3 ** 2 },
    ]);
  });

  test("negative weights subtract from the sum and add to the squares", () => {
    expect(filled([0.5, 0.5, 0.5], [2, -3, 0.5]).bins[0]).toMatchObject({ entries: 3, sumW: -0.5, sumW2: 13.25 });
  });

  test("a small weight survives between large ones that cancel, across calls", () => {
    const histogram = filled([1, 1], [1e30, 0.1]);
    fillHistogram(histogram, [1], [-1e30]);
    expect(histogram.bins[1].sumW).toBe(0.1);
  });

  test.each([NaN, Infinity, -1e200, null])("a weight of %s is refused, and nothing is added", (weight) => {
    const histogram = filled([1]);
    expect(() => fillHistogram(histogram, [1, 2], [1, weight])).toThrow(/A weight is/);
    expect(histogram).toEqual(filled([1]));
  });

  test("values that are not numbers, or that outnumber the weights, are refused", () => {
    expect(() => filled([null])).toThrow(/a value is null/);
    expect(() => filled([1, 2], [1])).toThrow(/2 values but 1 weights/);
  });

  test.each([
    [{ bins: 0, min: 0, max: 1 }, /number of bins/],
    [{ bins: 2.5, min: 0, max: 1 }, /number of bins/],
    [{ bins: 1e9, min: 0, max: 1 }, /number of bins/],
    [{ bins: 2, min: 1, max: 1 }, /range must be finite and rise/],
    [{ bins: 2, min: 0, max: Infinity }, /range must be finite and rise/],
    [{ edges: [1] }, /number of bins/],
    [{ edges: [0, 2, 2] }, /2 follows 2/],
    [{ edges: [0, NaN] }, /finite/],
    [{ edges: [0, Infinity, Infinity] }, /Only the last/],
    [{ edges: [-Infinity, 0] }, /Only the last/],
  ])("the binning %j is refused", (binning, message) => {
    expect(() => createHistogram(binning)).toThrow(message);
  });
});

describe("adding and storing", () => {
  const random = randomSource(3);
  const entries = Array.from({ length: 3000 }, (_, i) => [
    i % 100 ? random.range(-1, 5) : NaN,
    random.normal() * random.decades(-20, 20),
  ]);
  const histogramOf = (part) =>
    filled(
      part.map(([value]) => value),
      part.map(([, weight]) => weight),
    );
  const whole = histogramOf(entries);
  const text = histogramToCsv(whole);

  test("stored parts, added in any order, give the bytes of one run", () => {
    for (const count of [1, 2, 7, 40]) {
      const parts = Array.from({ length: count }, (_, k) => entries.filter((_, i) => i % count === k).reverse());
      const stored = parts.reverse().map((part) => histogramToCsv(histogramOf(part)));
      expect(histogramToCsv(addHistograms(stored.map(histogramFromCsv)))).toBe(text);
    }
  });

  test("histograms of other edges or another quantity are not added", () => {
    expect(() => addHistograms([whole, createHistogram({ edges: [0, 1, 2, 3.5, 4] })])).toThrow(/different edges/);
    expect(() => addHistograms([whole, createHistogram(whole, "mct")])).toThrow(/"mct" cannot be added/);
    expect(() => addHistograms([])).toThrow(/no histograms/);
  });

  test("format 1 stays as it is", () => {
    expect(histogramToCsv(filled([0.5, 0.5, 7, NaN], [1, 2 ** -60, -2, 3], { edges: [0, 1] }))).toBe(
      '# stransverse histogram, format 1, of "mt2"\nlow,high,entries,sum_w,sum_w2,rest_w,rest_w2\n-inf,0,0,0,0,,\n' +
        "0,1,2,1,1,8.673617379884035e-19,7.52316384526264e-37\n1,inf,1,-2,4,,\nnan,nan,1,3,9,,\n",
    );
  });

  test("a histogram reads back whole, with any label, and after Windows has saved it", () => {
    const labelled = { ...whole, label: 'a,=1;"b"\n\u2028\\' };
    expect(histogramFromCsv(histogramToCsv(labelled))).toEqual(labelled);
    expect(histogramToCsv(labelled)).not.toContain(",=");
    expect(histogramFromCsv(`\uFEFF${text.replaceAll("\n", "\r\n")}`)).toEqual(structuredClone(whole));
  });

  test("every truncation, and every lost line, is refused", () => {
    for (let end = 0; end < text.length; end++) expect(() => histogramFromCsv(text.slice(0, end))).toThrow(/histogram/);
    const lines = text.split("\n");
    lines.forEach((_, i) => expect(() => histogramFromCsv(lines.toSpliced(i, 1).join("\n"))).toThrow(/histogram/));
  });

  test("an empty cell is not 0, and a later format is refused", () => {
    expect(() => histogramFromCsv(text.replace(/\n0,1,\d+/, "\n0,1,"))).toThrow(/Line 4 .* "" is not a finite number/);
    expect(() => histogramFromCsv(text.replace("format 1", "format 3"))).toThrow(/format 3.*Update/);
  });
});

describe("the efficiency of a cut", () => {
  test("counts the overflow as passing, and the underflow and NaN as failing", () => {
    const histogram = filled([-1, 1, 2, 9, NaN], [1, 2, -4, 8, 16]);
    expect(cutEfficiency(histogram, 2)).toMatchObject({ passed: 4, total: 23, efficiency: 4 / 23 });
    expect([0, 4].map((edge) => cutEfficiency(histogram, edge).passed)).toEqual([6, 8]);
  });

  test("has the binomial uncertainty for equal weights", () => {
    const values = Array.from({ length: 100 }, (_, i) => (i < 30 ? 3 : 0));
    expect(cutEfficiency(filled(values), 1).uncertainty).toBeCloseTo(Math.sqrt((0.3 * 0.7) / 100), 14);
  });

  test("has an uncertainty that matches the scatter of repeated weighted samples", () => {
    const random = randomSource(5);
    const trials = Array.from({ length: 1000 }, () => {
      const values = Array.from({ length: 300 }, () => random.range(0, 4));
      const weights = values.map((value) => (random.unit() < 0.15 ? -1 : 1) * (1 + value));
      return cutEfficiency(filled(values, weights), 3);
    });
    const mean = (of) => trials.reduce((sum, trial) => sum + of(trial), 0) / trials.length;
    const scatter = Math.sqrt(mean((trial) => trial.efficiency ** 2) - mean((trial) => trial.efficiency) ** 2);
    expect(mean((trial) => trial.uncertainty) / scatter).toBeCloseTo(1, 1);
  });

  test("is NaN without weight, and refuses a threshold inside a bin", () => {
    expect(cutEfficiency(filled([0, 3], [1, -1]), 1).efficiency).toBeNaN();
    expect(() => cutEfficiency(filled([]), 1.4)).toThrow(/nearest: 1\./);
  });
});
