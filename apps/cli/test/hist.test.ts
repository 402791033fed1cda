import { readFileSync } from "node:fs";
import { join } from "node:path";
import { histogramFromCsv } from "@stransverse/analysis";
import { nanoEvents, rootFile } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { folderWith, mt2, rowsOf } from "./run";

const RESULTS = "entry,mt2,weight\n0,5,2\n1,15,-1\n2,16,4\n3,99,1\n";
const nano = () => folderWith({ "nano.root": rootFile({ Events: nanoEvents(300, 1) }) });

test("a table of results fills the bins with its weights", () => {
  const { bins, overflow, label } = histogramFromCsv(
    mt2(["hist", "--edges", "0,10,20", "-o", "-"], { input: RESULTS }).stdout,
  );
  expect([...bins, overflow].map(({ sumW, sumW2 }) => [sumW, sumW2])).toEqual([
    [2, 4],
    [3, 17],
    [1, 1],
  ]);
  expect(label).toBe("mt2 [GeV]");
});

test("events give the same histogram as their stored results, in the terminal and in both files", () => {
  const cwd = nano();
  const selection = ["nano.root", "--visible", "leptons"];
  const drawn = mt2(["hist", ...selection, "-o", "a.csv", "-o", "a.svg", "--jobs", "2"], { cwd });
  mt2(["compute", ...selection, "-o", "results.parquet"], { cwd });
  expect(mt2(["hist", "results.parquet", "-o", "b.csv"], { cwd }).stdout).toBe(drawn.stdout);
  const [a, b, svg] = ["a.csv", "b.csv", "a.svg"].map((name) => readFileSync(join(cwd, name), "utf8"));
  expect(a).toBe(b);
  const weights = rowsOf(mt2(["compute", ...selection], { cwd }).stdout).map((row) => Number(row.weight));
  const total = histogramFromCsv(a).bins.reduce((sum, bin) => sum + bin.sumW, 0);
  expect(total).toBeCloseTo(
    weights.reduce((x, y) => x + y),
    6,
  );
  expect([svg, drawn.stdout]).toEqual([expect.stringContaining("<svg"), expect.stringContaining("█")]);
});

test.each([
  ["--edges 0,1 --bins 3", /cannot be used with/],
  ["--range 5:1", /MIN:MAX/],
  ["-o h.png", /\.svg, \.pdf, \.root or \.csv/],
  ["--title x", /--title is for a picture/],
  ["--column mct", /no column "mct"/],
])("hist %s is refused", async (args, message) => {
  const outcome = await mt2Here(["hist", "a.csv", ...args.split(" ")], folderWith({ "a.csv": RESULTS }));
  expect(outcome).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test("inspect shows what a file holds, and a command that works", async () => {
  const cwd = nano();
  const { stdout } = await mt2Here(["inspect", "nano.root"], cwd);
  expect(stdout).toMatch(/Format +ROOT TTree\nTrees +Events\nEvents +300\nColumns .*Muon_pt\[\].*Objects .*Muon\[\]/s);
  const [, command] = /^Try +mt2 (.*)$/m.exec(stdout)!;
  expect(rowsOf((await mt2Here(command.split(" "), cwd)).stdout).length).toBeGreaterThan(100);
});

test("inspect says what a piped table lacks", () => {
  const { status, stdout } = mt2(["inspect", "-"], { input: "pt1,phi1,pt2,phi2\n1,2,3,4\n" });
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/Lacks +standard input has no missing transverse momentum/),
  ]);
});
