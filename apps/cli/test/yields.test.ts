import { readFileSync } from "node:fs";
import { join } from "node:path";
import { histogramFromCsv } from "@stransverse/histogram";
import { nanoEvents, rootFile } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { fakeSlurm } from "./fake-slurm";
import { mt2Here } from "./in-process";
import { folderWith, mt2, rowsOf } from "./run";
import { toyFiles } from "./toy-files";

/** Two electrons, or one, and a neutrino with the given momentum. */
function event(weight, met, leptons = 2) {
  const particle = (id, px, py) => `${id} 1 0 0 0 0 ${px} ${py} 0 ${Math.hypot(px, py)} 0 0 9\n`;
  const particles = [particle(11, 30, 0), particle(-11, 0, 40)].slice(0, leptons).concat(particle(12, -met, 0));
  return `<event>\n${particles.length} 1 ${weight} 100 0.01 0.1\n${particles.join("")}</event>\n`;
}
const lhe = (crossSection, events) =>
  `<LesHouchesEvents version="3.0">\n<init>\n2212 2212 6500 6500 0 0 0 0 -4 1\n${crossSection} 0.1 5 1\n</init>\n${events.join("")}</LesHouchesEvents>\n`;
const EVENTS = [event(2, 10, 1), event(2, 10), event(3, 60), event(4, 70), event(-1, 150)];
const MET = ["--visible", "leptons", "--column", "MET.pt", "--edges", "0,100,inf"];

async function hist(files, ...args) {
  const { status, stdout, stderr } = await mt2Here(["hist", ...Object.keys(files), ...args], folderWith(files));
  expect(status, stderr).toBe(0);
  return { stdout, stderr };
}
const filled = async (files, ...args) => histogramFromCsv((await hist(files, ...args, "-o", "-")).stdout);
const sums = ({ bins }) => bins.map(({ sumW, sumW2 }) => [sumW, Math.sqrt(sumW2)]);

test("a sample is scaled by its weights before any cut, with the cross-section that it states or another", async () => {
  const run = async (...args) =>
    sums(await filled({ "a.lhe": lhe(2, EVENTS) }, ...MET, "--where", "MET.pt > 50", ...args));
  // 2 pb × 3 fb⁻¹ = 6000 events for a weight of 10.
  expect(await run("--lumi", "3")).toEqual([
    [4200, 3000],
    [-600, 600],
  ]);
  expect(await run("--lumi", "3", "--xsec", "1", "--scale", "0.1")).toEqual([
    [210, 150],
    [-30, 30],
  ]);
  expect(await run("--lumi", "3", "--sum-of-weights", "6000")).toEqual([
    [7, 5],
    [-1, 1],
  ]);
  expect(await run("--lumi", "3", "--weight", "none")).toEqual([
    [2400, expect.closeTo(1200 * Math.SQRT2)],
    [1200, 1200],
  ]);
  expect(await run("--scale", "2")).toEqual([
    [14, 10],
    [-2, 2],
  ]);
});

test("the cut flow is shown, and written as CSV", async () => {
  const args = [
    { "a.lhe": lhe(2, EVENTS) },
    ...MET,
    "--where",
    "MET.pt > 50",
    "--where",
    "MET.pt < 100",
    "--lumi",
    "3",
  ];
  expect((await hist(...args)).stdout.split("\n").slice(-8)).toEqual([
    "Cut flow      Events        Yield  Efficiency  Cumulative",
    "All events         5  6000 ± 3500        100%        100%",
    "two leptons        4  4800 ± 3300         80%         80%",
    "MET.pt > 50        3  3600 ± 3100         75%         60%",
    "MET.pt < 100       2  4200 ± 3000      116.7%         70%",
    "",
    "Scaled by 1000 × 2 pb × 3 fb⁻¹ / 10 (the sum of weights before any cut).",
    "",
  ]);
  const { stdout } = await hist(...args, "--cut-flow-csv", "-");
  expect(stdout).toMatch(/^step,events,yield,uncertainty,efficiency,cumulative_efficiency\nAll events,5,6000,/);
  expect(stdout).toContain(`\nMET.pt < 100,2,4200,3000,${7 / 6},0.7\n`);
});

test("without the options for yields, a histogram is stored in format 1", async () => {
  const { stdout } = await hist(
    { "a.lhe": lhe(2, EVENTS) },
    ...MET.with(-1, "0,100"),
    "--where",
    "MET.pt > 50",
    "-o",
    "-",
  );
  expect(stdout).toMatch(/^# stransverse histogram, format 1, of "MET.pt"\nlow,/);
});

test("an event group is added up within each bin, and each step, before it is squared", async () => {
  const group = `<eventgroup>\n${event(100, 60)}${event(-97, 70)}${event(5, 150)}</eventgroup>\n`;
  const histogram = await filled({ "a.lhe": lhe(2, [group, event(4, 60)]) }, ...MET, "--cut-flow");
  expect(sums(histogram)).toEqual([
    [7, 5],
    [5, 5],
  ]);
  expect(histogram.cutFlow[0].sumW2).toBe(8 ** 2 + 4 ** 2);
});

describe("skimmed NanoAOD", () => {
  const Events = { ...nanoEvents(20, 1), genWeight: new Float32Array(20).fill(2) };
  const nano = (suffix = "", counts = [30n, 70n]) =>
    rootFile({
      Events,
      Runs: {
        [`genEventCount${suffix}`]: BigInt64Array.from(counts),
        [`genEventSumw${suffix}`]: Float64Array.of(60, 140),
        [`genEventSumw2${suffix}`]: Float64Array.of(120, 280),
      },
    });
  const ALL = ["--column", "MET_pt", "--edges", "0,inf", "--xsec", "1", "--lumi", "1"];

  test("is scaled by the sums of all its runs and files", async () => {
    const { stdout } = await hist({ "a.root": nano(), "b.root": nano("_") }, ...ALL, "--cut-flow-csv", "-");
    expect(rowsOf(stdout).map((row) => [row.step, row.events, row.yield])).toEqual([
      ["Before the skim", "200", "1000"],
      ["All events", "40", "200"],
    ]);
  });

  test("keeps a scale factor out of that sum", async () => {
    expect((await filled({ "a.root": nano() }, ...ALL, "--weight", "genWeight * 0.5")).bins[0].sumW).toBe(100);
  });

  test.each(["none", "sign(genWeight)", "genWeight / abs(genWeight)", "genWeight * genWeight"])(
    "is refused with the weight %s, unless no event was skimmed off",
    async (weight) => {
      const outcome = await mt2Here(["hist", "a.root", ...ALL, "--weight", weight], folderWith({ "a.root": nano() }));
      expect(outcome.stderr).toMatch(/holds 20 of 100 generated events.*--sum-of-weights/);
      expect((await filled({ "a.root": nano("", [5n, 15n]) }, ...ALL, "--weight", weight)).bins[0].sumW).toBe(1000);
    },
  );
});

test.each([
  ["entry,mt2\n0,1.5\n7,2.5\n", [], /table of results lacks the events.*--sum-of-weights/],
  ["mt2,SumWeights\n1,50\n", [], /SumWeights suggests a skimmed sample/],
  ["mt2,weight,sf\n1,2,0.9\n", ["--weight", "weight * sf"], /Every factor of --weight is in the sum/],
])("a doubtful sum of weights draws a warning (%#)", async (table, args, warning) => {
  const run = (...more) => hist({ "a.csv": table }, "--xsec", "1", "--lumi", "1", "-q", ...args, ...more);
  expect((await run()).stderr).toMatch(warning);
  expect((await run("--sum-of-weights", "9")).stderr).toBe("");
});

test.each([
  ["a.lhe --visible leptons --xsec 1", /need a luminosity/],
  ["a.lhe --visible leptons --lumi 0", /above 0/],
  ["a.lhe b.lhe --visible leptons --lumi 1", /2 and 40 pb, so they are not one sample.*--xsec/],
  ["a.csv --lumi 1", /no cross-section in a\.csv\. Give it in pb with --xsec/],
  ["a.csv --lumi 1 --xsec 1", /add up to 0/],
  ["a.csv --edges 0,inf,5", /Only the last/],
  ["a.csv -o x.csv --cut-flow-csv ./x.csv", /cannot both go/],
  ["a.csv --cut-flow-csv a.csv", /same file as the input/],
  ["h.csv", /a histogram already/],
])("hist %s is refused", async (args, message) => {
  const stored = (await hist({ "a.csv": "mt2\n1\n" }, "-o", "-")).stdout;
  const cwd = folderWith({
    "a.lhe": lhe(2, EVENTS),
    "b.lhe": lhe(40, EVENTS),
    "a.csv": "mt2,weight\n1,1\n2,-1\n",
    "h.csv": stored,
  });
  expect(await mt2Here(["hist", ...args.split(" ")], cwd)).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});

describe("many files", async () => {
  // One file's weights add up to less than nothing, so that no shard could normalise itself.
  const toys = { ...(await toyFiles(["a.lhe", "b.lhe", "c.lhe"])), "d.lhe": lhe(2, [event(-1, 60)]) };
  const selection = ["--visible", "leptons", "--edges", "0,20,50,inf", "--where", "MET.pt > 30"];
  const outputs = (name) => ["-o", `${name}.csv`, "--cut-flow-csv", `${name}-flow.csv`];
  const stored = (cwd, name) => [".csv", "-flow.csv"].map((end) => readFileSync(join(cwd, name + end), "utf8"));
  const args = ["hist", ...Object.keys(toys), ...selection, "--xsec", "88.3", "--lumi", "139", "--scale", "1.1"];

  test("give the bytes of one run on threads, and as shards", async () => {
    const cwd = folderWith(toys);
    const whole = await mt2Here([...args, ...outputs("whole")], cwd);
    expect(mt2([...args, "--jobs", "2", ...outputs("threads")], { cwd }).stdout).toBe(whole.stdout);
    const parts = [5, 4, 3, 2, 1].map((i) => `part-${i}.csv`);
    for (const part of parts) await mt2Here([...args, "--shard", `${part[5]}/5`, "-o", part], cwd);
    expect((await mt2Here(["merge", ...parts, ...outputs("merged")], cwd)).stdout).toBe(whole.stdout);
    expect([stored(cwd, "threads"), stored(cwd, "merged")]).toEqual([stored(cwd, "whole"), stored(cwd, "whole")]);
    expect((await mt2Here(["plot", "part-1.csv"], cwd)).stderr).toMatch(/not yet normalised/);
  });

  test.each([[args], [args.slice(0, -6)]])("give the bytes of one run under submit (%#)", async (args) => {
    const [cwd, slurm] = [folderWith(toys), fakeSlurm()];
    await mt2Here([...args, ...outputs("whole")], cwd);
    const { status, stderr } = mt2(["submit", ...args, ...outputs("batch"), "--shards", "2"], {
      cwd,
      env: slurm.env(),
    });
    expect([status, slurm.runAll()], stderr).toEqual([0, []]);
    expect(stored(cwd, "batch")).toEqual(stored(cwd, "whole"));
  });
});

test("stored yields add up, and a plot shows their luminosity and how they differ", async () => {
  const cwd = folderWith({ "a.lhe": lhe(2, EVENTS) });
  const run = (text) => mt2Here(text.split(" "), cwd);
  for (const [name, more] of Object.entries({ a: "", b: " --xsec 4", c: " --chi 100" })) {
    await run(`hist a.lhe --visible leptons --edges 0,inf --lumi 3${more} -o ${name}.csv`);
  }
  const sum = await run("merge a.csv b.csv -q -o -");
  expect([histogramFromCsv(sum.stdout).bins[0].sumW, sum.stderr]).toEqual([4800 + 9600, ""]);
  expect((await run("merge a.csv c.csv")).stderr).toMatch(/not hold the same variable.*each normalised to 2 pb/s);
  await run("plot a.csv c.csv -o p.svg");
  const svg = readFileSync(join(cwd, "p.svg"), "utf8");
  for (const text of [">3 fb<", "a (leptons, χ = 0 GeV)", "c (leptons, χ = 100 GeV)"]) expect(svg).toContain(text);
  expect((await run("plot a.csv --lumi 139")).stderr).toMatch(/normalised to 3 fb/);
});
