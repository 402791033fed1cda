import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { Scratch, run } from "../src/scratch";
import { PUBLISHED, ROOT, tarballOf } from "../src/workspace";
import { bundledLibraries, expectCleanTarball, unlicensedLibraries } from "./packaging";

const WITH_OUTSIDE_DEPENDENCIES = [
  "@stransverse/formats",
  "@stransverse/analysis",
  "@stransverse/plot",
  "@stransverse/cli",
];
const BUNDLED = {
  "@stransverse/formats": ["@openpgp/unbzip2-stream", "jsroot"],
  "@stransverse/mt2": ["tinypool"],
  "@stransverse/plot": ["@expo-google-fonts/arimo"],
};

describe.for(PUBLISHED)("the tarball of $name", (published) => {
  const scratch = new Scratch();
  const folder = join(scratch.path, "package");
  const read = (name) => readFileSync(join(folder, name), "utf8");
  beforeAll(() => run(scratch.path, ["tar", "-xzf", tarballOf(published)]));
  afterAll(() => scratch.remove());

  test("passes publint and are-the-types-wrong", () => expectCleanTarball(tarballOf(published), folder));

  test("holds the build, the licence and the README, and nothing else", () => {
    expect(readdirSync(folder).sort()).toEqual(["LICENSE", "README.md", "dist", "package.json"]);
    expect(read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
  });

  test("declares its licence, its engines, its side effects and its entries", () => {
    const manifest = JSON.parse(read("package.json"));
    expect(manifest).toMatchObject({ license: "MIT", sideEffects: false, engines: { node: ">=20.19" } });
    expect(manifest.bin?.mt2 ?? manifest.types).toMatch(/^\.\/dist\//);
  });

  test("carries the licence of the outside code that it bundles", () => {
    expect(bundledLibraries(folder)).toEqual(BUNDLED[published.name] ?? []);
    expect(unlicensedLibraries(folder)).toEqual([]);
  });

  if (WITH_OUTSIDE_DEPENDENCIES.includes(published.name)) return;

  test("depends on no outside package and no file reader", () => {
    const { dependencies, peerDependencies, optionalDependencies } = JSON.parse(read("package.json"));
    const names = Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies });
    expect(
      names.filter((name) => !name.startsWith("@stransverse/") || WITH_OUTSIDE_DEPENDENCIES.includes(name)),
    ).toEqual([]);
  });
});
