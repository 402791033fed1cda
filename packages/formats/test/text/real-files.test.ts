import { join } from "node:path";
import { realDataFolder } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { fileSource } from "../../src/node";
import { read } from "./read";

const folder = realDataFolder();
const rowsOf = async (path: string) =>
  (await read(await fileSource(join(folder!, path)), { exact: true })).rows as Record<string, number[]>[];
const isLepton = (pdgId: number) => [11, 13].includes(Math.abs(pdgId));
const sum = (values: number[]) => values.reduce((total, value) => total + value, 0);

describe.skipIf(!folder)("real text files", () => {
  test.each([
    ["lhe/madgraph-ued-quarks.lhe", "lhe", 977],
    ["lhe/gluino-squarks.lhe", "lhe", 1000],
    ["lhe/madgraph-dark-matter.lhe", "lhe", 10],
    ["lhe/pythia6-ttbar.lhe", "lhe", 100],
    ["lhe/powheg-zj.lhe", "lhe", 100],
    ["lhe/sherpa-eejjj.lhe", "lhe", 100],
    ["lhe/whizard-eeww.lhe", "lhe", 10],
    ["lhco/pgs-ttbar.lhco", "lhco", 805],
    ["lhco/pgs-ttbar-markers.lhco.gz", "lhco", 797],
    ["hepmc/v3-dilepton.hepmc", "hepmc3", 10],
    ["hepmc/v3-ee-higgs.hepmc3.gz", "hepmc3", 100],
    ["csv/darkmachines-monojet.csv", "darkmachines", 6399],
    ["csv/fair-sample.csv", "csv", 100],
    ["csv/cms-zmumu-no-met.csv", "csv", 10583],
    ["csv/atlas-dm-no-phi.csv", "csv", 381],
  ])("%s is %s with %i events, and nothing to remark on", async (path, format, count) => {
    const { file, rows, notes } = await read(await fileSource(join(folder!, path)), { exact: true });
    expect([file.format, rows.length, notes]).toEqual([format, count, []]);
  });

  test("give HepMC's nominal weight, and what generators state of their runs", async () => {
    const { rows } = await read(await fileSource(join(folder!, "hepmc/v2-dilepton.hepmc")), { names: ["weight"] });
    expect(rows.reduce((sum, { weight }) => sum + weight, 0)).toBeCloseTo(21_640.7, 1);
    for (const [path, energy, crossSection] of [
      ["hepmc/v2-dilepton.hepmc", 13000, 721.3570636263],
      ["hepmc/v3-ee-higgs.hepmc3.gz", 250, 12.1981792],
      ["lhe/pythia6-ttbar.lhe", 1960, 5.220106 + 0.2602564],
      ["lhe/sherpa-eejjj.lhe", 44, undefined],
    ]) {
      const { file } = await read(await fileSource(join(folder!, path)), { names: [] });
      expect([file.centreOfMassEnergy, await file.crossSection!()]).toEqual([energy, crossSection]);
    }
  });

  test("have the documented numbers of leptons and jets", async () => {
    const count = async (path: string, holds: (row: Record<string, number[]>) => boolean) =>
      (await rowsOf(path)).filter(holds).length;
    expect(await count("lhe/gluino-squarks.lhe", (row) => row.Particle_pdgId.filter(isLepton).length === 2)).toBe(30);
    expect(await count("lhco/pgs-ttbar.lhco", (row) => row.Electron_pt.length + row.Muon_pt.length === 2)).toBe(104);
    expect(await count("csv/darkmachines-monojet.csv", (row) => row.Jet_pt.length >= 2)).toBe(6120);
  });

  test.each(["lhe/gluino-squarks.lhe", "lhe/powheg-zj.lhe", "hepmc/v2-dilepton.hepmc", "hepmc/v3-ee-higgs.hepmc3.gz"])(
    "the final state of %s balances in the transverse plane to an MeV",
    async (path) => {
      for (const row of await rowsOf(path))
        expect(Math.hypot(sum(row.Particle_px), sum(row.Particle_py))).toBeLessThan(1e-3);
    },
  );
});
