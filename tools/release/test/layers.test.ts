import { ESLint } from "eslint";
import { expect, test } from "vitest";
import { ROOT } from "../src/workspace";

const LAYERS = [
  "lorentz",
  "polynomial",
  "analytic",
  "bisection",
  "simd",
  "mt2",
  "variables",
  "histogram",
  "formats",
  "analysis",
  "plot",
];
const eslint = new ESLint({ cwd: ROOT });

async function isRefused(filePath, code) {
  const [{ messages, fatalErrorCount }] = await eslint.lintText(code, { filePath });
  expect(fatalErrorCount).toBe(0);
  return messages.some(({ ruleId, severity }) => ruleId?.startsWith("no-restricted-") && severity === 2);
}

test.for(LAYERS)("lint lets %s import the layers below it and no others", async (name) => {
  const allowed = [];
  for (const other of [...LAYERS, "cli", "web", "testkit"]) {
    if (!(await isRefused(`packages/${name}/src/a.ts`, `import "@stransverse/${other}";`))) allowed.push(other);
  }
  expect(allowed).toEqual(name === "bisection" ? [] : LAYERS.slice(0, LAYERS.indexOf(name)));
});

test.for([
  ["packages/lorentz/src/a.ts", 'export * from "@stransverse/mt2";'],
  ["packages/lorentz/src/a.ts", 'import type { Mt2Event } from "@stransverse/mt2";'],
  ["packages/lorentz/src/a.ts", 'import "../../mt2/src/index";'],
  ["packages/lorentz/src/a.ts", 'await import("@stransverse/mt2");'],
  ["packages/lorentz/src/a.ts", 'await import("../../mt2/src/index");'],
  ["packages/lorentz/src/a.test.ts", 'import "@stransverse/mt2";'],
  ["packages/mt2/src/node/a.ts", 'import "@stransverse/formats/node";'],
  ["packages/mt2/src/a.ts", 'import "pako";'],
  ["packages/formats/src/a.ts", 'import "node:fs";'],
  ["packages/formats/src/a.ts", 'await import("node:fs");'],
  ["apps/web/src/a.tsx", 'import "@stransverse/cli";'],
])("lint refuses in %s: %s", async ([path, code]) => {
  expect(await isRefused(path, code)).toBe(true);
});

test("lint lets a package load a lower layer or its own files on demand", async () => {
  const code = 'await import("@stransverse/formats"); await import("./b");';
  expect(await isRefused("packages/analysis/src/a.ts", code)).toBe(false);
});
