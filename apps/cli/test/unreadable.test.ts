import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { folderWith, mt2 } from "./run";
import { ONE_EVENT, manyRows, table } from "./tables";

// The fault in cut.csv shows only after a whole batch of results.
const FILES = { "empty.csv": "", "a.csv": ONE_EVENT, "cut.csv": `${table(manyRows(30_000))}100,4`, "b.csv": ONE_EVENT };
const ALL = ["empty.csv", "lost,=1.csv", "a.csv", "cut.csv", "b.csv"];
const UNREAD = ["empty.csv", "lost,=1.csv", "cut.csv"];
const NAMED = `lacks 3 files that could not be read:\n${UNREAD.map((name) => `  ${name}\n`).join("")}`;

test.each(["1", "2"])("with %s jobs, each file is in the result whole or is named, with its cause", (jobs) => {
  const cwd = folderWith(FILES);
  const { status, stdout, stderr } = mt2(["compute", ...ALL, "--skip-unreadable", "-q", "-j", jobs], { cwd });
  const comments =
    '# stransverse.unread "empty.csv"\n# stransverse.unread "lost\\u002c=1.csv"\n# stransverse.unread "cut.csv"\n';
  expect([status, stdout]).toEqual([0, comments + mt2(["compute", "a.csv", "b.csv"], { cwd }).stdout]);
  for (const part of ["empty.csv is empty", "no such file", "it is truncated", NAMED]) expect(stderr).toContain(part);
});

test.each(["csv", "jsonl.gz", "parquet", "arrow", "root"])(
  "a .%s records them, also from shards, and hands them on",
  async (ending) => {
    const cwd = folderWith(FILES);
    const run = (...args) => mt2Here(["compute", ...ALL, "--skip-unreadable", ...args], cwd);
    await run("-o", `whole.${ending}`);
    for (const shard of [1, 2, 3]) await run("--shard", `${shard}/3`, "-o", `part-${shard}.${ending}`);
    expect((await mt2Here(["merge", "part-*", "-q", "-o", `merged.${ending}`], cwd)).stderr).toContain(NAMED);
    for (const name of ["whole", "merged"]) {
      const { stdout, stderr } = await mt2Here(["hist", `${name}.${ending}`], cwd);
      expect(stdout).toContain("2 entries, 3 unreadable files left out");
      expect(stderr).toContain(NAMED);
    }
  },
);

test("a histogram records them, also from shards, and a plot of it warns", async () => {
  const cwd = folderWith(FILES);
  const run = (...args) => mt2Here(["hist", ...ALL, "--skip-unreadable", "--range", "0:500", ...args], cwd);
  await run("-o", "whole.csv");
  for (const shard of [1, 2, 3]) await run("--shard", `${shard}/3`, "-o", `part-${shard}.csv`);
  await mt2Here(["merge", "part-*", "-o", "merged.csv"], cwd);
  expect(readFileSync(join(cwd, "merged.csv"), "utf8")).toBe(readFileSync(join(cwd, "whole.csv"), "utf8"));
  expect((await mt2Here(["plot", "merged.csv"], cwd)).stderr).toContain(`could not be read: ${UNREAD.join(", ")}.`);
});

test("a file that a bad row stops is left out too", async () => {
  const cwd = folderWith({ ...FILES, "bad.csv": `${ONE_EVENT}1,2\n` });
  expect((await mt2Here(["compute", "bad.csv", "a.csv", "--skip-unreadable"], cwd)).stdout).toMatch(
    /^# .*"bad.csv"\nfile.*\na.csv.*\n$/,
  );
});

test("wrong options, or no file that can be read, still stop the run", async () => {
  const cwd = folderWith(FILES);
  const run = (...args) => mt2Here(["compute", "--skip-unreadable", ...args], cwd);
  expect(await run("empty.csv", "lost.csv")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("None of the 2"),
  });
  expect(await run("a.csv", "b.csv", "--chi", "x")).toMatchObject({
    status: 1,
    stderr: expect.not.stringContaining("Going on"),
  });
});

test("stored shards of format 2 merge", async () => {
  const { stdout } = await mt2Here(["merge", "part-*"], join(import.meta.dirname, "shards-format-2"));
  expect(stdout).toBe('# stransverse.unread "lost.csv"\nfile\tentry\tmt2\na.csv\t0\t59.99999999999999\n');
});
