import { sumFourVectors } from "@stransverse/lorentz";
import { oneLeptonSample } from "@stransverse/testkit";
import { mctCorrected, mctPerpendicular, modifiedTopness, mt2w, pairedMt2 } from "@stransverse/variables";
import { describe, expect, test } from "vitest";
import { type ComputeOptions, computeColumn, computeCommand, simulatedLhe } from "../src";
import { collect, jsonLines, near, openText, run } from "./events";

const bothWays = (event) => Math.min(mt2w(event), mt2w({ ...event, b1: event.b2, b2: event.b1 }));
const SOFT = { mass: 1, px: 0.3, py: 0.2, pz: 3 };
const events = [
  ...oneLeptonSample("measured", 30, 1),
  ...oneLeptonSample("boosted", 200, 1).filter((event) => bothWays(event) === Infinity),
];
const rowOf = ({ lepton, b1, b2, miss }, tags = [1, 1, 0]) => ({
  Muon: [lepton],
  Jet: [b1, b2, SOFT].map((jet, k) => ({ ...jet, tag: tags[k] })),
  MET_px: miss.px,
  MET_py: miss.py,
});
const TABLE = jsonLines(events.map((event) => rowOf(event)));
const btag = "tag > 0";

const leastTopness = ({ lepton, miss }, jets, constants = {}) =>
  Math.min(...jets.map((b) => modifiedTopness({ lepton, b, miss, ...constants })));

describe("mt2w and topness_mod", () => {
  test("need no sides, and keep their infinities", async () => {
    const { table, counts, notes, needs } = await run(TABLE, { btag, extra: ["mt2w", "topness_mod"] });
    expect(Object.keys(table)).toEqual(["entry", "mt2w", "topness_mod"]);
    expect(table.mt2w).toEqual(events.map(bothWays));
    expect(table.topness_mod).toEqual(events.map((event) => leastTopness(event, [event.b1, event.b2])));
    expect([table.mt2w.includes(Infinity), table.topness_mod.includes(-Infinity)]).toEqual([true, true]);
    expect(counts).toEqual({ read: events.length, leftOut: 0, cut: 0, bad: 0 });
    expect(notes).toMatch(/W mass of 80.4 and a top mass of 172 GeV, and widths of 5 and 15/);
    expect(needs).toBe("a lepton and two jets");
  });

  test("take their constants from the options, which a command can repeat", async () => {
    const options = { btag, extra: ["mt2w", "topness_mod"], wMass: 81, topMass: 150, wWidth: 4, topWidth: 10 } as const;
    const { table, notes } = await run(TABLE, options);
    expect(table.mt2w).toEqual(events.map((event) => bothWays({ ...event, mW: 81 })));
    const constants = { mW: 81, mTop: 150, widthW: 4, widthTop: 10 };
    expect(table.topness_mod).toEqual(events.map((event) => leastTopness(event, [event.b1, event.b2], constants)));
    expect(notes).toMatch(/W mass of 81 and a top mass of 150 GeV, and widths of 4 and 10/);
    expect(computeCommand(["a"], options)).toContain("--w-mass 81 --top-mass 150 --w-width 4 --top-width 10");
  });

  test("pair a lone tagged jet with the others, and never with itself", async () => {
    const { table } = await run(jsonLines(events.map((event) => rowOf(event, [1, 0, 0]))), { btag, extra: ["mt2w"] });
    expect(table.mt2w).toEqual(events.map((event) => Math.min(bothWays(event), bothWays({ ...event, b2: SOFT }))));
  });

  test("warn of a file without a tag, and take its leading jets", async () => {
    const { table, warnings } = await run(TABLE, { extra: ["topness_mod"] });
    expect(table.topness_mod).toEqual(events.map((event) => leastTopness(event, [event.b1, event.b2, SOFT])));
    expect(warnings).toEqual([expect.stringContaining("all jets count as untagged")]);
  });

  test("leave out an event without a lepton or two jets, and stop at a NaN", async () => {
    const row = rowOf(events[0]);
    const rows = [row, { ...row, Muon: [] }, { ...row, Jet: row.Jet.slice(0, 1) }];
    expect((await run(jsonLines(rows), { btag, extra: ["mt2w"] })).counts).toMatchObject({ read: 3, leftOut: 2 });
    const spoilt = jsonLines([row, { ...row, Muon: [{ ...row.Muon[0], pz: null }] }]);
    await expect(run(spoilt, { btag, extra: ["mt2w"] })).rejects.toThrow(/entry 1: an input of mt2w is not a finite/);
  });

  test("are names in conditions, beside MT2 or alone", async () => {
    const passing = [...events.keys()].filter((i) => bothWays(events[i]) > 200);
    const alone = await run(TABLE, { btag, where: "MT2W > 200 && miss.pt > 0" });
    expect(alone.table).toEqual({ entry: passing, mt2w: passing.map((i) => bothWays(events[i])) });
    const beside = await run(TABLE, { btag, pairing: "amt2", where: "mt2w > 200" });
    expect(beside.table).toEqual({ entry: passing, mt2: expect.any(Array) });
  });

  test("fill a histogram, with a missing momentum of the user's choice", async () => {
    const { table } = await collect(computeColumn(await openText(TABLE), "mt2w", { btag, miss: "MET" }));
    expect(table).toEqual({ mt2w: events.map(bothWays) });
  });

  test("yield to a column of the file that has their name", async () => {
    const text = jsonLines(events.map((event) => ({ ...rowOf(event), mt2w: 7 })));
    expect((await collect(computeColumn(await openText(text), "mt2w"))).table.mt2w).toEqual(events.map(() => 7));
  });

  test("warn of a file that seems to be in MeV", async () => {
    const inMeV = JSON.stringify(rowOf(events[0]), (_, value) => (typeof value === "number" ? 1000 * value : value));
    expect((await run(`${inMeV}\n`, { btag, extra: ["mt2w"] })).warnings.join()).toContain("If the file is in MeV");
  });
});

describe("mct_corr and mct_perp", () => {
  const extra = ["mct_corr", "mct_perp"] as const;

  test("take the sides, what is downstream, and the collider's energy", async () => {
    const { table, notes } = await run(TABLE, { btag, visible: "bjets", extra, downstream: "leptons[0]", sqrtS: 8000 });
    const inputs = events.map(({ b1, b2, lepton, miss }) => ({ vis1: b1, vis2: b2, downstream: lepton, miss }));
    expect(table.mct_corr).toEqual(near(...inputs.map((event) => mctCorrected({ ...event, sqrtS: 8000 }))));
    expect(table.mct_perp).toEqual(near(...inputs.map((event) => mctPerpendicular(event))));
    expect(notes).toContain("√s = 8000 GeV, and leptons[0] downstream");
  });

  test.each<ComputeOptions>([
    { pairing: "amt2" },
    { sides: ["leptons[0]+bjets[0], bjets[1]", "leptons[0]+bjets[1], bjets[0]"], chi1: 0, chi2: 80.4 },
  ])("take the sides that a search chose: %j", async (sides) => {
    const { table } = await run(TABLE, { btag, ...sides, extra, sqrtS: 13000 });
    const expected = events.map(({ lepton, b1, b2, miss }) => {
      const bjets = [b1, b2].sort((a, b) => Math.hypot(b.px, b.py) - Math.hypot(a.px, a.py));
      const [{ vis2 }] = pairedMt2("amt2", [{ leptons: [lepton], bjets, miss }]);
      const [own, other] = vis2.px === b2.px ? [b1, b2] : [b2, b1];
      return mctCorrected({ vis1: sumFourVectors([lepton, own]), vis2: other, miss, sqrtS: 13000 });
    });
    expect(table.mct_corr).toEqual(near(...expected));
  });

  test("read the collider's energy from the beams, unless it is given", async () => {
    const lhe = simulatedLhe({ process: "top", events: 20, seed: 1 }).stream();
    const text = await new Response(lhe).text();
    const [read, given] = await Promise.all(
      [{}, { sqrtS: 13600 }].map((one) => run(text, { pairing: "bb", extra, ...one })),
    );
    expect(read.notes).toContain("√s = 13600 GeV from the file's beams");
    expect(read.table).toEqual(given.table);
  });

  test("warn of an energy that seems to be in TeV", async () => {
    expect((await run(TABLE, { visible: "jets", extra, sqrtS: 13 })).warnings.join()).toContain("`sqrtS` is in GeV");
  });
});

test.each<[ComputeOptions, RegExp]>([
  [{ visible: "jets", extra: ["mct_corr"] }, /does not state its beams.*`sqrtS: 13600`/],
  [{ visible: "jets", mtgen: true, extra: ["mct_corr"], sqrtS: 13000 }, /needs the pz of each side/],
  [{ extra: ["mt2w", "mct_perp"] }, /Say which objects/],
  [{ extra: ["mt2w"], where: "mt2 > 100" }, /Say which objects/],
  [{ extra: ["mt2w"], topMass: 175 }, /`topMass` has no effect/],
  [{ visible: "jets", extra: ["mct"], downstream: "leptons[0]" }, /`downstream` has no effect/],
  [{ extra: ["topness_mod"], wWidth: 0 }, /`wWidth` takes a number of GeV above 0/],
])("%j is refused", async (options, message) => {
  await expect(run(TABLE, options)).rejects.toThrow(message);
});
