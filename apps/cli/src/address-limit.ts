// Node reserves 10 GB of addresses for each WebAssembly memory, and batch systems limit addresses with `ulimit -v`.
// The kernel and some decompressors would then get no memory. Node can be told to reserve less, but only as it starts.
import { existsSync, readFileSync } from "node:fs";

const LIMITS = "/proc/self/limits";
/** Bounds are checked in code, and a memory reserves 256 MiB. */
const FRUGAL_FLAGS = ["--disable-wasm-trap-handler", "--wasm-max-mem-pages=4096"];

export function needsRestart(): boolean {
  if (process.execArgv.includes(FRUGAL_FLAGS[0]) || !existsSync(LIMITS)) return false;
  return /^Max address space +\d/m.test(readFileSync(LIMITS, "latin1"));
}

/** Runs the same command in a new process, and ends as that one does. */
export async function restart(signals: readonly NodeJS.Signals[]): Promise<void> {
  const { spawn } = await import("node:child_process");
  const args = process.argv.slice(1);
  // The shell's <(...) and >(...) are descriptors that a child does not get by itself.
  const named = args.map((arg) => Number(/\/fd\/(\d+)$/.exec(arg)?.[1])).filter((fd) => existsSync(`/dev/fd/${fd}`));
  const stdio = Array.from({ length: Math.max(2, ...named) + 1 }, (_, fd) =>
    fd <= 2 || named.includes(fd) ? fd : "ignore",
  );
  const child = spawn(process.execPath, [...process.execArgv, ...FRUGAL_FLAGS, ...args], { stdio });
  const forward = (signal: NodeJS.Signals): void => void child.kill(signal);
  for (const signal of signals) process.on(signal, forward);
  const [status, fatal] = await new Promise<[number | null, NodeJS.Signals | null]>((resolve, reject) =>
    child.on("error", reject).on("exit", (...outcome) => resolve(outcome)),
  );
  for (const signal of signals) process.off(signal, forward);
  process.exitCode = status ?? 1;
  if (fatal) process.kill(process.pid, fatal);
}
