// What must work wherever the project has been installed.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { nanoEvents, rootFile } from "@stransverse/testkit";
import { expect, test } from "vitest";
import type { Scratch } from "../src/scratch";
import { MT2, PUBLISHED_EVENT, PUBLISHED_MT2, ROOT } from "../src/workspace";

/** Enough for several batches, so that both threads get work. */
const EVENTS: number = 150_000;

export function testCommand(project: Scratch): void {
  const mt2 = (...args: string[]): Promise<string> => project.run(join(project.path, "node_modules/.bin/mt2"), ...args);

  async function expectAsInCheckout(file: string, ...flags: string[]): Promise<void> {
    const args = ["compute", file, "--visible", "leptons"];
    const output = await mt2(...args, ...flags);
    expect(output).toMatch(/^entry,.*mt2.*\n\d+,/);
    // A diff of so many lines would take minutes.
    expect(output === (await project.run(process.execPath, MT2, ...args)), "same output as the checkout's").toBe(true);
  }

  test("mt2 event gives the published value", async () => {
    expect((await mt2("event", ...PUBLISHED_EVENT.map(String))).trim()).toMatch(PUBLISHED_MT2);
  });

  test("mt2 compute reads an LHE file", async () => {
    project.write("top.lhe", readFileSync(join(ROOT, "examples/top-pairs.lhe")));
    await expectAsInCheckout("top.lhe");
  });

  test.for(["1", "2"])("mt2 compute --jobs %s reads a ROOT file", async (jobs) => {
    project.write(
      "nano.root",
      rootFile({ Events: nanoEvents(EVENTS, 1) }, { compression: "zlib", basketEntries: 5000 }),
    );
    await expectAsInCheckout("nano.root", "--jobs", jobs);
  });

  test.for(["parquet", "arrow", "csv"])("the command writes and reads back %s", async (extension) => {
    await mt2("simulate", "top", "--events", "500", "-o", `toy.${extension}`);
    await expectAsInCheckout(`toy.${extension}`, "--jobs", "2");
  });

  test("mt2 hist draws a picture", async () => {
    await mt2("hist", join(ROOT, "examples/top-pairs.lhe"), "--visible", "leptons", "-o", "mt2.svg", "-o", "mt2.pdf");
    expect(readFileSync(join(project.path, "mt2.svg"), "utf8")).toContain("<svg");
    expect(readFileSync(join(project.path, "mt2.pdf"), "latin1")).toContain("/FontFile2");
  });
}

/** Runs `body` as an ES module or as CommonJS, in which `await load(name)` imports or requires. */
export function runProgram(project: Scratch, style: string, body: string): Promise<string> {
  const [file, load] = style === "import" ? ["program.mjs", "(name) => import(name)"] : ["program.cjs", "require"];
  project.write(file, `const load = ${load};\n(async () => {\n${body}\n})();\n`);
  return project.run(process.execPath, file);
}

export function testLibrary(project: Scratch, name: string): void {
  const call = `console.log(mt2(${PUBLISHED_EVENT}), batchBackend());`;

  function expectPublishedOnSimd(output: string): void {
    expect(output.trim().split(" ")).toEqual([expect.stringMatching(PUBLISHED_MT2), "simd"]);
  }

  test.for(["import", "require"])(`${name} computes on SIMD by %s`, async (style) => {
    expectPublishedOnSimd(
      await runProgram(project, style, `const { mt2, batchBackend } = await load("${name}"); ${call}`),
    );
  });

  test(`${name} has types under both module systems`, async () => {
    const source = `import { mt2 } from "${name}";
      export const value: number = mt2(${PUBLISHED_EVENT});
      // @ts-expect-error A string is no event.
      mt2("event");`;
    const files = ["typed.mts", "typed.cts"];
    for (const file of files) project.write(file, source);
    const tsc = join(ROOT, "node_modules/.bin/tsc");
    expect(await project.run(tsc, "--noEmit", "--strict", "--module", "node16", ...files)).toBe("");
  });

  test(`${name} computes on SIMD after a Vite build with no configuration`, async () => {
    project.write("site/main.js", `import { batchBackend, mt2 } from "${name}"; ${call}`);
    project.write("site/index.html", '<script type="module" src="./main.js"></script>');
    await project.run(join(ROOT, "node_modules/.bin/vite"), "build", "site");
    const page = readFileSync(join(project.path, "site/dist/index.html"), "utf8");
    const script = readFileSync(join(project.path, "site/dist", /src="([^"]+)"/.exec(page)?.[1] ?? ""), "utf8");
    // Nothing of Node's is in a new context. Vite's preload shim asks the document one question.
    const runner = `const document = { createElement: () => ({ relList: { supports: () => true } }) };
      require("node:vm").runInNewContext(${JSON.stringify(script)}, { console, atob, document });`;
    expectPublishedOnSimd(await runProgram(project, "require", runner));
  });
}
