// Puts the stages together for one job. Nothing is read yet.
import { option } from "../wording";
import type { Formula } from "../columns/formula";
import { checkOptions } from "../options/check";
import { checkResultFormat } from "../options/metadata";
import { type OptionKey, isGiven } from "../options/options";
import { EventObjects } from "./2-objects/event-objects";
import { ENTRY, UnknownName, isResultTable, nameOrExpression } from "./2-objects/event-scope";
import { RESERVED_NAMES, Variables, eventExtrasIn, isResultName } from "./4-variables/variables";
import { type EventWeight, planWeight, warnOfUnusedWeights } from "./4-variables/weight";
import { Selection, type Validity } from "./5-selection/selection";
import { keptColumns } from "./6-table/kept";
import type { TableColumn } from "./6-table/table";
import { Job } from "./job";
import type { RunOptions } from "./result-batch";

export interface Plan {
  readonly job: Job;
  readonly variables: Variables;
  readonly selection: Selection;
  readonly columns: readonly TableColumn[];
  readonly weight?: Formula;
  /** Each event's group, for a histogram of a file that has them. */
  readonly group?: Formula;
}

/** The options that only MT2 has a use for. */
const OF_MT2: readonly OptionKey[] = ["visible", "vis1", "sides", "pairing", "chi", "chi1", "chi2", "massless"];
/** The options that say how MT2 is computed, which a table of results has no use for. */
const DEFINING: readonly OptionKey[] = [...OF_MT2, "miss", "invisible"];
/** LHE's events of one `<eventgroup>` share its value. */
const GROUP_COLUMN = "eventGroup";

function open(job: Job): EventObjects {
  const { file, options } = job;
  checkResultFormat(file);
  if (options.tree !== undefined && file.format !== "root") {
    throw new Error(`${option("tree")} is for ROOT files, and ${file.name} is in the format ${file.format}.`);
  }
  return new EventObjects(job);
}

function weightColumns(weight?: EventWeight): TableColumn[] {
  return weight ? [{ name: "weight", values: weight.values, ofEveryEvent: true }] : [];
}

function weightValidity({ label, values }: EventWeight): Validity {
  return { values, cause: (events, position) => `the weight (${label}) is ${values(events)[position]}` };
}

function finish(
  objects: EventObjects,
  variables: Variables,
  columns: TableColumn[],
  weight: EventWeight | undefined,
  run: RunOptions,
): Plan {
  const { job } = objects;
  const ofWeight = weight ? [weightValidity(weight)] : [];
  const selection = new Selection(job, variables, {
    // A cut flow starts from the sum of all weights.
    ofEveryEvent: run.cutFlow ? ofWeight : [],
    ofResults: ofWeight,
  });
  objects.refuseUnusedOptions();
  variables.demands.refuseUnusedSettings();
  warnOfUnusedWeights(objects, weight);
  job.definitions.unit = objects.units.usual;
  return { job, variables, selection, columns, weight: weight?.values };
}

function groupOf({ columns }: Job): Formula | undefined {
  const column = columns.find(GROUP_COLUMN);
  return column && columns.numbers(column);
}

/** A histogram of the table could not tell an event from its counter-events. */
function watchLostGroups(job: Job): void {
  const column = job.columns.find(GROUP_COLUMN);
  if (!column || job.columns.isUsed(column)) return;
  const group = job.columns.numbers(column);
  const text =
    `${job.file.name} has groups of events, whose weights must be added before they are squared. ` +
    `For right uncertainties in a histogram of this table, add ${option("keep", [GROUP_COLUMN])}.`;
  job.watches.push(({ chunk }) => {
    const groups = group(chunk.events);
    for (let i = 1; i < groups.length; i++) if (groups[i] === groups[i - 1]) return [{ text }];
    return [];
  });
}

function lacksMt2(error: unknown): boolean {
  return error instanceof UnknownName && isResultName(error.unknown);
}

/** The table of `entry`, the kept columns, the variables and `weight`. It has MT2 unless no result needs sides. */
export function planTable(job: Job, run: RunOptions = {}): Plan {
  const { file, options } = job;
  checkOptions(options);
  const eventExtras = eventExtrasIn(job);
  const needsSides =
    OF_MT2.some((key) => isGiven(options, key)) || options.extra?.some((name) => !eventExtras.includes(name));
  if (eventExtras.length > 0 && !needsSides) {
    try {
      return planResults(new Job(file, options), eventExtras, run);
    } catch (error) {
      if (!lacksMt2(error)) throw error;
    }
  }
  return planResults(job, [], run);
}

function planResults(job: Job, withoutMt2: readonly string[], run: RunOptions): Plan {
  const objects = open(job);
  const variables = new Variables(objects, withoutMt2.length === 0, withoutMt2);
  const weight = planWeight(objects);
  const results = [...variables.columns, ...weightColumns(weight)];
  const taken = new Set([...RESERVED_NAMES.filter((name) => name !== "weight"), ...results.map(({ name }) => name)]);
  const kept = keptColumns(job, taken, weight?.label === "weight" ? "weight" : undefined);
  const columns = [{ name: "entry", values: ENTRY, ofEveryEvent: true }, ...kept, ...results];
  const group = run.cutFlow ? groupOf(job) : undefined;
  watchLostGroups(job);
  return { ...finish(objects, variables, columns, weight, run), group };
}

function planValue(job: Job, expression: string, computesMt2: boolean, run: RunOptions): Plan {
  const objects = open(job);
  if (job.options.allEvents) throw new Error(`${option("allEvents")} is for tables of results, not for histograms.`);
  const variables = new Variables(objects, computesMt2, eventExtrasIn(job, expression));
  const origin = "The value to fill with";
  const { values } = variables.compile(nameOrExpression(job, expression, origin), origin);
  const weight = planWeight(objects);
  const plan = finish(objects, variables, [{ name: expression, values }, ...weightColumns(weight)], weight, run);
  return { ...plan, group: groupOf(job) };
}

/** One value and the weight. MT2 is computed if the options define one, or if the file alone does not give the value. */
export function planColumn(
  { file, options }: Pick<Job, "file" | "options">,
  expression: string,
  run: RunOptions,
): Plan {
  checkOptions(options);
  const job = new Job(file, options);
  if (!(eventExtrasIn(job, expression).length > 0 ? OF_MT2 : DEFINING).some((key) => isGiven(options, key))) {
    try {
      if (expression === "mt2" && !isResultTable(file)) job.notes.add("Value: the file's own column mt2.");
      return planValue(job, expression, false, run);
    } catch (error) {
      if (isResultTable(file) || !lacksMt2(error)) throw error;
    }
  }
  return planValue(new Job(file, options), expression, true, run);
}
