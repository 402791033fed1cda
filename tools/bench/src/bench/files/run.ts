import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { PYTHON } from "../python";

const MT2: string = createRequire(import.meta.url).resolve("@stransverse/cli/dist/mt2.js");

/** Runs a program to its end and gives what it printed. */
function run(program: string, args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: "utf8" });
  if (status !== 0) throw error ?? new Error(`${program} ${args.join(" ")} failed:\n${stderr}`);
  return stdout;
}

const beside = (name: string): URL => new URL(name, import.meta.url);

export function mt2(args: string[]): void {
  run(process.execPath, [MT2, ...args]);
}

/** The peak resident memory of `mt2 compute`, worker threads included, in bytes. */
export function peakMemory(args: string[]): number {
  return Number(run(process.execPath, ["--import", beside("peak-memory.mjs").href, MT2, "compute", ...args]));
}

/** The count and the sum of a job's results, as Python gives them. */
export function jobInPython(job: string, folder: string, source: "raw" | "root"): number[] {
  return run(PYTHON, [fileURLToPath(beside("jobs.py")), job, folder, source])
    .split(" ")
    .map(Number);
}

export function pythonHasUproot(): boolean {
  return spawnSync(PYTHON, ["-c", "import uproot, awkward"]).status === 0;
}

/** Names a file in a scratch folder. */
export type Path = (name: string) => string;

export async function inScratchFolder<T>(work: (path: Path) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "stransverse-bench-"));
  try {
    return await work((name) => join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
