import { readFileSync } from "node:fs";
import { randomSource } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { histogramFromCsv, histogramToCsv } from "./csv";
import { YieldCounter, cutFlowRows } from "./cut-flow";
import { addHistograms, createHistogram, fillHistogram } from "./histogram";
import { normaliseHistogram } from "./normalise";

const STEPS = ["two leptons", "met > 50, or so"];

/** Each file has `events` of [steps passed, weight, value, group], and perhaps what it states. */
function histogramOf(files, facts = {}) {
  const histogram = createHistogram({ edges: [0, 100, Infinity] }, "mt2 [GeV]");
  const counter = new YieldCounter();
  for (const { events, ...statement } of files) {
    const columns = (rows) =>
      [0, 1, 2, 3].map((i) => (events[0]?.[i] === undefined ? undefined : rows.map((row) => row[i])));
    const [passed = [], weights, , groups] = columns(events);
    counter.startFile(STEPS, statement);
    counter.add({ passed, weights, groups });
    const [, keptWeights, values = [], keptGroups] = columns(events.filter(([steps]) => steps === STEPS.length));
    fillHistogram(histogram, values, keptWeights, keptGroups);
  }
  return { ...histogram, cutFlow: counter.cutFlow, generated: counter.generated, ...facts };
}

const events = [
  [0, 2, 0],
  [1, 2, 0],
  [2, 3, 50],
  [2, 4, 50],
  [2, -1, 150],
];
const skim = { entries: 50, sumW: 100, sumW2: 400, restW: [], restW2: [] };
const sums = (bins) => bins.map(({ entries, sumW, sumW2 }) => [entries, sumW, Math.sqrt(sumW2)]);
const table = (histogram) => cutFlowRows(histogram).map(Object.values);

describe("normalising", () => {
  test("divides by the weights before any cut", () => {
    // 2 pb × 3 fb⁻¹ = 6000 events for a weight of 10.
    const histogram = normaliseHistogram(histogramOf([{ events }]), { crossSection: 2, luminosity: 3 });
    expect(sums(histogram.bins)).toEqual([
      [2, 4200, 3000],
      [1, -600, 600],
    ]);
    expect(table(histogram)).toEqual([
      ["All events", 5, 6000, expect.closeTo(600 * Math.sqrt(34)), 1, 1],
      [STEPS[0], 4, 4800, expect.closeTo(600 * Math.sqrt(30)), 0.8, 0.8],
      [STEPS[1], 3, 3600, expect.closeTo(600 * Math.sqrt(26)), 0.75, 0.6],
    ]);
  });

  test("takes the weights before a skim from the file, or from the user", () => {
    const skimmed = histogramOf([{ events, generated: skim, crossSection: 2 }]);
    expect(table(normaliseHistogram(skimmed, { luminosity: 3 })).slice(0, 2)).toEqual([
      ["Before the skim", 50, 6000, 1200, 1, 1],
      ["All events", 5, 600, expect.any(Number), 0.1, 0.1],
    ]);
    const given = { crossSection: 2, luminosity: 3, sumOfWeights: 1000, scale: 0.5 };
    expect(normaliseHistogram(histogramOf([{ events }]), given).bins[0].sumW).toBe(21);
  });

  test("averages the files' cross-sections by their events, and refuses those of different processes", () => {
    const files = (crossSection) => [
      { events, crossSection: 100 },
      { events: [...events, ...events, ...events], crossSection },
    ];
    expect(normaliseHistogram(histogramOf(files(104)), { luminosity: 1 }).normalisation.crossSection).toBe(103);
    expect(() => histogramOf(files(5))).toThrow(/100 and 5 pb, so they are not one sample/);
    const shards = files(5).map((file) => histogramOf([file]));
    expect(() => normaliseHistogram(addHistograms(shards), { luminosity: 1 })).toThrow(/not one sample/);
  });

  test.each([
    [{ luminosity: 1 }, events, /do not all state a cross-section/],
    [{ crossSection: 1 }, events, /only with `luminosity`/],
    [{ crossSection: 1, luminosity: -1 }, events, /above 0/],
    [{ scale: NaN }, events, /finite/],
    [{ scale: 1e300 }, events, /too large/],
    [{ crossSection: 1, luminosity: 1 }, [], /add up to 0/],
  ])("refuses %j", (normalisation, events, message) => {
    expect(() => normaliseHistogram(histogramOf([{ events }]), normalisation)).toThrow(message);
  });

  test("is done once, after all filling", () => {
    const scaled = normaliseHistogram(histogramOf([{ events }]), { scale: 2 });
    expect(() => normaliseHistogram(scaled, { scale: 2 })).toThrow(/normalised already/);
    expect(() => fillHistogram(scaled, [1])).toThrow(/normalised already/);
  });
});

test("a cut flow adds up what is left of each event group before squaring", () => {
  const grouped = [
    [2, 100, 0, 1],
    [1, -97, 0, 1],
    [0, 1, 0, 1],
    [2, 4, 0, 2],
  ];
  expect(histogramOf([{ events: grouped }]).cutFlow.map(({ sumW2 }) => sumW2)).toEqual([16 + 16, 9 + 16, 10000 + 16]);
});

describe("adding", () => {
  const pending = { luminosity: 139, scale: 1.1 };

  test("stored parts of a sample, in any order, give the bytes of one run", () => {
    const random = randomSource(1);
    const event = () => [
      Math.floor(random.range(0, 3)),
      random.range(-1, 5) * random.decades(-9, 9),
      random.range(0, 200),
    ];
    const files = Array.from({ length: 6 }, (_, i) => ({
      events: Array.from({ length: 200 }, event),
      crossSection: 1 + (i % 4) / 97,
    }));
    const parts = [[5, 1], [3], [2, 0, 4]].map((some) =>
      histogramToCsv(
        histogramOf(
          some.map((i) => files[i]),
          { pending },
        ),
      ),
    );
    expect(histogramToCsv(normaliseHistogram(addHistograms(parts.map(histogramFromCsv))))).toBe(
      histogramToCsv(normaliseHistogram(histogramOf(files), pending)),
    );
  });

  test("normalised processes add their yields, and keep only their luminosity", () => {
    const [a, b] = [2, 4].map((crossSection) =>
      normaliseHistogram(histogramOf([{ events }]), { crossSection, luminosity: 3 }),
    );
    const sum = addHistograms([a, b]);
    expect([sum.bins[0].sumW, sum.cutFlow[0].sumW, sum.normalisation, sum.generated]).toEqual([
      12600,
      18000,
      { luminosity: 3 },
      undefined,
    ]);
  });

  test("a part that awaits its normalisation joins nothing else", () => {
    expect(() => addHistograms([histogramOf([{ events }], { pending }), histogramOf([{ events }])])).toThrow(/await/);
  });
});

describe("stored files", () => {
  const stored = (name) => readFileSync(new URL(`../test/${name}`, import.meta.url), "utf8");

  test.each(["format-1.csv", "format-2.csv", "format-2-shard.csv"])(
    "%s opens, and is written again as it is",
    (name) => {
      expect(histogramToCsv(histogramFromCsv(stored(name)))).toBe(stored(name));
    },
  );

  test("format 2 holds what it was made of", () => {
    const shard = histogramOf([{ events, generated: skim }], {
      definition: "leptons, χ = 0 GeV",
      pending: { luminosity: 3, crossSection: 2 },
    });
    expect(histogramFromCsv(stored("format-2-shard.csv"))).toEqual(shard);
    expect(histogramFromCsv(stored("format-2.csv"))).toEqual(normaliseHistogram(shard));
  });

  test.each([
    ['"luminosity":3', '"luminosity":"3"', /Line 3 .* normalisation cannot be read/],
    ['"entries":50,', "", /Line 4 .* generated cannot be read/],
    ["# definition", "# colour", /Line 2 .* expected one of/],
    ["# generated", "# normalisation", /given twice/],
    ["\n0,100,2", "\n0,100,x", /Line 10 /],
    ["format 2", "format 1", /Line 2 .* expected the header/],
  ])("format 2 with %j turned into %j is refused", (from, to, message) => {
    expect(() => histogramFromCsv(stored("format-2.csv").replace(from, to))).toThrow(message);
  });
});
