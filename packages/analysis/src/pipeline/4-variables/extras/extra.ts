import type { Sides, Solution } from "../../3-sides/sides";
import type { ResultColumn } from "../result-column";

/** A result beside MT2, which users ask for by its name or use in an expression. */
export interface Extra<Name extends string = string> {
  readonly name: Name;
  /** The names of its columns, unless it is one column of its own name. */
  readonly columns?: readonly string[];
  /** A scan then gives its columns once for each mass. */
  readonly usesInvisibleMass?: boolean;
  /** One for each column. */
  compute(solution: Solution, sides: Sides): Omit<ResultColumn, "name">[];
}
