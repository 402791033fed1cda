import { describe, expect, test } from "vitest";
import { near, reference, run, sum } from "./events";

const API = "mVis1,px1,py1,mVis2,px2,py2,pxMiss,pyMiss";
const PUBLISHED = "100,410,20,150,-210,-300,-200,280";
const PUBLISHED_MT2 = 412.627668458219;

const a = { pt: 80, phi: 0.3, mass: 5 };
const b = { pt: 55, phi: 1.1, mass: 12 };
const met = { pt: 70, phi: -2.5 };
const ROW = "80,0.3,5,55,1.1,12,70,-2.5";
const HEADER = "pt1,phi1,m1,pt2,phi2,m2,met,met_phi";
const EXPECTED = near(reference([a], [b], [met]));

describe("finding columns", () => {
  test("columns named as in the API need no options", async () => {
    const { table } = await run(`${API},mInvis1,mInvis2\n${PUBLISHED},100,100\n`);
    expect(table).toEqual({ entry: [0], mt2: near(PUBLISHED_MT2) });
  });

  test.each([
    HEADER,
    "PT1,PHI1,M1,PT2,PHI2,M2,MET,MET_PHI",
    "pt_1,phi_1,mass_1,pt_2,phi_2,mass_2,pt_miss,phi_miss",
    "lep1_pt,lep1_phi,lep1_m,lep2_pt,lep2_phi,lep2_m,met_et,met_phi",
    "lep_pt_0,lep_phi_0,lep_m_0,lep_pt_1,lep_phi_1,lep_m_1,MET_met,MET_phi",
    "tauPt,tauPhi,tauMass,muPt,muPhi,muMass,met,metphi",
    "a.pT,a.phi,a.mass,b.pT,b.phi,b.mass,ETmiss,ETmiss_phi",
    "pt1,phi1,mVis1,pt2,phi2,mVis2,ptMiss,phiMiss",
  ])("the header %s is understood", async (header) => {
    expect((await run(`${header}\n${ROW}\n`)).table.mt2).toEqual(EXPECTED);
  });

  test("the missing momentum may be given as x and y", async () => {
    const row = `80,0.3,5,55,1.1,12,${70 * Math.cos(-2.5)},${70 * Math.sin(-2.5)}`;
    for (const names of ["MET_x,MET_y", "met_mpx,met_mpy", "missing_px,missing_py"]) {
      expect((await run(`pt1,phi1,m1,pt2,phi2,m2,${names}\n${row}\n`)).table.mt2).toEqual(EXPECTED);
    }
  });

  test("a prefix is found in any letter case, and an object without a mass is said to be massless", async () => {
    const text = "PRI_lep_pt,PRI_lep_phi,PRI_had_pt,PRI_had_phi,PRI_met,PRI_met_phi\n80,0.3,55,1.1,70,-2.5\n";
    const { table, notes } = await run(text, { vis1: "pri_LEP", vis2: "PRI_had", miss: "pri_met" });
    expect(table.mt2).toEqual(near(reference([{ ...a, mass: 0 }], [{ ...b, mass: 0 }], [met])));
    expect(notes).toContain("none is stored for PRI_lep, so it is massless");
  });

  test("objects that differ only in letter case are kept apart", async () => {
    const text = "J_pt,J_phi,j_pt,j_phi,j_m,met,met_phi\n80,0.3,55,1.1,12,70,-2.5\n";
    const { table } = await run(text, { vis1: "J", vis2: "j" });
    expect(table.mt2).toEqual(near(reference([{ ...a, mass: 0 }], [b], [met])));
  });

  test("a mass comes from the energy, and is 0 where rounding put the energy below the momentum", async () => {
    const text = "px1,py1,pz1,E1,px2,py2,pz2,E2,pxMiss,pyMiss\n3,4,12,85,30,40,0,49.9999,-20,9\n";
    const { table } = await run(text, { extra: ["inputs"] });
    expect([table.mVis1, table.mVis2]).toEqual([near(84), [0]]);
  });

  test.each([
    ["lead_lep_pt,sublead_lep_pt,ETmiss", /no azimuth for "lead_lep": found lead_lep_pt, but none of lead_lep_phi/],
    ["pt1,phi1,pt2,phi2", /has no missing transverse momentum/],
    ["pt1,phi1,pt2,phi2,ETmiss", /no azimuth for "ETmiss"/],
    ["px1,py1,px2,pxMiss,pyMiss", /"vis2": found px2, but not py2/],
    ["nlepton,score", /no columns for two visible objects/],
    ["pt1,phi1,pt2,phi2,CaloMET,CaloMET_phi,TkMET,TkMET_phi", /several missing momenta: CaloMET and TkMET/],
  ])("the header %s is told what it lacks", async (header, message) => {
    await expect(run(`${header}\n${header.replace(/[^,]+/g, "1")}\n`)).rejects.toThrow(message);
  });
});

describe("placeholders", () => {
  test("an object with a negative pT is missing, whatever its other columns hold", async () => {
    const rows = [ROW, "-25,-25,-25,55,1.1,12,70,-2.5", "80,0.3,5,-999,-999,0,70,-2.5", "80,0.3,5,55,1.1,12,-99,-99"];
    const { table, counts } = await run(`${HEADER}\n${rows.join("\n")}\n`);
    expect(table).toEqual({ entry: [0], mt2: EXPECTED });
    expect(counts).toEqual({ read: 4, leftOut: 3, cut: 0, bad: 0 });
  });

  test("so is one with px and py both at -999, but not one with px alone there", async () => {
    const { table } = await run(`${API}\n0,-999,-999,0,1,2,3,4\n0,-999,5,0,1,2,3,4\n`);
    expect(table.entry).toEqual([1]);
  });

  test("numbered jets are ranked by pT, without those padded with zeros", async () => {
    const header = "jet1_pt,jet1_phi,jet1_m,jet2_pt,jet2_phi,jet2_m,jet3_pt,jet3_phi,jet3_m,met,met_phi";
    const rows = ["20,2,1,55,1.1,12,80,0.3,5,70,-2.5", "80,0.3,5,0,0,0,0,0,0,70,-2.5"];
    const { table } = await run(`${header}\n${rows.join("\n")}\n`, { visible: "jets" });
    expect(table).toEqual({ entry: [0], mt2: EXPECTED });
  });
});

describe("units", () => {
  const IN_MEV = "80000,0.3,5000,55000,1.1,12000,70000,-2.5";

  test("a unit in the header is converted and noted, and holds for the columns that state none", async () => {
    const { table, notes } = await run(`pt1 [MeV],phi1,m1,pt2 [MeV/c],phi2,m2,met,met_phi\n${IN_MEV}\n`);
    expect(table.mt2).toEqual(EXPECTED);
    expect(notes).toContain("converted from MeV to GeV");
  });

  test("columns may each have their own unit, but then none may go without", async () => {
    const header = "pt1 [MeV],phi1,m1 [GeV],pt2_TeV,phi2,m2 [GeV],met [GeV],met_phi";
    const row = "80000,0.3,5,0.055,1.1,12,70,-2.5";
    expect((await run(`${header}\n${row}\n`)).table.mt2).toEqual(EXPECTED);
    await expect(run(`${header.replace("m1 [GeV]", "m1")}\n${row}\n`)).rejects.toThrow(/m1 has no unit/);
  });

  test("the option overrides the header, and leaves chi in GeV", async () => {
    const { table } = await run(`${HEADER.replace("pt1", "pt1 [GeV]")}\n${IN_MEV}\n`, { units: "MeV", chi: 30 });
    expect(table.mt2).toEqual(near(reference([a], [b], [met], 30)));
  });

  test("a unit that is no energy is refused", async () => {
    await expect(run(`${HEADER.replace("pt1", "pt1 [cm]")}\n${ROW}\n`)).rejects.toThrow(/"cm", not a unit of energy/);
  });

  test("momenta that look like undeclared MeV draw a warning, and others do not", async () => {
    expect((await run(`${HEADER}\n${IN_MEV}\n`)).warnings).toEqual([expect.stringContaining('`units: "MeV"`')]);
    expect((await run(`${HEADER}\n${ROW}\n`)).warnings).toEqual([]);
  });

  test("conditions see momenta in GeV, and a count whose name happens to hold 'pt' as it is", async () => {
    const text = `${HEADER},nlepton\n${IN_MEV},2\n`;
    const { table } = await run(text, { units: "MeV", where: "met == 70 && nlepton == 2", keep: ["met"] });
    expect(table.met.map(Number)).toEqual([70000]);
  });

  const inDegrees = [80, 0.3, 5, 55, 1.1, 12, 70, -2.5].map((x, i) =>
    [1, 4, 7].includes(i) ? (x * 180) / Math.PI : x,
  );

  test("azimuths in degrees are converted if the header or the option says so", async () => {
    expect((await run(`${HEADER.replace(/phi\d?/g, "$& [deg]")}\n${inDegrees}\n`)).table.mt2).toEqual(EXPECTED);
    expect((await run(`${HEADER}\n${inDegrees}\n`, { degrees: true })).table.mt2).toEqual(EXPECTED);
  });

  test("undeclared degrees stop the run, even when bad rows are skipped", async () => {
    await expect(run(`${HEADER}\n${ROW}\n${inDegrees}\n`, { skipBad: true })).rejects.toThrow(
      /entry 1: phi1.*`degrees: true`/,
    );
  });
});

describe("invisible masses", () => {
  const text = `${HEADER},mW\n${ROW},80.4\n${ROW},-999\n`;

  test("a list and a range give a column for each mass", async () => {
    const { table } = await run(`${HEADER}\n${ROW}\n`, { chi: "50,0:0.3:0.1" });
    expect(Object.keys(table)).toEqual(["entry", "mt2_chi50", "mt2_chi0", "mt2_chi0p1", "mt2_chi0p2", "mt2_chi0p3"]);
    expect(table.mt2_chi50).toEqual(near(reference([a], [b], [met], 50)));
    expect(table.mt2_chi0p3).toEqual(near(reference([a], [b], [met], 0.3)));
  });

  test("each side takes a number, a column or an object's mass, and a placeholder leaves the event out", async () => {
    expect((await run(text, { chi1: 10, chi2: "mW" })).table.mt2).toEqual(near(reference([a], [b], [met], 10, 80.4)));
    const crossed = near(reference([a], [b], [met], 12, 5));
    expect((await run(`${HEADER}\n${ROW}\n`, { chi1: "vis2.mass", chi2: "vis1" })).table.mt2).toEqual(crossed);
  });

  test("a mass column is in the file's unit", async () => {
    const { table } = await run(`${API},mW\n0,1,2,0,3,4,5,6,80400\n`, {
      units: "MeV",
      chi: 0,
      chi2: "mW",
      extra: ["inputs"],
    });
    expect([table.mInvis1, table.mInvis2]).toEqual([[0], [80.4]]);
  });

  test("a scan runs on the side that has no mass of its own", async () => {
    const { table } = await run(text, { chi: "0,40", chi2: 7 });
    expect(table.mt2_chi40[0]).toBeCloseTo(reference([a], [b], [met], 40, 7), 9);
  });

  test("the file's masses give way to the options, with a note", async () => {
    const { table, notes } = await run(`${API},mInvis1\n${PUBLISHED},3\n`, { chi: 100 });
    expect(table.mt2).toEqual(near(PUBLISHED_MT2));
    expect(notes).toContain("replace the file's mInvis1");
  });

  test("a column that looks like an invisible mass is pointed out when it is not used", async () => {
    expect((await run(`${API},m_chi\n${PUBLISHED},3\n`)).notes).toContain("the column m_chi is not used");
  });

  test("a long scan comes in pieces that join up", async () => {
    const rows = Array.from({ length: 1200 }, (_, i) => `0,${i},20,0,-210,-300,-200,280`);
    const { table } = await run(`${API}\n${rows.join("\n")}\n`, { chi: "0:500:1", keep: ["px1"] });
    expect(table.px1.map(Number)).toEqual(table.entry);
    expect(table.mt2_chi77).toEqual((await run(`${API}\n${rows.join("\n")}\n`, { chi: 77 })).table.mt2);
  });
});

describe("bad rows", () => {
  const text = `${HEADER}\n${ROW}\n80,0.3,5,,1.1,12,70,-2.5\n${ROW}\n`;

  test("one stops the run and names its line", async () => {
    await expect(run(text)).rejects.toThrow(/line 3.*`skipBad/);
  });

  test("they can be skipped, and then are counted and keep their entry numbers", async () => {
    const { table, counts, warnings } = await run(text, { skipBad: true });
    expect(table.entry).toEqual([0, 2]);
    expect(counts).toEqual({ read: 3, leftOut: 0, cut: 0, bad: 1 });
    expect(warnings).toEqual([expect.stringContaining("line 3")]);
  });

  test("a weight that is not finite makes a bad row, unless a condition excludes the event first", async () => {
    const weighted = `${HEADER},n\n${ROW},2\n${ROW},0\n`;
    await expect(run(weighted, { weight: "1/n" })).rejects.toThrow(/entry 1: the weight \(1\/n\) is Infinity/);
    expect((await run(weighted, { weight: "1/n", where: "n > 0 && mt2 > 0" })).table.weight).toEqual([0.5]);
  });
});

describe("copied columns", () => {
  const text = `${HEADER},event,tag,mt2,weight\n${ROW},9007199254740993,x,1,-2\n${ROW},9007199254740995,y,2,3\n`;

  test("integers and text stay exact through a cut, and the weight follows unasked", async () => {
    const { table } = await run(text, { keep: ["EVENT", "tag", "weight"], where: "tag == 'y'" });
    expect(table).toEqual({ entry: [1], event: [9007199254740995n], tag: ["y"], mt2: EXPECTED, weight: [3] });
  });

  test("a pattern picks several, and one with a result's name is renamed", async () => {
    const { table } = await run(text, { keep: ["m*"], weight: "none" });
    expect(Object.keys(table)).toEqual(["entry", "m1", "m2", "met", "met_phi", "input_mt2", "mt2"]);
  });
});

describe("what could be misread", () => {
  const FOUR = "a_pt,a_eta,a_phi,b_pt,b_eta,b_phi,c_pt,c_eta,c_phi,d_pt,d_eta,d_phi,met,met_phi,x";
  const fourObjects = (eta = 1) => `${FOUR}\n80,0,0.3,55,0,1.1,30,${eta},2,20,-1,-1,70,-2.5,4\n`;
  const sides = { vis1: "a", vis2: "b" };
  const [c, d] = [
    { pt: 30, eta: 1, phi: 2 },
    { pt: 20, eta: -1, phi: -1 },
  ];
  const [lightA, lightB] = [a, b].map((object) => ({ ...object, mass: 0 }));

  test("the order of the columns does not decide which side gets which invisible mass", async () => {
    const text = "lep2_pt,lep2_phi,lep2_m,lep1_pt,lep1_phi,lep1_m,met,met_phi\n55,1.1,12,80,0.3,5,70,-2.5\n";
    const { table, notes } = await run(text, { chi1: 0, chi2: 80 });
    expect(table.mt2).toEqual(near(reference([a], [b], [met], 0, 80)));
    expect(notes).toContain("lep1 (side 1) and lep2 (side 2)");
  });

  test.each(["chi", "mInvis"])("sides A and B get their masses, and an unused %sA is pointed out", async (chi) => {
    const text = `mVisA,pxA,pyA,mVisB,pxB,pyB,pxMiss,pyMiss,${chi}A,${chi}B\n${PUBLISHED},100,100\n`;
    expect((await run(text)).notes).toContain(`the column ${chi}A is not used`);
    expect((await run(text, { chi1: `${chi}A`, chi2: `${chi}B` })).table.mt2).toEqual(near(PUBLISHED_MT2));
  });

  test("a placeholder for eta is not computed with", async () => {
    await expect(run(fourObjects(-99), { vis1: "a+c", vis2: "b" })).rejects.toThrow(/entry 0.*mVis1 is NaN/);
  });

  test("an object is not added to the missing momentum twice", async () => {
    await expect(run(fourObjects(), { ...sides, miss: "met+c+c" })).rejects.toThrow(/one object twice/);
  });

  test("a sum of objects gives its mass to an invisible, and a sum of columns its value", async () => {
    const { table } = await run(fourObjects(), { ...sides, chi1: "c+d", chi2: "c_pt+d_pt" });
    expect(table.mt2).toEqual(near(reference([lightA], [lightB], [met], sum(c, d)[0], 50)));
  });

  test("arithmetic on a mass in a file that is not in GeV gets a note", async () => {
    const { notes } = await run(fourObjects(), { ...sides, units: "MeV", chi1: "2 * x", chi2: 0 });
    expect(notes).toContain("In the expression of `chi1`");
  });

  test("an integer that a double cannot hold is refused in a condition", async () => {
    await expect(run(fourObjects(), { ...sides, where: "x == 9007199254740993" })).rejects.toThrow(/beyond 2\^53/);
  });

  test("results may be named in capitals", async () => {
    const counts = async (where: string) => (await run(fourObjects(), { ...sides, where })).counts.cut;
    expect([await counts("MT2 > 1 && MCT > 1"), await counts("MT2 > 1000")]).toEqual([0, 1]);
  });
});
