import type { ColumnInfo } from "@stransverse/formats";
import type { Formula } from "../../columns/formula";
import { compile } from "../../expression/compile";
import { type Node, namesIn } from "../../expression/parse";
import { listed, option } from "../../wording";
import type { Weight } from "../1-layout/layouts/layout";
import { plain, wordsOf } from "../1-layout/names";
import type { EventObjects } from "../2-objects/event-objects";
import { EventScope, isResultTable, nameOrExpression } from "../2-objects/event-scope";
import type { Job } from "../job";

export interface EventWeight {
  readonly label: string;
  readonly values: Formula;
  /** The columns that it is made of. */
  readonly columns: readonly ColumnInfo[];
}

/** In order of preference, in plain form. */
const USUAL = ["weight", "weights", "totalweight", "eventweight", "evtweight", "genweight", "mcweight"];
const WEIGHT_WORD = /weight|^(wgt|wght|wt)s?$|^(ev|evt|gen|mc|pu)(wgt|wt)$/;
/** Words of totals, counts and variations. */
const NO_WEIGHT_WORD = /^(n|size|sum\w*|up|down|dn|err\w*|unweighted)$/;

/** The weight that is taken unless the user names another. */
export function usualWeight({ job, content }: EventObjects): Weight | undefined {
  const own = content.layout.weights?.find(({ columns }) => columns.every((name) => job.columns.find(name)));
  if (own) return own;
  // Delphes stores an event's one weight as a list.
  const single = job.file.columns.filter((column) => column.kind !== "list" || column.name === "Event.Weight");
  const found = USUAL.map((name) => single.find((column) => plain(column.name) === name)).find(Boolean);
  return found && { label: found.name, expression: found.name + (found.kind === "list" ? "[0]" : "") };
}

/** A generator's weight, whose name may be a number or hold any sign. */
function namedWeight({ file }: Job, name: string): ColumnInfo | undefined {
  return file.columns.find((column) => column.weightNames?.includes(name));
}

function parseWeight(job: Job, text: string): Node {
  const named = namedWeight(job, text);
  return named ? { type: "name", name: named.name } : nameOrExpression(job, text, option("weight"));
}

function columnsIn(job: Job, node: Node): ColumnInfo[] {
  return namesIn(node).flatMap((name) => job.columns.find(name) ?? []);
}

/** What `weight` names, or else the file's usual weight, if it has one. */
export function planWeight(objects: EventObjects): EventWeight | undefined {
  const { job } = objects;
  const given = job.options.weight;
  const weight = given === undefined ? usualWeight(objects) : { label: given, expression: given };
  job.definitions.weight = weight?.label ?? "none";
  if (weight === undefined || given === "none") return undefined;
  const { label, expression } = weight;
  const node = parseWeight(job, expression);
  const values = compile(node, new EventScope(objects, option("weight")));
  if (given === undefined && label !== "weight") job.notes.add(`Weight: ${label} (${option("weight")} overrides).`);
  if (namedWeight(job, expression)) job.notes.add(`Weight: the generator's weight "${label}".`);
  const text = `The weight (${label}) is 0 in all of the first events. To count each event once, add ${option("weight", "none")}.`;
  job.openingWatches.push(({ chunk }) =>
    values(chunk.events).every((value) => value === 0) ? [{ text, remedy: { weight: "none" } }] : [],
  );
  return { label, values, columns: columnsIn(job, node) };
}

function looksLikeWeight({ name, kind, weightNames, unreadable }: ColumnInfo): boolean {
  const words = wordsOf(name);
  if (
    kind === "list" ||
    kind === "text" ||
    weightNames ||
    unreadable ||
    words.some((word) => NO_WEIGHT_WORD.test(word))
  )
    return false;
  return words.some((word) => WEIGHT_WORD.test(word)) || plain(name) === "w";
}

function asOperand({ name, kind }: ColumnInfo): string {
  return /^[A-Za-z_][\w.]*$/.test(name) ? name + (kind === "list" ? "[0]" : "") : `column(${JSON.stringify(name)})`;
}

/** Call it once the job has asked for all its columns: one that is copied or cut on has not been overlooked. */
export function warnOfUnusedWeights(objects: EventObjects, weight?: EventWeight): void {
  const { job, content } = objects;
  if (job.options.weight === "none") return;
  const usual = usualWeight(objects);
  const isAlternative = weight?.columns.some((column) => column.weightNames);
  const replaced = usual && !isAlternative ? columnsIn(job, parseWeight(job, usual.expression)).slice(0, 1) : [];
  const others = isResultTable(job.file) ? [] : job.file.columns.filter(looksLikeWeight);
  const unused = [...new Set([...replaced, ...others])].filter(
    (column) =>
      !job.columns.isUsed(column) &&
      !(isAlternative && column.name === "weight") &&
      !content.layout.otherWeights?.test(column.name),
  );
  if (unused.length === 0) return;
  const taken = job.options.weight ?? usual?.expression;
  const factor = taken === undefined ? [] : /^[\w.[\]]+$/.test(taken) ? taken : `(${taken})`;
  const product = [factor, asOperand(unused[0])].flat().join(" * ");
  const names = listed(
    unused.map(({ name }) => name),
    4,
  );
  const text =
    `${job.file.name} has the weight ${unused.length > 1 ? "columns" : "column"} ${names}, which this run does not use. ` +
    `To apply ${unused.length > 1 ? "one" : "it"}, give ${option("weight", product)}.`;
  job.warnings.push({ text });
}
