import { writeFileSync } from "node:fs";
import type { Column } from "@stransverse/formats";
import { type RootBranch, nanoEvents, randomSource, runningSums } from "@stransverse/testkit";
import { SEED } from "../events";
import { BLOCK, repeated, writeRepeated, writeTree } from "./inputs";
import type { Path } from "./run";

type List = Extract<RootBranch, { counts: unknown }>;

const QUANTITIES = /^(?:Electron_|Muon_|Jet_|MET_|genWeight)/;

function topPairs(): [string, RootBranch][] {
  const events = nanoEvents(BLOCK, SEED);
  const { counts, values } = events.Jet_pt as List;
  const r = randomSource(SEED);
  // Nine jets in ten pass the jobs' cut, so that most events have two b jets.
  const tags = new Float32Array(values.length).map(() => r.range(0, 1) ** 0.5);
  return Object.entries({ ...events, Jet_btagDeepFlavB: { counts, values: tags } }).filter(([name]) =>
    QUANTITIES.test(name),
  );
}

function asColumn(branch: RootBranch): Column {
  if (!("counts" in branch)) return { kind: "number", values: new Float64Array(branch as Float32Array) };
  return { kind: "list", offsets: runningSums(branch.counts), values: new Float64Array(branch.values as Float32Array) };
}

/** The same events as events.arrow, as events.root, and as the raw columns that numpy reads fastest. */
export async function writeTopPairs(path: Path, events: number): Promise<void> {
  const branches = topPairs();
  const names = branches.map(([name]) => name);
  await writeRepeated(
    path("events.arrow"),
    "arrow",
    names,
    branches.map(([, branch]) => asColumn(branch)),
    events,
  );
  writeTree(path("events.root"), Object.fromEntries(branches), events);
  const writeRaw = (name: string, array: unknown): void =>
    writeFileSync(path(`${name}.bin`), repeated(array as Float32Array, events / BLOCK));
  for (const [name, branch] of branches) {
    writeRaw(name, "counts" in branch ? branch.values : branch);
    if ("counts" in branch) writeRaw(`n${name.split("_")[0]}`, branch.counts);
  }
}
