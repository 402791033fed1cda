import { readFileSync } from "node:fs";
import { join } from "node:path";
import { oneLeptonSample } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { folderWith } from "./run";

const rows = oneLeptonSample("boosted", 200, 1).map(({ lepton, b1, b2, miss }) =>
  JSON.stringify({ Muon: [lepton], Jet: [b1, b2], MET_px: miss.px, MET_py: miss.py }),
);
const FILES = { "events.jsonl": `${rows.join("\n")}\n` };
const EVENTS = ["events.jsonl", "--btag", "pt > 0", "--w-mass", "81"];
const EXTRAS = ["--extra", "mt2w,topness_mod"];

function workspace() {
  const cwd = folderWith(FILES);
  const run = async (...args) => {
    const { status, stdout, stderr } = await mt2Here(args, cwd);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  return { run, bytes: (name) => readFileSync(join(cwd, name)) };
}

test.each(["csv", "jsonl", "parquet", "arrow", "root"])(
  "infinite results survive %s and its shards",
  async (format) => {
    const { run, bytes } = workspace();
    await run("compute", ...EVENTS, ...EXTRAS, "-o", `all.${format}`);
    for (const [column, bin] of [
      ["mt2w", "100000,inf"],
      ["topness_mod", "-inf,-100"],
    ]) {
      const histogram = ["--column", column, "--edges", "-100,0,200,100000", "-o", "-"];
      const direct = await run("hist", ...EVENTS, ...histogram);
      expect(direct).toMatch(new RegExp(`^${bin},[1-9]`, "m"));
      expect(await run("hist", `all.${format}`, ...histogram)).toBe(direct);
    }

    await run("compute", ...EVENTS, ...EXTRAS, "-o", `whole.${format}`, "--shard", "1/1");
    await run("merge", `whole.${format}`, "-o", `merged.${format}`);
    expect(bytes(`merged.${format}`).equals(bytes(`all.${format}`))).toBe(true);
  },
);

test("a fitted range passes over infinities, even if there is nothing else", async () => {
  const { run } = workspace();
  expect(await run("hist", ...EVENTS, "--column", "mt2w")).toContain("200 entries");
  await run("compute", ...EVENTS, ...EXTRAS, "--where", "topness_mod < -1000", "-o", "fits.csv");
  expect(await run("hist", "fits.csv", "--column", "topness_mod")).toMatch(/[1-9]\d* entries/);
});

test("a table without MT2 is known as one of results", async () => {
  const { run } = workspace();
  await run("compute", ...EVENTS, ...EXTRAS, "-o", "all.csv");
  expect(await run("inspect", "all.csv")).toContain("mt2 hist all.csv --column mt2w");
});
