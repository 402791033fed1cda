import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { mt2Bisection } from "@stransverse/bisection";
import type { Columns } from "@stransverse/testkit";
import { type TimedProcess, startTimedProcess } from "./timed-process";
import { PYTHON } from "./python";
import { type Timer, eachEvent, timer } from "./timing";

/** The calculator that we compare with. */
export interface Peer {
  name: string;
  /** Whether it is the Python package, against which the targets are set. */
  isStandard: boolean;
  timer(columns: Columns): Timer;
  values(columns: Columns): Promise<Float64Array>;
  close(): void;
}

const BISECTION: Peer = {
  name: "mt2Bisection",
  isStandard: false,
  timer: (columns) => timer(() => eachEvent(mt2Bisection, columns)),
  values: async (columns) => eachEvent(mt2Bisection, columns),
  close: () => {},
};

/** Undefined if `$PYTHON` or `python3` cannot import it. */
export function startPythonPackage(name: "mt2" | "stransverse"): Promise<TimedProcess | undefined> {
  const script = fileURLToPath(new URL("./peer.py", import.meta.url));
  return startTimedProcess(PYTHON, [script, name]);
}

async function startPython(): Promise<Peer | undefined> {
  const python = await startPythonPackage("mt2");
  if (!python) return undefined;
  const { greeting: version, store, ask, close } = python;
  return {
    name: `Python mt2 ${version}`,
    isStandard: true,
    timer: (columns) => ask.bind(undefined, "time", store(columns)),
    async values(columns) {
      const path = store(columns);
      await ask("values", path);
      return new Float64Array(Uint8Array.from(readFileSync(`${path}.out`)).buffer);
    },
    close,
  };
}

/** The Python package mt2 where `$PYTHON` or `python3` can import it, and otherwise our own bisection. */
export async function startPeer(): Promise<Peer> {
  return (await startPython()) ?? BISECTION;
}
