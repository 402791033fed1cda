import type { Formula } from "../../../columns/formula";
import type { Sides, Solution } from "../../3-sides/sides";
import type { Demands } from "../demands";
import type { ResultColumn } from "../result-column";

/** A result beside MT2, which users ask for by its name or use in an expression. */
export interface Extra<Name extends string = string> {
  readonly name: Name;
  /** The names of its columns, unless it is one column of its own name. */
  readonly columns?: readonly string[];
  /** A scan then gives its columns once for each mass. */
  readonly usesInvisibleMass?: boolean;
  /** One for each column. */
  compute(solution: Solution, sides: Sides, demands: Demands): Omit<ResultColumn, "name">[];
}

/** A result that chooses its own objects, and so needs no MT2 beside it. */
export interface EventExtra<Name extends string = string> {
  readonly name: Name;
  ofEvent(demands: Demands): Formula;
}
