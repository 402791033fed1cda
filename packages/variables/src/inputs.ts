import type { Mt2Column, Mt2Columns } from "@stransverse/mt2";
import { type ColumnChecks, checkKeys } from "./checks";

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

/** The ten inputs of MT2, each with a value for every event. */
export type InputColumns = Readonly<Record<keyof Mt2Columns, Float64Array>>;

/** MT2's columns, checked and with the defaults filled in. */
export function readInputs(checks: ColumnChecks, name: string, columns: Mt2Columns): Required<Mt2Columns> {
  checkKeys(`columns of ${name}`, columns, INPUT_NAMES);
  const { mInvis1 = 0, mInvis2 = mInvis1 } = columns;
  const inputs = { ...columns, mInvis1, mInvis2 };
  for (const key of INPUT_NAMES) {
    checks.column(`${name}.${key}`, inputs[key], ["Float64Array", "Float32Array", "Array", "Number"]);
  }
  return inputs;
}

export function copyInto(target: Float64Array, values: Mt2Column): Float64Array {
  if (typeof values === "number") target.fill(values);
  else target.set(values);
  return target;
}

/** The column itself where it is a Float64Array, or else a copy in `spare`. */
export function dense(values: Mt2Column, spare: Float64Array): Float64Array {
  return values instanceof Float64Array ? values : copyInto(spare, values);
}
