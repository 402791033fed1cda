// The words beside an event's MT2. Each claim is checked against the value before it is made.
import { type SpecialCase, closedFormMt2 } from "@stransverse/analytic";
import type { Mt2Solution } from "@stransverse/mt2";
import { type EventInputs, toParts } from "./event-inputs";

export type Statement = readonly [title: string, meaning: string];

/** MT2 is right to this share of the largest input, which is no bound at all on a much smaller value. */
const RESOLUTION = 1e-15;
const AGREEMENT = 1e-6;

const CASES: Record<SpecialCase, Statement> = {
  "trivial-zero": ["Trivial zero", "With no masses, the invisibles can line up with their visibles."],
  unbalanced: ["Unbalanced", "MT2 is the larger of the two sides’ m + χ."],
  massless: ["Fully massless", "MT2 follows from a quartic equation."],
  "no-missing": ["No missing momentum", "A closed form holds for Q = 0, where missing = Q(a + b)."],
  "no-upstream": ["No upstream momentum", "A closed form holds for Q = −1, where missing = Q(a + b)."],
  "equal-masses": ["Equal visible masses", "A closed form holds whenever missing = Q(a + b)."],
};
const NO_CASE: Statement = ["None", "No closed form applies, so MT2 is found by iteration."];

export function paperCase(event: EventInputs, { mt2 }: Mt2Solution): Statement {
  const closed = closedFormMt2(...event);
  // A closed form drops inputs that are negligible beside the largest, and may then describe another event.
  return closed && Math.abs(closed.value - mt2) <= AGREEMENT * mt2 ? CASES[closed.specialCase] : NO_CASE;
}

export function balance({ balanced, method }: Mt2Solution): Statement {
  if (balanced) return ["Balanced", "Both sides have a transverse mass of MT2."];
  if (method === "trivial-zero") return ["Unbalanced", "Neither side needs any parent mass."];
  return ["Unbalanced", "One side’s least mass is already enough for the other."];
}

/** Whether the regions meet only at infinity, rather than at a point that doubles cannot resolve. */
export function meetsAtInfinity(event: EventInputs, { mt2, invisible1 }: Mt2Solution): boolean {
  const { vis1, vis2 } = toParts(event);
  // A massive visible confines its invisible to an ellipse.
  const isUnbounded = vis1.mass <= 0 && vis2.mass <= 0;
  return !invisible1 && isUnbounded && !(mt2 > 0 && mt2 < RESOLUTION * Math.max(...event.map(Math.abs)));
}

export function noInvisibles(event: EventInputs, solution: Mt2Solution): Statement {
  return meetsAtInfinity(event, solution)
    ? ["At infinity", "The regions approach, and no finite sharing reaches MT2."]
    : ["Not resolved", "The inputs differ so much in size that a double cannot hold the sharing."];
}
