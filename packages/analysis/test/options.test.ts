import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { collect, jsonLines, openText, run } from "./events";
import { type ComputeOptions, computeColumn, computeCommand, computeEvents, resultMetadata } from "../src";

const jet = (pt: number, phi: number) => ({ pt, phi, eta: 0, mass: 1 });
const EVENTS = jsonLines([{ Jet: [jet(50, 0), jet(40, 1)], Muon: [jet(9, 2)], MET_px: -30, MET_py: -20, n: 3 }]);
const visible = "jets";

describe("options that cannot be meant", () => {
  test.each<[object, RegExp]>([
    [{}, /Say which objects.*`visible/],
    [{ visible: "jet" }, /`visible` does not take "jet"/],
    [{ visible, minpt: 3 }, /"minpt" is not an option/],
    [{ visible: "photons" }, /has no columns for photons/],
    [{ visible, vis1: "Jet[0]", vis2: "Jet[1]" }, /both choose the visible objects/],
    [{ visible, pairing: "bb" }, /both choose the visible objects/],
    [{ vis1: "Jet[0]" }, /go together/],
    [{ vis1: "Jet", vis2: "Muon[0]" }, /is a list.*Jet\[0\]/],
    [{ vis1: "Jet[0]", vis2: "jet[0]" }, /one object twice/],
    [{ vis1: "Jet[-1]", vis2: "Jet[0]" }, /whole number from 0/],
    [{ vis1: "Jet[0]-Muon[0]", vis2: "Jet[1]" }, /a sum of objects/],
    [{ vis1: "Tau[0]", vis2: "Jet[0]" }, /no object "Tau".*The file has Jet, Muon and MET/],
    [{ visible: "hemispheres", mtgen: true }, /`mtgen/],
    [{ visible, chi: -1 }, /not negative/],
    [{ visible, chi: "0:200" }, /three parts/],
    [{ visible, chi: "200:0:10" }, /runs upwards/],
    [{ visible, chi: "0:1e9:1" }, /at most 1001/],
    [{ visible, chi: "0,,5" }, /not a number/],
    [{ visible, chi: "0,0" }, /occurs twice/],
    [{ visible, chi1: 5 }, /side 2 is not given/],
    [{ visible, chi1: "0,5", chi2: 0 }, /takes one mass/],
    [{ visible, chi: 1, chi1: 2, chi2: 3 }, /`chi` would have no effect/],
    [{ visible, invisible: [52] }, /`invisible` is for generator files/],
    [{ visible, btag: "pt > 3" }, /`btag` has no effect/],
    [{ visible, cut: ["muons: pt > 5"] }, /applies to none of the objects in use/],
    [{ visible, cut: ["jets: iso < 1"] }, /no "iso" for "Jet"/],
    [{ visible, maxEta: -2 }, /`maxEta/],
    [{ visible, tree: "Events" }, /`tree` is for ROOT files/],
    [{ visible, keep: ["run"] }, /no column "run"/],
    [{ visible, weight: "w" }, /`weight`: .* no column "w"/],
    [{ visible, chi: "0,5", where: "mt2 > 3" }, /results are mt2_chi0 and mt2_chi5/],
  ])("%j is refused", async (options, message) => {
    await expect(run(EVENTS, options as ComputeOptions)).rejects.toThrow(message);
  });
});

describe("expressions", () => {
  test.each([
    ["1 + 2 * n - 8 / 4", 5],
    ["-pow(n, 2) + max(n, 10) + bit(6, 1) + bit(6, 0)", 2],
    ["(n > 2) + (n >= 4) + (n != 3 || true) + !n", 2],
    ["deltaPhi(3, -3)", 2 * Math.PI - 6],
  ])("%s has its usual value", async (weight, value) => {
    expect((await run(EVENTS, { visible, weight })).table.weight[0]).toBeCloseTo(value, 12);
  });

  test.each([
    ["", /is empty/],
    ["n = 3", /compare with ==/],
    ["n > 1 and n < 5", /join conditions with &&/],
    ["n > 1 & n < 5", /write &&/],
    ["1 < n < 2", /do not chain/],
    ["-n ** 2", /pow/],
    ["n > 1 ? 1 : 0", /not one expression/],
    ["Jet_pt > 30", /is a list/],
    ["Jet[0] > 30", /is an object.*Jet\[0\]\.pt/],
    ["n == 'three'", /holds numbers/],
    ["process.exit(1)", /is not a function/],
    ["constructor(1)", /is not a function/],
    ["__proto__ > 1", /no column "__proto__"/],
    [`${"(".repeat(1500)}n${")".repeat(1500)}`, /nested more than 100 deep/],
    [`${"!".repeat(3000)}n`, /nested more than 100 deep/],
    ["n + ".repeat(2000), /longer than 4000/],
  ])("condition %# is refused with its cause", async (where, message) => {
    await expect(run(EVENTS, { visible, where })).rejects.toThrow(message);
  });

  test("any string of tokens gives results or a message, never a fault of the program", async () => {
    const file = await openText(EVENTS);
    const tokens = "n mt2 Jet jets Jet_pt MET vis1 pt mass count abs min 0 1 'x' [0] [ ] ( ) . , + - * > == && !".split(
      " ",
    );
    const texts = fc.array(fc.constantFrom(...tokens), { minLength: 1, maxLength: 6 }).map((words) => words.join(""));
    const keys = fc.constantFrom("where", "weight", "chi2", "miss");
    const property = fc.asyncProperty(texts, keys, async (text, key) => {
      try {
        expect((await collect(computeEvents(file, { visible, chi: 0, [key]: text }))).counts.read).toBe(1);
      } catch (error) {
        expect((error as Error).name).toBe("Error");
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});

describe("one column for a histogram", () => {
  const RESULTS = "entry,mt2,mct,weight\n0,10,1,2\n1,30,2,-1\n";

  test("a table of results is read as it is, with its weights and a condition", async () => {
    const { table } = await collect(computeColumn(await openText(RESULTS), "mt2 - mct", { where: "mt2 > 20" }));
    expect(table).toEqual({ "mt2 - mct": [28], weight: [-1] });
  });

  test("from events, an extra is computed unasked", async () => {
    const { table } = await collect(computeColumn(await openText(EVENTS), "ht", { visible }));
    expect(table.ht[0]).toBeCloseTo(90, 12);
  });

  test("a value that the file alone gives needs no choice of objects", async () => {
    const { table } = await collect(computeColumn(await openText(EVENTS), "count(jets) + n"));
    expect(Object.values(table)).toEqual([[5]]);
  });

  test("results in a later format are refused", async () => {
    const file = { ...(await openText(RESULTS)), metadata: { "stransverse.format": "2" } };
    expect(() => computeColumn(file, "mt2")).toThrow(/format 2.*newer version/);
  });
});

test("the equivalent command quotes what a shell would act on", () => {
  const options = {
    where: "tag == 'a' && x > 1",
    visible,
    cut: ["pt > 1", "min(a,b)"],
    massless: true,
    mtgen: false,
  } as const;
  expect(computeCommand(["my file.root", "-x"], { ...options, keep: ["a", "b"], minPt: 20 })).toBe(
    "mt2 compute 'my file.root' ./-x --visible jets --massless --min-pt 20 --cut 'pt > 1' --cut 'min(a,b)' " +
      `--where 'tag == '\\''a'\\'' && x > 1' --keep a,b`,
  );
});

test("equal options give equal metadata, whatever their order", () => {
  const metadata = resultMetadata({ visible, massless: false, keep: ["b", "a"], chi: 5 }, "1.2.3");
  expect(metadata).toEqual(resultMetadata({ chi: 5, keep: ["b", "a"], visible }, "1.2.3"));
  expect(metadata["stransverse.options"]).toBe('{"chi":5,"keep":["b","a"],"visible":"jets"}');
});
