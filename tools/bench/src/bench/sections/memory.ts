import { figure, table } from "../../command";
import { ARROW, CSV, type Input, PARQUET, ROOT } from "../files/inputs";
import { inScratchFolder, peakMemory } from "../files/run";
import type { Section } from "../section";

const SIZES = [4_000_000, 40_000_000];
const JOBS = ["1", "2"];
/** For each number of jobs. */
const LIMITS_MB = [300, 400];
/** Above the scatter of garbage collection, and a quarter of what keeping one float an event would add. */
const MAX_GROWTH_MB = 36;

const CASES: readonly (readonly [Input, output: string])[] = [
  [CSV, "csv"],
  [ROOT, "parquet"],
  [PARQUET, "parquet"],
  [ARROW, "arrow"],
];

export const memory: Section = () =>
  inScratchFolder(async (path) => {
    const rows = [];
    for (const [input, output] of CASES) {
      const peaks = JOBS.map((): number[] => []);
      for (const events of SIZES) {
        await input.write(path("input"), events);
        const args = [path("input"), ...input.options, "-o", path(`out.${output}`)];
        JOBS.forEach((jobs, k) => peaks[k].push(peakMemory([...args, "--jobs", jobs]) / 1e6));
      }
      for (const [k, [small, large]] of peaks.entries()) {
        const met = Math.max(small, large) < LIMITS_MB[k] && large - small <= MAX_GROWTH_MB;
        rows.push([input.label, `\`.${output}\``, JOBS[k], figure(small), figure(large) + (met ? "" : " MISSED")]);
      }
    }
    return [
      `Peak memory of \`mt2 compute\` in MB. Required: under ${LIMITS_MB.join(" on one thread and ")} on two, and at most ${MAX_GROWTH_MB} more for the larger file.\n`,
      table(["Input", "Output", "Jobs", ...SIZES.map((events) => `${events / 1e6} million events`)], rows),
    ].join("\n");
  });
