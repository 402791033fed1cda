import { rootFile } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { type Polar, jsonLines, near, openText, reference, run, sum } from "./events";
import { describeEvents } from "../src";

const mu1 = { pt: 60, eta: 0.4, phi: 0.2, mass: 0.1, charge: 1 };
const mu2 = { pt: 15, eta: -2.8, phi: 1.4, mass: 0.1, charge: -1 };
const el = { pt: 45, eta: -1, phi: 0.9, mass: 0, charge: -1 };
const b1 = { pt: 120, eta: 0.1, phi: -0.8, mass: 11, btag: 0.9 };
const light = { pt: 90, eta: 1.5, phi: 2.9, mass: 9, btag: 0.1 };
const b2 = { pt: 50, eta: -0.7, phi: 1.9, mass: 7, btag: 0.8 };
const MET = { pt: 95, phi: -2.6 };
const FULL = { Muon: [mu1, mu2], Electron: [el], Jet: [b2, b1, light], MET };
const SPARSE = { Muon: [mu1], Electron: [], Jet: [light], MET };
const EVENTS = jsonLines([FULL, SPARSE, FULL]);
const btag = "btag > 0.5";

const twice = (value: number) => near(value, value);
const massless = (object: Polar) => ({ ...object, mass: 0 });

describe("choosing objects", () => {
  test("a kind gives its two objects of highest pT, and events with fewer are counted", async () => {
    const { table, counts, needs } = await run(EVENTS, { visible: "leptons" });
    expect(table).toEqual({ entry: [0, 2], mt2: twice(reference([mu1], [el], [MET])) });
    expect([counts.leftOut, needs]).toEqual([1, "two leptons"]);
    expect((await run(EVENTS, { visible: "muons" })).table.mt2).toEqual(twice(reference([mu1], [mu2], [MET])));
    expect((await run(EVENTS, { visible: "jets" })).table.mt2).toEqual(twice(reference([b1], [light], [MET])));
  });

  test("an object's index counts in stored order, and a kind's in falling pT", async () => {
    const { table } = await run(jsonLines([FULL]), { vis1: "Jet[0]", vis2: "jets[0]" });
    expect(table.mt2).toEqual(near(reference([b2], [b1], [MET])));
  });

  test("sums are of four-vectors, and the missing momentum takes sums too", async () => {
    const options = { vis1: "Muon[0]+bjets[0]", vis2: "Electron[0] + bjets[1]", miss: "MET+Muon[1]", btag };
    expect((await run(EVENTS, options)).table.mt2).toEqual(twice(reference([mu1, b1], [el, b2], [MET, mu2])));
  });

  test("the mass of a sum is not guessed where eta is unknown, and is not needed when massless", async () => {
    const text = "a_pt,a_phi,b_pt,b_phi,c_pt,c_phi,met,met_phi\n60,0.2,120,-0.8,45,0.9,95,-2.6\n";
    await expect(run(text, { vis1: "a+b", vis2: "c" })).rejects.toThrow(/no pseudorapidity for "a".*`massless/);
    const [, px, py] = sum(mu1, b1);
    const { table } = await run(text, { vis1: "a+b", vis2: "c", massless: true });
    expect(table.mt2).toEqual(near(reference([{ pt: Math.hypot(px, py), phi: Math.atan2(py, px) }], [el], [MET])));
  });

  test("b jets need a condition where the layout has none", async () => {
    await expect(run(EVENTS, { visible: "bjets" })).rejects.toThrow(/which jets are b jets.*Jet_btag/);
    const { table } = await run(EVENTS, { visible: "bjets", btag, massless: true });
    expect(table.mt2).toEqual(twice(reference([massless(b1)], [massless(b2)], [MET])));
  });

  test("lists of unequal length are refused", async () => {
    const text = jsonLines([{ Jet_pt: [50, 40], Jet_phi: [1], MET_pt: 5, MET_phi: 1 }]);
    await expect(run(text, { visible: "jets" })).rejects.toThrow(/entry 0: Jet_phi has 1 values and Jet_pt has 2/);
  });

  test("an object whose pT is NaN makes a bad row, and is not passed over", async () => {
    const list = (...values: number[]) => ({ counts: [3], values: Float32Array.from(values) });
    const one = Float32Array.of(1);
    const file = rootFile({ Events: { Jet_pt: list(50, 40, NaN), Jet_phi: list(0, 1, 2), MET_pt: one, MET_phi: one } });
    await expect(run(file, { visible: "jets", minPt: 20 })).rejects.toThrow(/entry 0: MT2's input px1 is NaN/);
    expect((await run(file, { visible: "jets", skipBad: true })).counts.bad).toBe(1);
  });
});

describe("cuts", () => {
  test("limits on pT and eta remove objects before any is chosen, and spare the missing momentum", async () => {
    expect((await run(EVENTS, { visible: "muons", maxEta: 2.4 })).counts.leftOut).toBe(3);
    expect((await run(EVENTS, { visible: "jets", maxEta: 1 })).table.mt2).toEqual(twice(reference([b1], [b2], [MET])));
    const soft = { pt: 5, phi: 1 };
    const { table } = await run(jsonLines([{ ...FULL, MET: soft }]), { visible: "leptons", minPt: 45 });
    expect(table.mt2).toEqual(near(reference([mu1], [el], [soft])));
  });

  test("a cut applies to its own kind or object only", async () => {
    const expected = twice(reference([mu1], [mu2], [MET]));
    expect((await run(EVENTS, { visible: "leptons", cut: ["electrons: pt > 50"] })).table.mt2).toEqual(expected);
    expect((await run(EVENTS, { visible: "leptons", cut: ["Electron: charge > 0"] })).table.mt2).toEqual(expected);
    expect((await run(EVENTS, { vis1: "Muon[0]", vis2: "Muon[1]", cut: ["leptons: pt > 20"] })).counts.leftOut).toBe(3);
  });

  test.each([
    ["MET_pt > 50 && mt2 > 1", [0, 2]],
    ["mt2 > 1000 || entry == 2", [2]],
    ["count(jets) == 3 && count(Muon_pt) == 2", [0, 2]],
    ["Jet_pt[0] == 50 && jets[0].pt == 120 && MET.pt == 95", [0, 2]],
    ["Jet_pt[3] < 30 || Jet_pt[3] != 30", []],
    ["!(jets[3].pt > 30)", [0, 2]],
    ["vis1.charge != vis2.charge && deltaPhi(vis1.phi, miss.phi) > 2.79", [0, 2]],
    [`abs((vis1 + vis2).mass - ${sum(mu1, el)[0]}) < 1e-9`, [0, 2]],
    ["abs(dphi - 0.7) < 1e-12 && column('MET_pt') % 2 == 1", [0, 2]],
  ])("the condition %s keeps the entries %j", async (where, entries) => {
    const { table, counts } = await run(EVENTS, { visible: "leptons", where });
    expect(table.entry).toEqual(entries);
    expect(counts).toEqual({ read: 3, leftOut: 1, cut: 2 - entries.length, bad: 0 });
  });
});

describe("variables", () => {
  const W = 80.4;

  test("the pairings agree with their definitions", async () => {
    const of = async (pairing: "bb" | "blbl" | "blbl-mass" | "amt2") =>
      (await run(EVENTS, { pairing, btag })).table.mt2;
    const [straight, crossed] = [reference([mu1, b1], [el, b2], [MET]), reference([mu1, b2], [el, b1], [MET])];
    const straightIsLighter = Math.max(sum(mu1, b1)[0], sum(el, b2)[0]) < Math.max(sum(mu1, b2)[0], sum(el, b1)[0]);
    expect(await of("bb")).toEqual(twice(reference([b1], [b2], [MET, mu1, el], W)));
    expect(await of("blbl")).toEqual(twice(Math.min(straight, crossed)));
    expect(await of("blbl-mass")).toEqual(twice(straightIsLighter ? straight : crossed));
    const asymmetric = [reference([mu1, b1], [b2], [MET], 0, W), reference([mu1, b2], [b1], [MET], 0, W)];
    expect(await of("amt2")).toEqual(twice(Math.min(...asymmetric)));
  });

  test("MTGen is the least MT2 over the splits, for each mass of a scan", async () => {
    const { table } = await run(EVENTS, { visible: "jets", mtgen: true, chi: "0,200", extra: ["ht"] });
    const jets = FULL.Jet;
    const least = (chi: number) =>
      Math.min(
        ...jets.map((jet) =>
          reference(
            [jet],
            jets.filter((j) => j !== jet),
            [MET],
            chi,
          ),
        ),
      );
    expect([table.mt2_chi0, table.mt2_chi200, table.ht_chi0]).toEqual([twice(least(0)), twice(least(200)), twice(260)]);
  });

  test("MTGen refuses an event with too many objects, and the way out that it names works", async () => {
    const Jet = Array.from({ length: 21 }, (_, i) => ({ ...light, phi: i / 10 }));
    const text = jsonLines([FULL, { ...FULL, Jet }]);
    await expect(run(text, { visible: "jets", mtgen: true })).rejects.toThrow(/entry 1: 21 jets.*count\(jets\) <= 20/);
    expect((await run(text, { visible: "jets", mtgen: true, where: "count(jets) <= 20" })).table.entry).toEqual([0]);
  });

  test("a jet joins the hemisphere that it is close to, and both are then massless", async () => {
    const close = { pt: 30, eta: 0.2, phi: -0.7, mass: 4, btag: 0 };
    const [, px, py] = sum(b1, close);
    const { table } = await run(jsonLines([{ ...FULL, Jet: [b1, light, close] }]), {
      visible: "hemispheres",
      extra: ["meff"],
    });
    const joined = { pt: Math.hypot(px, py), phi: Math.atan2(py, px) };
    expect(table.mt2).toEqual(near(reference([joined], [massless(light)], [MET])));
    expect(table.meff).toEqual(near(120 + 90 + 30 + 95));
  });

  test("the extra columns follow their formulas", async () => {
    const extra = [
      "mct",
      "rho_t2",
      "theta_t2",
      "ht",
      "ht_geom",
      "meff",
      "meff_geom",
      "meff_geom2",
      "dphi",
      "dphi_miss",
    ] as const;
    const { table } = await run(jsonLines([FULL]), { visible: "leptons", massless: true, extra });
    const mt2 = reference([massless(mu1)], [el], [MET]);
    const rho = (60 * 45 * 95 ** 2) ** 0.25;
    const mct = Math.sqrt(2 * 60 * 45 * (1 + Math.cos(0.7)));
    const means = [105, Math.sqrt(60 * 45), 200, Math.cbrt(60 * 45 * 95), rho];
    expect(extra.map((name) => table[name][0])).toEqual(near(mct, rho, mt2 / rho, ...means, 0.7, 2 * Math.PI - 3.5));
  });

  test("the invisible momenta add up to the missing momentum and reach MT2", async () => {
    const { table } = await run(jsonLines([FULL]), { visible: "leptons", chi: 20, extra: ["invisible", "method"] });
    const [px1, py1, px2, py2] = ["pxInvis1", "pyInvis1", "pxInvis2", "pyInvis2"].map((name) => table[name][0]);
    expect([px1 + px2, py1 + py2]).toEqual(near(...sum(MET).slice(1)));
    const [mass, px, py] = sum(mu1);
    const energy = Math.hypot(mass, px, py) + Math.hypot(20, px1, py1);
    expect(Math.sqrt(energy ** 2 - (px + px1) ** 2 - (py + py1) ** 2)).toBeCloseTo(table.mt2[0], 7);
    expect(table.method).toEqual(["general"]);
  });

  test("MCT2 and the perpendicular MT2 agree with MT2 on the events that they stand for", async () => {
    const header = "mVis1,px1,py1,mVis2,px2,py2,pxMiss,pyMiss";
    // The upstream momentum of the first event lies along x, and the second is its projection on y.
    const { table } = await run(`${header}\n5,30,40,6,-70,25,15,-65\n5,0,40,6,0,25,0,-65\n`, {
      chi: 10,
      extra: ["mt2_perp", "mct2"],
    });
    expect(table.mt2_perp[0]).toBeCloseTo(table.mt2[1], 9);
    expect(table.mct2[0]).toBeCloseTo(
      (await run(`${header}\n5,-30,-40,6,70,-25,15,-65\n`, { chi: 10 })).table.mt2[0],
      9,
    );
  });
});

describe("layouts", () => {
  function lhe(...particles: [id: number, status: number, object: Polar][]) {
    const lines = particles.map(([id, status, object]) => {
      const [mass, px, py] = sum(object);
      return `${id} ${status} 0 0 0 0 ${px} ${py} 0 ${Math.hypot(mass, px, py)} ${mass} 0 9`;
    });
    const init = "<init>\n2212 2212 6500 6500 0 0 0 0 3 1\n1 0 1 1\n</init>";
    const event = `<event>\n${lines.length} 1 -0.5 91 0.01 0.1\n${lines.join("\n")}\n</event>`;
    return `<LesHouchesEvents version="1.0">\n${init}\n${event}\n</LesHouchesEvents>\n`;
  }
  const dark = { pt: 33, phi: 3, mass: 100 };
  const GENERATED = lhe(
    [13, 1, mu1],
    [-11, 1, el],
    [-14, 1, MET],
    [12, 2, b1],
    [-5, 1, b2],
    [21, 1, light],
    [-52, 1, dark],
  );

  test("a generator's missing momentum is that of its final-state invisibles, and an unknown particle draws a warning", async () => {
    const { table, warnings } = await run(GENERATED, { visible: "leptons" });
    expect(table).toEqual({ entry: [0], mt2: near(reference([mu1], [el], [MET])), weight: [-0.5] });
    expect(warnings).toEqual([expect.stringContaining("`invisible: [52]`")]);
  });

  test("a declared particle joins the missing momentum, and is no longer visible", async () => {
    const { table, warnings } = await run(GENERATED, { visible: "jets", invisible: [52] });
    expect([table.mt2, warnings]).toEqual([near(reference([light], [b2], [MET, dark])), []]);
    expect((await run(GENERATED, { visible: "leptons", invisible: [-13] })).counts.leftOut).toBe(1);
    expect((await describeEvents(await openText(GENERATED))).suggestion).toEqual({
      visible: "leptons",
      invisible: [52],
    });
  });

  test("ATLAS open data is in MeV, tells flavours by type, and counts collision data once", async () => {
    const leptons = [el, mu1, mu2];
    const event = {
      ...{ runNumber: 7, channelNumber: 7, mcWeight: 0, met_et: 95000, met_phi: -2.6, lep_type: [11, 13, 13] },
      ...{
        lep_pt: leptons.map((l) => l.pt * 1000),
        lep_eta: leptons.map((l) => l.eta),
        lep_phi: leptons.map((l) => l.phi),
      },
      lep_E: leptons.map((l) => 1000 * Math.hypot(l.pt * Math.cosh(l.eta), l.mass)),
    };
    const text = jsonLines([event, { ...event, channelNumber: 410000, mcWeight: -0.25 }]);
    const { table, notes } = await run(text, { visible: "muons" });
    expect(table).toEqual({ entry: [0, 1], mt2: twice(reference([mu1], [mu2], [MET])), weight: [1, -0.25] });
    expect(notes).toContain("from MeV to GeV, because ATLAS open data");
  });

  test("Delphes has its missing momentum and weight in lists, and its b tag in a bit", async () => {
    const jets = [b1, light, b2];
    const event = {
      ...{ "Jet.PT": jets.map((j) => j.pt), "Jet.Phi": jets.map((j) => j.phi), "Jet.Mass": jets.map((j) => j.mass) },
      ...{ "Jet.BTag": [3, 2, 1], "MissingET.MET": [95], "MissingET.Phi": [-2.6], "Event.Weight": [4] },
    };
    const { table } = await run(jsonLines([event]), { visible: "bjets" });
    expect(table).toEqual({ entry: [0], mt2: near(reference([b1], [b2], [MET])), weight: [4] });
  });

  test("a list of several missing momenta is not reduced to its first", async () => {
    const text = jsonLines([{ ...FULL, MET: [MET, b2] }]);
    await expect(run(text, { visible: "leptons" })).rejects.toThrow(/entry 0: "MET" holds several objects/);
    const { table } = await run(text, { visible: "leptons", miss: "MET[0]+MET[1]" });
    expect(table.mt2).toEqual(near(reference([mu1], [el], [MET, b2])));
  });

  test("a b tag that the file does not fill draws a warning", async () => {
    const Jet = FULL.Jet.map((jet) => ({ ...jet, btagDeepFlavB: -3000 }));
    const { warnings } = await run(jsonLines([{ luminosityBlock: 1, ...FULL, Jet }]), { visible: "bjets" });
    expect(warnings).toEqual([expect.stringMatching(/btagDeepFlavB .* not to be filled/)]);
  });

  test("NanoAOD says which missing momentum and b tag it took", async () => {
    const Jet = FULL.Jet.map((jet) => ({ ...jet, btagDeepB: jet.btag }));
    const text = jsonLines([
      { luminosityBlock: 1, PuppiMET: { pt: 1, phi: 0 }, ...FULL, Jet, MET_covXX: 1, MET_covXY: 1 },
    ]);
    const { table, notes } = await run(text, { visible: "bjets" });
    expect(table.mt2).toEqual(near(reference([b1], [b2], [MET])));
    expect(notes).toMatch(/b tag: btagDeepB > .*Missing momentum: MET \(`miss` chooses another: PuppiMET\)/s);
    expect(await describeEvents(await openText(text))).toMatchObject({
      layout: "CMS NanoAOD",
      missing: ["MET", "PuppiMET"],
      pairings: true,
      suggestion: { visible: "leptons" },
    });
  });
});
