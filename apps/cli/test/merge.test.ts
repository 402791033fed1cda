import { appendFileSync, cpSync, existsSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { openEvents } from "@stransverse/formats";
import { fileSource } from "@stransverse/formats/node";
import { describe, expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { folderWith, rowsOf } from "./run";
import { HEADER, PUBLISHED_ROW } from "./tables";
import { toyFiles } from "./toy-files";

const NAMES = ["a.lhe", "=b, c.lhe", "007"];
const FILES = { ...(await toyFiles(NAMES)), "list.txt": NAMES.join("\n") };
const LEPTONS = ["@list.txt", "--visible", "leptons"];

function workspace(files = FILES) {
  const cwd = folderWith(files);
  const run = async (...args) => {
    const { status, stdout, stderr } = await mt2Here(args, cwd);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  const shard = async (args, index, count, name) => {
    await run(...args, "--shard", `${index}/${count}`, "-o", name);
    return name;
  };
  return {
    run,
    shard,
    path: (name) => join(cwd, name),
    text: (name) => readFileSync(join(cwd, name), "utf8"),
    async shards(args, count, extension) {
      const names = [];
      for (let i = 1; i <= count; i++) names.push(await shard(args, i, count, `part-${i}.${extension}`));
      return names;
    },
    async refusal(...args) {
      const { status, stdout, stderr } = await mt2Here(args, cwd);
      expect([status, stdout, existsSync(join(cwd, "out.csv"))]).toEqual([1, "", false]);
      return stderr;
    },
  };
}

async function contentOf(path) {
  const file = await openEvents(await fileSource(path));
  const values = file.columns.map(() => []);
  for await (const { columns } of file.read(file.columns.map(({ name }) => ({ name, exact: true })))) {
    columns.forEach((column, i) => values[i].push(...column.values));
  }
  return { columns: file.columns, metadata: file.metadata, values };
}

describe("merged shards equal one run", () => {
  test.each([
    ["csv", 4],
    ["jsonl", 2],
  ])("byte for byte as %s, from %i shards in any order", async (format, count) => {
    const { run, shards } = workspace();
    const parts = await shards(["compute", ...LEPTONS], count, format);
    const merged = await run("merge", ...parts.reverse(), `${parts[0]}.shard.json`);
    expect(merged).toBe(await run("compute", ...LEPTONS, "--format", format));
    expect(merged.split("\n").length).toBeGreaterThan(80);
  });

  test.each(["parquet", "arrow", "root"])("from %s shards, in that format and as CSV", async (format) => {
    const table = (event) => `id,note,mVis1,px1,py1,mVis2,px2,py2,pxMiss,pyMiss\n${event},=x,1,9,2,3,-4,5,6,-7\n`;
    const { run, shards, path } = workspace({ "a.csv": table(2n ** 62n + 1n), "b.csv": table(2n ** 61n + 3n) });
    const args = ["compute", "a.csv", "b.csv", "--keep", "id,note", "--extra", "method", "--chi", "0,50"];
    const parts = await shards(args, 2, format);
    await run(...args, "-o", `one.${format}`);
    await run("merge", ...parts, "-o", `merged.${format}`);
    expect(await contentOf(path(`merged.${format}`))).toEqual(await contentOf(path(`one.${format}`)));
    const csv = await run("merge", ...parts);
    expect(csv).toBe(await run(...args));
    expect(rowsOf(csv)[0].id).toBe("4611686018427387905");
  });

  test.each(["csv", "parquet"])("where a %s shard has no events", async (format) => {
    const { run, shards } = workspace({ ...FILES, "a.lhe": FILES["a.lhe"].replace(/<event>[^]*<\/event>\n/, "") });
    expect(await run("merge", ...(await shards(["compute", ...LEPTONS], 3, format)))).toBe(
      await run("compute", ...LEPTONS),
    );
  });

  test("as CSV, where a kept column holds only whole numbers in one of the files", async () => {
    const file = (x) => `x,${HEADER}\n${x},${PUBLISHED_ROW}\n`;
    const { run, shards } = workspace({ "a.csv": file(1), "b.csv": file(1.5) });
    const args = ["compute", "a.csv", "b.csv", "--keep", "x"];
    expect(await run("merge", ...(await shards(args, 2, "csv")))).toBe(await run(...args));
  });

  test("as a weighted histogram, stored and drawn", async () => {
    const { run, shards, text } = workspace();
    const args = ["hist", ...LEPTONS, "--range", "0:60", "--bins", "3"];
    const drawn = await run(
      "merge",
      ...(await shards(args, 4, "csv")),
      "-o",
      "merged.csv",
      "-o",
      "merged.svg",
      "--log",
    );
    expect(drawn).toBe(await run(...args, "-o", "one.csv", "-o", "one.svg", "--log"));
    expect([text("merged.csv"), text("merged.svg")]).toEqual([text("one.csv"), text("one.svg")]);
    expect(drawn).toContain("81 entries, sum of weights");
  });
});

describe("merge refuses", () => {
  test("missing and repeated shards, other files, and an output that is a shard", async () => {
    const { shards, refusal, path } = workspace();
    const [first, second] = await shards(["compute", ...LEPTONS], 2, "csv");
    for (const suffix of ["", ".shard.json"]) cpSync(path(first + suffix), path(`copy.csv${suffix}`));
    expect(await refusal("merge", second, "-o", "out.csv")).toMatch(/lacks shard 1 of 2/);
    expect(await refusal("merge", first, second, "copy.csv")).toMatch(
      /1\/2 is given twice, as part-1.csv and copy.csv/,
    );
    expect(await refusal("merge", first, "a.lhe")).toMatch(/a.lhe is not a finished shard/);
    expect(await refusal("merge", first, "absent.csv")).toMatch(/absent.csv: there is no such file/);
    expect(await refusal("merge", first, second, "-o", second)).toMatch(/same file as the input/);
    expect(await refusal("merge", first, second, "-o", "out.parquet")).toMatch(/csv text.*make the shards as .arrow/);
  });

  test("shards of other options, file lists, counts or commands, but not of other --jobs", async () => {
    const { run, shard, refusal } = workspace();
    const first = await shard(["compute", ...LEPTONS, "--chi", "5"], 1, 2, "first.csv");
    const mergeWith = async (args, count = 2) => ["merge", first, await shard(args, 2, count, "second.csv")];
    const options = ["--chi", "5", "--visible", "leptons"];
    expect(await refusal(...(await mergeWith(["compute", ...LEPTONS])))).toMatch(
      /other options \(--chi unset, not "5"\)/,
    );
    expect(await refusal(...(await mergeWith(["compute", ...NAMES.toReversed(), ...options])))).toMatch(
      /another list of files/,
    );
    expect(await refusal(...(await mergeWith(["compute", ...NAMES, ...options], 3)))).toMatch(
      /one of 3 shards, not of 2/,
    );
    expect(await refusal(...(await mergeWith(["hist", ...NAMES, ...options, "--range", "0:9"])))).toMatch(
      /by mt2 hist/,
    );
    expect(
      rowsOf(await run(...(await mergeWith(["compute", ...NAMES, ...options, "--jobs", "1", "-q"])))),
    ).toHaveLength(81);
  });

  test("shards whose files give other columns, as one run does", async () => {
    const [header, row] = ["mVis1,px1,py1,mVis2,px2,py2,pxMiss,pyMiss", "1,9,2,3,-4,5,6,-7"];
    const { shards, refusal } = workspace({ "a.csv": `${header}\n${row}\n`, "b.csv": `${header},weight\n${row},2\n` });
    expect(await refusal("merge", ...(await shards(["compute", "a.csv", "b.csv"], 2, "csv")))).toMatch(
      /gives the columns.*weight/,
    );
  });

  test("truncated or altered shards and records, and a later format", async () => {
    const { shards, refusal, path, text } = workspace();
    const [part] = await shards(["compute", ...LEPTONS], 1, "csv");
    const record = `${part}.shard.json`;
    const edit = (name, from, to) => () => writeFileSync(path(name), text(name).replace(from, to));
    const originals = [part, record].map((name) => [path(name), text(name)]);
    for (const [damage, message] of [
      [() => truncateSync(path(part), text(part).lastIndexOf("\n007") + 1), /is cut short.*--shard 1\/1/],
      [edit(part, "a.lhe,1,", "a.lhe,2,"), /has changed/],
      [() => appendFileSync(path(part), "\n"), /has changed/],
      [() => truncateSync(path(record), 100), /is damaged/],
      [edit(record, "leptons", "muons"), /is damaged/],
      [edit(record, '"shardFormat": 1', '"shardFormat": 3'), /has shard format 3/],
      [() => rmSync(path(record)), /keep the two files together/],
    ]) {
      damage();
      expect(await refusal("merge", part, "-o", "out.csv")).toMatch(message);
      for (const [name, original] of originals) writeFileSync(name, original);
    }
  });
});

test("a shard needs named files, a file to be stored in, and fixed bins", async () => {
  const { refusal } = workspace();
  expect(await refusal("compute", "-", "--shard", "1/2", "-o", "out.csv")).toMatch(/not standard input/);
  expect(await refusal("compute", ...LEPTONS, "--shard", "1/2")).toMatch(/-o part-1.csv/);
  expect(await refusal("compute", ...LEPTONS, "--shard", "1/2", "--format", "csv", "-o", "007")).toMatch(/same file/);
  expect(await refusal("hist", ...LEPTONS, "--shard", "1/2", "-o", "out.csv")).toMatch(/Give --range/);
  expect(await refusal("hist", ...LEPTONS, "--shard", "1/2", "--range", "0:9", "-o", "out.svg")).toMatch(
    /one .csv or .root file/,
  );
});
