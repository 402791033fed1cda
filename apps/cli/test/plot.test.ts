import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { createHistogram, fillHistogram, histogramToCsv } from "@stransverse/histogram";
import { describe, expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { ENTRY, folderWith, mt2 } from "./run";

function stored(counts, edges = [0, 50, 100]) {
  const histogram = createHistogram({ edges }, "mt2 [GeV]");
  fillHistogram(
    histogram,
    counts.flatMap((count, bin) => Array(count).fill(edges[bin])),
  );
  return histogramToCsv(histogram);
}

const study = () =>
  folderWith({
    "top.csv": stored([64, 3]),
    "ww.csv": stored([36, 1]),
    "signal.csv": stored([1, 16]),
    "data.csv": stored([90, 8]),
    "wide.csv": stored([1], [0, 100]),
    "events.csv": "mt2\n1\n",
  });
const run = (args, cwd) => mt2Here(["plot", ...args.split(" ")], cwd);
const textsOf = (cwd, name) =>
  [...readFileSync(join(cwd, name), "utf8").matchAll(/<text.*?<\/text>/g)].map(([text]) => text.replace(/<.*?>/g, ""));

test("a whole figure goes to the terminal, an SVG and a PDF", () => {
  const cwd = study();
  const args =
    "top.csv ww.csv --stack --signal signal.csv --data data.csv --ratio --best-cut --lumi 139 -o a.svg -o a.pdf";
  const { status, stdout, stderr } = mt2(["plot", ...args.split(" ")], { cwd });
  expect([status, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/All backgrounds\n 0 – {2}50 +100 ± +10 +│█+\n50 – 100 +4 ± +2 +│/);
  expect(stdout).toMatch(/data: 98 entries\n.*ratio 0\.9 │.*\n.*ratio 2 │/);
  // Z² = 40 ln(160 / 96) − 8 ln 3
  expect(stdout).toContain("Best cut for signal: ≥ 50, with s = 16, b = 4 ± 2 and Z = 3.412\nZ² = ");
  expect(textsOf(cwd, "a.svg")).toEqual(
    expect.arrayContaining(["top", "ww", "signal", "data", "139 fb−1", "Best cut: mT2 ≥ 50 GeV, Z = 3.41"]),
  );
  expect(readFileSync(join(cwd, "a.pdf"), "latin1")).toMatch(/^%PDF-.*%%EOF\n$/s);
});

test("labels can be set, and files of one name are told apart by their folders", async () => {
  const cwd = study();
  mkdirSync(join(cwd, "old"));
  renameSync(join(cwd, "ww.csv"), join(cwd, "old/top.csv"));
  const words = "--legend L --title T --label A --label B --x-label X --y-label Y --ratio-label R --energy 13.6";
  expect(await run(`data.csv top.csv old/top.csv --ratio ${words} -q -o a.svg`, cwd)).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  expect(textsOf(cwd, "a.svg")).toEqual(expect.arrayContaining([..."LTABXYR", "top", "old/top", "13.6 TeV"]));
});

test("bins of different widths overlay with a warning, and compare once divided by width", async () => {
  expect((await run("top.csv wide.csv", study())).stderr).toMatch(/different widths.* or --per-width/);
  const divided = await run("top.csv wide.csv --per-width", study());
  expect(divided).toEqual({ status: 0, stdout: expect.stringMatching(/1\.28 ± .*0\.01 ± /s), stderr: "" });
});

test.each([
  ["events.csv", /events\.csv is not a stored histogram/],
  ["absent.csv", /Cannot read absent\.csv: there is no such file/],
  ["top.csv -o a.png", /\.svg or \.pdf/],
  ["top.csv wide.csv --stack", /different edges/],
  ["top.csv --best-cut", /needs a signal/],
  ["top.csv --legend a --legend b", /more than the files/],
  ["top.csv --log --y-range 0:1", /--y-range must rise from above 0/],
  ["top.csv --title 図 -o a.pdf", /has no 図/],
])("plot %s is refused, and writes nothing", async (args, message) => {
  const cwd = study();
  expect(await run(`${args} -o b.svg`, cwd)).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  expect(existsSync(join(cwd, "b.svg"))).toBe(false);
});

test("the drawing's libraries are loaded only for a picture, and the PDF's only for a PDF", () => {
  const cwd = study();
  const loaded = (...args) => {
    const env = { ...process.env, NODE_DEBUG: "esm" };
    const { stderr } = spawnSync(process.execPath, [ENTRY, ...args], {
      cwd,
      env,
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    });
    return ["@observablehq/plot/", "/pdfkit/"].map((name) => stderr.includes(name));
  };
  expect(loaded("hist", "events.csv", "-o", "a.csv")).toEqual([false, false]);
  expect(loaded("plot", "top.csv")).toEqual([false, false]);
  expect(loaded("hist", "events.csv", "-o", "a.svg")).toEqual([true, false]);
  expect(loaded("hist", "events.csv", "-o", "a.pdf")).toEqual([true, true]);
});

describe("merge", () => {
  const merge = (args, cwd) => mt2Here(["merge", ...args.split(" ")], cwd);

  test("adds plain histograms, stored as CSV or ROOT, and plot draws either", async () => {
    const cwd = study();
    await merge("ww.csv -o ww.root", cwd);
    const outcome = await merge("top.csv ww.root -o -", cwd);
    expect(outcome).toEqual({ status: 0, stdout: stored([100, 4]), stderr: "Added 2 histograms.\n" });
    expect(await run("ww.root", cwd)).toEqual(await run("ww.csv", cwd));
  });

  test.each([
    ["top.csv wide.csv", /Cannot add wide\.csv to top\.csv.*different edges/],
    ["top.csv events.csv", /events\.csv is not a stored histogram/],
    ["top.csv ./top.csv", /given twice/],
    ["top.csv ww.csv -o ww.csv", /same file as the input/],
    ["top.csv ww.csv --cut-flow-csv flow.csv", /no cut flow in common/],
  ])("%s is refused", async (args, message) => {
    expect(await merge(args, study())).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  });
});
