// What a search among the ways to divide an event takes and gives, on objects and on columns.
import type { TransverseMomentum, Vector } from "@stransverse/lorentz";
import { ColumnChecks, checkKeys } from "./checks";
import { MOMENTUM, type MomentumColumns, columnsOf } from "./columns";
import { INPUT_NAMES, type InputColumns } from "./inputs";

/** One way to divide an event into two sides. */
export interface Candidate {
  readonly vis1: Vector;
  readonly vis2: Vector;
  readonly miss: TransverseMomentum;
  readonly mInvis1: number;
  readonly mInvis2: number;
}

/** The candidate that was taken, with its MT2. */
export interface Choice extends Candidate {
  readonly mt2: number;
}

/** For each event, MT2 and the ten inputs that gave it. */
export interface ChoiceColumns {
  readonly mt2: Float64Array;
  readonly inputs: InputColumns;
}

export interface SidesOptions {
  readonly mInvis1?: number;
  /** The default is `mInvis1`, where that is given. */
  readonly mInvis2?: number;
  /** Drop the masses of the two visible sides before computing MT2. */
  readonly massless?: boolean;
}

/** The missing momentum and the `SidesOptions` of many events. An invisible mass may be one number for all. */
export interface SidesColumns {
  readonly miss: MomentumColumns;
  readonly mInvis1?: Float64Array | number;
  readonly mInvis2?: Float64Array | number;
  readonly massless?: boolean;
}

export type MassPair<Mass = number> = readonly [Mass, Mass];

export function invisibleMasses<Mass>(
  { mInvis1, mInvis2 }: { readonly mInvis1?: Mass; readonly mInvis2?: Mass },
  defaults: MassPair,
): MassPair<Mass | number> {
  return [mInvis1 ?? defaults[0], mInvis2 ?? mInvis1 ?? defaults[1]];
}

/** Starts the checks of a search's columns. `objectKeys` name those that its caller goes on to check. */
export function checkSides(events: SidesColumns, objectKeys: readonly string[]): ColumnChecks {
  checkKeys("events", events, [...objectKeys, "miss", "mInvis1", "mInvis2", "massless"]);
  const checks = new ColumnChecks();
  checks.columns("miss", events.miss, MOMENTUM);
  for (const key of ["mInvis1", "mInvis2"] as const) checks.column(key, events[key] ?? 0, ["Float64Array", "Number"]);
  return checks;
}

/** The caller's `out`, checked, or else new columns. */
export function readChoices(checks: ColumnChecks, options: { readonly out?: ChoiceColumns }): ChoiceColumns {
  checkKeys("options", options, ["out"]);
  const { out } = options;
  const { mt2 } = checks.outputs("out", ["mt2"], out, out);
  const inputs = checks.outputs("out.inputs", INPUT_NAMES, out, out?.inputs);
  return out ?? { mt2, inputs };
}

type SidesEvent = SidesOptions & { readonly miss: TransverseMomentum };

interface Found {
  readonly choices: ChoiceColumns;
  /** The objects that stand for event i's choice. They keep what the columns drop, such as pz. */
  objects(i: number): Pick<Candidate, "vis1" | "vis2" | "miss">;
}

/** Runs a search on columns for events that are objects. Those that are not `complete` give null. */
export function searchObjects<Event extends SidesEvent>(
  events: readonly Event[],
  complete: (event: Event) => boolean,
  defaultMasses: MassPair,
  search: (events: readonly Event[], sides: SidesColumns) => Found,
): (Choice | null)[] {
  const results = new Array<Choice | null>(events.length).fill(null);
  // On columns, `massless` holds for a whole call.
  for (const massless of [false, true]) {
    const places = [...events.keys()].filter((i) => Boolean(events[i].massless) === massless && complete(events[i]));
    if (places.length === 0) continue;
    const group = places.map((i) => events[i]);
    const masses = group.map((event) => invisibleMasses(event, defaultMasses));
    const [mInvis1, mInvis2] = [0, 1].map((side) => Float64Array.from(masses, (pair) => pair[side]));
    const missing = group.map((event) => event.miss);
    const { choices, objects } = search(group, { miss: columnsOf(MOMENTUM, missing), mInvis1, mInvis2, massless });
    places.forEach((place, i) => {
      const { vis1, vis2, miss } = objects(i);
      results[place] = {
        vis1: massless ? { ...vis1, mass: 0 } : vis1,
        vis2: massless ? { ...vis2, mass: 0 } : vis2,
        miss,
        mInvis1: mInvis1[i],
        mInvis2: mInvis2[i],
        mt2: choices.mt2[i],
      };
    });
  }
  return results;
}
