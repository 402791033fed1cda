import { readFileSync } from "node:fs";
import { join } from "node:path";
import { realDataFolder } from "@stransverse/testkit";
import { describe, expect, test } from "vitest";
import { mt2Here } from "./in-process";
import { FILES } from "./real-files";
import { rowsOf } from "./run";

const cwd = realDataFolder();
const compute = (command: string) => mt2Here(["compute", ...command.split(" ")], cwd);
const values = async (command: string) =>
  rowsOf((await compute(command)).stdout).map((row) => [Number(row.entry), Number(row.mt2)]);

const resultsOf = new Map<string, ReturnType<typeof compute>>();
function outcomeOf(file: string) {
  if (!resultsOf.has(file)) resultsOf.set(file, compute(`${file} ${FILES[file][0]}`));
  return resultsOf.get(file)!;
}

describe.skipIf(!cwd)("real files", async () => {
  test.each([
    ["ued-jets", "lhe/madgraph-ued-quarks.lhe --visible jets --invisible 5100022 --chi 100"],
    ["fair-flat", "csv/fair-sample.csv --vis1 PRI_lep --vis2 PRI_had --miss PRI_met"],
    ["pgs-leptons", "lhco/pgs-ttbar.lhco --visible leptons"],
    ["nanoaod-leptons", "root/nanoaod-v5.root --visible leptons"],
  ])("the expected values %s are reproduced", async (name, command) => {
    const expected = rowsOf(readFileSync(join(cwd!, "expected", `${name}.csv`), "utf8"));
    const found = (await values(command)).slice(0, expected.length);
    expect(found).toEqual(expected.map((row) => [Number(row.entry), expect.closeTo(Number(row.mt2), 6)]));
  });

  test.each(Object.keys(FILES))("%s gives its results, or says what it lacks", async (file) => {
    const { stdout, stderr } = await outcomeOf(file);
    const outcome = FILES[file][1];
    if (outcome instanceof RegExp) return expect(stderr).toMatch(outcome);
    // In GeV, an MT2 at the LHC is below the energy of a beam.
    expect(
      rowsOf(stdout).filter((row) => Number(row.mt2) >= 0 && Number(row.mt2) < 7000),
      stderr,
    ).toHaveLength(outcome);
  });

  test("the four compressions give identical results, and so do ROOT and Parquet", async () => {
    for (const kind of ["lz4", "lzma", "zstd"]) {
      expect((await outcomeOf(`root/hzz-${kind}.root`)).stdout).toBe((await outcomeOf("root/hzz-zlib.root")).stdout);
    }
    expect((await outcomeOf("parquet/nanoaod-dy.parquet")).stdout).toBe(
      (await outcomeOf("root/nanoaod-dy.root")).stdout,
    );
  });

  test("branches of objects give the same results as branches of their components", async () => {
    const [objects, components] = [
      rowsOf((await outcomeOf("root/hzz-objects.root")).stdout),
      rowsOf((await outcomeOf("root/hzz-zlib.root")).stdout),
    ];
    expect(objects.map((row) => Number(row.mt2))).toEqual(components.map((row) => expect.closeTo(Number(row.mt2), 6)));
  });

  test("files in MeV are converted, with a note", async () => {
    for (const file of ["root/atlas-open-4lep.root", "csv/darkmachines-monojet.csv"]) {
      expect((await outcomeOf(file)).stderr).toContain("converted from MeV to GeV");
    }
  });

  test("an undeclared invisible particle draws a warning", async () => {
    expect((await compute("lhe/madgraph-ued-quarks.lhe --visible jets")).stderr).toContain("add --invisible 5100022");
  });
});
