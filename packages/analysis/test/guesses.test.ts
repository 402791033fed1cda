// What must not be guessed in silence.
import { describe, expect, test } from "vitest";
import { computeColumn, describeEvents } from "../src";
import { isKnownParticle } from "../src/pipeline/1-layout/pdg";
import { jsonLines, near, openText, reference, run } from "./events";

const a = { pt: 80, phi: 0.3, mass: 5 };
const b = { pt: 55, phi: 1.1, mass: 12 };
const MET = { pt: 70, phi: -2.5 };
const HEADER = "lep1_pt,lep1_phi,lep1_m,lep2_pt,lep2_phi,lep2_m";
const ROW = "80,0.3,5,55,1.1,12,70,-2.5";
const EXPECTED = near(reference([a], [b], [MET]));
const warning = (pattern) => [expect.stringMatching(pattern)];

describe("names", () => {
  test.each([
    "Lepton 1 pT,Lepton 1 phi,Lepton 1 mass,Lepton 2 pT,Lepton 2 phi,Lepton 2 mass,Missing ET,Missing ET phi",
    "pT (lep 1),φ (lep 1),m (lep 1),pT (lep 2),φ (lep 2),m (lep 2),MET,φ (MET)",
    "pT(l1) [GeV],phi(l1),M(l1),pT(l2),phi(l2),M(l2),ETmiss,phi(ETmiss)",
    "$p_T^{1}$,$\\phi^{1}$,$m^{1}$,$p_T^{2}$,$\\phi^{2}$,$m^{2}$,$E_T^{\\mathrm{miss}}$,$\\phi^{\\mathrm{miss}}$",
    "pT₁,ϕ₁,m₁,pT₂,ϕ₂,m₂,Missing pT,Missing ϕ",
    "Transverse momentum 1,Azimuth 1,Mass 1,Transverse momentum 2,Azimuth 2,Mass 2,Missing transverse momentum,Missing azimuth",
    "Jet A - pT GeV,Jet A - phi,Jet A - mass GeV,Jet B - pT GeV,Jet B - phi,Jet B - mass GeV,MET GeV,MET phi",
    "pTb1,phib1,b1m,pTb2,phib2,b2_mass,ETMiss,ETMissPhi",
    "a_pt_nominal,a_phi,a_m_nominal,b_pt_NOSYS,b_phi,b_m,met_met_NOSYS,met_phi_NOSYS",
  ])("the header %s is understood", async (header) => {
    expect((await run(`${header}\n${ROW}\n`)).table.mt2).toEqual(EXPECTED);
  });

  test("the counters of lists, and the generator's objects, are no sides", async () => {
    const event = { x: a, y: b, MET, Jet: [a], nJet_pt: 1, nJet_phi: 1, MClepton: a };
    const { objects, suggestion } = await describeEvents(await openText(jsonLines([event])));
    expect([objects.map(({ name }) => name), suggestion]).toEqual([
      ["x", "y", "Jet", "MClepton"],
      { vis1: "x", vis2: "y" },
    ]);
  });

  test("beside the plain column, one with a suffix is another quantity", async () => {
    expect((await run(`lep1_pt_nom,${HEADER},met,met_phi\n1,${ROW}\n`)).table.mt2).toEqual(EXPECTED);
  });

  test("an unknown name in a histogram's value is reported as such, before any choice of objects", async () => {
    const file = await openText(jsonLines([{ Jet: [a, b], MET }]));
    expect(() => computeColumn(file, "MET_tp")).toThrow(/unknown name.*nearest known name is MET_pt/);
    expect(() => computeColumn(file, "mct")).toThrow(/Say which objects/);
  });
});

describe("one object under two names", () => {
  test("a four-vector beside its components counts once, in the form that has the mass", async () => {
    const bare = ({ pt, phi }) => ({ pt, phi });
    const text = jsonLines([{ lep1: bare(a), lep1_p4: a, lep2: bare(b), lep2_p4: b, MET }]);
    for (const options of [{}, { visible: "leptons" }]) expect((await run(text, options)).table.mt2).toEqual(EXPECTED);
  });

  test("whatever the names, equal sides draw a warning", async () => {
    const { warnings } = await run(jsonLines([{ x: a, y: { ...a, pt: 80.4 }, MET }]));
    expect(warnings).toEqual(warning(/same particle in 1 of the first 1/));
  });

  test("objects of the kind that are not taken are named", async () => {
    const { notes } = await run(jsonLines([{ Jet: [a, b], jets: [a], MET }]), { visible: "jets" });
    expect(notes).toContain("The jets are Jet, without jets");
  });

  test("muons without an azimuth are not dropped from the leptons", async () => {
    const text = jsonLines([{ Electron: [a, b], Muon_pt: [100], MET }]);
    await expect(run(text, { visible: "leptons" })).rejects.toThrow(/no azimuth for "Muon"/);
  });
});

describe("the missing momentum", () => {
  const other = { pt: 3, phi: 1 };

  test.each(["GenMET", "met_truth", "TkMET", "met_soft", "MET_Core"])(
    "%s ranks below a measured whole",
    async (name) => {
      const { table, warnings } = await run(jsonLines([{ a, b, [name]: other, MyMET: MET }]));
      expect([table.mt2, warnings]).toEqual([EXPECTED, []]);
    },
  );

  test.each([
    ["genmet", /generator's missing momentum/],
    ["TrackMET", /only a part/],
  ])("%s alone is taken with a warning, unless it is named", async (name, message) => {
    const text = jsonLines([{ a, b, [name]: MET }]);
    expect([(await run(text)).warnings, (await run(text, { miss: name })).warnings]).toEqual([warning(message), []]);
  });

  test.each([
    ["80,0.3,5,55,1.1,12,70000,-2.5", {}, "MeV"],
    ["80000,0.3,5000,55000,1.1,12000,70,-2.5", { units: "MeV" }, "GeV"],
  ])("another scale than the objects' in %s draws a warning, whose advice mends it", async (row, options, unit) => {
    const [text, declaration] = [`${HEADER},met,met_phi\n${row}\n`, `met=pt:met [${unit}],phi:met_phi`];
    expect((await run(text, options)).warnings).toEqual([expect.stringContaining(declaration)]);
    const { table, warnings } = await run(text, { ...options, object: [declaration] });
    expect([table.mt2, warnings]).toEqual([EXPECTED, []]);
  });

  test("Run 3 keeps the defaults, with warnings that name what CMS uses", async () => {
    const Jet = [a, b].map((jet) => ({ ...jet, btagDeepFlavB: 0.28, btagUParTAK4B: 0 }));
    const { table, warnings } = await run(jsonLines([{ luminosityBlock: 1, Jet, MET, PuppiMET: other }]), {
      visible: "bjets",
    });
    expect([table.mt2, warnings]).toEqual([EXPECTED, [...warning(/btagUParTAK4B > 0.1272/), ...warning(/PuppiMET/)]]);
  });
});

describe("padding and gaps", () => {
  const [zeros, empty] = [0, null].map((x) => ({ pt: x, phi: x, mass: x }));

  test("in a list they are absent objects", async () => {
    const text = jsonLines([
      { Jet: [a, zeros, b, empty], MET },
      { Jet: [a, zeros, empty], MET },
    ]);
    expect((await run(text, { visible: "jets", where: "count(jets) == 2" })).table).toEqual({
      entry: [0],
      mt2: EXPECTED,
    });
    expect((await run(text, { vis1: "Jet[0]", vis2: "Jet[1]" })).counts.leftOut).toBe(1);
  });

  test("an empty third object can be vetoed, but an empty side is a bad row", async () => {
    const text = `lep3_pt,lep3_phi,${HEADER},met,met_phi\n9,1,${ROW}\n,,${ROW}\nNaN,NaN,${ROW}\n`;
    for (const where of ["!(lep3.pt > 5)", "!(lep3_pt > 5)"]) {
      expect((await run(text, { vis1: "lep1", vis2: "lep2", where })).table.entry).toEqual([1, 2]);
    }
    await expect(run(text, { vis1: "lep1", vis2: "lep3" })).rejects.toThrow(/line 3/);
  });

  test("an object that is there without the property that is cut on draws a warning", async () => {
    const Jet = [
      { ...a, id: 1 },
      { ...b, id: 1 },
      { ...a, id: null },
    ];
    const { warnings } = await run(jsonLines([{ Jet, MET }]), { visible: "jets", cut: ["id > 0"] });
    expect(warnings).toEqual(warning(/Jet with an empty or NaN id, first in entry 0/));
  });
});

describe("weights", () => {
  const text = (names) => `${HEADER},met,met_phi,${names}\n${ROW},${names.replace(/[^,]+/g, "2")}\n`;

  test.each([
    ["wgt", {}, /column wgt.*"wgt"/],
    ["genWeight,puWeight", {}, /column puWeight.*"genWeight \* puWeight"/],
    ["genWeight,sf", { weight: "sf" }, /column genWeight.*"sf \* genWeight"/],
  ])("with %s and %j, the unused one draws a warning", async (names, options, message) => {
    expect((await run(text(names), options)).warnings).toEqual(warning(message));
  });

  test.each([
    ["genWeight,puWeight", { weight: "genWeight * puWeight" }],
    ["genWeight,puWeight", { keep: ["puWeight"] }],
    ["genWeight,puWeight", { weight: "none" }],
    ["weight,sum_of_weights,weight_up", {}],
  ])("with %s and %j, none is overlooked", async (names, options) => {
    expect((await run(text(names), options)).warnings).toEqual([]);
  });
});

describe("layouts", () => {
  const inMeV = ({ pt, phi, mass }) => ({ pt_NOSYS: pt * 1000, phi, eta: 0, e_NOSYS: Math.hypot(pt, mass) * 1000 });

  test("TopCPToolkit is in MeV, and has its weight", async () => {
    const event = { el: [inMeV(b)], mu: [inMeV(a)], met_met_NOSYS: 70000, met_phi_NOSYS: -2.5, weight_mc_NOSYS: 3 };
    expect((await run(jsonLines([event]), { visible: "leptons" })).table).toEqual({
      entry: [0],
      mt2: EXPECTED,
      weight: [3],
    });
  });

  test("Delphes's taus are its tagged jets", async () => {
    const jets = [a, { ...b, pt: 70 }, b];
    const event = {
      ...{ "Jet.PT": jets.map((j) => j.pt), "Jet.Phi": jets.map((j) => j.phi), "Jet.Mass": jets.map((j) => j.mass) },
      ...{ "Jet.TauTag": [1, 0, 1], "MissingET.MET": [70], "MissingET.Phi": [-2.5] },
    };
    expect((await run(jsonLines([event]), { visible: "taus" })).table.mt2).toEqual(EXPECTED);
  });

  test("ExRootAnalysis lists particles that have decayed, which do not count", async () => {
    const all = [a, b, MET, { pt: 500, phi: 1 }, { pt: 400, phi: 2 }];
    const event = {
      ...{ "Particle.PID": [11, -13, 12, 11, 14], "Particle.Status": [1, 1, 1, 2, 2] },
      ...{ "Particle.PT": all.map((p) => p.pt), "Particle.Phi": all.map((p) => p.phi), "Particle.M": [5, 12, 0, 0, 0] },
    };
    expect((await run(jsonLines([event]), { visible: "leptons" })).table.mt2).toEqual(EXPECTED);
  });
});

test("real particles are told from ids that only look like hadrons", () => {
  const real = [
    111, 211, 130, 310, 321, 443, 553, 2212, 2112, 3122, 3334, 1114, 2101, 3303, 20213, 100443, 9010221, 1000020040,
  ];
  const others = [
    0, 7, 39, 52, 99, 100, 110, 212, 121, 611, 622, 990, 999, 1101, 2213, 6122, 9999, 999999, 4900111, 1000040020,
  ];
  expect([real.filter((id) => !isKnownParticle(id)), others.filter(isKnownParticle)]).toEqual([[], []]);
});
