import { describe, expect, test } from "vitest";
import { DARKMACHINES, HEPMC2, HEPMC3, JSONL, LHCO, LHE, whole } from "./fixtures";
import { read, refusal } from "./read";

const FINAL_STATE = [
  {
    Particle_pdgId: [13, -14],
    Particle_px: [10.5, -9.5],
    Particle_py: [-20.25, 22.25],
    Particle_pz: [30, -27],
    Particle_energy: [38, 36.5],
    Particle_mass: [0.105, 0],
  },
  { Particle_pdgId: [1000022], Particle_px: [4], Particle_mass: [100] },
];

describe("LHE", () => {
  const text = whole(LHE);

  test("gives the final state, the weight, the process and the scale", async () => {
    const { file, rows } = await read(text);
    expect(file).toMatchObject({ format: "lhe", unit: "GeV" });
    expect(rows).toMatchObject(FINAL_STATE);
    expect(rows).toMatchObject([
      { weight: 0.25, processId: 7, scale: 91 },
      { weight: -1, processId: 8, scale: 50 },
    ]);
  });

  test.each([
    ["no opening tag", text.slice(text.indexOf("<init>"))],
    ["an XML declaration", `<?xml version="1.0"?>\n${text}`],
    ["CRLF", text.replaceAll("\n", "\r\n")],
    [
      "tags that share lines",
      text.replace("</event>\n<event>\n", "</event><event>").replace("9\n</event>", "9</event>"),
    ],
    ["an event tag over two lines", text.replace("<event npLO", "<event\n npLO")],
    ["event groups", `${LHE.start}<eventgroup nreal="1">\n${LHE.events}</eventgroup>\n${LHE.end}`],
    ["an empty header element", text.replace(/<header>.*<\/header>/s, "<header/>")],
    ["free text after the particles", text.replace("# a remark", "a remark")],
    ["text after the closing tag", `${text}# seeds 1 2\n`],
  ])("is the same with %s", async (_, variant) => {
    const names = (await read(text)).file.columns.map(({ name }) => name).filter((name) => name !== "eventGroup");
    expect((await read(variant, { names })).rows).toEqual((await read(text, { names })).rows);
  });

  test("may be whole files joined end to end, but not a cut one and another", async () => {
    expect((await read(text + text)).entries).toEqual([0, 1, 2, 3]);
    expect(await refusal(LHE.start + LHE.events + text)).toMatch(/second file begins/);
  });

  test.each([
    [" 4 7 ", " 5 7 ", /line 21: the event that begins on line 11 declares 5 particles, but has 4/],
    [" 4 7 ", " 3 7 ", /line 16: the event declares 3 particles, but has more/],
    [" 4 7 ", " 2000000 7 ", /line 12: .* limit of 1000000/],
    ["10.5", "NaN", /line 15: Particle_px is "NaN"/],
    ["10.5", "10 .5", /line 15: a particle's line should have 13 fields, but has 14/],
  ])("with %j as %j has one bad event", async (from, to, message) => {
    const { entries, rows, bad } = await read(text.replace(from, to), { skipBad: true });
    expect(bad).toEqual([expect.stringMatching(message)]);
    expect(entries).toEqual([1]);
    expect(rows).toMatchObject([FINAL_STATE[1]]);
  });

  test("that only points to other files is not taken for an empty one", async () => {
    const index = `${LHE.start}<eventfiles>\n<eventfile name="a.lhe"/>\n</eventfiles>\n${LHE.end}`;
    expect(await refusal(index)).toMatch(/line 12: .*other files/);
  });

  test("cannot be read past a lost tag, even when bad events are skipped", async () => {
    expect(await refusal(text.replace("</event>\n", ""), { skipBad: true })).toMatch(/line 11 has no <\/event>/);
    expect(await refusal(text.replace("\n<event>\n", "\n"), { skipBad: true })).toMatch(/has no <event>/);
  });
});

describe.each([
  ["hepmc2", HEPMC2, "MeV"],
  ["hepmc3", HEPMC3, "GeV"],
])("%s", (format, fixture, unit) => {
  const text = whole(fixture);

  test("gives the final state, the first weight or 1, and the event number", async () => {
    const { file, rows } = await read(text, { exact: true });
    expect(file).toMatchObject({ format, unit, notes: [] });
    expect(rows).toMatchObject(FINAL_STATE);
    expect(rows).toMatchObject([
      { weight: 0.25, event: 41n },
      { weight: 1, event: 42n },
    ]);
  });

  test("needs no blank after a line's letter", async () => {
    expect((await read(text.replace("P 2 ", "P2  "))).rows).toMatchObject(FINAL_STATE);
  });

  test("has a bad event where a particle is lost", async () => {
    const { bad, entries } = await read(text.replace(/^P 2 .*\n/m, ""), { skipBad: true });
    expect(bad).toEqual([expect.stringMatching(/declares 3 particles, but has 2/)]);
    expect(entries).toEqual([1]);
  });

  test("refuses a change of unit, and says so when there is none", async () => {
    const other = unit === "GeV" ? "U MEV" : "U GEV";
    expect(await refusal(text.replace(/U .EV/, other))).toMatch(/Keep one unit/);
    expect((await read(text.replace(/^U .*\n/gm, ""))).notes).toEqual([expect.stringMatching(/taken to be in GeV/)]);
  });

  test("may be whole files joined end to end, but not a cut one and another", async () => {
    expect((await read(text + text)).entries).toEqual([0, 1, 2, 3]);
    expect(await refusal(fixture.start + fixture.events + text)).toMatch(/truncated/);
  });
});

test("HepMC 2 has a bad event where a whole vertex is lost", async () => {
  expect(await refusal(whole(HEPMC2).replace(/^V -1 0 0 0 0 0 0 1 0\n.*\n/m, ""))).toMatch(/1 vertices, but has 0/);
});

test("other HepMC listings are refused by name", async () => {
  expect(await refusal("HepMC::IO_Ascii-START_EVENT_LISTING\n")).toMatch(/IO_Ascii.*IO_GenEvent and Asciiv3/);
});

describe("LHCO", () => {
  const text = whole(LHCO);

  test("gives each kind of object, and the missing energy", async () => {
    const { file, rows } = await read(text);
    expect(file).toMatchObject({ format: "lhco", unit: "GeV" });
    expect(rows[0]).toMatchObject({
      Photon_pt: [11],
      Electron_eta: [-1.5],
      Electron_phi: [6.1],
      Electron_charge: [-1],
    });
    expect(rows[0]).toMatchObject({ Muon_mass: [0.11], Muon_charge: [1], Tau_pt: [25], Tau_charge: [-1] });
    expect(rows[0]).toMatchObject({ Jet_pt: [70, 60], Jet_btag: [2, 0], MET_pt: 45, MET_phi: 5.5, trigger: 3 });
    expect(rows[1]).toMatchObject({ Jet_pt: [], MET_pt: 12, event: 42 });
  });

  test("is the same without its title line, and inside PGS markers", async () => {
    const marked = `BeginEvent 0\nBeginStdhep\n 0\nEndStdhep\nBeginReco\n${LHCO.events}EndReco\nEndEvent\n`;
    expect((await read(LHCO.events)).rows).toEqual((await read(text)).rows);
    expect((await read(marked)).rows).toEqual((await read(text)).rows);
    expect(await refusal(marked.replace("EndEvent\n", ""))).toMatch(/truncated/);
  });

  test.each([
    [/ {2}7 6 .*\n/, "", /line 2: the event has no row of missing energy/],
    [/ {2}3 2 .*\n/, "", /line 5: expected row 3/],
    ["6 4 -2", "6 6 -2", /second row of missing energy/],
    ["6 4 -2", "6 5 -2", /the type is "5"/],
  ])("with %s as %j has one bad event", async (from, to, message) => {
    const { entries, bad } = await read(text.replace(from, to), { skipBad: true });
    expect(bad).toEqual([expect.stringMatching(message)]);
    expect(entries).toEqual([1]);
  });

  test("is truncated if its last event has no missing energy", async () => {
    expect(await refusal(`${text}  0 43 0\n`, { skipBad: true })).toMatch(/line 12: .*truncated/);
  });
});

describe("DarkMachines", () => {
  const text = whole(DARKMACHINES);

  test("gives objects in MeV, with b jets among the jets", async () => {
    const { file, rows } = await read(text, { exact: true });
    expect(file).toMatchObject({ format: "darkmachines", unit: "MeV" });
    expect(rows[0]).toMatchObject({ Jet_energy: [9e4, 8e4], Jet_pt: [7e4, 6e4], Jet_eta: [0.5, -2], Jet_btag: [1, 0] });
    expect(rows[0]).toMatchObject({ Electron_charge: [-1], Muon_charge: [1], Muon_phi: [-2], Photon_pt: [1e4] });
    expect(rows[1]).toMatchObject({ event: 42n, process: "toy", weight: 1, MET_pt: 12000, MET_phi: 0.5, Jet_pt: [] });
  });

  test("refuses unknown and incomplete objects, and a cut last row", async () => {
    expect(await refusal(text.replace("g,", "x,"), { exact: true })).toMatch(/line 1: an object's type is "x"/);
    expect(await refusal(text.replace(",0,1;", ",0;"), { exact: true })).toMatch(/should have 5 fields, but has 4/);
    expect(await refusal(text.slice(0, -3), { exact: true, skipBad: true })).toMatch(/line 2: .*truncated/);
  });
});

describe("JSON Lines", () => {
  test("flattens objects and arrays of objects, and keeps long integers", async () => {
    expect((await read(whole(JSONL), { exact: true })).rows).toEqual([
      {
        event: 9007199254740993n,
        tag: "a",
        ok: 1n,
        met_pt: 45,
        met_phi: -1.5,
        w: [1, 2],
        Muon_pt: [30, 20],
        Muon_id_iso: [0.5, 1],
      },
      { event: 42n, tag: "b", ok: 0n, met_pt: 12.5, met_phi: 0.5, w: [], Muon_pt: [], Muon_id_iso: [] },
    ]);
  });

  test("names arrays of eight numbers after the arguments of mt2", async () => {
    const { rows, bad } = await read("// toy\n[1,2,3,4,5,6,7,8]\n[1,2,3,4,5,6,7]\n", { skipBad: true });
    expect(rows).toEqual([{ mVis1: 1, px1: 2, py1: 3, mVis2: 4, px2: 5, py2: 6, pxMiss: 7, pyMiss: 8 }]);
    expect(bad).toEqual([expect.stringMatching(/line 3: expected an array of 8/)]);
  });

  test.each([
    ['{"x":null}', /x is null/],
    ["{}", /x is missing/],
    ['{"x":NaN}', /x is "NaN"/],
    ['{"x":1e999}', /not a finite number/],
    ['{"x":""}', /x is empty/],
    ['{"x":[1]}', /single value/],
    ['{"x":1', /not valid JSON/],
    ["3", /expected an object/],
  ])("takes %s for a bad row, never for 0", async (line, message) => {
    expect(await refusal(`{"x":1.5}\n${line}\n`, { names: ["x"] })).toMatch(message);
  });

  test("ignores a NaN that is not requested, and reads quoted numbers", async () => {
    expect((await read('{"x":"1.5","y":NaN}\n', { names: ["x"] })).rows).toEqual([{ x: 1.5 }]);
  });

  test("takes a left-out list as empty if the first lines leave it out", async () => {
    expect((await read('{"j":[{"pt":1}],"x":1}\n{"x":2}\n', { names: ["j_pt"] })).rows).toEqual([
      { j_pt: [1] },
      { j_pt: [] },
    ]);
    const late = `${'{"j":[{"pt":1}],"x":1}\n'.repeat(20_000)}{"x":2}\n`;
    expect(await refusal(late, { names: ["j_pt"] })).toMatch(/line 20001: j_pt is missing/);
  });

  test("says so when a list is empty throughout the first lines", async () => {
    expect((await read('{"Muon":[],"x":1}\n'.repeat(20_000), { names: [] })).notes).toEqual([
      expect.stringMatching(/Muon is empty/),
    ]);
  });

  test("refuses a cut last line and names that collide", async () => {
    expect(await refusal('{"x":1}\n{"x":2', { skipBad: true })).toMatch(/line 2: .*truncated/);
    expect(await refusal('{"a_b":1,"a":{"b":2}}\n')).toMatch(/2 columns named "a_b"/);
  });
});
