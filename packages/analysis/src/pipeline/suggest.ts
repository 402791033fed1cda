// Finds options that work on a file by trying them on its first events.
import type { Batch } from "@stransverse/formats";
import { FileColumns } from "../columns/file-columns";
import { Scratch } from "../columns/scratch";
import type { ComputeOptions } from "../options/options";
import { listed } from "../wording";
import type { EventObjects } from "./2-objects/event-objects";
import { evidentPair, visibleChoices } from "./3-sides/choose";
import { chunkAt } from "./chunks";
import type { EventDescription } from "./describe";
import { Job, Refusal, type Warning } from "./job";
import { type Plan, planTable } from "./plan";

interface FirstEvents {
  readonly batch: Batch;
  readonly hasBadRows: boolean;
}

interface Trial {
  readonly plan: Plan;
  readonly events: number;
  readonly results: number;
  readonly warnings: readonly Warning[];
}

/** A usual choice is suggested if it keeps this share of the events, even if another keeps more. */
const USEFUL_SHARE = 0.1;
/** More than a file can need: declarations, the missing momentum, the b tag, the unit and so on. */
const MOST_REMEDIES = 6;

export function attempt<T>(action: () => T): T | Error {
  try {
    return action();
  } catch (error) {
    return error as Error;
  }
}

function withRemedy(options: ComputeOptions, remedy: ComputeOptions): ComputeOptions {
  const merged: Record<string, unknown> = { ...options };
  for (const [key, value] of Object.entries(remedy)) {
    merged[key] = Array.isArray(value) ? [...new Set([merged[key] ?? [], value].flat())] : value;
  }
  return merged;
}

/** Does the action, and again with each remedy that an error or a warning offers. */
function remedied<T>(
  start: ComputeOptions,
  action: (options: ComputeOptions) => T,
  warningsOf: (outcome: T) => readonly Warning[],
): T | Error {
  let options = start;
  for (let round = 0; ; round++) {
    const outcome = attempt(() => action(options));
    const offers = outcome instanceof Refusal ? [outcome] : outcome instanceof Error ? [] : warningsOf(outcome);
    const next = offers.reduce((all, { remedy }) => withRemedy(all, remedy ?? {}), options);
    if (round === MOST_REMEDIES || JSON.stringify(next) === JSON.stringify(options)) return outcome;
    options = next;
  }
}

function tryOn(plan: Plan, { batch, hasBadRows }: FirstEvents): Trial {
  const chunk = chunkAt({ batch, start: 0, end: batch.length }, plan, new Scratch(), () => {});
  const { complete, kept, bad } = plan.selection.select(chunk, () => {});
  const warnings = [...plan.job.watches, ...plan.job.openingWatches].flatMap((watch) => watch(complete));
  if (hasBadRows || bad.length > 0) warnings.push({ text: "", remedy: { skipBad: true } });
  return { plan, events: chunk.length, results: kept.count, warnings };
}

async function firstEvents({ file }: Job, columns: FileColumns): Promise<FirstEvents | undefined> {
  // A gap that only one trial minds must not take the row from the others.
  const requests = columns.requests().map((request) => ({ ...request, allowEmpty: !request.exact }));
  let hasBadRows = false;
  for await (const batch of file.read(requests, { onBadRow: () => (hasBadRows = true) })) {
    if (batch.length > 0) return { batch, hasBadRows };
  }
  return undefined;
}

function successes<T>(outcomes: readonly (T | Error)[]): T[] {
  return outcomes.filter((outcome): outcome is T => !(outcome instanceof Error));
}

export async function suggestOptions(
  objects: EventObjects,
): Promise<Pick<EventDescription, "suggestion" | "lacks" | "unknownParticles">> {
  const { job } = objects;
  // The trials share one reading of the file. What the events show can be remedied without further columns.
  const columns = new FileColumns(job.file);
  const plan = (options: ComputeOptions): Plan => planTable(new Job(job.file, options, columns));
  const choices = [...(evidentPair(objects) ? [{}] : []), ...visibleChoices(objects)];
  const plans = (choices.length > 0 ? choices : [{}]).map((choice) =>
    remedied(withRemedy(job.options, choice), plan, (planned) => planned.job.warnings),
  );
  const lacking = (lacks: string): { lacks: string; unknownParticles: number[] } => ({ lacks, unknownParticles: [] });
  if (successes(plans).length === 0) return lacking((plans[0] as Error).message);
  const first = await firstEvents(job, columns);
  if (!first) return lacking(`${job.file.name} holds no events.`);

  const outcomes = successes(plans).map(({ job: { options } }) =>
    remedied(
      options,
      (next) => tryOn(plan(next), first),
      (trial) => trial.warnings,
    ),
  );
  const trials = successes(outcomes);
  if (trials.length === 0) return lacking((outcomes[0] as Error).message);
  const unknownParticles = trials[0].plan.job.options.invisible ?? [];
  const spoiling = ({ warnings }: Trial): Warning | undefined => warnings.find((warning) => warning.spoilsResults);
  const sound = trials.filter((trial) => trial.results > 0 && !spoiling(trial));
  const enough = Math.min(USEFUL_SHARE * trials[0].events, Math.max(...sound.map((trial) => trial.results)));
  const best = sound.find((trial) => trial.results >= enough);
  if (best) return { suggestion: best.plan.job.options, unknownParticles };
  const needs = listed([...new Set(trials.map((trial) => trial.plan.variables.mt2?.what ?? ""))], Infinity, "or");
  const none = `None of the first ${trials[0].events} events of ${job.file.name} has ${needs}.`;
  return { lacks: trials.map(spoiling).find(Boolean)?.text ?? none, unknownParticles };
}
