import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { pairedMt2, simulate } from "@stransverse/analysis";
import { mt2 as stransverseMass } from "@stransverse/mt2";
import { expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { folderWith, mt2, rowsOf } from "./run";

const pt = ({ px, py }) => Math.hypot(px, py);

test.each([
  ["top", "leptons", "lhe"],
  ["top", "bjets", "csv"],
  ["top", "leptons", "jsonl"],
  ["slepton", "leptons", "arrow"],
  ["squark", "jets", "parquet"],
  ["qcd", "jets", "lhe"],
])("compute finds the true MT2 of simulated %s events (%s, %s)", async (process, visible, extension) => {
  const cwd = folderWith();
  expect(
    (await mt2Here(["simulate", process, "-n", "2100", "--seed", "5", "-o", `toy.${extension}`], cwd)).status,
  ).toBe(0);
  const rows = rowsOf(
    (await mt2Here(["compute", `toy.${extension}`, "--visible", visible, "--chi", "50"], cwd)).stdout,
  );
  expect(rows).toHaveLength(2100);
  [...simulate({ process, events: 2100, seed: 5 })].forEach((event, i) => {
    const [vis1, vis2] = event[visible].toSorted((a, b) => pt(b) - pt(a));
    expect(Number(rows[i].mt2)).toBeCloseTo(stransverseMass({ vis1, vis2, miss: event.miss, mInvis1: 50 }), 5);
  });
});

test.each([
  ["top-one-lepton", "csv"],
  ["top-lost-lepton", "lhe"],
])("amT2 of %s events is that of their true objects (%s)", async (process, extension) => {
  const cwd = folderWith();
  await mt2Here(["simulate", process, "-n", "300", "-o", `toy.${extension}`], cwd);
  const rows = rowsOf((await mt2Here(["compute", `toy.${extension}`, "--pairing", "amt2"], cwd)).stdout);
  const choices = pairedMt2("amt2", [...simulate({ process, events: 300 })]);
  expect(rows.map((row) => Number(row.mt2))).toEqual(choices.map(({ mt2 }) => expect.closeTo(mt2, 5)));
});

test("the generator reproduces the example file", () => {
  // Engines may differ in the last bit of a sine, so numbers are compared as numbers.
  const NUMBER = /-?\d\.\d+e[+-]\d+/g;
  const stored = readFileSync(new URL("../../../examples/top-pairs.lhe", import.meta.url), "utf8");
  const fresh = mt2(["simulate", "top", "--events", "80"]).stdout;
  expect(fresh.replace(NUMBER, "#")).toBe(stored.replace(NUMBER, "#"));
  const expected = stored.match(NUMBER).map(Number);
  expect(expected).toHaveLength(80 * 46);
  fresh.match(NUMBER).forEach((number, i) => expect(Number(number)).toBeCloseTo(expected[i], 6));
});

test("the masses given reach the events, through a pipe", () => {
  const input = mt2(["simulate", "slepton", "--parent-mass", "150", "--invisible-mass", "20"]).stdout;
  const rows = rowsOf(mt2(["compute", "--visible", "leptons", "--chi", "20"], { input }).stdout);
  const largest = Math.max(...rows.map((row) => Number(row.mt2)));
  expect(largest).toBeLessThan(150.000001);
  expect(largest).toBeGreaterThan(145);
});

test.each([
  [["higgs"], /Choose one of top, slepton, squark, qcd/],
  [["squark", "--parent-mass", "50", "--format", "csv"], /cannot decay/],
  [["top", "-o", "toy.h5"], /Cannot write .h5 files.*\.lhe/],
  [["top", "-o", "toy.lhe", "--format", "csv"], /does not suit the name/],
])("simulate %j is refused", async (args, message) => {
  const result = await mt2Here(["simulate", ...args], folderWith());
  expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});

// The digests are those of the first release's files.
test.each([
  ["top", "csv", "76909221034f42c1"],
  ["squark", "jsonl", "4060ab69bfc74895"],
  ["top", "lhe", "bd73433a83c872a2"],
])("a seed's %s events never change in %s", async (process, extension, digest) => {
  const cwd = folderWith();
  await mt2Here(["simulate", process, "-n", "2100", "--seed", "5", "-o", `toy.${extension}`], cwd);
  const hash = createHash("sha256").update(readFileSync(`${cwd}/toy.${extension}`));
  expect(hash.digest("hex").slice(0, digest.length)).toBe(digest);
});
