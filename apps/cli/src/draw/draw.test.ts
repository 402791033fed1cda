import { createHistogram, fillHistogram } from "@stransverse/histogram";
import fc from "fast-check";
import { expect, test } from "vitest";
import { drawTerminal } from "./terminal";

function filled(values, weights = undefined, label = "mt2 [GeV]") {
  const histogram = createHistogram({ bins: 3, min: 0, max: 30 }, label);
  fillHistogram(histogram, values, weights);
  return histogram;
}

test("the terminal shows bars in proportion, and what lies outside the range", () => {
  expect(drawTerminal(filled([1, 1, 1, 1, 15, -5, 30, NaN]), { width: 22 }).split("\n")).toEqual([
    "mt2 [GeV]",
    "    < 0  1 │",
    " 0 – 10  4 │██████████",
    "10 – 20  1 │██▌",
    "20 – 30  0 │",
    "   ≥ 30  1 │",
    "    NaN  1 │",
    "8 entries, 1 below the range, 1 above the range, 1 NaN",
    "",
  ]);
});

test("the terminal shows uncertainties of weighted bins, and negative bars to the left", () => {
  expect(drawTerminal(filled([1, 1, 15], [3, 4, -3]), { width: 27 }).split("\n")).toEqual([
    "mt2 [GeV]",
    " 0 – 10   7 ± 5    │███████",
    "10 – 20  -3 ± 3 ░░░│",
    "20 – 30   0 ± 0    │",
    "3 entries, sum of weights 4",
    "",
  ]);
});

test("a log scale says how many negative bins it cannot show", () => {
  expect(drawTerminal(filled([5, 15], [1, -1]), { log: true })).toContain("1 negative bin not drawn");
});

test("labels stay text", () => {
  const histogram = filled([1], undefined, 'a<b & "c"\u001b[2J');
  expect(drawTerminal(histogram)).not.toContain("\u001b");
});

test("any histogram, empty ones too, is drawn within the width", () => {
  const weight = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -30, max: 30 }));
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(40), weight), { maxLength: 6 }), fc.boolean(), (entries, log) => {
      const histogram = filled(
        entries.map(([value]) => value),
        entries.map(([, [digit, power]]) => digit * 10 ** power),
      );
      for (const line of drawTerminal(histogram, { log }).split("\n").slice(0, -2)) {
        expect(line.length).toBeLessThanOrEqual(80);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
