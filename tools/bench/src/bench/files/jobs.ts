import { openEvents } from "@stransverse/formats";
import { fileSource } from "@stransverse/formats/node";
import { figure, table } from "../../command";
import { type Timer, race, timer } from "../timing";
import { LEPTONS } from "./inputs";
import { type Path, jobInPython, mt2, pythonHasUproot } from "./run";
import { writeTopPairs } from "./top-pairs";

/** A job must beat the same one in Python by a factor, or else take at most a multiple of our `ll`. */
type Job = { readonly options: string[] } & ({ readonly overPython: number } | { readonly timesLl: number });

const JOBS: Readonly<Record<string, Job>> = {
  ll: { options: LEPTONS, overPython: 3 },
  blbl: { options: ["--pairing", "blbl", "--btag", "btagDeepFlavB > 0.3"], overPython: 3 },
  scan: { options: [...LEPTONS, "--chi", "0:200:20"], overPython: 6 },
  hemispheres: { options: ["--visible", "hemispheres"], timesLl: 3 },
  invisible: { options: [...LEPTONS, "--extra", "invisible"], timesLl: 2 },
  extras: { options: [...LEPTONS, "--extra", "mct,mct2,theta_t2,meff_geom,dphi_miss"], timesLl: 2 },
};
/** Python's scan takes most of a minute. */
const REPEATS = 1;
/** Python's values near 0 are up to some MeV too high, which moves the sum by 1e-6. Other objects would move it far more. */
const AGREEMENT = 1e-5;

/** A time counts only if both gave as many results, with the same sum. */
async function checkAgainst([count, sum]: number[], path: string): Promise<void> {
  const file = await openEvents(await fileSource(path));
  const ours = { count: 0, sum: 0 };
  for await (const { columns } of file.read(file.columns.filter(({ name }) => name.startsWith("mt2")))) {
    for (const { values } of columns) {
      ours.count += values.length;
      ours.sum += (values as Float64Array).reduce((total, value) => total + value, 0);
    }
  }
  if (ours.count === count && Math.abs(ours.sum / sum - 1) < AGREEMENT) return;
  throw new Error(`Python has ${count} results that add up to ${sum}, and ${path} ${ours.count} and ${ours.sum}.`);
}

async function jobsFrom(format: string, path: Path, events: number, withPython: boolean): Promise<string[][]> {
  const rows = [];
  let ll = NaN;
  for (const [name, job] of Object.entries(JOBS)) {
    const args = ["compute", path(`events.${format}`), ...job.options, "--min-pt", "20", "-o", path("out.arrow")];
    const timers: Record<string, Timer> = { ours: timer(() => mt2(args)) };
    let expected: number[] | undefined;
    if (withPython && "overPython" in job) {
      timers.python = timer(() => (expected = jobInPython(name, path(""), format === "root" ? "root" : "raw")));
    }
    const { ours, python } = await race(events, timers, REPEATS);
    if (expected) await checkAgainst(expected, path("out.arrow"));
    if (name === "ll") ll = ours;
    const seconds = (nanoseconds?: number): string => (nanoseconds ? figure((nanoseconds * events) / 1e9) : "");
    rows.push([
      `\`${name}\` from \`.${format}\``,
      seconds(ours),
      seconds(python),
      ...verdict(job, python / ours, ours / ll),
    ]);
  }
  return rows;
}

function verdict(job: Job, overPython: number, timesLl: number): [ratio: string, required: string] {
  if ("timesLl" in job) {
    return [`${figure(timesLl)}× \`ll\`${timesLl > job.timesLl ? " MISSED" : ""}`, `at most ${job.timesLl}×`];
  }
  const ratio = `${figure(overPython)}× as fast${overPython < job.overPython ? " MISSED" : ""}`;
  return [overPython ? ratio : "", `${job.overPython}×`];
}

/** Six analyses of top pairs under NanoAOD's names, on one thread. */
export async function wholeJobs(path: Path, events: number, hasPython: boolean): Promise<string> {
  await writeTopPairs(path, events);
  const hasUproot = hasPython && pythonHasUproot();
  const rows = [
    ...(await jobsFrom("arrow", path, events, hasPython)),
    ...(await jobsFrom("root", path, events, hasUproot)),
  ];
  const lacking = hasUproot ? "" : `\nPython lacks ${hasPython ? "uproot or awkward" : "numpy or mt2"} here.\n`;
  return table(["Job", "Seconds", "Python's", "Ratio", "Required"], rows) + lacking;
}
