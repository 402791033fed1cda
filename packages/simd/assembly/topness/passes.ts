import { halveEllipse, startEllipse } from "./ellipsoid";
import { newtonStep, startNewton, takeNewtonStep } from "./newton";
import { TopnessState } from "./state";
import { evaluateTerms, finishTopness, scaleSides } from "./terms";

/** Most events reach S = 0 in two or three, and the others end in about eight. */
const NEWTON_ROUNDS: number = 40;

/** Eight rounds halve the error, and it has about a hundred halvings to go. */
const ELLIPSOID_ROUNDS: number = 2000;

export function newtonPass(e: TopnessState): void {
  scaleSides(e);
  startNewton(e);
  for (let round = 0; round < NEWTON_ROUNDS && e.open; round++) {
    evaluateTerms(e);
    newtonStep(e);
    takeNewtonStep(e);
  }
  finishTopness(e);
}

/** For the few events on which Newton's method does not settle. */
export function ellipsoidPass(e: TopnessState): void {
  scaleSides(e);
  startEllipse(e);
  for (let round = 0; round < ELLIPSOID_ROUNDS && e.open; round++) {
    evaluateTerms(e);
    halveEllipse(e);
  }
  finishTopness(e);
}
