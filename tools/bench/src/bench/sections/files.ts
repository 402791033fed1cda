import { readFileSync, statSync } from "node:fs";
import { openEvents } from "@stransverse/formats";
import { fileSource } from "@stransverse/formats/node";
import { figure, table } from "../../command";
import { ARROW, INPUTS } from "../files/inputs";
import { wholeJobs } from "../files/jobs";
import { type Path, inScratchFolder, mt2 } from "../files/run";
import type { Section } from "../section";
import { type Timer, race, timer } from "../timing";

const EVENTS = 4_000_000;
/** An LHE record of a top pair is long. */
const SIMULATED = 500_000;
/** The speed-up that two threads must give. */
const REQUIRED = 1.6;
/** A run takes seconds, so few are steady enough. */
const REPEATS = 2;
/** Each thread starts and warms up on its own. A file is repeated until one thread takes this long, where that matters little. */
const LONG_RUN_SECONDS = 10;
const OUTPUTS = ["csv", "jsonl", "parquet", "arrow", "root"];

const command = (...args: string[]): Timer => timer(() => mt2(args));
const millionsASecond = (nanoseconds: number): string => figure(1000 / nanoseconds);

/** Times files on one and two threads. They count only if both gave the same result for every event. */
async function onThreads(args: string[], output: string, events: number, repeats: number): Promise<[number, string]> {
  const [first, second] = [1, 2].map((jobs) => output.replace(/\w+$/, `${jobs}.$&`));
  const one = command("compute", ...args, "-o", first);
  const costs = await race(events, { one, two: command("compute", ...args, "-j", "2", "-o", second) }, repeats);
  const { eventCount } = await openEvents(await fileSource(first));
  if (eventCount !== events) throw new Error(`${args.join(" ")} gave ${eventCount} rows instead of ${events}.`);
  if (!readFileSync(first).equals(readFileSync(second))) {
    throw new Error(`${args.join(" ")} gave other results on two threads.`);
  }
  const speedUp = costs.one / costs.two;
  return [costs.one, `${figure(speedUp)}×${speedUp < REQUIRED ? " MISSED" : ""}`];
}

async function inputRow(label: string, options: string[], events: number, path: Path): Promise<string[]> {
  const [cost, speedUp] = await onThreads([path("input"), ...options], path("out.arrow"), events, REPEATS);
  const copies: string[] = Array(Math.ceil((LONG_RUN_SECONDS * 1e9) / (cost * events))).fill(path("input"));
  // In Arrow, the input's name in every row would make gigabytes.
  const [, whenLong] = await onThreads([...copies, ...options], path("out.parquet"), copies.length * events, 1);
  const { size } = statSync(path("input"));
  return [label, figure(size / 1e6), millionsASecond(cost), figure((1000 * size) / (cost * events)), speedUp, whenLong];
}

const simulation = (...args: string[]): string[] => ["simulate", "top", "-n", String(SIMULATED), ...args];

async function inputFormats(path: Path): Promise<string> {
  const rows = [];
  for (const { label, options, write } of INPUTS) {
    await write(path("input"), EVENTS);
    rows.push(await inputRow(label, options, EVENTS, path));
  }
  mt2(simulation("--format", "lhe", "-o", path("input")));
  rows.push(
    await inputRow(`LHE, ${SIMULATED.toLocaleString("en")} top pairs`, ["--visible", "leptons"], SIMULATED, path),
  );
  const header = ["Input, to Arrow", "MB", "Million events a second", "MB a second"];
  return table([...header, `\`--jobs 2\` (required: ${REQUIRED}×)`, "The same in a long run"], rows);
}

async function byOutput(title: string, formats: string[], events: number, args: string[], path: Path): Promise<string> {
  const timers = formats.map((format) => [format, command(...args, "-o", path(`out.${format}`))]);
  const costs = await race<string>(events, Object.fromEntries(timers), REPEATS);
  const rows = formats.map((format) => [`\`.${format}\``, millionsASecond(costs[format])]);
  return table([title, "Million events a second"], rows);
}

async function outputFormats(path: Path): Promise<string> {
  await ARROW.write(path("input"), EVENTS);
  return byOutput("Output, from Arrow", OUTPUTS, EVENTS, ["compute", path("input")], path);
}

export const files: Section = async (peer) =>
  [
    `Whole commands, start-up included, on generated files of ${EVENTS.toLocaleString("en")} events.\n`,
    await inScratchFolder((path) => wholeJobs(path, EVENTS, peer.isStandard)),
    await inScratchFolder(inputFormats),
    await inScratchFolder(outputFormats),
    await inScratchFolder((path) => byOutput("`mt2 simulate top`", ["lhe", ...OUTPUTS], SIMULATED, simulation(), path)),
  ].join("\n");
