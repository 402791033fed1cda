// One build with the machine's own compiler. checks/ has the others.
import { beforeEach, expect, test } from "vitest";
import { compile, isInstalled, run, scratchPaths } from "./compiler";
import { writeExpected } from "./expected";

const COMPILER = process.env.CXX ?? "c++";
const hasCompiler = isInstalled(COMPILER);
const newPath = scratchPaths();

if (!hasCompiler) console.warn(`Skipped: the tests that compile the C++ header, since there is no ${COMPILER}.`);
beforeEach(({ skip }) => skip(!hasCompiler, `there is no ${COMPILER}`));

test("C++ gives the bits of TypeScript, one event a call and on each instruction set", async () => {
  const table = newPath("table");
  const count = writeExpected(table, 500, 11);
  const program = await compile(`${COMPILER} -std=c++11 -O0`, ["bits"], newPath());
  expect(await run(program, table)).toMatch(new RegExp(`^${count} events: portable`));
});

test("columns of every form, refusals, threads and the established interfaces work, and print nothing", async () => {
  expect(await run(await compile(`${COMPILER} -std=c++11 -O0`, ["interface", "established"], newPath()))).toBe("");
});
