import type { Choice } from "@stransverse/variables";
import type { Step } from "../plan";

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

export type Ten = [number, number, number, number, number, number, number, number, number, number];

/** A value for each event, or one for all. */
export type Values = Float64Array | number;

/** MT2 for each event of a batch, and the ten inputs that gave it. */
export interface Solution {
  readonly mt2: Float64Array;
  readonly inputs: Readonly<Record<(typeof INPUT_NAMES)[number], Values>>;
}

/** Absent masses take the default of the variable: 0, or the W mass for some pairings. */
export interface InvisibleMasses {
  readonly mInvis1?: Step<Values>;
  readonly mInvis2?: Step<Values>;
}

export function valueAt(values: Values, event: number): number {
  return typeof values === "number" ? values : values[event];
}

export function tenAt({ inputs }: Solution, event: number): Ten {
  return INPUT_NAMES.map((name) => valueAt(inputs[name], event)) as Ten;
}

/** Spreads the choices made for some events over the whole batch; the rest is NaN. */
export function solutionOf(length: number, events: readonly number[], choices: readonly (Choice | null)[]): Solution {
  const column = (value: (choice: Choice) => number): Float64Array => {
    const values = new Float64Array(length).fill(NaN);
    choices.forEach((choice, i) => (values[events[i]] = choice ? value(choice) : NaN));
    return values;
  };
  return {
    mt2: column((c) => c.mt2),
    inputs: {
      mVis1: column((c) => c.vis1.mass),
      px1: column((c) => c.vis1.px),
      py1: column((c) => c.vis1.py),
      mVis2: column((c) => c.vis2.mass),
      px2: column((c) => c.vis2.px),
      py2: column((c) => c.vis2.py),
      pxMiss: column((c) => c.miss.px),
      pyMiss: column((c) => c.miss.py),
      mInvis1: column((c) => c.mInvis1),
      mInvis2: column((c) => c.mInvis2),
    },
  };
}
