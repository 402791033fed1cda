import { expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { folderWith } from "./run";

test("inspect marks a missing momentum as taken only where something can be computed", async () => {
  const [names, values] = ["MET_pt,MET_phi,PuppiMET_pt,PuppiMET_phi", "50,1,55,1.1"];
  const cwd = folderWith({
    "whole.csv": `lep1_pt,lep1_phi,lep2_pt,lep2_phi,${names}\n40,0.5,30,-2,${values}\n`,
    "lacking.csv": `${names}\n${values}\n`,
  });
  expect((await mt2Here(["inspect", "whole.csv"], cwd)).stdout).toMatch(/^Missing +MET \(taken\), PuppiMET$/m);
  expect((await mt2Here(["inspect", "lacking.csv"], cwd)).stdout).toMatch(/^Missing +MET, PuppiMET$/m);
});
