import { allOf, mapped } from "../../columns/arithmetic";
import type { Formula } from "../../columns/formula";
import { compile } from "../../expression/compile";
import { type Node, chained } from "../../expression/parse";
import { decimal, massList } from "../../options/mass-list";
import { listed, option } from "../../wording";
import { plain } from "../1-layout/names";
import { picked } from "../2-objects/collection";
import type { EventObjects } from "../2-objects/event-objects";
import { EventScope, listOf, nameOrExpression } from "../2-objects/event-scope";
import { isPlaceholder } from "../2-objects/placeholders";
import type { Job } from "../job";
import type { Input, InvisibleMasses, Need } from "./sides";

export interface MassPoint extends InvisibleMasses {
  /** Ends the names of this point's columns: "_chi50" in a scan, and else nothing. */
  readonly suffix: string;
}

/** Names that may well be an invisible mass, but not surely enough to be taken for one: χ has other meanings. */
const LIKELY_MASS = /^(chi|(m|mass)(chi|inv|invis|invisible|lsp|n)|invis(ible)?mass)[1a]?$/;

function nameIn(node: Node): string | undefined {
  return node.type === "name" ? node.name : node.type === "index" ? node.of : undefined;
}

function perEvent(objects: EventObjects, node: Node, origin: string): Formula {
  const { job, units } = objects;
  const name = nameIn(node);
  const column = name === undefined ? undefined : job.columns.find(name);
  // Whatever its name, this column is a mass, and so is in the file's unit.
  if (column && (column.kind === "list") === (node.type === "index")) {
    return picked(
      listOf(job, column, units.energy(column, job.columns.numbers(column))),
      node.type === "index" ? node.index : 0,
    ).property("");
  }
  // `knows` also takes an object's pT column for the object, but a sum of columns is arithmetic.
  const isObject = (word?: string): boolean => word !== undefined && !job.columns.find(word) && objects.knows(word);
  if (chained(node, "+").map(nameIn).every(isObject)) return objects.sum(node).property("mass");
  if (units.usual !== "GeV" && name === undefined && node.type !== "field") {
    job.notes.add(
      `In the expression of ${origin}, objects are in GeV and other columns as stored; the result is taken as GeV.`,
    );
  }
  return compile(node, new EventScope(objects, origin));
}

function sideMass(objects: EventObjects, given: number | string, origin: string): Input {
  const constant = typeof given === "number" ? given : decimal(given);
  if (constant !== undefined) {
    if (constant >= 0 && constant < Infinity) return constant;
    throw new Error(`${origin} ${given}: a mass is finite and not negative.`);
  }
  if (/^[\d\s.]+[,:]/.test(given as string))
    throw new Error(`${origin} takes one mass. To scan that side, use ${option("chi", given)}.`);
  return perEvent(objects, nameOrExpression(objects.job, given as string, origin), origin);
}

/** What each side's mass comes from; undefined stands for `chi`, or for the default. */
function sources(job: Job): (number | string | undefined)[] {
  const { chi, chi1, chi2 } = job.options;
  const stored = (name: string): string | undefined => job.file.columns.find((c) => plain(c.name) === name)?.name;
  const first = stored("minvis1") ?? stored("minvis");
  const columns = [first, stored("minvis2") ?? first];
  const used = [chi1, chi2].map((given, side) =>
    chi === undefined && given === undefined ? columns[side] : undefined,
  );
  const names = (some: (string | undefined)[]): string[] => [...new Set(some)].flatMap((name) => name ?? []);
  const unused = names(columns).filter((name) => ![...used, chi1, chi2].includes(name));
  job.definitions["invisible masses"] = listed(names(used)) || "no column";
  if (names(used).length > 0) job.notes.add(`Invisible masses: from ${listed(names(used))}.`);
  if (unused.length > 0) job.notes.add(`Invisible masses: the options replace the file's ${listed(unused)}.`);
  const likely = job.file.columns.find(({ name }) => LIKELY_MASS.test(plain(name)))?.name;
  if (likely && [chi, chi1, chi2, ...columns].every((source) => source === undefined)) {
    job.notes.add(
      `Invisible masses: the column ${likely} is not used (${option("chi1")} and ${option("chi2")} can name a column).`,
    );
  }
  return [chi1 ?? used[0], chi2 ?? used[1]];
}

/** The invisible masses to compute with: one point, or several in a scan. */
export function massPoints(objects: EventObjects): { points: MassPoint[]; needs: Need[] } {
  const { chi } = objects.job.options;
  const sides = sources(objects.job).map((source, i) =>
    source === undefined ? undefined : sideMass(objects, source, option(i === 0 ? "chi1" : "chi2")),
  );
  const [first, second] = sides;
  if (chi === undefined && (first === undefined) !== (second === undefined)) {
    const lacking = first === undefined ? 1 : 2;
    throw new Error(
      `The invisible mass of side ${lacking} is not given. Add ${option(`chi${lacking}`)}, or set both with ${option("chi")}.`,
    );
  }
  const masses = chi === undefined ? [undefined] : massList(chi);
  const points = masses.map((mass): MassPoint => {
    const suffix = masses.length > 1 ? `_chi${String(mass).replace(".", "p")}` : "";
    return { suffix, mInvis1: first ?? mass, mInvis2: second ?? mass };
  });
  const isKnown = (mass: number): number => +!(Number.isNaN(mass) || isPlaceholder(mass));
  const conditions = sides.flatMap((side) => (typeof side === "function" ? [mapped(side, isKnown)] : []));
  return { points, needs: conditions.length > 0 ? [{ what: "an invisible mass", isMet: allOf(conditions) }] : [] };
}
