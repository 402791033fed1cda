import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { TYPICAL_SAMPLES } from "@stransverse/testkit";
import { table } from "../../command";
import { arrayTargets, compareCalls } from "../native";
import type { Peer } from "../peer";
import type { Section } from "../section";
import { geometricMean, targetTable } from "../targets";
import { type TimedProcess, startTimedProcess } from "../timed-process";

const COMPILER: string = process.env.CXX ?? "c++";
const SOURCE: string = fileURLToPath(new URL("../calls.cpp", import.meta.url));
const INCLUDE: string = fileURLToPath(new URL("../../../../../packages/cpp/include", import.meta.url));

async function compare(program: TimedProcess, peer: Peer): Promise<string[]> {
  const sets = program.greeting.split(" ");
  const comparison = await compareCalls(program, [...sets, "event", "momenta"], peer);
  const { rows, ratios } = comparison;
  const [best] = sets;
  return [
    table(["Sample", peer.name, ...sets.map((set) => `\`mt2Batch\`, ${set}`), "`mt2`", "`mt2SolveBatch`"], rows),
    targetTable(
      [
        ...arrayTargets("`mt2Batch`", best, comparison),
        ["`mt2` once an event, geometric mean", 4.5, 7, geometricMean(ratios("event", TYPICAL_SAMPLES))],
      ],
      peer,
    ),
  ];
}

export const cpp: Section = async (peer) => {
  const version = spawnSync(COMPILER, ["--version"], { encoding: "utf8" });
  if (version.status !== 0) return `Left out, since there is no ${COMPILER}.\n`;
  const folder = mkdtempSync(join(tmpdir(), "stransverse-bench-"));
  let program: TimedProcess | undefined;
  try {
    execFileSync(COMPILER, ["-std=c++11", "-O2", `-I${INCLUDE}`, SOURCE, "-o", join(folder, "calls")]);
    program = await startTimedProcess(join(folder, "calls"));
    if (!program) throw new Error(`The program built from ${SOURCE} does not start.`);
    const method = `Nanoseconds an event on one thread, best of interleaved repeats. ${version.stdout.split("\n")[0]}, with \`-O2\`.\n`;
    return [method, ...(await compare(program, peer))].join("\n");
  } finally {
    program?.close();
    rmSync(folder, { recursive: true });
  }
};
