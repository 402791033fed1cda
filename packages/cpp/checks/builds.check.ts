import { spawnSync } from "node:child_process";
import { randomInt } from "node:crypto";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { compile, run, scratchPaths } from "../test/compiler";
import { writeExpected } from "../test/expected";

const newPath = scratchPaths();
const seed = Number(process.env.STRANSVERSE_SEED ?? randomInt(2 ** 31));
console.log(`STRANSVERSE_SEED=${seed} repeats these events.`);

const tableOf = (each) => {
  const path = newPath("table");
  return { path, count: writeExpected(path, each, seed) };
};
/** Builds without optimisation, sanitizers and emulators get fewer events. */
const [many, few] = [tableOf(5000), tableOf(500)];

// From the kernel's own list, so that a header that overlooks an instruction set fails.
const flags = readFileSync("/proc/cpuinfo", "utf8");
const NATIVE = ["portable", ...(/ avx2 /.test(flags) ? ["avx2"] : []), ...(/ avx512dq /.test(flags) ? ["avx512"] : [])];

async function expectSameBits(command, table, sets) {
  expect(await run(...command, table.path)).toBe(`${table.count} events: ${sets.join(" ")}`);
}

test.for([
  "g++ -std=c++11 -O0",
  "g++ -std=c++14 -Os -fno-exceptions -fno-rtti",
  "g++ -std=gnu++20 -O3 -march=native -ffp-contract=fast",
  "clang++ -std=c++11 -O0 -march=native",
  "clang++ -std=c++14 -O2",
  "clang++ -std=c++20 -O3 -march=native -ffp-contract=fast",
  // No macro shows these to the header. The start-up code that they link flushes subnormal numbers.
  "clang++ -std=c++17 -O2 -march=native -funsafe-math-optimizations",
])("%s gives the bits of TypeScript", async (command) => {
  await expectSameBits([await compile(command, ["bits"], newPath())], command.includes("-O0") ? few : many, NATIVE);
});

test("one plain build chooses by the processor that it runs on", async () => {
  const program = await compile("g++ -std=c++17 -O2", ["bits"], newPath());
  await expectSameBits([program], many, NATIVE);
  await expectSameBits(["qemu-x86_64", "-cpu", "Nehalem", program], few, ["portable"]);
});

test("with the macro of ROOT's interpreter there is only plain C++, and it fuses nothing", async () => {
  const command = "clang++ -std=c++17 -O2 -march=native -ffp-contract=fast -D__CLING__";
  await expectSameBits([await compile(command, ["bits"], newPath())], many, ["portable"]);
  expect(await run("clang++", "-D__CLING__", "-E", "include/stransverse.hpp")).not.toMatch(/__m128|__asm__\("" :/);
});

test.for([
  "aarch64-linux-gnu-g++ -std=gnu++11 -O3",
  "clang++ --target=aarch64-linux-gnu -std=c++17 -O2 -ffp-contract=fast",
])("%s gives the bits of TypeScript under qemu", async (command) => {
  const program = await compile(`${command} -static`, ["bits"], newPath());
  await expectSameBits(["qemu-aarch64", program], few, ["portable", "neon"]);
});

test.for([
  ["g++ -std=c++20 -O2", []],
  ["clang++ -std=c++11 -O0 -D__CLING__", []],
  ["aarch64-linux-gnu-g++ -std=c++14 -O0 -static", ["qemu-aarch64"]],
])("the interfaces work with %s", async ([command, emulator]) => {
  expect(await run(...emulator, await compile(command, ["interface", "established"], newPath()))).toBe("");
});

/** Sanitizers of this age cannot start where the kernel randomises addresses widely. Containers may forbid the cure. */
const FIXED_ADDRESSES = spawnSync("setarch", ["-R", "true"]).status === 0 ? ["setarch", "-R"] : [];

test("the address and undefined-behaviour sanitizers find nothing", async () => {
  const command = "g++ -std=c++17 -O0 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all";
  await expectSameBits([...FIXED_ADDRESSES, await compile(command, ["bits"], newPath())], few, NATIVE);
  expect(await run(...FIXED_ADDRESSES, await compile(command, ["interface", "established"], newPath()))).toBe("");
});

test("the thread sanitizer finds nothing", async () => {
  const program = await compile("g++ -std=c++17 -O0 -fsanitize=thread", ["interface", "established"], newPath());
  expect(await run(...FIXED_ADDRESSES, program)).toBe("");
});
