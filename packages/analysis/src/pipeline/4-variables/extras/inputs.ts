import { INPUT_NAMES, asFormula } from "../../3-sides/sides";
import type { Extra } from "./extra";

/** The ten arguments of `mt2`, for checking against another calculator. */
export const inputs: Extra<"inputs"> = {
  name: "inputs",
  columns: INPUT_NAMES,
  usesInvisibleMass: true,
  compute: (solution) => INPUT_NAMES.map((name) => ({ values: asFormula(solution.inputs[name]) })),
};
