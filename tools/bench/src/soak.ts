// Compares the fast paths with slow solvers on fresh events. The report goes to standard error and the misses
// to standard output, so that they can be appended to a file.
import { randomInt } from "node:crypto";
import { availableParallelism } from "node:os";
import { parseArgs } from "node:util";
import { ONE_LEPTON_SAMPLES, randomSource } from "@stransverse/testkit";
import { Tinypool } from "tinypool";
import { choose, chooseSamples, figure, runCommand, table, wholeNumber } from "./command";
import { toCsvLine } from "./reference-row";
import { type Tally, type Verdict, sumTallies } from "./soak/judge";
import { type Outcome, reportRelatives } from "./soak/relatives";
import type { Task } from "./soak/worker";

/** Small enough to keep the workers evenly loaded and their memory flat. */
const EVENTS_PER_TASK = 2000;
const SEEDS = 2 ** 32;

function tasksFor(sample: string, events: number, seed: number): Task[] {
  const random = randomSource(seed);
  return Array.from({ length: Math.ceil(events / EVENTS_PER_TASK) }, (_, k) => ({
    sample,
    events: Math.min(EVENTS_PER_TASK, events - k * EVENTS_PER_TASK),
    seed: Math.floor(random.unit() * SEEDS),
  }));
}

async function runAll<Result>(file: string, tasks: Task[][], workers: number): Promise<Result[][]> {
  // Processes, because under Node 20 a worker thread does not inherit the TypeScript loader.
  const pool = new Tinypool({
    filename: new URL(file, import.meta.url).href,
    runtime: "child_process",
    // JSON would turn an infinite error into null.
    serialization: "advanced",
    execArgv: process.execArgv,
    minThreads: workers,
    maxThreads: workers,
  });
  try {
    return await Promise.all(tasks.map((ofSample) => Promise.all(ofSample.map((task) => pool.run(task)))));
  } finally {
    await pool.destroy();
  }
}

function cell({ checked, misses, worst }: Tally): string {
  if (checked === 0) return "no value";
  return `${misses} of ${checked}${worst > 0 ? ` (${figure(worst)})` : ""}`;
}

function reportMt2(samples: readonly string[], verdicts: Verdict[][]): { table: string; missed: string[] } {
  const paths = Object.keys(verdicts[0][0].tallies);
  const cells = (group: Verdict[]): string[] =>
    paths.map((path) => cell(sumTallies(group.map((v) => v.tallies[path]))));
  const rows = samples.map((sample, k) => [sample, ...cells(verdicts[k])]);
  return {
    table: table(["Sample", ...paths], [...rows, ["all", ...cells(verdicts.flat())]]),
    missed: verdicts.flat().flatMap((verdict) => verdict.missed.map(toCsvLine)),
  };
}

const USAGE = "npm run -s soak -- [--relatives] [--events TOTAL] [--seed S] [--sample NAME]... [--workers N]";

await runCommand(USAGE, async () => {
  const { values } = parseArgs({
    options: {
      relatives: { type: "boolean" },
      events: { type: "string", default: "200000" },
      seed: { type: "string", default: String(randomInt(SEEDS)) },
      sample: { type: "string", multiple: true },
      workers: { type: "string", default: String(availableParallelism()) },
    },
  });
  const samples = values.relatives ? choose("sample", values.sample, ONE_LEPTON_SAMPLES) : chooseSamples(values.sample);
  const perSample = Math.ceil(wholeNumber("--events", values.events, 1) / samples.length);
  const [seed, workers] = [wholeNumber("--seed", values.seed, 0), wholeNumber("--workers", values.workers, 1)];
  console.error(`Seed ${seed}, ${perSample} events a sample. Misses, and (the worst error in tolerances):\n`);

  const tasks = samples.map((sample) => tasksFor(sample, perSample, seed));
  const { table: summary, missed } = values.relatives
    ? reportRelatives(samples, await runAll<Outcome[]>("./soak/relatives.ts", tasks, workers))
    : reportMt2(samples, await runAll<Verdict>("./soak/worker.ts", tasks, workers));
  console.error(summary);
  console.error(missed.length === 0 ? "No misses." : `${missed.length} events were missed:`);
  for (const line of missed) console.log(line);
  if (missed.length > 0) process.exitCode = 1;
});
