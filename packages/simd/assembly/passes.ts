// The order of the steps of MT2, for one event. JavaScript runs this as it stands; build/passes.ts says how vectors do.
import { closeIfConverged, modelHeightCarefully, stepWithinBracket } from "./steps/careful/advance";
import { takeExactCrossProducts } from "./steps/careful/cross-products";
import { closeIfDegenerate } from "./steps/careful/degenerate";
import { evaluateCubic } from "./steps/careful/evaluate";
import { acceptParallel, bisectParallel, recogniseParallel } from "./steps/careful/parallel";
import { bracket, splitAlongA } from "./steps/careful/prepare";
import { acceptIfOverlapping, aimAboveCandidate } from "./steps/careful/probe";
import { aimAtThreshold, compare } from "./steps/exceeds";
import { closeIfUnbalanced, expandCubic } from "./steps/expand";
import { finish } from "./steps/finish";
import { cubicAtTrial, findHump } from "./steps/hump";
import { takeCrossProducts, takeInvariants } from "./steps/invariants";
import {
  findMasslessHump,
  guessMasslessWeights,
  recogniseMassless,
  solveMassless,
  takeMasslessInvariants,
  vouchMassless,
} from "./steps/massless";
import { modelHeight, stepNearRoot, stepToRoot } from "./steps/model";
import { normalise } from "./steps/normalise";
import { takeFirstStep, takeStep, vouch } from "./steps/quick";
import { guessWeights, preferLightStart, solveAtWeights } from "./steps/start";
import { State } from "./steps/state";

/** Enough for all but 3% of massless events. Testing sooner would cost more than it saves. */
const MASSLESS_ROUNDS: number = 3;
const FURTHER_MASSLESS_ROUNDS: number = 3;

/** Two or three are usual. An event that needs more than this needs the careful pass's bracket. */
const QUICK_ROUNDS: number = 5;

/** Enough for halving the bracket to finish what the model cannot. */
const CAREFUL_ROUNDS: number = 48;

/** Halving the logarithm of δ this often, over its whole range, reaches its last digit. */
const PARALLEL_ROUNDS: number = 64;

/** Solves all but a few events in a thousand. The massless pass comes last, and keeps the results of other lanes. */
export function firstPass(e: State): void {
  recogniseMassless(e);
  if (!e.massless) quickPass(e);
  else masslessPass(e);
}

function quickPass(e: State): void {
  prepare(e);
  closeIfUnbalanced(e);
  if (e.open) {
    start(e);
    followHump(e);
    stepToRoot(e);
    takeFirstStep(e);
    followHump(e);
    stepNearRoot(e);
    takeStep(e);
    for (let round = 2; round < QUICK_ROUNDS && e.open; round++) {
      followHump(e);
      stepNearRoot(e);
      takeStep(e);
    }
    vouch(e);
  }
  finish(e);
}

function masslessPass(e: State): void {
  takeMasslessInvariants(e);
  guessMasslessWeights(e);
  solveMassless(e);
  for (let round = 0; round < MASSLESS_ROUNDS; round++) {
    findMasslessHump(e);
    solveMassless(e);
  }
  vouchMassless(e);
  for (let round = 0; round < FURTHER_MASSLESS_ROUNDS && e.open; round++) {
    findMasslessHump(e);
    solveMassless(e);
    vouchMassless(e);
  }
}

/** For the events that the first pass leaves: exact cross products, a form that cancels less, and a bracket. */
export function carefulPass(e: State): void {
  recogniseMassless(e);
  normalise(e);
  takeExactCrossProducts(e);
  takeInvariants(e);
  expandCubic(e);
  closeIfUnbalanced(e);
  closeIfDegenerate(e);
  if (e.open) {
    start(e);
    splitAlongA(e);
    bracket(e);
    for (let round = 0; round < CAREFUL_ROUNDS && e.open; round++) {
      cubicAtTrial(e);
      findHump(e);
      evaluateCubic(e);
      modelHeightCarefully(e);
      stepToRoot(e);
      closeIfConverged(e);
      stepWithinBracket(e);
    }
  }
  aimAboveCandidate(e);
  testOverlap(e);
  acceptIfOverlapping(e);
  recogniseParallel(e);
  if (e.parallel) {
    for (let round = 0; round < PARALLEL_ROUNDS; round++) bisectParallel(e);
    acceptParallel(e);
  }
  finish(e);
}

/** Whether MT2 is above the threshold, without finding MT2. */
export function thresholdPass(e: State): void {
  prepare(e);
  aimAtThreshold(e);
  testOverlap(e);
}

function prepare(e: State): void {
  normalise(e);
  takeCrossProducts(e);
  takeInvariants(e);
  expandCubic(e);
}

function start(e: State): void {
  guessWeights(e);
  solveAtWeights(e);
  preferLightStart(e);
}

function followHump(e: State): void {
  cubicAtTrial(e);
  findHump(e);
  modelHeight(e);
}

function testOverlap(e: State): void {
  cubicAtTrial(e);
  findHump(e);
  compare(e);
}
