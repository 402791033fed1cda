import { readdirSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { nanoEvents, rootFile } from "@stransverse/testkit";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Scratch } from "../src/scratch";
import { ENTRIES, PUBLISHED, PUBLISHED_EVENT, PUBLISHED_MT2, tarballOf } from "../src/workspace";
import { runProgram, testCommand, testLibrary } from "./installed";

function projectWith(packages): Scratch {
  const project = new Scratch();
  beforeAll(async () => {
    project.write("package.json", "{}");
    await project.run("npm", "install", ...packages.map(tarballOf));
  });
  afterAll(() => project.remove());
  return project;
}

describe("with the mathematical packages alone", () => {
  const project = projectWith(PUBLISHED.filter(({ name }) => !/\/(formats|analysis|plot|cli)$/.test(name)));

  test("nothing else is installed", () => {
    expect(readdirSync(join(project.path, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["@stransverse"]);
  });

  testLibrary(project, "@stransverse/mt2");

  test.for(["import", "require"])("@stransverse/variables groups and pairs objects by %s", async (style) => {
    const program = `const { hemispheres, leastMt2Batch } = await load("@stransverse/variables");
      const [mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2] = [${PUBLISHED_EVENT}];
      const { mt2 } = leastMt2Batch([{ mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2 }]);
      const { sides } = hemispheres([300, 200, -50].map((px) => ({ px, py: 0, pz: 0, mass: 0 })));
      console.log(mt2[0], sides.join());`;
    const printed = (await runProgram(project, style, program)).trim().split(" ");
    expect(printed).toEqual([expect.stringMatching(PUBLISHED_MT2), "1,1,2"]);
  });

  test.for(["import", "require"])("@stransverse/mt2/node computes on threads by %s", async (style) => {
    const program = `const { mt2BatchParallel } = await load("@stransverse/mt2/node");
      const names = ["mVis1", "px1", "py1", "mVis2", "px2", "py2", "pxMiss", "pyMiss", "mInvis1", "mInvis2"];
      const columns = [${PUBLISHED_EVENT}].map((value, i) => [names[i], new Float64Array(1e6).fill(value)]);
      console.log(...new Set(await mt2BatchParallel(Object.fromEntries(columns), { threads: 2 })));`;
    expect((await runProgram(project, style, program)).trim()).toMatch(PUBLISHED_MT2);
  });
});

describe("with every package", () => {
  const project = projectWith(PUBLISHED);

  testCommand(project);

  test.for(ENTRIES)("$specifier has the same exports by import and by require", async ({ specifier }) => {
    const program = `console.log(Object.keys(await load("${specifier}")).sort().join());`;
    const imported = await runProgram(project, "import", program);
    expect(imported).toMatch(/^\w/);
    expect(await runProgram(project, "require", program)).toBe(imported);
  });

  test.for(["import", "require"])("the readers load on demand by %s", async (style) => {
    project.write("few.root", rootFile({ Events: nanoEvents(7, 1) }, { compression: "zlib" }));
    const files = ["few.root", "few.parquet", "few.arrow", "few.csv.gz"];
    project.write("few.csv.gz", gzipSync(`a,b\n${"1,2\n".repeat(7)}`));
    for (const file of ["few.parquet", "few.arrow"])
      await project.run("npx", "--no", "mt2", "simulate", "top", "--events=7", "-o", file);
    const program = `const { openEvents } = await load("@stransverse/formats");
      const { fileSource } = await load("@stransverse/formats/node");
      for (const path of ${JSON.stringify(files)}) {
        const file = await openEvents(await fileSource(path));
        for await (const batch of file.read([{ name: file.columns[0].name }])) console.log(file.format, batch.length);
      }`;
    expect(await runProgram(project, style, program)).toBe("root 7\nparquet 7\narrow 7\ncsv 7\n");
  });
});
