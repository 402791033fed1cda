import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { rootFile } from "@stransverse/testkit";
import { expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { folderWith, rowsOf } from "./run";
import { HEADER, ONE_EVENT, manyRows, table } from "./tables";
import { toyFiles } from "./toy-files";

const tree = (length: number) =>
  Object.fromEntries(HEADER.split(",").map((name) => [name, new Float32Array(length).fill(5)]));
const TREES = rootFile({ one: tree(1), "skim/two": tree(2) });
const filesOf = async (args: string[], cwd: string) =>
  rowsOf((await mt2Here(["compute", ...args], cwd)).stdout).map(({ file }) => file);

test("a quoted pattern stands for its files in order, unless a file has that very name", async () => {
  const cwd = folderWith({
    "b.csv": ONE_EVENT,
    "a.csv": ONE_EVENT,
    "[a].txt": ONE_EVENT,
    "a.txt": "",
    list: "{b,a}.c?v",
  });
  expect(await filesOf(["*.csv", "[a].txt", "@list"], cwd)).toEqual(["a.csv", "b.csv", "[a].txt", "a.csv", "b.csv"]);
  expect(await filesOf([join(cwd, "*.csv")], ".")).toEqual([join(cwd, "a.csv"), join(cwd, "b.csv")]);
  expect((await mt2Here(["compute", "*.root"], cwd)).stderr).toMatch(/Cannot read \*\.root: there is no such file/);
});

test("a tree may follow the name of a file or a pattern", async () => {
  const cwd = folderWith({ "a:b.root": TREES, "c.csv": ONE_EVENT });
  expect(await filesOf(["a:b.root:one", "*.root:skim/two"], cwd)).toEqual([
    "a:b.root:one",
    "a:b.root:skim/two",
    "a:b.root:skim/two",
  ]);
  expect((await mt2Here(["inspect", "a:b.root:skim/two"], cwd)).stdout).toMatch(/Events +2\n/);
  for (const [args, cause] of [
    [["a:b.root:one", "--tree", "skim/two"], /contradicts/],
    [["c.csv:one"], /no ROOT file/],
    [["a:b.root:one", "-o", "a:b.root"], /same file as the input/],
    [["a:b.root"], /Choose one, as in --tree one\./],
  ]) {
    expect((await mt2Here(["compute", ...args], cwd)).stderr).toMatch(cause);
  }
});

test("a file: URL is a path", async () => {
  const cwd = folderWith({ "a b#.csv": ONE_EVENT });
  const path = join(cwd, "a b#.csv");
  expect(await filesOf([pathToFileURL(path).href, `file:${path}`, "file:a b#.csv"], cwd)).toEqual([
    path,
    path,
    "a b#.csv",
  ]);
});

test.each([
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16 with a mark", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16 without one", (text) => Buffer.from(text, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("a list may be %s, with any line ends", async (_, encode) => {
  const cwd = folderWith({ "a.csv": ONE_EVENT, "μ.csv": ONE_EVENT, list: encode("a.csv\r# none\rμ.csv\r\na.csv\n") });
  expect(await filesOf(["@list"], cwd)).toEqual(["a.csv", "μ.csv", "a.csv"]);
});

test.each(["tsv", "csv.gz", "tsv.gz", "jsonl.gz"])(
  "a table may be a .%s, in one run and from shards",
  async (ending) => {
    const cwd = folderWith({ "a.csv": table(manyRows(3000)), "b, c.csv": ONE_EVENT });
    const run = (...args) => mt2Here(["compute", "a.csv", "b, c.csv", ...args], cwd);
    const text = (name) => String((ending.endsWith(".gz") ? gunzipSync : Buffer.from)(readFileSync(join(cwd, name))));
    await run("-o", `whole.${ending}`);
    expect(text(`whole.${ending}`)).toBe((await run("--format", ending.split(".")[0])).stdout);
    if (ending === "tsv") expect(text("whole.tsv")).toMatch(/^file\tentry\tmt2\na.csv\t0\t412\./);
    for (const shard of [1, 2, 3]) await run("--shard", `${shard}/3`, "-o", `part-${shard}.${ending}`);
    await mt2Here(["merge", "part-*", "-o", `merged.${ending}`], cwd);
    expect(text(`merged.${ending}`)).toBe(text(`whole.${ending}`));
    expect((await mt2Here(["hist", `merged.${ending}`], cwd)).stdout).toContain("3001 entries");
  },
);

test("an unfinished file is taken only on request, with a warning, and inspect tells of its run", async () => {
  const whole = String((await toyFiles(["a.lhe"]))["a.lhe"]).replace(
    /<init>[^<]*/,
    "<init>\n11 -11 125 125 0 0 0 0 3 1\n2.5 0 1 1\n",
  );
  const cwd = folderWith({ "a.lhe": whole, "cut.lhe": whole.replace("</LesHouchesEvents>\n", "<event>\n 3 1") });
  const run = (...args) => mt2Here(["compute", "--visible", "leptons", "-q", ...args], cwd);
  expect((await run("cut.lhe")).stderr).toContain("give --allow-unfinished.");
  expect(await run("cut.lhe", "--allow-unfinished")).toMatchObject({
    stdout: (await run("a.lhe")).stdout,
    stderr: expect.stringMatching(/^Warning: cut.lhe: it lacks/),
  });
  const { stdout } = await mt2Here(["inspect", "cut.lhe", "--allow-unfinished"], cwd);
  expect(stdout).toMatch(/centre-of-mass energy 250 GeV, cross-section 2.5 pb[^]*Try .*--allow-unfinished/);
});
