import { existsSync } from "node:fs";
import { join } from "node:path";
import { realDataFolder } from "@stransverse/testkit";
import { split } from "shlex";
import { describe, expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { FILES } from "./real-files";
import { folderWith, rowsOf } from "./run";

/** Runs the command that `mt2 inspect` suggests. */
async function trySuggestion(file: string, cwd: string) {
  const inspection = (await mt2Here(["inspect", file], cwd)).stdout;
  const command = /^Try +mt2 (.*)$/m.exec(inspection)?.[1];
  return { inspection, command, ...(command ? await mt2Here(split(command), cwd) : {}) };
}

const data = realDataFolder();
const layouts = data && join(data, "../layouts");

describe.skipIf(!data)("on real files", () => {
  test.for(Object.keys(FILES))("the suggestion for %s gives results, or there is a reason", async (file) => {
    const { inspection, status, stdout, stderr } = await trySuggestion(file, data!);
    if (FILES[file][1] instanceof RegExp) return expect(inspection).toMatch(/^Lacks +\S/m);
    expect([status, rowsOf(stdout).length > 0], stderr).toEqual([0, true]);
    expect(stderr.replace(/Warning: The first events hold no invisible.*/, "")).not.toContain("Warning");
  });
});

describe.skipIf(!layouts || !existsSync(layouts))("on real files of further layouts", () => {
  test.for([
    ["edm4hep.root", "--visible jets", 100],
    ["exroot.root", "--visible jets", 10000],
    ["nanoaod-run3.root", "--visible leptons --miss PuppiMET", 152],
    ["nanoaod-scouting.root", "--object electrons=ScoutingElectron --object muons=ScoutingMuon --visible leptons", 8],
  ])("%s is tried with %s", async ([file, options, count]) => {
    const { command, stdout } = await trySuggestion(file, layouts!);
    expect([command, rowsOf(stdout).length]).toEqual([`compute ${file} ${options}`, count]);
  });

  test("PHYSLITE is in MeV, and its missing momentum must be rebuilt", async () => {
    const { inspection, command } = await trySuggestion("physlite.root", layouts!);
    expect(command).toBeUndefined();
    expect(inspection).toMatch(/xAOD, in MeV.*core\s+term.*rebuilt/s);
  });
});

test.for([
  ["pt1,phi1,pt2,phi2,met,met_phi\n80,17,50,80,90,-130\n", "--degrees"],
  ["pt1,phi1,pt2,phi2,met,met_phi\n80000,0.3,50000,1.4,90000,-2.3\n", "--units MeV"],
  ["pt1,phi1,pt2,phi2,met,met_phi,weight\n80,0.3,50,1.4,90,-2.3,0\n", "--weight none"],
  ["pt1,phi1,pt2,phi2,aMET,aMET_phi,bMET,bMET_phi\n80,0.3,50,1.4,90,-2.3,9,1\n", "--miss aMET"],
  ["l1_pt,l1_phi,lep1_pt,lep1_phi,l2_pt,l2_phi,met,met_phi\n80,0.3,80,0.3,50,1.4,90,-2.3\n", "leptons=l1,l2"],
  // The two leptons are one particle, so the jets are tried.
  ["el_pt,el_phi,mu_pt,mu_phi,j1_pt,j1_phi,j2_pt,j2_phi,met,met_phi\n80,1,80,1,50,2,40,3,90,-2\n", "--visible jets"],
])("the suggestion for %j has %s, and draws no warning", async ([table, option]) => {
  const { command, stdout, stderr } = await trySuggestion("a.csv", folderWith({ "a.csv": table }));
  expect(command).toContain(option);
  expect([rowsOf(stdout).length, stderr]).toEqual([1, expect.not.stringContaining("Warning")]);
});
