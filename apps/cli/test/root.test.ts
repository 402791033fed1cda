import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { importedNtuple, nanoEvents, rootFile } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { ENTRY, folderWith, mt2 } from "./run";
import { toyFiles } from "./toy-files";

const FILES = await toyFiles(["a.lhe", "b.lhe"]);
const LEPTONS = ["a.lhe", "b.lhe", "--visible", "leptons"];

function workspace(files = FILES) {
  const cwd = folderWith(files);
  const run = async (...args) => {
    const { status, stdout, stderr } = await mt2Here(args, cwd);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  return { cwd, run, bytes: (name) => readFileSync(join(cwd, name)) };
}

test("results in ROOT show their making, and give the histogram of their events", async () => {
  const { run } = workspace();
  await run("compute", ...LEPTONS, "-o", "results.root");
  expect(await run("inspect", "results.root")).toContain('stransverse.options = {"visible":"leptons"}');
  const bins = ["--range", "0:100", "-o", "-"];
  expect(await run("hist", "results.root", ...bins)).toBe(await run("hist", ...LEPTONS, ...bins));
});

test("ROOT shards merge into the bytes of one run", async () => {
  const { run, bytes } = workspace();
  await run("compute", ...LEPTONS, "-o", "one.root");
  for (const i of [1, 2, 3]) await run("compute", ...LEPTONS, "--shard", `${i}/3`, "-o", `${i}.root`);
  await run("merge", "3.root", "1.root", "2.root", "-o", "merged.root");
  expect(bytes("merged.root")).toEqual(bytes("one.root"));
});

test("shards of a histogram in ROOT merge into the bytes of one run", async () => {
  const { run, bytes } = workspace();
  const hist = ["hist", ...LEPTONS, "--edges", "0,20,50"];
  await run(...hist, "-o", "one.root");
  for (const i of [1, 2, 3]) await run(...hist, "--shard", `${i}/3`, "-o", `${i}.root`);
  await run("merge", "3.root", "1.root", "2.root", "-o", "merged.root");
  expect(bytes("merged.root")).toEqual(bytes("one.root"));
});

test("an RNTuple gives the results of its events as a tree, on one thread or two", async () => {
  const events = nanoEvents(600, 1);
  const { cwd, run } = workspace({
    "tree.root": rootFile({ Events: events }),
    "ntuple.root": rootFile({ Events: await importedNtuple(events, { clusterEntries: 100 }) }),
  });
  const options = ["--visible", "leptons", "--keep", "event,nJet,Jet_*", "--format", "jsonl"];
  const expected = await run("compute", "tree.root", ...options);
  expect(expected.split("\n").length).toBeGreaterThan(600);
  for (const jobs of ["1", "2"]) {
    expect(mt2(["compute", "ntuple.root", ...options, "--jobs", jobs], { cwd }).stdout).toBe(expected);
  }
  expect(await run("inspect", "ntuple.root")).toContain("ROOT RNTuple");
});

test("toy events in ROOT give the results that they give in Arrow", async () => {
  const { run } = workspace();
  const results = async (name) => {
    await run("simulate", "top", "-n", "50", "-o", name);
    return run("compute", name, "--visible", "leptons");
  };
  expect(await results("top.root")).toBe(await results("top.arrow"));
});

test("a pipe gets the bytes that a file gets, and no temporary file stays", async () => {
  const { cwd, run, bytes } = workspace();
  await run("compute", ...LEPTONS, "-o", "one.root");
  const TMPDIR = folderWith();
  const args = [ENTRY, "compute", ...LEPTONS, "--format", "root"];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, env: { ...process.env, TMPDIR } });
  expect([status, stdout, readdirSync(TMPDIR)]).toEqual([0, bytes("one.root"), []]);
});
