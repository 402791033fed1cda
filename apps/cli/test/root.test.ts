import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { ENTRY, folderWith } from "./run";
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
