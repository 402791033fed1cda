import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { openEvents } from "@stransverse/formats";
import { fileSource } from "@stransverse/formats/node";
import { nanoEvents, referenceRows, rootFile } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { VERSION } from "../src/version";
import { mt2Here } from "./in-process";
import { folderWith, mt2, rowsOf } from "./run";
import { HEADER, ONE_EVENT, PUBLISHED_ROW, manyRows, table } from "./tables";
import { toyFiles } from "./toy-files";

const RESULT = /^entry,mt2\n0,412\.6276684582\d*\n$/;

describe("inputs", () => {
  test("the reference events come out within their tolerance, on the SIMD path", () => {
    const rows = referenceRows("known");
    const { stdout, stderr } = mt2(["compute", "--units", "GeV"], {
      input: table(rows.map((row) => row.event.join())),
    });
    const results = rowsOf(stdout);
    expect(results).toHaveLength(rows.length);
    rows.forEach((row, i) => expect(Math.abs(Number(results[i].mt2) - row.mt2)).toBeLessThanOrEqual(row.tolerance));
    expect(stderr).toContain(`Read ${rows.length} events: ${rows.length} results. Backend: SIMD.`);
  });

  test("gzip is read from a file and from standard input", () => {
    const cwd = folderWith({ "a.csv.gz": gzipSync(ONE_EVENT) });
    expect(mt2(["compute", "a.csv.gz"], { cwd }).stdout).toMatch(RESULT);
    expect(mt2(["compute", "-", "--quiet"], { input: gzipSync(ONE_EVENT) })).toEqual({
      status: 0,
      stdout: expect.stringMatching(RESULT),
      stderr: "",
    });
  });

  test("several files get a file column and their own entry numbers, also from a list", async () => {
    const cwd = folderWith({
      "a.csv": table(manyRows(2)),
      "b c.csv": ONE_EVENT,
      "list.txt": "# two\r\na.csv\r\n\r\nb c.csv\r\n",
    });
    const { stdout, stderr } = await mt2Here(["compute", "a.csv", "b c.csv"], cwd);
    expect(rowsOf(stdout).map((row) => `${row.file} ${row.entry}`)).toEqual(["a.csv 0", "a.csv 1", "b c.csv 0"]);
    expect(stderr).toContain("Read 3 events in 2 files");
    expect((await mt2Here(["compute", "@list.txt"], cwd)).stdout).toBe(stdout);
  });

  test("a file that is not there is reported before any work is done", () => {
    const cwd = folderWith({ "a.csv": ONE_EVENT });
    const stderr = "mt2: Cannot read b.csv: there is no such file or folder.\n";
    expect(mt2(["compute", "a.csv", "b.csv"], { cwd })).toEqual({ status: 1, stdout: "", stderr });
  });

  test("files that give different columns are not mixed", async () => {
    const cwd = folderWith({ "a.csv": ONE_EVENT, "b.csv": `${HEADER},weight\n${PUBLISHED_ROW},2\n` });
    expect(await mt2Here(["compute", "a.csv", "b.csv"], cwd)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("--weight none"),
    });
    expect((await mt2Here(["compute", "a.csv", "b.csv", "--weight", "none"], cwd)).status).toBe(0);
  });

  test("kept columns in another order or of another kind are refused with the way out", async () => {
    const cwd = folderWith({
      "a.csv": `x1,x2,${HEADER}\n1,2,${PUBLISHED_ROW}\n`,
      "b.csv": `x2,x1,${HEADER}\n2.5,3,${PUBLISHED_ROW}\n`,
    });
    const keep = (...args) => mt2Here(["compute", "a.csv", "b.csv", "--keep", ...args], cwd);
    expect((await keep("x*")).stderr).toContain("naming each in --keep");
    expect((await keep("x1,x2", "-o", "out.parquet")).stderr).toMatch(/x2 is of the kind int64 in a.csv.*Write CSV/);
    expect(rowsOf((await keep("x1,x2")).stdout).map(({ x1, x2 }) => [x1, x2])).toEqual([
      ["1", "2"],
      ["3", "2.5"],
    ]);
  });

  test("kinds, pairings and extras may be written with capitals", async () => {
    const cwd = folderWith(await toyFiles(["top.lhe"]));
    for (const options of ["--pairing amT2 --extra MCT,theta_T2", "--visible Leptons"]) {
      const run = (text: string) => mt2Here(["compute", "top.lhe", ...text.split(" ")], cwd);
      expect(await run(options)).toEqual({ ...(await run(options.toLowerCase())), status: 0 });
    }
  });

  test("a bad row stops the run with its file and line, unless it is skipped and counted", async () => {
    const cwd = folderWith({ "a.csv": table([PUBLISHED_ROW, PUBLISHED_ROW.replace("410", ""), PUBLISHED_ROW]) });
    expect(await mt2Here(["compute", "a.csv"], cwd)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.csv, line 3.*px1/),
    });
    const { stdout, stderr } = await mt2Here(["compute", "a.csv", "--skip-bad", "-q"], cwd);
    expect(rowsOf(stdout).map((row) => row.entry)).toEqual(["0", "2"]);
    expect(stderr).toContain("2 results, 1 bad row skipped");
  });

  test.each([
    ["--chi 1 --chi 2", /only once/],
    ["--jobs 0", /1 or more/],
    ["--min-pt abc", /Expected a number/],
    ["--visible leptons --vis1 a --vis2 b", /both choose/],
    ["-o out.h5", /Cannot write \.h5 files/],
    ["-o out.csv --format parquet", /contradicts/],
    ["- -", /only once/],
  ])("the options %s are refused", async (args, message) => {
    const outcome = await mt2Here(["compute", "a.csv", ...args.split(" ")], folderWith({ "a.csv": ONE_EVENT }));
    expect(outcome).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
  });
});

describe("formats of the output", () => {
  const args = ["compute", "nano.root", "--visible", "leptons", "--keep", "event", "--where", "MET_pt > 40"];

  test.each(["parquet", "arrow", "jsonl"])("%s holds the same results as CSV", async (format) => {
    const cwd = folderWith({ "nano.root": rootFile({ Events: nanoEvents(200, 1) }) });
    const expected = rowsOf((await mt2Here(args, cwd)).stdout);
    expect(expected.length).toBeGreaterThan(20);
    expect(await mt2Here([...args, "-o", `out.${format}`], cwd)).toMatchObject({ status: 0, stdout: "" });
    const file = await openEvents(await fileSource(join(cwd, `out.${format}`)));
    expect([file.format, ...file.columns.map((column) => column.name)]).toEqual([
      format,
      "entry",
      "event",
      "mt2",
      "weight",
    ]);
    for await (const { columns } of file.read([{ name: "mt2" }])) {
      expect([...columns[0].values]).toEqual(expected.map((row) => Number(row.mt2)));
    }
    if (format === "jsonl") return;
    expect(file.metadata).toMatchObject({
      "stransverse.format": "1",
      "stransverse.version": VERSION,
    });
    expect(JSON.parse(file.metadata!["stransverse.options"])).toEqual({
      visible: "leptons",
      keep: ["event"],
      where: "MET_pt > 40",
    });
  });

  test("a run without results still writes its header, and says so", () => {
    const outcome = mt2(["compute", "--where", "mt2 < 0", "-q"], { input: ONE_EVENT });
    expect(outcome).toEqual({
      status: 0,
      stdout: "entry,mt2\n",
      stderr: expect.stringContaining("0 results, 1 cut by --where"),
    });
  });
});

describe("threads", () => {
  const rows = manyRows(120_000);

  test("a shared file and whole files give the same bytes and counts as one thread", () => {
    const damaged = rows.map((row, i) => (i % 50_000 === 49_999 ? "x" : row));
    const cwd = folderWith({ "a.csv": table(damaged), "b.csv": ONE_EVENT, "c.csv": table(manyRows(3)) });
    const run = (jobs: string, output: string) => {
      const { stderr } = mt2(
        ["compute", "a.csv", "b.csv", "c.csv", "--skip-bad", "--where", "entry % 7 > 0", "-j", jobs, "-o", output],
        { cwd },
      );
      return { summary: stderr.trimEnd().split("\n").at(-1), bytes: readFileSync(join(cwd, output), "latin1") };
    };
    const single = run("1", "out.csv");
    expect(single.summary).toContain(
      "Read 120004 events in 3 files: 102857 results, 17145 cut by --where, 2 bad rows skipped",
    );
    for (const jobs of ["2", "4"]) expect(run(jobs, "out.csv")).toEqual(single);
    expect(run("4", "out.parquet")).toEqual(run("1", "out.parquet"));
  });

  test("the first bad row of the file is the one reported, whichever thread meets one first", () => {
    const cwd = folderWith({ "a.csv": table(rows.map((row, i) => (i === 40_000 || i === 50_000 ? "x" : row))) });
    const single = mt2(["compute", "a.csv"], { cwd });
    expect(single).toMatchObject({ status: 1, stderr: expect.stringContaining("line 40002") });
    expect(mt2(["compute", "a.csv", "--jobs", "3"], { cwd })).toMatchObject({ status: 1, stderr: single.stderr });
  });

  test("the same bad rows are shown as by one thread", () => {
    const cwd = folderWith({ "a.csv": table(rows.map((row, i) => (i % 9_000 === 8_999 ? "x" : row))) });
    const [single, shared] = ["1", "3"].map((jobs) =>
      mt2(["compute", "a.csv", "--skip-bad", "-j", jobs, "-o", "out.arrow"], { cwd }),
    );
    expect(single.stderr).toContain("13 bad rows skipped");
    expect(shared).toEqual(single);
  });

  test("wrong options are reported from a thread as well", () => {
    const cwd = folderWith({ "a.csv": ONE_EVENT });
    expect(mt2(["compute", "a.csv", "-j", "2", "--keep", "x"], { cwd })).toEqual(
      mt2(["compute", "a.csv", "--keep", "x"], { cwd }),
    );
  });

  test("a pipe is read by one thread, with a warning", () => {
    const { stdout, stderr } = mt2(["compute", "--jobs", "2"], { input: ONE_EVENT });
    expect([stdout, stderr]).toEqual([expect.stringMatching(RESULT), expect.stringContaining("cannot share a pipe")]);
  });
});

test("the summary says what was lacking, and files with different definitions draw a warning", async () => {
  const table = (met) => `lep1_pt,lep1_phi,lep2_pt,lep2_phi,${met}_pt,${met}_phi\n80,0,-99,0,9,1\n80,0,50,1,-99,-99\n`;
  const cwd = folderWith({ "a.csv": table("MET"), "b.csv": table("PuppiMET") });
  const { stderr } = await mt2Here(["compute", "a.csv", "b.csv"], cwd);
  expect(stderr).toContain("4 left out (2 without lep2, 2 without a missing momentum)");
  expect(stderr).toMatch(/Warning: .*definitions of the missing momentum: MET in a.csv, but PuppiMET in b.csv/);
  for (const k of [1, 2]) await mt2Here(["compute", "a.csv", "b.csv", "--shard", `${k}/2`, "-o", `${k}.csv`], cwd);
  expect((await mt2Here(["merge", "1.csv", "2.csv"], cwd)).stderr).toContain("MET in 1.csv, but PuppiMET in 2.csv");
});

test("repeated conditions all apply, and every event can keep its row", async () => {
  const rows = [10, 20, "x", 30, 40].map((pt) => `${pt},0,50,1,90,-2`);
  const cwd = folderWith({ "a.csv": `pt1,phi1,pt2,phi2,met,met_phi\n${rows.join("\n")}\n` });
  const options = [
    "--where",
    "pt1 > 10",
    "--where",
    "pt1 < 40",
    "--define",
    "twice=2*pt1",
    "--skip-bad",
    "--all-events",
  ];
  const { stdout, stderr } = await mt2Here(["compute", "a.csv", ...options, "-j", "2", "-o", "out.csv"], cwd);
  const table = rowsOf(readFileSync(join(cwd, "out.csv"), "utf8"));
  expect(
    table.map((row) => [Number(row.entry), Number(row.twice || NaN)]),
    stdout,
  ).toEqual([NaN, 40, NaN, 60, NaN].map((x, i) => [i, x]));
  expect(stderr).toContain("Read 5 events: 2 results, 2 cut by --where, 1 bad row skipped");
  expect((await mt2Here(["hist", "out.csv", "--edges", "0,1000", "-o", "-"], cwd)).stdout).toMatch(
    /^0,1000,2,.*^nan,nan,3,/ms,
  );
});
