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
const OUTPUTS = ["csv", "jsonl", "parquet", "arrow", "root"];

const command = (...args: string[]): Timer => timer(() => mt2(args));
const millionsASecond = (nanoseconds: number): string => figure(1000 / nanoseconds);

/** Times a file on one and two threads. They count only if both gave the same result for every event. */
async function onThreads(label: string, options: string[], events: number, path: Path): Promise<string[]> {
  const withJobs = (jobs: string): Timer =>
    command("compute", path("input"), ...options, "-j", jobs, "-o", path(`${jobs}.arrow`));
  const { one, two } = await race(events, { one: withJobs("1"), two: withJobs("2") }, REPEATS);
  const { eventCount } = await openEvents(await fileSource(path("1.arrow")));
  if (eventCount !== events) throw new Error(`${label} gave ${eventCount} rows instead of ${events}.`);
  if (!readFileSync(path("1.arrow")).equals(readFileSync(path("2.arrow")))) {
    throw new Error(`${label} gave other results on two threads.`);
  }
  const { size } = statSync(path("input"));
  const speedUp = `${figure(one / two)}×${one / two < REQUIRED ? " MISSED" : ""}`;
  return [label, figure(size / 1e6), millionsASecond(one), figure((1000 * size) / (one * events)), speedUp];
}

const simulation = (...args: string[]): string[] => ["simulate", "top", "-n", String(SIMULATED), ...args];

async function inputFormats(path: Path): Promise<string> {
  const rows = [];
  for (const { label, options, write } of INPUTS) {
    await write(path("input"), EVENTS);
    rows.push(await onThreads(label, options, EVENTS, path));
  }
  mt2(simulation("--format", "lhe", "-o", path("input")));
  rows.push(
    await onThreads(`LHE, ${SIMULATED.toLocaleString("en")} top pairs`, ["--visible", "leptons"], SIMULATED, path),
  );
  const header = ["Input, to Arrow", "MB", "Million events a second", "MB a second"];
  return table([...header, `\`--jobs 2\` (required: ${REQUIRED}×)`], rows);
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
    await inScratchFolder((path) => byOutput("`mt2 simulate top`", ["lhe", "arrow"], SIMULATED, simulation(), path)),
  ].join("\n");
