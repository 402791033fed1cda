import { type Mt2Event, readArguments } from "../event";
import type { Inputs, Mt2Arguments } from "../inputs";
import { mt2Of } from "../mt2";
import { type Mt2Gradient, balancedGradient, unbalancedGradient } from "./gradient";
import { theMomentaProgram } from "./program";

/** The kind of event, which decides how it is solved. "invalid" has a NaN or infinite input. */
export type Mt2Method = "unbalanced" | "trivial-zero" | "massless" | "general" | "invalid";

/** What each number in the `method` column of `mt2SolveBatch` stands for. */
export const MT2_METHODS: readonly Mt2Method[] = Object.freeze([
  "general",
  "massless",
  "unbalanced",
  "trivial-zero",
  "invalid",
]);

export interface Mt2Solution {
  /** The same bits as `mt2` gives. */
  mt2: number;
  method: Mt2Method;
  /** Whether both sides set MT2. If not, it is the larger of mVis + mInvis. */
  balanced: boolean;
  /** They add up to the missing momentum and reach MT2. Null where no splitting, or none in doubles, does. */
  invisible1: { px: number; py: number } | null;
  invisible2: { px: number; py: number } | null;
  /** Null where MT2 has none: at a trivial zero, and where two formulas meet in a kink. */
  gradient: Mt2Gradient | null;
}

/** MT2 with the invisible momenta that give it, and its gradient. */
export function mt2Solve(event: Mt2Event): Mt2Solution;
export function mt2Solve(...inputs: Mt2Arguments): Mt2Solution;
export function mt2Solve(...args: unknown[]): Mt2Solution {
  return solutionOf(readArguments(args));
}

export function solutionOf(inputs: Inputs): Mt2Solution {
  const mt2 = mt2Of(inputs);
  const { touch } = theMomentaProgram();
  for (let k = 0; k < inputs.length; k++) touch.inputs[k][0] = inputs[k];
  touch.inputs[inputs.length][0] = mt2;
  touch.run(1);
  const [code, px1, py1, px2, py2, sideA, nx, ny, rhoA, sigmaA, rhoB, sigmaB] = touch.outputs.map(
    (column) => column[0],
  );

  const method = MT2_METHODS[code];
  const balanced = method === "massless" || method === "general";
  if (Number.isNaN(px1)) return { mt2, method, balanced, invisible1: null, invisible2: null, gradient: null };
  const invisible1 = { px: px1, py: py1 };
  const invisible2 = { px: px2, py: py2 };
  const gradient = balanced
    ? balancedGradient(inputs, mt2, { sideA, nx, ny, rhoA, sigmaA, rhoB, sigmaB })
    : unbalancedGradient(inputs, [invisible1, invisible2]);
  return { mt2, method, balanced, invisible1, invisible2, gradient };
}
