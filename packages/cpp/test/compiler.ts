import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

export const WARNINGS = [
  ...["-Werror", "-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-Wsign-conversion"],
  ...["-Wold-style-cast", "-Wcast-qual", "-Wcast-align", "-Wundef", "-Wdouble-promotion"],
];

export function isInstalled(program) {
  return spawnSync(program, ["--version"]).status === 0;
}

/** Gives a program's standard output. If it fails or writes to standard error, the error holds all that it printed. */
export function run(command, ...args) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd: PACKAGE, maxBuffer: Infinity }, (error, stdout, stderr) =>
      error || stderr ? reject(new Error(`${error?.message ?? stderr}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** Gives a function that names a fresh path, in a folder that goes when the file's tests end. */
export function scratchPaths() {
  const folder = mkdtempSync(join(tmpdir(), "stransverse-cpp-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  let count = 0;
  return (name = "program") => join(folder, `${count++}-${name}`);
}

/** `command` is a compiler with its flags. Names in `sources` are those of test/programs. */
export async function compile(command, sources, output) {
  const files = sources.map((name) => `test/programs/${name}.cpp`);
  await run(...command.split(" "), ...WARNINGS, "-pthread", "-Iinclude", ...files, "-o", output);
  return output;
}
