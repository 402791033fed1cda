import { type Mt2Columns, mt2Batch } from "@stransverse/mt2";
import type { ChoiceColumns, SidesColumns } from "@stransverse/variables";
import { type Formula, constant, formula, formulas } from "../../columns/formula";
import type { Rows } from "../../columns/rows";
import type { Collection, PhysicsObject } from "../2-objects/collection";

export const INPUT_NAMES = [
  "mVis1",
  "px1",
  "py1",
  "mVis2",
  "px2",
  "py2",
  "pxMiss",
  "pyMiss",
  "mInvis1",
  "mInvis2",
] as const;
export type InputName = (typeof INPUT_NAMES)[number];

/** What an event must have to give a result. */
export interface Need {
  /** As in "two leptons". */
  readonly what: string;
  readonly isMet: Formula;
}

/** An input of MT2: a value for each event, or one for all. */
export type Input = Formula | number;

/** Absent masses take the default of the variable: 0, or the W mass for some pairings. */
export interface InvisibleMasses {
  readonly mInvis1?: Input;
  readonly mInvis2?: Input;
}

/** MT2, and the ten inputs that gave it. */
export interface Solution {
  readonly mt2: Formula;
  readonly inputs: Readonly<Record<InputName, Input>>;
}

/** How an event's objects become the two sides of MT2. */
export interface Sides {
  /** All that an event must have, as in "two b jets and a lepton". */
  readonly what: string;
  /** The same one by one, so that the summary can say which was lacking. */
  readonly needs: readonly Need[];
  /** The sides themselves, unless they are found by a search that depends on the invisible mass. */
  readonly pair?: readonly [PhysicsObject, PhysicsObject];
  /** The pairs among which a search chooses, if they are the same few in every event. */
  candidates?(): readonly (readonly PhysicsObject[])[];
  /** Objects that went into different sides. The first pair also shows the scale of the file's momenta. */
  readonly distinct: readonly (readonly [PhysicsObject, PhysicsObject])[];
  /** The objects that were divided between the sides, if there can be more than two. */
  readonly ingredients?: Collection;
  /** About how many splits each event takes, where that can be very many. */
  readonly effort?: Formula;
  solve(miss: PhysicsObject, masses: InvisibleMasses): Solution;
}

export function asFormula(input: Input): Formula {
  return typeof input === "number" ? constant(input) : input;
}

function valuesOf<Given extends Input | undefined>(input: Given, events: Rows): Float64Array | Exclude<Given, Formula> {
  return typeof input === "function" ? input(events) : (input as Exclude<Given, Formula>);
}

export function byInput<T>(value: (name: InputName) => T): Record<InputName, T> {
  return Object.fromEntries(INPUT_NAMES.map((name) => [name, value(name)])) as Record<InputName, T>;
}

export function columnsOf(inputs: Solution["inputs"], events: Rows): Required<Mt2Columns> {
  return byInput((name) => valuesOf(inputs[name], events));
}

export function inputsOf(
  [one, other]: readonly PhysicsObject[],
  miss: PhysicsObject,
  { mInvis1 = 0, mInvis2 = 0 }: InvisibleMasses,
  massless = false,
): Solution["inputs"] {
  const [mVis1, mVis2] = [one, other].map((side) => (massless ? 0 : side.property("mass")));
  const [px1, px2, pxMiss] = [one, other, miss].map((object) => object.property("px"));
  const [py1, py2, pyMiss] = [one, other, miss].map((object) => object.property("py"));
  return { mVis1, px1, py1, mVis2, px2, py2, pxMiss, pyMiss, mInvis1, mInvis2 };
}

/** Sides that are known before MT2 is. */
export function fixedSides(
  what: string,
  needs: readonly Need[],
  pair: readonly [PhysicsObject, PhysicsObject],
  massless = false,
): Sides {
  return {
    what,
    needs,
    pair,
    distinct: [pair],
    solve(miss, masses) {
      const inputs = inputsOf(pair, miss, masses, massless);
      return { inputs, mt2: formula((events) => mt2Batch(columnsOf(inputs, events), { out: events.column() })) };
    },
  };
}

/** The solution of a search that writes each event's least MT2, and the sides that gave it, to `out`. */
export function searched(search: (events: Rows, out: ChoiceColumns) => ChoiceColumns): Solution {
  const chosen = formulas((events) => search(events, { mt2: events.column(), inputs: byInput(() => events.column()) }));
  return { mt2: chosen(({ mt2 }) => mt2), inputs: byInput((name) => chosen(({ inputs }) => inputs[name])) };
}

/** What every search takes beside its objects. */
export function searchSettings(
  miss: PhysicsObject,
  { mInvis1, mInvis2 }: InvisibleMasses,
  massless?: boolean,
): (events: Rows) => SidesColumns {
  const [px, py] = [miss.property("px"), miss.property("py")];
  return (events) => ({
    miss: { px: px(events), py: py(events) },
    mInvis1: valuesOf(mInvis1, events),
    mInvis2: valuesOf(mInvis2, events),
    massless,
  });
}
