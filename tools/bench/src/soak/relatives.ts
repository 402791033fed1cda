// The soak test of MT2W, topness and the corrected MCTs: a worker's task, and the report.
import {
  type Judgement,
  type OneLeptonEvent,
  type RelativeName,
  judgeRelative,
  oneLeptonSample,
  relativeInputs,
  toOneLeptonColumns,
} from "@stransverse/testkit";
import { mctCorrectedBatch, mctPerpendicularBatch, modifiedTopnessBatch, mt2wBatch } from "@stransverse/variables";
import { figure, table } from "../command";
import type { Task } from "./worker";

export type Outcome = Judgement & { name: RelativeName; value: number; event?: OneLeptonEvent };

export default function run(task: Task): Outcome[] {
  const events = oneLeptonSample(task.sample, task.events, task.seed);
  const inputs = relativeInputs(toOneLeptonColumns(events));
  const results: Record<RelativeName, Float64Array> = {
    mt2w: mt2wBatch(inputs.mt2w),
    modifiedTopness: modifiedTopnessBatch(inputs.modifiedTopness),
    mctCorrected: mctCorrectedBatch(inputs.mctCorrected),
    mctPerpendicular: mctPerpendicularBatch(inputs.mctPerpendicular),
  };
  return (Object.keys(results) as RelativeName[]).flatMap((name) =>
    events.map((event, i) => {
      const value = results[name][i];
      const judgement = judgeRelative(name, event, value);
      return { name, value, ...judgement, ...(judgement.verdict === "wrong" && { event }) };
    }),
  );
}

function cell(outcomes: readonly Outcome[]): string {
  const having = (verdict: Outcome["verdict"]): Outcome[] => outcomes.filter((outcome) => outcome.verdict === verdict);
  const worst = having("right").reduce((most, { error }) => Math.max(most, error), 0);
  const excused = having("ill-conditioned").length;
  return `${having("wrong").length} of ${outcomes.length} (${figure(worst)})${excused > 0 ? `, ${excused} ill-conditioned` : ""}`;
}

/** The table, and a line of JSON for each miss. `results` has the tasks of each sample. */
export function reportRelatives(
  samples: readonly string[],
  results: Outcome[][][],
): { table: string; missed: string[] } {
  const outcomes = results.map((tasks) => tasks.flat());
  const names = [...new Set(outcomes[0].map(({ name }) => name))];
  const cells = (group: Outcome[]): string[] =>
    names.map((name) => cell(group.filter((outcome) => outcome.name === name)));
  const rows = samples.map((sample, k) => [sample, ...cells(outcomes[k])]);
  const misses = outcomes.flat().filter(({ verdict }) => verdict === "wrong");
  return {
    table: table(["Sample", ...names], [...rows, ["all", ...cells(outcomes.flat())]]),
    missed: misses.map(({ name, value, truth, event }) =>
      JSON.stringify({ name, value: String(value), truth: String(truth), event }),
    ),
  };
}
