import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PACKAGE, run, scratchPaths } from "../test/compiler";

const HEADER = "include/stransverse.hpp";
const newPath = scratchPaths();

const listed = await run("git", "ls-files", "--cached", "--others", "--exclude-standard", ".", "../../tools/bench");
const handWritten = listed.split("\n").filter((path) => /\.(cpp|hpp|h)$/.test(path) && path !== HEADER);

// The parts in src/ are checked as they stand in the header. Its translated parts are exempt.
test.for(handWritten.filter((path) => path.endsWith(".cpp")))(
  "clang-tidy passes %s and what it includes",
  async (path) => {
    const flags = ["-std=c++11", "-Iinclude", "-fno-caret-diagnostics"];
    expect(await run("clang-tidy", "--quiet", "--config-file=.clang-tidy", path, "--", ...flags)).toBe("");
  },
);

test("clang-tidy passes the parts for ARM", async () => {
  const flags = ["-std=c++11", "-Iinclude", "-fno-caret-diagnostics", "--target=aarch64-linux-gnu"];
  expect(await run("clang-tidy", "--quiet", "test/programs/bits.cpp", "--", ...flags)).toBe("");
});

test("clang-format passes the hand-written files", async () => {
  expect(handWritten).toContain("src/batch.hpp");
  await run("clang-format", "--style=file:.clang-format", "--dry-run", "--Werror", ...handWritten);
});

test.for([
  "g++ -ffast-math",
  "g++ -Ofast",
  "g++ -ffinite-math-only",
  "g++ -funsafe-math-optimizations",
  "g++ -freciprocal-math",
  "g++ -mfpmath=387",
  "clang++ -ffast-math",
  "clang++ -ffinite-math-only",
])("%s is refused, with the reason and the way out", async (command) => {
  await expect(run(...command.split(" "), "-E", HEADER, "-o", newPath())).rejects.toThrow(
    /relies on .*Compile this file with/,
  );
});

test.for(["g++ -O2", "g++ -O0", "aarch64-linux-gnu-g++ -O2"])("%s leaks no macro but the guard", async (command) => {
  const macrosOf = async (path) => (await run(...command.split(" "), "-dM", "-E", path)).split("\n");
  // The header without its own macros and code: what the standard headers define.
  const includes = readFileSync(join(PACKAGE, HEADER), "utf8").match(/^#include <.*>$/gm);
  const bare = newPath("bare.hpp");
  writeFileSync(bare, includes.map((line) => `#if __has_include(${line.slice(9)})\n${line}\n#endif\n`).join(""));
  const standard = new Set(await macrosOf(bare));
  expect((await macrosOf(HEADER)).filter((line) => !standard.has(line))).toEqual(["#define STRANSVERSE_HPP "]);
});
