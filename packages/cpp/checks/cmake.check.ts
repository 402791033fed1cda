// Builds the README's examples as a user's project would, in both of the README's ways.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE, run, scratchPaths } from "../test/compiler";

const newPath = scratchPaths();
const read = (name) => readFileSync(join(PACKAGE, name), "utf8");
const blocks = (language) =>
  [...read("README.md").matchAll(new RegExp("```" + language + "\n(.*?)```", "gs"))].map(([, code]) => code);
const programs = blocks("cpp").filter((code) => code.includes("int main"));
const [fetching, finding] = blocks("cmake");

async function expectExamplesToRun(lines, ...options) {
  expect(programs.length).toBeGreaterThan(0);
  for (const program of programs) {
    const project = newPath("project");
    mkdirSync(project);
    writeFileSync(join(project, "main.cpp"), program);
    const head = "cmake_minimum_required(VERSION 3.18)\nproject(user CXX)\nadd_executable(analysis main.cpp)\n";
    writeFileSync(join(project, "CMakeLists.txt"), head + lines);
    await run("cmake", "-S", project, "-B", join(project, "build"), ...options);
    await run("cmake", "--build", join(project, "build"));
    const stated = [...program.matchAll(/printf.*\/\/ (.*)/g)].map(([, output]) => `${output}\n`);
    expect(await run(join(project, "build/analysis"))).toBe(stated.join(""));
  }
}

test("FetchContent gives the target", async () => {
  await expectExamplesToRun(fetching.replace("/path/to/stransverse", join(PACKAGE, "../..")));
});

test("find_package gives the installed target, at the package's version", async () => {
  const [build, prefix] = [newPath("build"), newPath("prefix")];
  await run("cmake", "-S", ".", "-B", build);
  await run("cmake", "--install", build, "--prefix", prefix);
  const { version } = JSON.parse(read("package.json"));
  await expectExamplesToRun(finding.replace("REQUIRED", `${version} EXACT REQUIRED`), `-DCMAKE_PREFIX_PATH=${prefix}`);
});
