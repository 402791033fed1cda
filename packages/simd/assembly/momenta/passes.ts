// The order of the steps from MT2 to the invisible momenta that give it.
import { expandCubic } from "../steps/expand";
import { cubicAtTrial, findHump } from "../steps/hump";
import { takeCrossProducts, takeInvariants } from "../steps/invariants";
import { classifyAtThreshold, scaleWithMt2 } from "./classify";
import { aimAtMt2, guessNormal, measureOvershoot, reachAlongNormal } from "./contact";
import { deliverSplitting } from "./deliver";
import { bracketNormal, turnWithinBracket } from "./search";
import { measureSplitting, splitAtContact, tryOtherLeader } from "./split";
import { SplitState } from "./state";
import { splitTrivialZero, splitUnbalanced } from "./threshold";

/** Halving π this often reaches the last digit of the angle, with some rounds to spare for Newton's steps. */
const SEARCH_ROUNDS: number = 64;

export function methodPass(e: SplitState): void {
  scaleWithMt2(e);
  if (e.atThreshold) classifyAtThreshold(e);
}

/** Each step that splits leaves alone the events of the ones before it. */
export function splitPass(e: SplitState): void {
  methodPass(e);
  if (e.atThreshold) {
    splitUnbalanced(e);
    if (e.mt2 === 0) splitTrivialZero(e);
  }
  if (e.balanced) {
    findContact(e);
    splitAtContact(e);
  }
  measureSplitting(e);
  if (e.open) tryOtherLeader(e);
  deliverSplitting(e);
}

function findContact(e: SplitState): void {
  takeCrossProducts(e);
  takeInvariants(e);
  expandCubic(e);
  aimAtMt2(e);
  cubicAtTrial(e);
  findHump(e);
  guessNormal(e);
  tryNormal(e);
  if (e.open) {
    bracketNormal(e);
    tryNormal(e);
    for (let round = 0; round < SEARCH_ROUNDS && e.open; round++) {
      turnWithinBracket(e);
      tryNormal(e);
    }
  }
}

function tryNormal(e: SplitState): void {
  reachAlongNormal(e);
  measureOvershoot(e);
}
